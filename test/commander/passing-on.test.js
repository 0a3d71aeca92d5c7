// The standard options are taken only where commander would have refused the word.

import { expect } from 'chai';
import { adopted } from '../support/commander.js';
import { sandbox } from '../support/sandbox.js';

const logs = (command, log) => command.action(() => log(command.name(), ...command.args));

describe('words that a program passes on', () => {
  const tool = (program, _, log) => {
    program.option('-x');
    logs(program.command('curl').argument('[words...]').allowUnknownOption(), log);
    logs(program.command('go').argument('[file]').option('--name <text>').option('-y'), log);
  };

  it('stay with a command that allows unknown options', () => {
    for (const words of ['-H a url', '-v', '--version', '--man', '--rc a', '--show-config']) {
      const { log, values } = adopted(tool, `curl ${words}`);
      expect(log).to.eql([['curl', ...words.split(' ')]]);
      expect(values).to.eql({});
    }
  });

  it("are standard options before that command's name", () => {
    expect(adopted(tool, '-v --no-rc curl -v', { rc: '-x' })).to.deep.include({
      log: [['curl', '-v']],
      values: { verbose: 1 },
    });
  });

  it('may be the value of a command’s option', () => {
    const { program, values } = adopted(tool, 'go --name -H -v');
    expect(program.commands[1].opts()).to.eql({ name: '-H' });
    expect(values).to.eql({ verbose: 1 });
  });

  it('can share a bundle with the letters of the program or the command', () => {
    expect(adopted(tool, 'go -vvx').values).to.eql({ verbose: 2, x: true });
    expect(adopted(tool, 'go -yv').values).to.eql({ verbose: 1 });
    expect(adopted(tool, 'go --name -v -z').mistake).to.equal("doit: unknown option '-z'");
  });

  it('leave a wrapper its long requests, in front of the rest', () => {
    const wrapper = (program, _, log) =>
      logs(program.argument('[words...]').allowUnknownOption().option('-x'), log);
    const passed = ['-v', '-H', '--version', '--save-defaults', '--no-rc'];
    expect(adopted(wrapper, passed, { rc: '-x' })).to.deep.include({
      log: [['doit', ...passed]],
      values: { x: true },
    });
    expect(adopted(wrapper, '--no-rc a', { rc: '-x' })).to.deep.include({
      log: [['doit', 'a']],
      values: {},
    });
    expect(adopted(wrapper, '--verbose a --verbose')).to.deep.include({
      log: [['doit', 'a', '--verbose']],
      values: { verbose: 1 },
    });
    expect(adopted(wrapper, '--version').stdout).to.match(/^doit /);
    expect(adopted(wrapper, '--help').stdout).to.include('--show-config').and.not.include('-H');
  });

  it('follow the first argument under passThroughOptions', () => {
    const exec = (program, _, log) =>
      logs(program.argument('[words...]').passThroughOptions(), log);
    expect(adopted(exec, '-v node -v')).to.deep.include({
      log: [['doit', 'node', '-v']],
      values: { verbose: 1 },
    });
  });

  it('reach an executable subcommand', () => {
    const box = sandbox({
      '.doitrc': '--user me\n[install]\n',
      'doit-install.mjs': "console.log(process.argv.slice(2).join(' '))",
      'doit.mjs': `import { program } from 'commander';
        import { standardize } from 'std-cli/commander';
        program.requiredOption('--user <name>').command('install [name]', 'Install it');
        standardize(program).parse();`,
    });
    expect(box.run(['-v', 'install', '-v', '--version', '-H', '--no-rc'])).to.eql({
      status: 0,
      stdout: '-v --version -H --no-rc\n',
      stderr: '',
    });
    expect(box.run(['help', 'install']).stdout).to.equal('--help\n');
  });
});
