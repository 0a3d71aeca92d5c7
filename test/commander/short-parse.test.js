// The rule: where a run does without the model, it does exactly what it would do with it.

import { basename } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { COMMANDERS, observe } from '../support/commander.js';
import { loadedBy } from '../support/loading.js';
import { choices, definitionOf, environments, lineFor } from '../support/random-programs.js';
import { option, programs, seededFor, STANDARD_WORDS } from '../support/random-programs.js';
import { sandbox } from '../support/sandbox.js';

/** A setting that changes nothing, but needs the model. */
const IN_FULL = { details: {} };

const PLAIN_VALUES = ['a', 'b', '1', '7', 'a/b.c', '"x y"', "'x y'", 'é', 'a#b', 'a=b'];
const ODD_VALUES = [
  '',
  '""',
  '-5',
  '--top',
  '[x]',
  '=a',
  '~/a',
  '$HOME',
  '%HOME%',
  'a\\',
  "a'b c'",
];
const SEPARATORS = [' ', ' ', '\n', '\n', '\r\n', " # it's a note\n", ' \\\n', '\n\n'];
const ODD_LINES = ['[go]', '-v', 'top: 1', '--odd', 'word', '--', '"--top=a: b"', '"open'];

/** A file that mostly sets the program's own options, with each part picked by a random number. */
function fileFor({ options, commands }, picks) {
  const pick = (list, number) => list[number % list.length];
  const known = [...options, ...options, ...options, ...commands.flatMap((next) => next.options)];
  const parts = picks.map(([kind, first, second]) => {
    if (kind % 16 === 15 || known.length === 0) return `\n${pick(ODD_LINES, first)}\n`;
    const { name, letter = 'x', value } = pick(known, first);
    const flag = { 13: `--no-${name}`, 14: `-${letter}` }[kind % 16] ?? `--${name}`;
    const text = pick(kind % 5 === 4 ? ODD_VALUES : PLAIN_VALUES, second);
    const takesText = Boolean(value) !== (kind % 23 === 22);
    return flag + (takesText ? pick([' ', '=', ' ', '\n'], kind >> 4) + text : '');
  });
  return parts.map((part, at) => part + pick(SEPARATORS, picks[at][2] >> 3)).join('');
}

/** A program with enough options of its own, most of which a plain file can set. */
const likelyPrograms = fc
  .tuple(
    programs,
    fc.uniqueArray(option, { selector: ({ name }) => name, minLength: 3 }),
    fc.nat(7),
  )
  .map(([program, options, odd]) => ({
    ...program,
    storeOptionsAsProperties: undefined,
    options: options.map((next, at) => {
      const { name, letter, value, parser, preset, isMandatory } = next;
      const plain = {
        name,
        value: value.replace('...', ''),
        parser,
        preset,
        default: next.default,
      };
      return at === odd
        ? next
        : { ...plain, isMandatory, letter: at === 0 ? letter : 'abcdefghijkl'[at] };
    }),
  }));

/** All that a program and its toolkit can see of a run. */
function outcome(define, lines, options) {
  let left, isShort;
  const inspect = (state) => {
    isShort = Object.getOwnPropertyDescriptor(state, 'command')?.get !== undefined;
    const { name, json, noColor, verbosity, values, pointer, command } = state;
    const names = command.options.map((option) => option.name);
    left = { name, json, noColor, verbosity, pointer, names, values: JSON.stringify(values) };
  };
  const { program, ...seen } = observe(define, lines, { ...options, inspect });
  return { isShort, seen: { ...seen, left, keys: Object.keys(program.opts()) } };
}

/** Says whether the last of the lines had the short parse. */
function expectSame(define, lines, { settings, ...options }) {
  const short = outcome(define, lines, { ...options, settings: { ...settings } });
  const full = outcome(define, lines, { ...options, settings: { ...settings, ...IN_FULL } });
  expect(full.isShort).to.equal(false);
  expect(short.seen).to.eql(full.seen);
  return short.isShort;
}

