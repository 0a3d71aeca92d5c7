import { expect } from 'chai';
import fc from 'fast-check';
import { CliExit, UsageError } from 'std-cli';
import { mistake, parse, seeded, set, SPECS } from '../support/parse.js';

describe('command lines', () => {
  const readings = [
    [['height=i', 'x|across=i', 'w|width=i'], '-x24w80', { across: 24, width: 80 }],
    [['w|week=i'], '-w1_000', { week: 1000 }],
    [['mode=o@'], '--mode 0x1F --mode 0b11 --mode 017 --mode -9', { mode: [31, 3, 15, -9] }],
    [['ratio=f@'], '--ratio .5 --ratio -6.5e3', { ratio: [0.5, -6500] }],
    [['p|point=f{2}'], '-vp 1 2 3', { point: [1, 2], verbose: 1, _: ['3'] }],
    [['jobs:4', 'level:+'], '--jobs --level 3 --level', { jobs: 4, level: 4 }],
    [['score=i%{1,}'], '--score a=1 b=2 c', { score: { a: 1, b: 2 }, _: ['c'] }],
    [SPECS, '--user=', { user: '' }],
    [SPECS, '-5 -1.5 x', { _: ['-5', '-1.5', 'x'] }],
    [['5|five'], '-5', { five: true }],
    [SPECS, 'a -n -- -u', { dry_run: true, _: ['a', '-u'] }],
    [
      SPECS,
      '-n -v -t a -u b -D c=d --no-dry-run --no-verbose --no-team --no-user --no-define',
      { dry_run: false },
    ],
  ];
  for (const [specs, argv, values] of readings) {
    it(`read ${argv}`, () => expect(set(specs, argv)).to.eql(values));
  }

  const mistakes = {
    '--leage-name x': "unknown option '--leage-name' (did you mean --league-name?)",
    '--league x': "unknown option '--league' (did you mean --league-name?)",
    '--USER x': "unknown option '--USER' (did you mean --user?)",
    '-N': "unknown option '-N' (did you mean -n?)",
    '--dry_run': "unknown option '--dry_run' (did you mean --dry-run?)",
    '--zzz=hunter2': "unknown option '--zzz'",
    '--constructor': "unknown option '--constructor'",
    '--user': '--user needs a value',
    '--dry-run=1': '--dry-run takes no value',
    '--week=': "--week must be an integer, but got ''",
    '--week 1.5': "--week must be an integer, but got '1.5'",
    '--week 9007199254740993':
      "--week must be an integer within +/-9007199254740991, but got '9007199254740993'",
    '-D key': "--define must be KEY=VALUE, but got 'key'",
    '--week \x1b[2J': "--week must be an integer, but got '\\x1b[2J'",
  };
  for (const [argv, message] of Object.entries(mistakes)) {
    it(`refuse ${JSON.stringify(argv)}`, () => expect(mistake(SPECS, argv)).to.equal(message));
  }

  it('name the options that an abbreviation could mean', () => {
    expect(mistake(SPECS, '--ver', { configure: ['auto_abbrev'] })).to.equal(
      "option '--ver' is ambiguous: it could be --verbose or --version",
    );
  });

  it('keep map keys as data', () => {
    const { define } = parse(SPECS, '-D __proto__=1 -D constructor=2');
    expect(Object.entries(define)).to.eql([
      ['__proto__', '1'],
      ['constructor', '2'],
    ]);
  });

  it('pass --no-NAME through under pass_through', () => {
    expect(set(SPECS, '--no-user --no-color', { configure: ['pass_through'] })).to.eql({
      color: false,
      _: ['--no-user'],
    });
  });

  it('take very long lines and bundles', () => {
    expect(parse(SPECS, Array(200_000).fill('-ta')).team).to.have.length(200_000);
    expect(
      parse(SPECS, Array(200_000).fill('a'), { args: { '[files...]': '' } }).files,
    ).to.have.length(200_000);
    expect(
      parse(SPECS, [`-${'v'.repeat(500_000)}`], { configure: ['bundling_override'] }).verbose,
    ).to.equal(500_000);
  });

  it('give values or our own error, whatever the words', () => {
    const piece = fc.constantFrom(
      ...'-=+nvwtDp1.xé\0 ',
      '--',
      'no-',
      'week',
      'tag',
      'team',
      'help',
      '😀',
    );
    const words = fc.constantFrom(
      'no_bundling',
      'bundling_override',
      'gnu_compat',
      'default',
      'pass_through',
      'ignore_case',
    );
    const property = fc.property(
      fc.array(fc.string({ unit: piece, maxLength: 5 })),
      fc.array(words, { maxLength: 2 }),
      (argv, configure) => {
        try {
          expect(parse([...SPECS, 'p|point=f{2,3}'], argv, { configure })._).to.be.an('array');
        } catch (error) {
          if (!(error instanceof UsageError || error instanceof CliExit)) throw error;
        }
      },
    );
    fc.assert(property, seeded(2000));
  });

  it('carry any text as a value or an argument', () => {
    const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(set(SPECS, ['-u', text, `--league-name=${text}`, '--', text])).to.eql({
        user: text,
        league_name: text,
        _: [text],
      });
    });
    fc.assert(property, seeded(300));
  });
});
