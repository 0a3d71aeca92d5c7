import { expect } from 'chai';
import fc from 'fast-check';
import { parseOptions, UsageError } from 'std-cli';
import { mistake, seeded, set, SPECS } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';

const env = { WHO: 'a b --dry-run', N: '7', XDG_CONFIG_HOME: '' };
const rc = (text) => ({ files: { '.doitrc': text }, env });

describe('option lines', () => {
  it("warn when a missing value takes the next line's option", () => {
    const warningsOf = (text) => {
      const warnings = [];
      set(SPECS, '', { ...rc(text), onWarning: (warning) => warnings.push(warning) });
      return warnings;
    };
    expect(warningsOf('--team #ops\n--dry-run')).to.eql([
      '~/.doitrc:2: --dry-run is read as the value of --team above it',
    ]);
    expect(warningsOf('-n\n--team --dry-run --user\n-zzz --week\n-3\n--team=-n')).to.eql([]);
  });

  const readings = {
    '# mine\n\n -u web -n # note\n--week\n3': { user: 'web', dry_run: true, week: 3 },
    '-l "a b" --user=\'c d\' -t "" -D k=\'e f\'': {
      league_name: 'a b',
      user: 'c d',
      team: [''],
      define: { k: 'e f' },
    },
    "-u O'Day -t 'O'Day Jr' -t D'": { user: "O'Day", team: ["O'Day Jr", "D'"] },
    '-u a#b -t "#c" -l "say \\"hi\\""': { user: 'a#b', team: ['#c'], league_name: 'say "hi"' },
    '-u C:\\new\\ \\\n -n': { user: 'C:\\new\\', dry_run: true },
    '-u $WHO -t \'$WHO\' -t a$WHO -t x${N}y -t $5 -t "$(date)"': {
      user: env.WHO,
      team: ['$WHO', 'a$WHO', 'x7y', '$5', '$(date)'],
    },
    '-w$N -nu$N -D k=$N --tag=$N': {
      week: 7,
      dry_run: true,
      user: '7',
      define: { k: '7' },
      tag: '7',
    },
    '--tag': { tag: '' },
  };
  for (const [text, values] of Object.entries(readings)) {
    it(`read ${JSON.stringify(text)}`, () => expect(set(SPECS, '', rc(text))).to.eql(values));
  }

  it('expand ~/ at the start of a value only', () => {
    const { home } = sandbox({ '.doitrc': `-t ~/a -t~/b --team="~/c d" -t '~/e' -t f~/g -t ~h` });
    expect(set(SPECS, '', { env: { HOME: home } }).team).to.eql([
      `${home}/a`,
      `${home}/b`,
      `${home}/c d`,
      '~/e',
      'f~/g',
      '~h',
    ]);
  });

  const mistakes = {
    '-n\n--leage-name x': ":2: unknown option '--leage-name' (did you mean --league-name?)",
    '-l Major League': `:1: stray word 'League'; a value with spaces needs quotes, as in "Major League"`,
    '-l': ':1: --league-name needs a value',
    '-n --': ":1: '--' cannot end the options",
    'user = web': ":1: 'user' is not an option; write --user VALUE",
    '--user = web': ":1: write --user VALUE, without the '='",
    '\u2013user web': 'typographic dash',
    '--tag \u2013n': 'typographic dash',
    '-l \u201cMajor League\u201d': ':1: a curly quote',
    '-l "Major\nLeague"': ':1: the quote " is not closed',
    '-l "C:\\dir\\"': 'use single quotes',
    '\n-u ${NOBODY}': ':2: the variable NOBODY is not set',
    '-u $constructor': 'the variable constructor is not set',
    '-u ${A:-b}': "'${' must be followed by a variable's name",
    '--help': ':1: --help is only for the command line',
  };
  for (const [text, message] of Object.entries(mistakes)) {
    it(`refuse ${JSON.stringify(text)}`, () => {
      expect(mistake(SPECS, 'argument', rc(text)))
        .to.match(/^~\/.doitrc:\d: /)
        .and.include(message);
    });
  }

  it('pass unknown options through, where the command line would', () => {
    expect(set(SPECS, 'a', { ...rc('--odd=$N -n'), configure: ['pass_through'] })).to.eql({
      dry_run: true,
      _: ['--odd=7', 'a'],
    });
  });

  describe('of any text', () => {
    const box = sandbox();
    const read = (text) => {
      box.write('.doitrc', text);
      return parseOptions(SPECS, { name: 'doit', argv: [], env: { HOME: box.home, N: '7' } });
    };

    it('give values or our own error', () => {
      const piece = fc.constantFrom(
        ...'\'"\\#$~/={}[]:\n\r\t é\u00a0-*&!|>',
        '-u',
        '--tag',
        '-D',
        '-w',
        '${N}',
        'user',
        'a',
      );
      const property = fc.property(
        fc.oneof(fc.string({ unit: piece }), fc.uint8Array()),
        (text) => {
          try {
            expect(read(text)._).to.eql([]);
          } catch (error) {
            if (!(error instanceof UsageError)) throw error;
            expect(error.message).to.match(/^~\/.doitrc[:\d]*: /);
          }
        },
      );
      fc.assert(property, seeded(2000));
    });

    it('bring a quoted value back whole', () => {
      const unit = fc.oneof(
        fc.constantFrom(...'\'"\\#$~/= {}\u00a0\u201c'),
        fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
      );
      const property = fc.property(fc.string({ unit }), (value) => {
        const quoted = `'${value.replaceAll("'", `'"'"'`)}'`;
        expect(read(`-u ${quoted} --team=${quoted}\n`)).to.deep.include({
          user: value,
          team: [value],
        });
      });
      fc.assert(property, seeded(1000));
    });

    it('finish on the worst megabyte', () => {
      for (const unit of ["'a", "='a'a", '"\\"', '${N}', '""', ' ', '\n', '\\ ', '[', 'a:', '$']) {
        for (const start of ['', '-u ']) {
          try {
            expect(read(start + unit.repeat(1_000_000 / unit.length))._).to.eql([]);
          } catch (error) {
            if (!(error instanceof UsageError)) throw error;
          }
        }
      }
    });
  });
});