function define(program, { Option, InvalidArgumentError }, log) {
  const integer = (text) => {
    if (!/^\d+$/.test(text)) throw new InvalidArgumentError(`Not \x1b[1m${text}.`);
    return Number(text);
  };
  program
    .version('1.2.3')
    .option('-u, --user <name>')
    .option('-n, --dry-run')
    .option('--top <count>', '', integer)
    .option('--tag <tag>', '', (tag, before = []) => [...before, tag])
    .option('--team <names...>')
    .option('--log [file]')
    .option('--no-color')
    .option('--no-header')
    .option('--out <file>')
    .addOption(new Option('--host <name>').env('DOIT_HOST'))
    .on('option:user', (name) => log('user', name))
    .action(() =>
      log(
        'ran',
        Object.keys(program.opts()).map((key) => program.getOptionValueSource(key)),
      ),
    );
  program
    .command('go')
    .option('--out <file>')
    .option('--fast')
    .action((values) => log('go', values));
}

describe('the short parse', () => {
  const SHORT = {
    'no file': ['-n -u me'],
    'a command and its options': ['go --fast -n', '--user me'],
    'comments, quotes and both forms of a value': [
      '',
      "# It's mine\r\n--top=5 --dry-run\r\n--user 'A B'",
    ],
    "a lone dash, and the program's own negation": ['--out - --no-header'],
    'an optional value that is given': ['', '--log a.txt --dry-run'],
    'a typed value that overrides the file': ['-u you', '--user me --tag a'],
    "a file's value that a parser refuses": ['', '--dry-run\n--top x'],
    'a mistake that commander finds later': ['--top x', '--user me'],
  };
  for (const [name, [line, rc]] of Object.entries(SHORT)) {
    it(`is enough for ${name}`, () => {
      expect(expectSame(define, [line], { rc })).to.equal(true);
    });
  }

  const FULL = {
    'a standard option': { line: '-v' },
    'the version': { line: '--version' },
    'the help': { line: 'go --help' },
    "the program's own --no-color": { line: '--no-color' },
    'an option that is taken for a value': { line: '--user --dry-run' },
    'a Tab': { env: { STD_CLI_COMPLETE: '--user' } },
    "an option's variable": { rc: '--host a', env: { DOIT_HOST: 'b' } },
    'a setting that adds variables': { settings: { envPrefix: 'DOIT' }, env: { DOIT_USER: 'me' } },
    'a name with a scope': { settings: { name: '@team/doit' }, rc: '--user me' },
    'two files': { files: { '.doitrc': '--user me', '.config/doit/config': '--top 5' } },
    'a mapping': { rc: '"--user=a: b"' },
    'a file that gets a warning': {
      rc: Buffer.from('# \xcf\xf0\xe8\xe2\xe5\xf2\n--user me', 'latin1'),
    },
    'a mistake in a file': { rc: '--user "me' },
    'a request in a file': { rc: '--version' },
    'a negation in a file': { rc: '--no-color' },
    'a heading': { rc: '--user\n[go]' },
    'a value to expand': { rc: '--user a${DOIT_WHO}', env: { DOIT_WHO: 'me' } },
    'a value for a flag': { rc: '--dry-run=false' },
    'a missing value': { rc: '--user' },
    'an optional value that is left out': { rc: '--log --dry-run' },
    'several values': { line: '--team b', rc: '--team a' },
    'an option that a file repeats': { rc: '--tag a --tag b' },
    'values that add up': { line: '--tag b', rc: '--tag a' },
    'an option that the command has too': { line: 'go', rc: '--out a' },
  };
  for (const [name, { line = '', files, ...options }] of Object.entries(FULL)) {
    it(`leaves ${name} to the full one`, () => {
      const box = files && sandbox(files);
      expect(expectSame(define, [line], { ...options, box })).to.equal(false);
    });
  }

  for (const relation of [{ implies: { top: '1' } }, { conflicts: 'top' }]) {
    const [[method, other]] = Object.entries(relation);
    it(`leaves a file to the full one where an option has ${method}`, () => {
      const related = (program, { Option }) =>
        program.option('--top <count>').addOption(new Option('--all')[method](other));
      expect(expectSame(related, ['--all'], { rc: '--top 5' })).to.equal(false);
      expect(expectSame(related, ['--all'], {})).to.equal(true);
    });
  }

  it('leaves a command that keeps its values as properties to the full one', () => {
    const old = (program) =>
      program
        .command('go <file>')
        .storeOptionsAsProperties()
        .option('--description <text>')
        .action(() => {});
    expect(expectSame(old, ['go --description a'], {})).to.equal(false);
  });

  for (const major of COMMANDERS.keys()) {
    it(`does what the full one does with any line and file, on commander ${major}`, () => {
      const box = sandbox();
      let shortWithDefaults = 0;
      const trials = fc.array(fc.tuple(choices, choices), { minLength: 8, maxLength: 8 });
      const anyProgram = fc.oneof(programs, { arbitrary: likelyPrograms, weight: 3 });

      const property = fc.property(anyProgram, trials, environments, (data, picks, env) => {
        const lines = picks.map(([next], at) =>
          lineFor(data, next.slice(0, at % 4), at % 2 ? STANDARD_WORDS : []),
        );
        picks.forEach(([, next], at) => {
          const rc = fileFor(data, next.slice(0, at % 3));
          box.write('.doitrc', rc);
          // The last trials parse twice.
          const parsed = lines.slice(at < 6 ? at : at - 1, at + 1);
          const isShort = expectSame(definitionOf(data), parsed, { major, box, env });
          if (isShort && rc) shortWithDefaults++;
        });
      });
      fc.assert(property, seededFor(major, 20));
      expect(shortWithDefaults).to.be.above(0);
    });
  }
});

