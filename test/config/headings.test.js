import { expect } from 'chai';
import { mistake, set } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

const commands = {
  list: { aliases: ['ls'], options: ['all'] },
  remote: { aliases: ['r'], commands: { add: { aliases: ['a'], options: ['url=s'] } } },
  // Building this one would throw.
  broken: { options: ['x'], commands: { deep: {} } },
};
const rc = (text) => ({ commands, files: { '.doitrc': text } });

describe("a command's heading", () => {
  it('may use aliases, and may come several times', () => {
    const text = '[r a]\n--url 1 -v\n[ls]\n--all\n[ remote  add ] # again\n-v';
    expect(set([], 'remote add', rc(text))).to.eql({ command: 'remote add', url: '1', verbose: 2 });
    expect(set([], 'list', rc(text))).to.eql({ command: 'list', all: true });
  });

  it('for another command has that neither built nor read', () => {
    const text = '[broken deep]\n--what "\n[list]\n--all';
    expect(set([], 'ls', rc(text))).to.eql({ command: 'list', all: true });
  });

  it("may hold an adopted command's colon, in saving and in reading", () => {
    const box = toolBox(
      `import { Command } from 'commander';
      import { standardize } from 'std-cli/commander';
      const program = new Command('doit');
      program.command('db:migrate').option('--to <step>').action(({ to }) => console.log(to));
      standardize(program, { rc: { profiles: true } });
      program.parse();`,
      { '.doitrc': '[db:migrate]\n--to 1\n' },
    );
    box.run(['db:migrate', '--profile', 'p', '--to', '2', '--save-defaults']);
    expect(box.read('.doitrc')).to.include('[profile p: db:migrate]\n--to 2\n');
    expect(box.run(['db:migrate']).stdout).to.equal('1\n');
    expect(box.run(['db:migrate', '--profile', 'p']).stdout).to.equal('2\n');
  });

  it('must name a command', () => {
    expect(mistake([], 'list', rc('[lst]'))).to.match(/:1: unknown command 'lst' .*\[list\]/);
    expect(mistake([], 'r a', rc('[r adf]'))).to.include('(did you mean [remote add]?)');
    expect(mistake([], 'list', rc('[profile x]'))).to.include("unknown command 'profile x'");
  });

  it('is what an option of that command is told to stand under', () => {
    expect(mistake([], 'r a', rc('--url x'))).to.include('put it below a line [remote add]');
  });
});
