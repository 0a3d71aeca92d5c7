import { expect } from 'chai';
import { mistake, output, parse, set, SPECS } from '../support/parse.js';

const rc = (text, more) => ({ files: { '.doitrc': text, ...more } });

describe('mappings', () => {
  const readings = {
    'league_name: a\nu: b\ndryRun: yes\ncolor: off\nverbose: 2': {
      league_name: 'a',
      user: 'b',
      dry_run: true,
      color: false,
      verbose: 2,
    },
    'user: 007\nleague-name: no\nteam: [1.10, null, 2026-01-02]\nweek: "010"': {
      user: '007',
      league_name: 'no',
      team: ['1.10', 'null', '2026-01-02'],
      week: 10,
    },
    'team: a\ndefine: [a=1, b=2]\ntag:': { team: ['a'], define: { a: '1', b: '2' }, tag: '' },
    '{\n\t"user": 1.10,\n\t"week": null,\n\t"tag": "a\\u00e9\\n"\n}': { user: '1.10', tag: 'aé\n' },
    'define: &base\n  <<: { a: 1, b: 1 }\n  b: 2\nuser: &me x\ntag: *me': {
      define: { a: '1', b: '2' },
      user: 'x',
      tag: 'x',
    },
    'user: |\n  a\n  b\n': { user: 'a\nb\n' },
    '---\n# nothing\n': {},
  };
  for (const [text, values] of Object.entries(readings)) {
    it(`read ${JSON.stringify(text)}`, () => expect(set(SPECS, '', rc(text))).to.eql(values));
  }

  const mistakes = {
    'user: a\nweek: soon': ":2: --week must be an integer, but got 'soon'",
    '{"week": 9007199254740993}': ':1: --week must be an integer within',
    'color: maybe': ":1: --color must be true or false, but got 'maybe'",
    'user: [a]': ':1: --user takes a single value here, but got a list',
    'user: #fff': ':1: --user needs a value',
    'user: a\nuser: b': ":2: the key 'user' is given twice",
    'user: a\nteam: [a': ':2: invalid YAML',
    'user: a\n---\nuser: b': ':3: a second YAML document',
    'user:web': ":1: expected 'name: value' pairs",
    'user: \u201ca\u201d': ':1: a curly quote',
  };
  for (const [text, message] of Object.entries(mistakes)) {
    it(`refuse ${JSON.stringify(text)}`, () =>
      expect(mistake(SPECS, '', rc(text))).to.include(`~/.doitrc${message}`));
  }

  it('count the values of a repeat', () => {
    expect(set(['point=f{2}'], '', rc('point: [1, 2]'))).to.eql({ point: [1, 2] });
    expect(mistake(['point=f{2}'], '', rc('point: [1, 2, 3]'))).to.include(
      'needs 2 values at a time',
    );
  });

  it('warn of an unknown key, and keep __proto__ as data', () => {
    const warnings = [];
    const text =
      '{"usr": "a",\n"__proto__": {"user": "b"}, "define": {"__proto__": "c"}, "$import": "more"}';
    const values = parse(SPECS, '', {
      ...rc(text, { more: 'define: { constructor: d }' }),
      onWarning: (warning) => warnings.push(warning),
    });
    expect(warnings).to.eql([
      "~/.doitrc:1: unknown key 'usr' (did you mean user?)",
      "~/.doitrc:2: unknown key '__proto__'",
    ]);
    expect(Object.entries(values.define)).to.eql([
      ['constructor', 'd'],
      ['__proto__', 'c'],
    ]);
    expect(values.user).to.equal(undefined);
  });

  it('import weaker files of either format, each with its own origins', () => {
    const settings = rc('$import: [team/a.yaml, empty]\nuser: me\nteam: c', {
      'team/a.yaml': '$import: b\nuser: a\nteam: b',
      'team/b': '\n-t a -w 1',
      empty: '',
    });
    expect(set(SPECS, '', settings)).to.eql({ user: 'me', week: 1, team: ['a', 'b', 'c'] });
    expect(output(SPECS, '--show-config', settings)).to.match(/--week +1 +~\/team\/b:2/);
    expect(mistake(SPECS, '', rc('\n$import: gone'))).to.include(
      '~/.doitrc:2: cannot import ~/gone',
    );
  });

  describe('past a limit are refused by name:', () => {
    const levels = (write) => Array.from({ length: 30 }, (_, level) => write(level));

    it('an oversized file', () => {
      expect(mistake(SPECS, '', rc('#'.repeat(2 ** 20 + 1)))).to.equal(
        '~/.doitrc: too large: a config file may hold 1 MiB',
      );
      expect(set(SPECS, '', rc('#'.repeat(2 ** 20)))).to.eql({});
      expect(mistake(SPECS, '', rc('$import: /dev/zero'))).to.include('/dev/zero: too large');
    });

    it('an import cycle', () => {
      expect(mistake(SPECS, '', rc('$import: a', { a: '$import: .doitrc' }))).to.equal(
        '~/.doitrc: its imports form a cycle: ~/.doitrc, ~/a',
      );
      expect(mistake(SPECS, '', rc('$import: .doitrc'))).to.include('cycle');
    });

    it('too many imports', () => {
      const names = Array.from({ length: 65 }, (_, index) => `f${index}`);
      const files = Object.fromEntries(names.map((name) => [name, '-v']));
      expect(set(SPECS, '', rc(`$import: [${names.slice(1)}]`, files))).to.eql({ verbose: 64 });
      expect(mistake(SPECS, '', rc(`$import: [${names}]`, files))).to.equal(
        '~/.doitrc: it imports more than 64 files',
      );
    });

    it('runaway aliases', () => {
      const text = [
        'a0: &a0 [x]',
        ...levels((level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`),
      ].join('\n');
      expect(mistake(SPECS, '', rc(text))).to.match(/^~\/.doitrc:\d+: its aliases expand/);
      expect(mistake(SPECS, '', rc('team: &a [*a]'))).to.include('no anchor before it');
    });

    it('deep nesting', () => {
      expect(mistake(SPECS, '', rc(`team: ${'['.repeat(100_000)}`))).to.include(
        'nests more than 32',
      );
      expect(
        mistake(SPECS, '', rc(`{"team": ${'['.repeat(100_000)}${']'.repeat(100_000)}}`)),
      ).to.include('nests more than 32');
    });
  });
});
