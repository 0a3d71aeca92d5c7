// What the help, the manual, --show-config and Tab say about an adopted program.

import { expect } from 'chai';
import { adopted, COMMANDERS } from '../support/commander.js';

describe("a program's own usage() and addHelpText", () => {
  function define(program) {
    program.usage('[options] <path ...>').addHelpText('after', () => '\x1b[1mTry:\x1b[0m doit src');
    program.command('go').usage('WHERE').addHelpText('before', 'Mind the gap');
    program.action(() => {});
  }

  for (const major of [7, 14]) {
    it(`are in the synopsis and the manual on commander ${major}`, () => {
      const output = (line) => adopted(define, line, { major }).stdout;
      expect(output('--usage')).to.match(
        /^Usage: doit \[options\] <path \.\.\.>\n[^]*Try: doit src/,
      );
      expect(output('go --usage')).to.include('Usage: doit go WHERE').and.include('Mind the gap');
      for (const line of ['--man', '--generate man', '--generate markdown']) {
        expect(output(line), line)
          .to.match(/path \.\.\./)
          .and.include('Try: doit src')
          .and.include('WHERE')
          .and.include('Mind the gap')
          .and.not.include('Defaults come from');
      }
    });
  }
});

describe("a secret in commander's help", () => {
  const settings = { details: { key: { secret: true }, pin: { secret: true } } };
  function define(program, { Argument, Option }) {
    program.addArgument(new Argument('[key]', 'Key').choices(['hunter1']).default('hunter1'));
    program.addOption(new Option('--pin [pin]').choices(['hunter2', 'hunter3']).preset('hunter2'));
  }

  for (const major of [...COMMANDERS.keys()].filter((next) => next >= 9)) {
    it(`shows no default, preset or choice on commander ${major}`, () => {
      for (const line of ['-h', '--man', '--generate json', '--show-config', '--pin x', 'x']) {
        const { stdout, stderr } = adopted(define, line, { major, settings });
        expect(stdout + stderr, line)
          .to.match(/pin|key/)
          .and.not.include('hunter');
      }
      expect(adopted(define, '--pin', { major, settings }).values).to.eql({ pin: 'hunter2' });
    });
  }
});

describe('--show-config', () => {
  function define(program, { Option }) {
    program.addOption(new Option('--wait <seconds>').default(60, 'one minute'));
    program.command('go').option('--no-header').option('--suffix [text]');
  }

  for (const major of COMMANDERS.keys()) {
    it(`shows the defaults that the program gets on commander ${major}`, () => {
      expect(adopted(define, 'go --show-config', { major }).stdout)
        .to.match(/--header +true +default/)
        .and.match(/--wait +60 +default/)
        .and.match(/--suffix +- +not set/);
    });
  }

  it('refuses an unknown option or command', () => {
    const run = (line) => adopted(define, `--show-config ${line}`);
    expect(run('go --tpo')).to.include({ status: 2, mistake: "doit: unknown option '--tpo'" });
    expect(run('og')).to.include({ status: 2, mistake: "doit: unknown command 'og'" });
  });
});

describe('Tab', () => {
  it('offers files for any text that has no choices', () => {
    function define(program, { Option }) {
      program.option('-i <input>').option('--config <config>');
      program.addOption(new Option('--mode <mode>').choices(['a', 'b']));
    }
    const script = adopted(define, '--generate zsh').stdout;
    expect(script)
      .to.match(/INPUT:_files/)
      .and.match(/CONFIG:_files/)
      .and.not.match(/MODE:_files/);
  });
});
