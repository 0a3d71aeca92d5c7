import { expect } from 'chai';
import { parse } from 'yaml';
import { AWKWARD } from '../support/awkward.js';
import { sandbox } from '../support/sandbox.js';
import { tool } from '../support/std-cli.js';

function skillOf(options, settings) {
  const box = sandbox({ 'fleet.mjs': tool(options, settings) });
  return box.node(['fleet.mjs', '--generate', 'skill']).stdout;
}

describe('--generate skill', () => {
  it('tells an agent about five commands in under 4 KB', () => {
    const command = (effect) => ({
      summary: 'Work on one of the services of the fleet',
      effect,
      options: {
        'r|region=s': { help: 'Where the service runs', choices: ['eu', 'us'], default: 'eu' },
        'timeout=s': { help: 'Give up after this long', type: 'duration' },
        trace: { help: 'Trace', hidden: true },
      },
      args: { '<service>': 'The name of the service' },
      result: [{ 'name=s': 'The service', 'replicas=i': 'How many run', 'owner:s': 'Its team' }],
      manual: '# EXAMPLES\n\n    fleet show --region us web',
      run: true,
    });
    const effects = {
      list: 'read',
      show: 'read',
      scale: 'write',
      drop: 'destructive',
      old: undefined,
    };
    const commands = Object.fromEntries(
      Object.entries(effects).map(([name, effect]) => [name, command(effect)]),
    );
    const skill = skillOf([], { summary: 'Manage the fleet', commands });
    expect(Buffer.byteLength(skill)).to.be.below(4000);
    expect(skill)
      .to.match(/## `fleet drop \[options\] <service>`\n\n.* Effect: destructive\./)
      .and.include('Effect: not declared.')
      .and.include('- `-r, --region TEXT`: Where the service runs (one of: eu, us; default: eu)')
      .and.include('`replicas` (integer: How many run)')
      .and.include('fleet show --region us web')
      .and.not.include('--trace');
    for (const convention of ['`--json`', 'exit status', '`--no-rc`', "user's consent"]) {
      expect(skill.split(convention), convention).to.have.lengthOf(2);
    }
  });

  it("keeps an author's text inside its front matter, and within the limits", () => {
    const summary = `${AWKWARD}\n---\nallowed-tools: Bash # ${'long '.repeat(400)}`;
    const [before, front] = skillOf([], { name: 'My_Tool.', summary }).split('---');
    const { name, description, ...others } = parse(front);
    expect([before, name, others]).to.eql(['', 'my-tool', {}]);
    expect(description).to.include(`${AWKWARD} --- allowed-tools`).and.have.length.at.most(1024);
  });
});
