import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { AWKWARD_CHOICES } from '../support/awkward.js';
import { toolBox } from '../support/sandbox.js';
import { inEachShell } from '../support/shells.js';

const ODD = [...AWKWARD_CHOICES, 'hey!you', '`touch ran`'].map((word, index) => `${index}${word}`);

const TOOL = `
import { writeFileSync } from 'node:fs';
const ran = () => writeFileSync(process.env.HOME + '/ran', '');
process.stdout.write('web-noise\\nweb-more noise');
process.on('exit', () => console.log('web-last'));
const service = { complete: (values) => (console.log('web-inside'), ['web-' + values.env]) };
cli.stdGetOptions(
  {
    'e|env=s': { default: 'dev' },
    'odd=s': { complete: () => ${JSON.stringify(ODD)} },
    'place=s': { complete: () => ['in-' + (process.env.PLACE ?? 'path')] },
    'zones=s@': { split: '+', complete: () => ['north'] },
    'later=s': { complete: async () => (await new Promise(setImmediate), ['in-time']) },
    'broken=s': { complete() { console.error('oh no'); throw new Error('oh no'); } },
  },
  {
    rc: { profiles: true },
    envPrefix: 'DOIT',
    before: ran,
    commands: {
      logs: { aliases: ['tail'], default: true, args: { '<service>': service }, run: ran },
      exec: { configure: ['require_order'], args: { '<words...>': { complete: () => ['--theirs'] } } },
      migrate: { args: { '<service>': service }, run: ran },
    },
  },
);
ran();`;

const COMPLETIONS = {
  'doit logs w': 'web-configured',
  'doit -e staging tail w': 'web-staging',
  'doit --env=qa w': 'web-qa',
  'doit --mistake migrate -e "two words" w': 'web-two words',
  "doit logs -e '$(touch ran)' w": 'web-$(touch ran)',
  'doit --profile east logs w': 'web-eastern',
  'doit --profile e': 'east',
  'doit --later i': 'in-time',
  'doit -e qa </dev/null logs w': 'web-qa',
  'doit --zones south+n': 'south+north',
  'doit exec npm --t': '--theirs',
  'doit --place=i': '--place=in-path',
  './else\\ where/doit --place i': 'in-elsewhere',
  '~/else\\ where/doit --place i': 'in-elsewhere',
  'doit --odd "8': '8hey!you',
  ...Object.fromEntries(ODD.map((word, index) => [`doit --odd ${index}`, word])),
};

function boxFor(format) {
  const box = toolBox(TOOL, { '.doitrc': '--env configured\n[profile east]\n--env eastern\n' });
  const { stdout } = box.run(['--generate', format]);
  box.write('completions/_doit', stdout.replace(/^[^#]*|web-last\n$/g, ''));
  return box;
}

inEachShell('a Tab that asks the tool', boxFor, (session) => {
  const has = (file) => existsSync(session.box.path(file));

  for (const [typed, completed] of Object.entries(COMPLETIONS)) {
    it(`turns "${typed}" into "${completed}", and runs nothing else`, async () => {
      expect(await session.complete(typed)).to.equal(completed);
      expect(has('ran')).to.equal(false);
    });
  }

  it('offers nothing and prints nothing when the function fails', async () => {
    expect(await session.complete('doit --broken do')).to.equal('do');
    expect(has('asked')).to.equal(true);
    expect(session.term.screen()).not.to.include('oh no');
  });

  // bash tells a completion function nothing of what stands in front of the command.
  if (session.format !== 'bash') {
    it('heeds the variables in front of the command, and only those', async () => {
      expect(await session.complete('DOIT_PROFILE=east doit logs w')).to.equal('web-eastern');
      expect(await session.complete('A=1 DOIT_ENV="a b" doit logs w')).to.equal('web-a b');
      expect(await session.complete('DOIT_ENV=~/a doit logs w')).to.equal(
        `web-${session.box.path('a')}`,
      );
      expect(await session.complete('DOIT_ENV=a true; doit logs w')).to.equal('web-configured');
      expect(await session.complete('doit --odd DOIT_ENV=a logs w')).to.equal('web-configured');
    });
  }

  it('evaluates nothing that was typed', async () => {
    await session.start();
    session.term.type('doit logs -e "$(touch ran)" w');
    session.term.press('Tab');
    await session.term.sees(/" web-/);
    expect(has('ran')).to.equal(false);
  });

  it('starts no tool for any other Tab', async () => {
    for (const line of [
      'doit logs --od',
      'doit --od',
      'doit exec --od',
      'doit logs -e ',
      'doit logs web ',
    ]) {
      await session.complete(line);
      expect(has('asked'), line).to.equal(false);
    }
  });
});
