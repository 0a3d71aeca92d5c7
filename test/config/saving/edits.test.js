import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { mistake, output, SPECS } from '../../support/parse.js';
import { sandbox } from '../../support/sandbox.js';
import { withWarnings } from '../../support/warnings.js';

const OPTIONS = {
  ...Object.fromEntries([...SPECS, 'size=i{2}', 'dir=s{1,}'].map((spec) => [spec, {}])),
  'top=i': { min: 1, default: 10, env: 'TOP' },
  'token=s': { secret: true, required: true },
  'out=s': { type: 'path' },
  json: { conflicts: 'csv' },
  csv: {},
};
const WITH_COMMANDS = {
  rc: { profiles: true },
  commands: { up: { aliases: ['u'], options: ['wait=i'], args: { '<app>': '' } }, down: {} },
};

function save(text, argv, { env, call = output, ...settings } = {}) {
  const box = sandbox(text === undefined ? {} : { '.doitrc': text });
  const world = { env: { HOME: box.home, ...env }, cwd: box.home, ...settings };
  const { result, warnings } = withWarnings(call, OPTIONS, `${argv} --save-defaults`, world);
  const saved = existsSync(box.path('.doitrc')) ? box.read('.doitrc') : undefined;
  return { said: result, warnings, saved, box };
}

