import { existsSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, output, set } from '../../support/parse.js';
import { sandbox } from '../../support/sandbox.js';
import { withWarnings } from '../../support/warnings.js';

const OPTIONS = {
  'y|yes': { rc: false },
  'drop=s{2}': { rc: false },
  'force!': { rc: false },
  'region=s': { formerly: ['zone'] },
  'label=s%': { formerly: ['mark'] },
  'token=s': { secret: true },
  'key=s@': { secret: true },
  'wait=s': { type: 'duration' },
  'limit=s': { type: 'size' },
  'only=s%': { merge: 'replace' },
  'tag=s': {},
  'sha=s': {},
  'top=i': {},
  'item=s@': {},
  cache: { default: true },
};
const using = defineSuite({ name: 'desk', options: ['user=s', 'team=s@'], rc: { profiles: true } });

function home(text, files = {}, more = {}) {
  const box = sandbox({ ...(text !== undefined && { '.doitrc': text }), ...files });
  const settings = { using, env: { HOME: box.home }, cwd: box.home, ...more };
  const saveWith = (call, argv) => withWarnings(call, OPTIONS, `${argv} --save-defaults`, settings);
  return {
    box,
    text: () => box.read('.doitrc'),
    save: (argv) => saveWith(output, argv),
    refusal: (argv) => saveWith(mistake, argv).result,
    run: (argv = '') => set(OPTIONS, argv, settings),
  };
}

describe('saving an option with rc: false', () => {
  for (const argv of ['-y --top 3', '--profile p --top 3 --force']) {
    it(`is an error that saves nothing: ${argv}`, () => {
      const { box, refusal } = home();
      expect(refusal(argv)).to.match(/^--(yes|force) cannot be saved.*nothing was saved/);
      expect(existsSync(box.path('.doitrc'))).to.equal(false);
    });
  }

  it('takes --no-NAME to remove what a file has of it, and stores no negation', () => {
    const files = { '--yes --top 1\n--force\n': '--top 1\n', 'yes: true\ntop: 1\n': 'top: 1\n' };
    for (const [before, after] of Object.entries(files)) {
      const { save, text } = home(before);
      expect(save('--no-yes --no-force').result).to.include('Removed from ~/.doitrc:\n  --yes\n');
      expect(text()).to.equal(after);
    }
  });
});

describe('saving --no-NAME', () => {
  for (const before of ['--team a\n', 'team: [a]\n', '{"team": ["a"]}']) {
    it(`keeps it in front of a profile's items in ${JSON.stringify(before)}`, () => {
      const { save, run } = home(before);
      save('--profile p --no-team --team test');
      expect(run('--profile p').team).to.eql(['test']);
      save('--profile p --team other');
      expect(run('--profile p').team).to.eql(['other']);
      save('--profile p --no-team');
      expect([run('--profile p').team, run().team]).to.eql([undefined, ['a']]);
    });
  }

  for (const before of ['--user mine\n', 'user: mine\n']) {
    it(`first removes a value, and then overrides the suite's, in ${JSON.stringify(before)}`, () => {
      const { save, run } = home(before + (before[0] === '-' ? '--top 1' : 'top: 1'), {
        '.deskrc': '--user ours',
      });
      expect(save('--no-user').warnings).to.eql([
        '--user is still set by ~/.deskrc:1; to override that too, save --no-user once more',
      ]);
      expect(run().user).to.equal('ours');
      expect(save('--no-user')).to.eql({
        result: 'Saved in ~/.doitrc:\n  --no-user\n',
        warnings: [],
      });
      save('--no-user');
      expect(run().user).to.equal(undefined);
    });
  }

  it('turns off a flag whose default is true', () => {
    const { save, run } = home('--cache');
    expect(save('--no-cache').warnings.join()).to.include('still set by default');
    save('--no-cache');
    expect(run().cache).to.equal(false);
  });
});

