import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';
import { inEachShell } from '../support/shells.js';

const PROGRAM = `
import { Command } from 'commander';
import { standardize } from 'std-cli/commander';
const program = new Command('doit');
program.command('db:migrate').alias('upgrade').option('--force').option('-i <input>').action(() => {});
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

  it('offers files for a text value, whatever its placeholder', async () => {
    expect(await session.complete('doit upgrade -i doit.m')).to.equal('doit.mjs');
  });

  it('offers the standard --no-color', async () => {
    expect(await session.complete('doit upgrade --no-col')).to.equal('--no-color');
  });

  it('asks it for its profiles', async () => {
    expect(await session.complete('doit upgrade --profile e')).to.equal('east');
  });
});
