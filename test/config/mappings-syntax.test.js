import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { mistake, parse, seeded, set, SPECS } from '../support/parse.js';

const rc = (text, name = '.doitrc') => ({ files: { [name]: text } });
const shown = (text) =>
  JSON.stringify(text).replace(/[^ -~]/g, (odd) => `<${odd.charCodeAt(0).toString(16)}>`);

function reads(readings) {
  for (const [text, values] of Object.entries(readings)) {
    it(shown(text), () => {
      for (const name of ['.doitrc', '.doitrc.yaml', '.doitrc.json']) {
        expect(set(SPECS, '', rc(text, name)), name).to.eql(values);
      }
    });
  }
}

describe('the syntax of mappings', () => {
  describe('has comments and trailing commas in JSON:', () =>
    reads({
      '// mine\n{\n  /* rows */ "week": 1,\n  "user": "http://a//b", // here\n}\n': {
        week: 1,
        user: 'http://a//b',
      },
      '/* a\n * b: c\n */ {"team": ["/* a */", 1.10,], "user": null,}': {
        team: ['/* a */', '1.10'],
      },
      '//note: x\n{"week": 1}': { week: 1 },
      '{} // nothing': {},
      '// {"week": 1}\n': {},
    }));

  describe('has YAML that opens as JSON does:', () =>
    reads({
      '{"user": "a", "tag": null} # mine\n': { user: 'a' },
      '//: mine\nteam:\n  - null': { team: ['null'] },
      '{user: null}': { user: 'null' },
      '# mine\n{"user": null}': { user: 'null' },
    }));

  describe('keeps the text of a value:', () =>
    reads({
      'user: |-\n  \u3000日本\u3000語\n  a\u00a0b\u00a0\n': {
        user: '\u3000日本\u3000語\na\u00a0b\u00a0',
      },
      'user: >\n  a\u2028b\n  c\u0085d\n': { user: 'a\u2028b c\u0085d\n' },
      'user: a\u00a0b\n  c\u200bd\n': { user: 'a\u00a0b c\u200bd' },
      'user: "\u00a0a\u2029b\n  c\u00a0"\n': { user: '\u00a0a\u2029b c\u00a0' },
      'user: a\u2028b\ntag: Note:\u00a0c': { user: 'a\u2028b', tag: 'Note:\u00a0c' },
      '{"user": "a\u2028b\u0085c\u00a0"}': { user: 'a\u2028b\u0085c\u00a0' },
      'user: \u2019Tis\ntag: \u201cHi\u201d there': {
        user: '\u2019Tis',
        tag: '\u201cHi\u201d there',
      },
    }));

  describe('takes odd spaces around values for plain ones:', () =>
    reads({
      'user:\u00a0a\u00a0b\u00a0# c\nweek: 7\u00a0': { user: 'a\u00a0b', week: 7 },
      'define:\n\u00a0\u00a0k: v\nuser: |\n\u00a0\u00a0a\u00a0b\n': {
        define: { k: 'v' },
        user: 'a\u00a0b\n',
      },
      '# mine\u2028user: a\u0085week: 1\u2029': { user: 'a', week: 1 },
      '{\u00a0"user":\u00a0"a", // b\u2028"week": 1}': { user: 'a', week: 1 },
    }));

  it('gives any text as another library writes it', () => {
    const odd = [...'\u00a0\u3000\u2028\u0085\u200b\t\n #:"\'\\ab語'];
    const texts = fc.string({ unit: fc.constantFrom(...odd) });
    const styles = fc.constantFrom('BLOCK_LITERAL', 'BLOCK_FOLDED', 'QUOTE_SINGLE', 'QUOTE_DOUBLE');
    const property = fc.property(texts, styles, (middle, defaultStringType) => {
      const values = { user: `a${middle}z`, week: 1 };
      const yaml = YAML.stringify(values, { defaultStringType, defaultKeyType: 'PLAIN' });
      expect(set(SPECS, '', rc(yaml))).to.eql(values);
      expect(set(SPECS, '', rc(JSON.stringify(values)))).to.eql(values);
    });
    fc.assert(property, seeded(150));
  });

  const mistakes = {
    '{"user": "a"\n "tag": "b"}': ":2: invalid JSON: expected ',' before this",
    '{"user": 1\n "tag":"b"}': ":2: invalid JSON: expected ',' before this",
    '{"user": a, // note\n "tag": "b"}': ':1: invalid JSON: unexpected text',
    '{"user": "C:\\apps"}': ':1: invalid JSON: unknown escape; write \\\\ for a backslash',
    '{"user": "a",\n"week": 1\n\n': ":2: invalid JSON: expected '}'",
    '{"user": "a"} /* b': ":1: invalid JSON: a comment lacks its '*/'",
    '{"user": "a",\n"user": "b"}': ":2: the key 'user' is given twice",
    '{"user": "a"}\n{"week": 1}': ':2: invalid JSON: unexpected text after',
    'team: [\u201ca, b\u201d]': ':1: a curly quote',
  };
  for (const [text, message] of Object.entries(mistakes)) {
    it(`refuses ${shown(text)}`, () =>
      expect(mistake(SPECS, '', rc(text))).to.include(`~/.doitrc${message}`));
  }

  it('takes a bare word after a quoted key, but not in a file named as JSON', () => {
    expect(set(SPECS, '', rc('{"user": web}'))).to.eql({ user: 'web' });
    expect(mistake(SPECS, '', rc('{"user": web}', '.doitrc.json'))).to.include('invalid JSON');
  });

  it('is the same under the name package', () => {
    for (const name of ['package.yaml', 'package.json', 'package']) {
      const files = { [name]: '{"user": "web"}', '.doitrc': `$import: ${name}` };
      expect(set(SPECS, ['--rc', name], { files })).to.eql({ user: 'web' });
      expect(set(SPECS, '', { files })).to.eql({ user: 'web' });
    }
  });

  it("keeps to the tool's key in a package file that has one, and says so", () => {
    const warnings = [];
    const settings = {
      ...rc('{"user": "a", "doit": {"week": 1}}', 'package.json'),
      onWarning: (warning) => warnings.push(warning),
    };
    expect(set(SPECS, '--rc package.json', settings)).to.eql({ week: 1 });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include("only the key 'doit' is read");
  });

  it('shows no secret in a message, whatever marks are in it', () => {
    const marks = fc.string({ unit: fc.constantFrom(...'!*&%@`|>"\'\\[]{},:# <-'), maxLength: 3 });
    const frames = fc.constantFrom(
      ['token: ', '\n'],
      ['token:\n  ', '\n'],
      ['{ token: ', ' }'],
      ['{"token": "', '"}'],
      ['{"token": ', '}'],
    );
    const property = fc.property(frames, marks, marks, marks, ([head, tail], ...[a, b, c]) => {
      const said = [];
      const settings = rc(`${head}${a}S3CRET1${b}S3CRET2${c}${tail}`);
      try {
        parse({ 'token=s': { secret: true } }, '', { ...settings, onWarning: (w) => said.push(w) });
      } catch (error) {
        expect(error.name).to.equal('UsageError');
        said.push(error.message);
      }
      expect(said.join()).not.to.include('S3CRET');
    });
    fc.assert(property, seeded(300));
  });
});
