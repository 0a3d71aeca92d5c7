// What a config file can say to an adopted program, on each version of commander.

import { expect } from 'chai';
import { adopted, COMMANDERS, observe } from '../support/commander.js';

const collect = (value, before = []) => [...before, value];

function everything(program, commander) {
  const Invalid = commander.InvalidArgumentError ?? commander.InvalidOptionArgumentError;
  const integer = (text) => {
    if (!/^\d+$/.test(text)) throw new Invalid('Not a number.');
    return Number(text);
  };
  program
    .version('1.2.3')
    .arguments('[a] <file>')
    .requiredOption('--file <name>')
    .option('--top <n>', 'Rows', integer, 10)
    .option('-i, --include <name>', '', collect)
    .option('--json <text>', '', (text) => JSON.parse(text))
    .option('-d, --debug', '', (_, count = 0) => count + 1)
    .option('--tag [text]')
    .option('-x')
    .option('-c, --config [file]', '', 'usual')
    .option('--no-config')
    .action(() => {});
}

for (const major of COMMANDERS.keys()) {
  describe(`a config file, on commander ${major}`, () => {
    const run = (line, rc, settings) => adopted(everything, line, { major, rc, settings });

    it('gives defaults through the parsers, under the command line', () => {
      const rc = '--file f --top 3 -i a -d --tag a -x -v';
      expect(run('a b -i b -dv --tag', rc).values).to.eql({
        ...{ file: 'f', top: 3, include: ['a', 'b'], debug: 2, tag: true, x: true },
        ...{ config: 'usual', verbose: 2 },
      });
    });

    it('can negate an option that takes a value', () => {
      const configOf = (line, rc) => run(`a b --file f ${line}`, rc).values.config;
      expect(configOf('', '--no-config')).to.equal(false);
      expect(configOf('', 'config: false')).to.equal(false);
      expect(configOf('', '--no-config --config mine')).to.equal('mine');
      expect(configOf('-c typed', '--no-config')).to.equal('typed');
      expect(configOf('--no-config', '-c mine')).to.equal(false);
    });

    it('is named with its line where a parser refuses a value', () => {
      expect(run('a b', '--file f\n--top x')).to.include({
        status: 2,
        mistake: "doit: ~/.doitrc:2: option '--top <n>' argument 'x' is invalid. Not a number.",
      });
      expect(run('a b', '--json {').mistake).to.match(
        /^doit: ~\/.doitrc:1: option '--json <text>'/,
      );
    });

    it('leaves the standard options and mistakes in their form', () => {
      expect(run('-V', '"')).to.include({ stdout: 'doit v1.2.3\n', code: 'commander.version' });
      expect(run('-H', '"').stdout).to.match(/doit .*--file NAME \[a\] <file>[^]*--no-config/);
      expect(run('a b', '')).to.include({
        status: 2,
        stderr:
          "doit: required option '--file <name>' not specified\n" +
          "Try 'doit --help' for more information.\n",
      });
    });

    it('is read anew for a second parse', () => {
      const parse = (lines) =>
        observe(everything, lines, {
          major,
          rc: '--file f -i a -x -v',
          settings: {},
        }).program.opts();
      expect(parse(['a b -v', 'a b'])).to.deep.include({ include: ['a'], verbose: 1 });
      expect(parse(['a b', 'a b --no-rc --file g'])).to.not.have.any.keys('include', 'x');
    });

    it('knows commands by any name, and by their aliases', () => {
      const define = (program, _, log) =>
        program
          .command('db:migrate')
          .alias('m')
          .option('--to <step>')
          .action((options) => log(options));
      for (const rc of [
        '[db:migrate]\n--to 3',
        '[m]\n--to 3',
        '"db:migrate":\n  to: 3',
        'm:\n  to: 3',
      ]) {
        expect(adopted(define, 'm', { major, rc }), rc).to.deep.include({
          log: [[{ to: '3' }]],
          stderr: '',
        });
      }
    });

    it('serves a program that stores options as properties', () => {
      const define = (program) => program.storeOptionsAsProperties().option('--far <n>');
      const { program, values } = adopted(define, '-v', { major, rc: '--far 3' });
      expect(values).to.eql({ far: '3', verbose: 1 });
      expect(program).to.include({ far: '3', verbose: 1 });
      expect(program.options).to.have.length(1);
    });
  });
}

describe('a program whose -v is its version', () => {
  it("keeps a file's -v as the count", () => {
    const define = (program) => program.version('1.0.0', '-v, --version');
    expect(adopted(define, '--verbose', { rc: '-v' }).values).to.eql({ verbose: 2 });
    expect(adopted(define, '-v').stdout).to.equal('doit v1.0.0\n');
  });
});

describe('an option of a program and of its command', () => {
  const define = (program, { Option }, log) =>
    program
      .enablePositionalOptions()
      .addOption(new Option('-f, --format <name>').choices(['a', 'both']))
      .option('-u, --user <name>')
      .command('go')
      .addOption(new Option('--format <name>').choices(['b', 'both']))
      .option('-u, --url <address>')
      .action((options) => log(program.opts().format, options));
  const run = (rc) => adopted(define, 'go', { rc });

  it('gets one value from a file, where both take it', () => {
    expect(run('-f both').log).to.eql([['both', { format: 'both' }]]);
    expect(run('-f a').log).to.eql([['a', {}]]);
    expect(run('[go]\n--format b').log).to.eql([[undefined, { format: 'b' }]]);
    expect(run('[go]\n--format a').mistake).to.include('~/.doitrc:2: option');
  });

  it('may have the same letter', () => {
    expect(run('[go]\n--url here').log).to.eql([[undefined, { url: 'here' }]]);
  });
});