describe('the report of a save', () => {
  const long = 'x'.repeat(300);
  const removals = [
    ['--item a --item b --item c', '--item b --item d', ['--item a', '--item c']],
    ['item: [a, b]', '--no-item', ['--item a', '--item b']],
    ['--top 1', '--top 2', ['--top 1']],
    ['--top 2', '--top 2', []],
    ['-vv', '-v', ['--verbose --verbose']],
    ['--label a=1 --label b=1', '--label b=2', ['--label b=1']],
    ['label: { a: 1, b: 2 }', '--no-label --label b=2', ['--label a=1']],
    ['--label a=1 --label a=2', '--no-label', ['--label a=2']],
    ['--only a=1', '--only b=2', ['--only a=1']],
    ['--item ${HOME}/a --item $UNSET', '--item b', ['--item ${HOME}/a', '--item $UNSET']],
    ['--token S3CRET', '--no-token', ['--token ********']],
    ['--token $TOKEN', '--no-token', ['--token $TOKEN']],
    [`--tag ${long}`, '--tag a', [`--tag ${long}`]],
  ];
  for (const [before, argv, lines] of removals) {
    it(`shows what ${argv} removes from ${before.slice(0, 40)}`, () => {
      const [, removed = ''] = home(before).save(argv).result.split('Removed from ~/.doitrc:\n');
      expect(removed).to.equal(lines.map((line) => `  ${line}\n`).join(''));
    });
  }

  it('names an option with rc: false, all of whose values go with it', () => {
    const { save, text } = home('--drop a b --top 1\n');
    expect(save('--no-drop').result).to.include('--drop');
    expect(text()).to.equal('--top 1\n');
  });

  it('warns that --no-color is not saved', () => {
    expect(home().save('--no-color --top 1').warnings.join()).to.include('NO_COLOR');
  });
});

describe("saving a secret's file", () => {
  for (const before of ['--token S3CRET\n', 'token: S3CRET\n']) {
    it(`stores its path in the secret's place, and the other way round: ${before.trim()}`, () => {
      const { box, save, text, run } = home(before, { pass: 'from-file\n' });
      const { result, warnings } = save('--token-file pass');
      expect(result).to.equal(
        `Saved in ~/.doitrc:\n  --token-file ${box.path('pass')}\n` +
          'Removed from ~/.doitrc:\n  --token ********\n',
      );
      expect(warnings).to.eql([]);
      expect(text()).not.to.match(/S3CRET|from-file/);
      expect(statSync(box.path('.doitrc')).mode & 0o044).not.to.equal(0);
      expect(run().token).to.equal('from-file');

      save('--token S3CRET');
      expect(text()).to.equal(before);
      save('--token-file pass');
      save('--no-token');
      expect(text()).to.equal('');
    });
  }

  it('refuses stdin and pipes, and warns of a file that is not there', () => {
    const { box, save, refusal } = home();
    box.exec('mkfifo', ['pipe']);
    for (const name of ['-', 'pipe', '/dev/fd/63', '/dev/stdin']) {
      expect(refusal(`--token-file ${name}`)).to.include('can be read only once');
    }
    expect(refusal('--key a --key-file .')).to.include('cannot be saved together');
    expect(save('--token-file later').warnings.join()).to.include('no such file');
  });
});

describe('saving under a former name', () => {
  const edits = [
    ['', '--zone a', '--region a\n'],
    ['--zone a # why\n', '--region b', '--region b # why\n'],
    ['--zone a\n', '--no-zone', ''],
    ['--mark=a=1 --mark b=1\n', '--mark b=2', '--label=a=1 --label b=2\n'],
    ['top: 1\nzone: a\n', '--zone b', 'top: 1\nregion: b\n'],
    ['mark: { a: x }\n', '--label b=z', 'label:\n  a: x\n  b: z\n'],
  ];
  for (const [before, argv, after] of edits) {
    it(`writes the new one: ${argv} in ${JSON.stringify(before)}`, () => {
      const { save, text } = home(before);
      save(argv);
      expect(text()).to.equal(after);
    });
  }
});

describe('saving one of a oneOf group', () => {
  const oneOf = [['tag', 'sha']];

  it('needs --no-NAME for the other that the part has', () => {
    const { save, refusal, text } = home('--tag a\n', {}, { oneOf });
    expect(refusal('--sha b')).to.include(
      'it has --tag, which cannot be used with --sha; add --no-tag',
    );
    expect(refusal('--sha b --tag c')).to.include('cannot be used with');
    save('--sha b --no-tag');
    save('--top 1');
    expect(text()).to.equal('--sha b\n--top 1\n');
  });

  it('heeds the group of a command that reads the same part', () => {
    const { refusal } = home('--tag a\n', {}, { commands: { deploy: { oneOf } } });
    expect(refusal('--sha b')).to.include('add --no-tag');
  });
});

describe('saving a duration or a size', () => {
  it("keeps the user's spelling, and checks it", () => {
    const { save, refusal, text, run } = home();
    save('--wait 1h30m --limit 1.5MiB');
    expect(text()).to.equal('--wait 1h30m\n--limit 1.5MiB\n');
    expect(run()).to.include({ wait: 5_400_000, limit: 1_572_864 });
    expect(refusal('--wait 5')).to.include('--wait');
  });
});