describe('a run with the short parse', () => {
  const boxFor = (work) =>
    sandbox({
      '.doitrc': '--user me',
      'doit.mjs': `import { program } from 'commander';
        import { standardize } from 'std-cli/commander';
        program.command('go').action(async () => { ${work} });
        await standardize(program.option('--user <name>')).parseAsync();`,
    });

  it('loads neither the model nor the rest of the library', () => {
    const ours = loadedBy(boxFor(''), ['go']).filter((file) => file.includes('for-node'));
    expect(ours.map((file) => basename(file))).to.eql(['commander.cjs', 'shared-base.cjs']);
  });

  it('points an uncaught UsageError to the help of its command', () => {
    const box = boxFor("throw new (await import('std-cli')).UsageError('no');");
    expect(box.run(['go'])).to.eql({
      status: 2,
      stdout: '',
      stderr: "doit: no\nTry 'doit go --help' for more information.\n",
    });
  });

  it("crashes with the program's own error where no more files can be opened", () => {
    const box = boxFor("for (;;) process.getBuiltinModule('fs').openSync('doit.mjs');");
    const { status, stderr } = box.shell('ulimit -n 100; node doit.mjs go');
    expect(stderr).to.include("too many open files, open 'doit.mjs'");
    expect(status).to.equal(1);
  });

  it('gives usage() the synopsis of its command', () => {
    const { status, stderr } = boxFor("(await import('std-cli')).usage();").run(['go']);
    expect([status, stderr.split('\n')[0]]).to.eql([2, 'Usage: doit go [options]']);
  });

  it('gives way to a later call of the library', () => {
    const call =
      "cli.stdGetOptions([], { name: 'other', argv: [] }); throw new cli.UsageError('no');";
    const { stderr } = boxFor(`const cli = await import('std-cli'); ${call}`).run(['go']);
    expect(stderr).to.equal("other: no\nTry 'other --help' for more information.\n");
  });
});
