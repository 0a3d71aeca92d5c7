import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';
import { inEachShell } from '../support/shells.js';

const PROGRAM = `
import { Command } from 'commander';
import { standardize } from 'std-cli/commander';
const program = new Command('doit');
program.command('db:migrate').alias('upgrade').option('--force').action(() => {});
standardize(program, { rc: { profiles: true } }).parse();`;

function boxFor(format) {
  const box = sandbox({ 'doit.mjs': PROGRAM, '.doitrc': '[profile east]\n-v\n' });
  box.write('completions/_doit', box.run(['--generate', format]).stdout);
  return box;
}

inEachShell("an adopted program's completion", boxFor, (session) => {
  it('offers a command with a colon, its alias and its options', async () => {
    expect(await session.complete('doit db:m')).to.equal('db:migrate');
    expect(await session.complete('doit up')).to.equal('upgrade');
    expect(await session.complete('doit db:migrate --fo')).to.equal('--force');
  });

  it('asks it for its profiles', async () => {
    expect(await session.complete('doit upgrade --profile e')).to.equal('east');
  });
});
