import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { AWKWARD, AWKWARD_CHOICES } from '../support/awkward.js';
import { output } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';
import { inEachShell } from '../support/shells.js';

const OPTIONS = {
  'l|league-name|division=s': { help: AWKWARD, placeholder: 'NAME' },
  'f|format=s': { choices: ['table', 'json'] },
  'odd=s': { choices: AWKWARD_CHOICES.map((choice, index) => `${index}${choice}`) },
  'in=s': { type: 'readable' },
  'color!': 'Highlight',
  'point=f{2}': {},
  'magic=s': { hidden: true },
  'days=s@': { choices: ['mon', 'tue'], split: ',' },
  'into=s': { complete: 'folder' },
  'label=s': { complete: false },
  'token=s': { secret: true },
  'wait=s': { type: 'duration' },
  'limit=s': { type: 'size' },
  'region=s': { formerly: ['zone'], choices: ['east'] },
};
const commands = {
  create: {
    summary: AWKWARD,
    options: ['force'],
    args: { '<speed>': { choices: ['quick', 'slow'] }, '[files...]': '' },
  },
  remote: { commands: { add: { options: ['timeout=i'] }, prune: { aliases: ['tidy'] } } },
  show: { default: true, options: ['watch', 'every=i'], args: { '[what]': { choices: ['web'] } } },
  exec: { configure: ['require_order'], args: { '<words...>': '' } },
  wrap: { configure: ['pass_through'] },
  'db:migrate': { options: ['steps=i'] },
  debug: { hidden: true, options: ['trace'] },
};

const COMPLETIONS = {
  '--lea': '--league-name',
  '--divi': '--division',
  '--no-co': '--no-color',
  '--no-form': '--no-format',
  '--format j': 'json',
  '--format=t': '--format=table',
  '-vf j': 'json',
  '--in rep': 'report one.txt',
  '--magi': '--magi',
  cr: 'create',
  '-l remote --format=json cr': 'create',
  '--magic x cr': 'create',
  'create --forc': '--force',
  'create --form': '--format',
  'create -f json q': 'quick',
  'create quick rep': 'report one.txt',
  'create --point 1 2 q': 'quick',
  '--no-format create --typo=x q': 'quick',
  'help cr': 'create',
  'remote help pr': 'prune',
  'remote pr': 'prune',
  'remote add --ti': '--timeout',
  'remote prune --ti': '--ti',
  'remote tid': 'tidy',
  'remote tidy --form': '--format',
  deb: 'deb',
  'help deb': 'deb',
  'debug --tra': '--trace',
  '--wat': '--watch',
  we: 'web',
  '--every 5 we': 'web',
  'web --wat': '--watch',
  'web cr': 'cr',
  'create --wat': '--wat',
  'exec --form': '--format',
  'exec npm --form': '--form',
  'exec npm -f j': 'j',
  'exec npm -f rep': 'report one.txt',
  'wrap --save': '--save',
  'show --save': '--save-defaults',
  '--days m': 'mon',
  '--days mon,t': 'mon,tue',
  '--days=mon,t': '--days=mon,tue',
  "--in it\\'s/": "it's/here",
  '--label rep': 'rep',
  '--token rep': 'rep',
  '--token-f': '--token-file',
  '--token-file rep': 'report one.txt',
  '--wait rep': 'rep',
  '--limit rep': 'rep',
  '--zon': '--zon',
  '--zone e': 'east',
  '--zone x cr': 'create',
  db: 'db:migrate',
  'db:': 'db:migrate',
  'db:migrate --ste': '--steps',
  'help db:m': 'db:migrate',
  '2>/dev/null cr': 'create',
  'create < /dev/null q': 'quick',
  'create</dev/null 2>>/dev/null q': 'quick',
  "create '>' rep": 'report one.txt',
  '--label ">" cr': 'create',
  '--into rep': 'rep',
  '--in=rep': '--in=report one.txt',
  '--in report\\ o': 'report one.txt',
  '--in "report o': 'report one.txt',
  '--odd "1': "1it's",
  "--odd '1": "1it's",
  '--odd "2': '2$(touch ran)',
  '--odd 0two\\ w': '0two words',
  ...Object.fromEntries(
    AWKWARD_CHOICES.map((choice, index) => [`--odd ${index}`, `${index}${choice}`]),
  ),
};

const boxFor = (format) =>
  sandbox({
    'completions/_doit': output(OPTIONS, ['--generate', format], { commands }),
    'report one.txt': '',
    "it's/here": '',
    'my folder/inner.txt': '',
    'create/a folder named as a command': '',
  });

inEachShell('completion', boxFor, (session) => {
  for (const [typed, completed] of Object.entries(COMPLETIONS)) {
    it(`turns "${typed}" into "${completed}"`, async () => {
      expect(await session.complete(`doit ${typed}`)).to.equal(completed);
    });
  }

  it('gives a folder its slash and no space, and a file its space', async () => {
    expect(await session.complete('doit --in my', 'x')).to.equal('my folder/x');
    expect(await session.complete('doit --into my', 'x')).to.equal('my folder/x');
    expect(await session.complete('doit --into=my', 'x')).to.equal('--into=my folder/x');
    expect(await session.complete('doit --in rep', 'x')).to.equal('x');
    expect(await session.complete('doit --in ~/my\\ folder/i')).to.equal(
      session.box.path('my folder/inner.txt'),
    );
  });

  it('offers files after a redirection', async () => {
    for (const typed of ['create < rep', 'create <rep', '--format 2>> rep', "create <it\\'s/"]) {
      await session.start();
      session.term.type(`doit ${typed}`);
      session.term.press('Tab');
      await session.term.sees(/report\\ one\.txt|s\/here/);
    }
  });

  it('lists options with their help as text, and runs none of it', async () => {
    const { format, term, box, load } = session;
    await session.start();
    term.type('doit --');
    term.press('Tab', ...(format === 'bash' ? ['Tab'] : []));
    const screen = await term.sees(format === 'fish' ? /--in/ : /--league-name/);
    expect(screen).not.to.match(/--magic|--no-format/);
    if (format === 'zsh') expect(screen).to.include(AWKWARD);
    if (format === 'fish') {
      expect(box.exec('fish', ['-c', `${load}; complete -C 'doit --lea'`]).stdout).to.equal(
        `--league-name\t${AWKWARD}\n`,
      );
    }
    expect(existsSync(box.path('ran'))).to.equal(false);
  });
});
