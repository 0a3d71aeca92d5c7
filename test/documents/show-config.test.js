import { chmodSync } from 'node:fs';
import { expect } from 'chai';
import { output } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

const TOOL = `cli.stdGetOptions({ 'env=s': {}, 'token=s': { secret: true } }, { rc: { profiles: true } })`;
const report = (box, ...words) => box.run([...words, '--show-config']).stdout;

describe('--show-config', () => {
  it('names the profile in an origin', () => {
    const box = toolBox(TOOL, { '.doitrc': '--env dev\n[profile qa]\n--env qa' });
    expect(report(box, '--profile', 'qa')).to.match(/--env +"qa" +~\/.doitrc:3 \[profile qa\]/);
  });

  it('shows why a value is missing, and not its placeholder', () => {
    const box = toolBox(TOOL, { '.doitrc': '--env $NOWHERE' });
    expect(report(box)).to.match(/--env +\? +~\/.doitrc:1: .*NOWHERE/);
  });

  it('shows a variable of the wrong type, and does not fail', () => {
    const settings = { envPrefix: 'DOIT', env: { DOIT_PORT: 'tcp://db:80' } };
    expect(output(['port=i'], '--show-config', settings)).to.match(
      /--port +\? +\$DOIT_PORT: .*'tcp:\/\/db:80'/,
    );
  });

  it('shows a duration as it is written, and the former name that gave a value', () => {
    const options = { 'wait=s': { type: 'duration' }, 'area=s': { formerly: ['zone'] } };
    expect(output(options, '--show-config', { files: { '.doitrc': 'wait: 1h30m\nzone: eu' } }))
      .to.match(/--wait +"1h30m" +~\/.doitrc:1\n/)
      .and.match(/--area +"eu" +~\/.doitrc:2 \(as zone\)\n/);
  });

  it("shows the path of a secret's file, which it does not read and which is no secret", () => {
    const box = toolBox(TOOL, { '.doitrc': '--token-file keys/missing' });
    chmodSync(box.path('.doitrc'), 0o644);
    expect(report(box))
      .to.match(/--token +from ~\/keys\/missing +~\/.doitrc:1\n/)
      .and.not.include('others can read');
    expect(report(box, '--token-file', '-')).to.match(/--token +from stdin +command line\n/);
  });

  it('lists each file that it read, and one line for each place that had none', () => {
    const files = { '.doitrc.yaml': '', '.doitrc.json': '', '.git/HEAD': '', 'web/.keep': '' };
    const box = toolBox(`cli.stdGetOptions([], { rc: { project: 'repository' } })`, files);
    const { stdout } = box.run(['--show-config'], { cwd: box.path('web') });
    expect(stdout.split('precedence:\n')[1].replace(/ +/g, ' ').split('\n')).to.eql([
      ' /etc/xdg/doit/config not found',
      ' /etc/doit.conf not found',
      ' ~/.config/doit/config not found',
      ' ~/.doitrc.yaml read',
      ' ~/.doitrc.json read',
      ' ~/web/.doitrc not found',
      '',
    ]);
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
