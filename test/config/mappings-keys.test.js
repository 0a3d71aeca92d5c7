import { expect } from 'chai';
import { set } from '../support/parse.js';
import { withWarnings } from '../support/warnings.js';

const OPTIONS = {
  'url=s': {},
  'team=s@': {},
  'area=s': { formerly: ['availability-zone'] },
  'token=s': { secret: true },
  'wait=s': { type: 'duration' },
  'x-axis=s': {},
};
const commands = { 'db:migrate-all': { options: ['steps=i', 'x-ray'] } };

function read(text, argv = '', { files, ...settings } = {}) {
  const all = { '.doitrc': text, ...files };
  const { result, warnings } = withWarnings(set, OPTIONS, argv, { files: all, ...settings });
  return [result, ...warnings];
}

describe('a key of a mapping', () => {
  it('may start with x- to hold anchors, unless it is an option', () => {
    const text = 'x-base: &base\n  url: u\n<<: *base\nx-axis: time';
    expect(read(text)).to.eql([{ url: 'u', x_axis: 'time' }]);
    expect(read('x-ray: true', 'db:migrate-all', { commands })[1]).to.include('nest it under');
  });

  it('may be a former name in any style, with a warning', () => {
    const [values, warning] = read('availabilityZone: eu');
    expect(values).to.eql({ area: 'eu' });
    expect(warning).to.match(/^~\/.doitrc:1: .*availabilityZone.*area/);
  });

  it("may name a secret's file, from the folder of the config file", () => {
    const files = { 'team/rc': 'token_file: key\nwait: 90s', 'team/key': 'hunter22\n' };
    expect(read('$import: team/rc', '', { files })).to.eql([{ token: 'hunter22', wait: 90_000 }]);
  });

  it('may be $reset, which comes first wherever it stands', () => {
    const reset = (text) => read('--team a --url u', '', { files: { '.doitrc.yaml': text } });
    expect(reset('team: b\n$reset: team')).to.eql([{ team: ['b'], url: 'u' }]);
    expect(reset('$reset: [team, url]')).to.eql([{}]);
    expect(reset('$reset: [tema]')).to.eql([
      { team: ['a'], url: 'u' },
      "~/.doitrc.yaml:1: unknown key 'tema' in $reset (did you mean team?)",
    ]);
  });
});

describe('a command with a colon in its name', () => {
  const texts = [
    '[db:migrate-all]\n--steps 2\n[profile p]',
    '[profile p: db:migrate-all]\n--steps 2',
    '[profile p:db:migrate-all]\n--steps 2',
    'db:migrate-all:\n  steps: 2\n$profiles: { p: {} }',
    '{ "$profiles": { "p": { "db:migrateAll": { "steps": 2 } } } }',
  ];
  for (const text of texts) {
    it(`has a part in ${JSON.stringify(text)}`, () => {
      expect(read(text, 'db:migrate-all --profile p', { commands, rc: { profiles: true } })).to.eql(
        [{ command: 'db:migrate-all', profile: 'p', steps: 2 }],
      );
    });
  }
});
