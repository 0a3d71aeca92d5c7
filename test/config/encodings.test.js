import { expect } from 'chai';
import { mistake, set, SPECS } from '../support/parse.js';

const FORMATS = {
  'option lines': '# café\n-u Zoë€ --week 3\n  -t "a b" -t c\n',
  YAML: '# café\nuser: Zoë€\nweek: 3\nteam:\n  - "a b"\n  - c\n',
  JSON: '{\n  "user": "Zoë€",\n"week": 3, "team": ["a b", "c"]\n}\n',
};
const outsideQuotes = (space) => (text) =>
  text.replace(/"[^"]*"| /g, (found) => (found === ' ' ? space : found));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const WAYS = {
  'as UTF-8': (text) => text,
  'with a BOM': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with no last line end': (text) => text.trimEnd(),
  'with spaces at line ends': (text) => text.replaceAll('\n', ' \u00a0\n'),
  'with no-break spaces': outsideQuotes('\u00a0'),
  'with ideographic spaces': outsideQuotes('\u3000'),
  'as UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'as UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16 with no BOM': utf16,
  'as Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

describe('a config file', () => {
  const rc = (content) => ({ files: { '.doitrc': content } });

  for (const [format, text] of Object.entries(FORMATS)) {
    for (const [way, save] of Object.entries(WAYS)) {
      it(`of ${format} reads the same ${way}`, () => {
        expect(set(SPECS, '', rc(save(text)))).to.eql({
          user: 'Zoë€',
          week: 3,
          team: ['a b', 'c'],
        });
      });
    }
  }

  it('is refused if its encoding is mixed or unknown', () => {
    const mixed = Buffer.concat([Buffer.from('-u Zoë\n'), Buffer.from('-l Zoë', 'latin1')]);
    expect(mistake(SPECS, '', rc(mixed))).to.include(':2: this mixes UTF-8');
    expect(mistake(SPECS, '', rc(Buffer.from([0xff, 0xfe, 0, 0, 45, 0, 0, 0])))).to.include(
      'UTF-32',
    );
    expect(
      mistake(SPECS, '', rc(Buffer.concat([utf16('\ufeff-n\n'), Buffer.from('-u a\n\n')]))),
    ).to.include('~/.doitrc:2');
  });
});