describe('--save-defaults', () => {
  it('stores what was typed and nothing else, and says so', () => {
    expect(save(undefined, '-l north -w 3 -nvv', { env: { TOP: '5' } })).to.deep.include({
      saved: '--league-name north\n--week 3\n--dry-run\n--verbose --verbose\n',
      said: 'Saved in ~/.doitrc:\n  --league-name north\n  --week 3\n  --dry-run\n  --verbose --verbose\n',
      warnings: [],
    });
  });

  const edits = [
    ['# mine\n  -u old  # who\n-n\n', '-u new', '# mine\n  --user new  # who\n-n\n'],
    ['-n -u old -w 1\n-u\nolder # note\n', '-u new', '-n --user new -w 1\n# note\n'],
    ['-n', '-w -1', '-n\n--week=-1\n'],
    ['-n\n\n# the end\n', '--tag', '-n\n--tag=""\n\n# the end\n'],
    ['# only a note\n', '-n', '# only a note\n--dry-run\n'],
    ['-t a -t b\n', '-t c -t d', '--team c\n--team d\n'],
    ['-D a=1\n', '-D b=2', '-D a=1\n--define b=2\n'],
    ['-D a=$HOME # one\n-D b=1 # two\n', '-D b=2', '-D a=$HOME # one\n--define b=2 # two\n'],
    ['-D a=1\n--no-define\n', '-D a=2', '--no-define\n--define a=2\n'],
    ['-nDa=1 -Db=1\n', '-D a=2', '-n -Db=1\n--define a=2\n'],
    ['-D a=1\n', '--no-define -D b=2', '--no-define\n--define b=2\n'],
    ['-v\n', '--no-verbose -v', '--no-verbose\n--verbose\n'],
    ['--no-user -u a\n', '--no-user -u b', '--user b\n'],
    ['--no-team -t a\n', '--no-team', '--no-team\n'],
    ['--no-t # none\n', '--no-team', '--no-t # none\n'],
    ['--size 1\n2 --dir a b -n\n', '--size 3 4 --no-dir', '--size 3 4\n-n\n'],
    ['  -u a -vv -u b -n\n', '--no-user --no-verbose', '  -n\n'],
    ['-n -u a -vv -u b # c\n', '--no-user --no-verbose', '-n # c\n'],
    ['-vnw3v\n', '--no-verbose', '-nw3\n'],
    ['-vnu web\n', '-u new', '-vn\n--user new\n'],
    ["-nt'a b' -vv\n", '--no-dry-run --no-verbose', "-t'a b'\n"],
    ['-nt -nv\n', '--no-dry-run', '-t -nv\n'],
    ['-u a \\\n-n \\\n-w 1\n', '--no-dry-run', '-u a \\\n-w 1\n'],
    ['--color\n', '--no-color', '--no-color\n'],
    ['--no-team -l $GONE\n', '-t a', '--no-team\n--team a -l $GONE\n'],
  ];
  for (const [before, argv, after] of edits) {
    it(`with ${argv} edits ${JSON.stringify(before)}`, () => {
      expect(save(before, argv).saved).to.equal(after);
    });
  }

  const parts = [
    ['[u]\n--wait 1\n\n[down]\n', 'up -n', '[u]\n--wait 1\n--dry-run\n\n[down]\n'],
    ['-n\n', 'u --wait 2', '-n\n\n[up]\n--wait 2\n'],
    ['# up\n[up]\n-u a\n', '-u b', '--user b\n\n# up\n[up]\n-u a\n'],
    ['# top\n\n# up\n[up]\n', '-n', '# top\n--dry-run\n\n# up\n[up]\n'],
    ['# -n\n\n# [up]\n# -n\n', '-n', '# -n\n--dry-run\n\n# [up]\n# -n\n'],
    ['-u a', '--profile p -u b', '-u a\n\n[profile p]\n--user b\n'],
    ['', 'up --profile p -n', '[profile p: up]\n--dry-run\n'],
    ['--profile p\n[profile p]', '-n', '--profile p\n[profile p]\n--dry-run\n'],
    ['--profile p\n[profile p]\n', '--no-profile -n', '--profile p\n--dry-run\n[profile p]\n'],
    ['[profile p]\n', '--profile p', '--profile p\n\n[profile p]\n'],
    ['--profile p\n[profile p]\n', '--no-profile', '[profile p]\n'],
  ];
  for (const [before, argv, after] of parts) {
    it(`with ${argv} finds its part of ${JSON.stringify(before)}`, () => {
      expect(save(before, argv, WITH_COMMANDS)).to.deep.include({ saved: after, warnings: [] });
    });
  }

  it('names the command and the profile, and what it removed', () => {
    expect(save('', 'up --profile p -n', WITH_COMMANDS).said).to.include(
      "Saved in ~/.doitrc, for the command 'up' in the new profile 'p':",
    );
    expect(save('-u a', '--no-user --no-week').said).to.equal(
      'Removed from ~/.doitrc:\n  --user a\nNot in ~/.doitrc, so not removed:\n  --week\n',
    );
    expect(save(undefined, '--no-user').saved).to.equal(undefined);
  });

  it('stores a path so that it means the same from anywhere', () => {
    const { saved, box } = save('', '--out a/b');
    expect(saved).to.equal(`--out ${box.path('a/b')}\n`);
  });

  it('never prints a secret', () => {
    const { said, saved } = save('', '--token S3CRET$x');
    expect(saved).to.equal("--token 'S3CRET$x'\n");
    expect(said).to.include('--token ********').and.not.include('S3CRET');
  });

  it('warns of what it did not save, and of what overrides it', () => {
    expect(save('', 'up web -n', WITH_COMMANDS).warnings[0]).to.include('not the other words');
    expect(save('', '--top 3', { env: { TOP: '5' } }).warnings).to.eql([
      '--top is saved, but $TOP overrides it',
    ]);
    expect(save('--top 3', '--no-top', { env: { TOP: '5' } }).warnings).to.eql([
      '--top is still set by $TOP',
    ]);
  });

  const refusals = [
    ['-n', '--top 0', '--top must be at least 1'],
    ['-n', '--json --csv', 'cannot be used with'],
    ['--csv', '--json', 'it has --csv, which cannot be used with --json; add --no-csv'],
    ['-n', '', 'there is nothing to save'],
    ['-n', '-n --no-rc', 'cannot be used with --no-rc'],
    ['-n\n--bogus', '-u a', ":2: unknown option '--bogus'"],
    ['-n', '--profile typo', 'to create it, type an option'],
    ['-n', '--profile a:b -n', "a profile's name cannot be 'a:b'"],
  ];
  for (const [text, argv, message] of refusals) {
    it(`refuses ${JSON.stringify(argv)} for ${JSON.stringify(text)}, and changes nothing`, () => {
      const { said, saved } = save(text, argv, { call: mistake, rc: { profiles: true } });
      expect(said).to.include(message);
      expect(saved).to.equal(text);
    });
  }
});
