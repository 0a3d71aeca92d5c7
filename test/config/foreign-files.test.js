import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, set } from '../support/parse.js';
import { withWarnings } from '../support/warnings.js';

describe('a file with the habits of another format', () => {
  const tools = [{}, { rc: { profiles: true } }, { rc: { profiles: true }, commands: { up: {} } }];
  const causes = {
    '[default]\n--top 3': 'move them to the top of the file',
    '[DEFAULT]\n--top 3': 'move them to the top of the file',
    '[default]\ntop = 3': 'TOML or INI',
    '[tool.doit]\n\n# rows\ntop = 3': 'TOML or INI',
    '[[servers]]\nhost="a"': 'TOML or INI',
    '; settings\n[main]\nhost=a': 'TOML or INI',
    '```yaml\ntop: 3\n```': 'Markdown fences',
    'title = "a"': 'TOML or INI',
  };
  for (const [text, cause] of Object.entries(causes)) {
    it(`is told the real cause: ${JSON.stringify(text)}`, () => {
      for (const settings of tools) {
        const files = { '.doitrc': text };
        expect(mistake(['top=i'], settings.commands ? 'up' : '', { ...settings, files }))
          .to.include(cause)
          .and.not.include('[profile');
      }
    });
  }

  it("is told so in the warning about a suite's file", () => {
    const using = defineSuite({ name: 'desk', options: ['top=i'] });
    const files = { '.deskrc': '[main]\ntop = 3' };
    expect(withWarnings(set, [], '', { using, files }).warnings[0]).to.include('TOML or INI');
  });
});

describe('a file that is not Unicode', () => {
  /** Finds each character's bytes by decoding, since Node has no encoder for these. */
  function encoder(encoding) {
    const decoder = new TextDecoder(encoding);
    const table = new Map();
    const isWide = !/^(?:windows|koi8|ibm)/.test(encoding);
    for (let code = isWide ? 0xfefe : 0xff; code >= 0; code--) {
      const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
      table.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
    }
    return (text) => Buffer.from([...text].flatMap((character) => table.get(character)));
  }
  const warningsOf = (bytes) =>
    withWarnings(set, ['name=s'], '', { files: { '.doitrc': bytes } }).warnings;

  const foreign = {
    'windows-1251': 'Газета|да|Привет мир|C:/Users/Иван',
    'koi8-r': 'Газета',
    ibm866: 'Газета',
    'windows-1253': 'Αθήνα',
    gbk: '北京|中|北京name',
    big5: '台北|中文',
    shift_jis: '東京|日本|テスト|さくら|山田',
    'euc-jp': '東京',
    'euc-kr': '서울',
  };
  for (const [encoding, names] of Object.entries(foreign)) {
    it(`gets a warning in ${encoding}`, () => {
      const encode = encoder(encoding);
      for (const name of names.split('|')) {
        expect(warningsOf(encode(`\n--name 'a ${name} b'`)).join(), name).to.match(
          /^~\/.doitrc:2: .*save the file as UTF-8$/,
        );
      }
    });
  }

  it('gets none in a Western language', () => {
    const encode = encoder('windows-1252');
    const names = [
      'Müller-Sørensen Größe „Übergröße“ Straße',
      'informação é à ações ¿Qué? ¡Sí! «à» «\xa0été\xa0» l’été…',
      'þýðing þú á hääyö öö päättää küçük Škoda Šaša œuvre',
      '5€ ±½ 20°C µm² Nestlé® ©2026 §§ ——— ¥100 1ª',
    ];
    for (const name of names) expect(warningsOf(encode(`--name 'a ${name}'`)), name).to.eql([]);
  });
});
