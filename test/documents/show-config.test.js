import { chmodSync } from 'node:fs';
import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

const TOOL = `cli.stdGetOptions({ 'env=s': {}, 'token=s': { secret: true } }, { rc: { profiles: true } })`;
const report = (box, ...words) => box.run([...words, '--show-config']).stdout;

describe('--show-config', () => {
  it('names the profile in an origin', () => {
    const box = toolBox(TOOL, { '.doitrc': '--env dev\n[profile qa]\n--env qa' });
    expect(report(box, '--profile', 'qa')).to.match(/--env +"qa" +~\/.doitrc:3 \[profile qa\]/);
  });

  it('shows why a value is missing, and not its stand-in', () => {
    const box = toolBox(TOOL, { '.doitrc': '--env $NOWHERE' });
    expect(report(box)).to.match(/--env +\? +~\/.doitrc:1: .*NOWHERE/);
  });

  it('points out a secret in a file that others can read', () => {
    const box = toolBox(TOOL, { '.doitrc': '[profile unused]\n--token hunter22' });
    chmodSync(box.path('.doitrc'), 0o644);
    expect(report(box))
      .to.include(
        '~/.doitrc holds a secret (--token), and others can read it: chmod 600 ~/.doitrc\n',
      )
      .and.not.include('hunter22');
    chmodSync(box.path('.doitrc'), 0o600);
    expect(report(box)).not.to.include('others can read');
  });
});
