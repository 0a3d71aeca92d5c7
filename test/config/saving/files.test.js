import { execFile } from 'node:child_process';
import { chmodSync, linkSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { symlinkSync, utimesSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, output, set } from '../../support/parse.js';
import { sandbox, toolBox } from '../../support/sandbox.js';
import { withWarnings } from '../../support/warnings.js';

const OPTIONS = { 'user=s': {}, 'top=i': {}, 'token=s': { secret: true } };
const within = ({ home }) => ({ env: { HOME: home }, cwd: home });
const save = (box, argv, call = output) => call(OPTIONS, `${argv} --save-defaults`, within(box));
const modeOf = (box) => statSync(box.path('.doitrc')).mode & 0o777;

describe('the file that --save-defaults writes', () => {
  it("is the strongest of the user's own that exists", () => {
    const box = sandbox({ '.config/doit/config': '', '.config/doit/config.yaml': '# mine\n' });
    save(box, '--top 3');
    expect(box.read('.config/doit/config.yaml')).to.equal('# mine\ntop: 3\n');
    expect(readdirSync(box.home)).to.eql(['.config']);
  });

  it("is named when Node's permission model forbids writing it", () => {
    const box = toolBox("cli.stdGetOptions(['top=i']);");
    const isStable = process.allowedNodeEnvironmentFlags.has('--permission');
    const flags = [isStable ? '--permission' : '--experimental-permission', '--allow-fs-read=*'];
    const { status, stderr } = box.node([...flags, 'doit.mjs', '--top=3', '--save-defaults']);
    expect(stderr).to.include("~/.doitrc: cannot save in it: Node's permission model");
    expect(status).to.equal(1);
  });

  it("gets a warning if it is the suite's, and the suite does not share what is saved", () => {
    const using = defineSuite({ name: 'desk', options: ['user=s'], rc: { profiles: true } });
    const warningsOf = (argv, more) =>
      withWarnings(output, ['top=i'], `${argv} --rc ~/.deskrc --save-defaults`, {
        ...{ using, ...within(sandbox()), ...more },
      }).warnings.join();
    expect(warningsOf('--user a -v --profile p --no-top')).to.equal('');
    expect(warningsOf('--user a --top 3')).to.include('runs will ignore --top there');
    expect(warningsOf('go --user a', { commands: { go: {} } })).to.include('ignore --user there');
  });

  it("is never the suite's or a project's", () => {
    const box = sandbox({ '.deskrc': '--user a', 'work/.doitrc': '--user b' });
    const { warnings } = withWarnings(output, [], '--user c --save-defaults', {
      using: defineSuite({ name: 'desk', options: ['user=s'], rc: { project: true } }),
      env: { HOME: box.home },
      cwd: box.path('work'),
    });
    expect(['.deskrc', 'work/.doitrc', '.doitrc'].map((name) => box.read(name))).to.eql([
      '--user a',
      '--user b',
      '--user c\n',
    ]);
    expect(warnings).to.eql(['--user is saved, but ~/work/.doitrc:1 overrides it']);
  });

  it('is the one that --rc names, in the format that a new one is named for', () => {
    const box = sandbox({ '.doitrc': '"' });
    save(box, '--rc=~/office --top 3');
    save(box, '--rc new.json --top 3');
    expect(box.read('office')).to.equal('--top 3\n');
    expect(JSON.parse(box.read('new.json'))).to.eql({ top: 3 });
  });

  it('must be a regular file that may be written', () => {
    const box = sandbox({ locked: '--top 1' });
    box.exec('mkfifo', ['pipe']);
    chmodSync(box.path('locked'), 0o444);
    const causes = {
      pipe: 'not a regular file',
      '.': 'a folder',
      locked: 'read-only',
      'no/x': 'no such file',
    };
    for (const [name, cause] of Object.entries(causes)) {
      expect(save(box, `--rc ${name} --top 3`, mistake))
        .to.include('cannot save')
        .and.include(cause);
    }
    expect(readdirSync(box.home).sort()).to.eql(['locked', 'pipe']);
    expect(mistake(OPTIONS, '--top 3 --save-defaults')).to.include('no home folder');
  });

  it('keeps its mode, until it is given a secret', () => {
    const box = sandbox({ '.doitrc': '--token a\n' });
    chmodSync(box.path('.doitrc'), 0o664);
    save(box, '--top 3');
    expect(modeOf(box)).to.equal(0o664);
    save(box, '--token a');
    expect(modeOf(box)).to.equal(0o600);
  });

  it('stays behind its link, also one that leads nowhere yet', () => {
    for (const file of ['dots/rc', 'dots/other']) {
      const box = sandbox({ [file]: '' });
      symlinkSync('dots/rc', box.path('.doitrc'));
      save(box, '--top 3');
      expect(readlinkSync(box.path('.doitrc'))).to.equal('dots/rc');
      expect(box.read('dots/rc')).to.equal('--top 3\n');
    }
  });

  it('stays one file with its hard links', () => {
    const box = sandbox({ '.doitrc': '--user long-enough\n' });
    linkSync(box.path('.doitrc'), box.path('other'));
    save(box, '--user a');
    expect([box.read('.doitrc'), box.read('other')]).to.eql(['--user a\n', '--user a\n']);
    expect(readdirSync(box.home).sort()).to.eql(['.doitrc', 'other']);
  });

  it('is made under XDG_CONFIG_HOME where there is no HOME, and never in XDG_CONFIG_DIRS', () => {
    const box = sandbox({ 'company/doit/config': '--top 1\n' });
    const env = { XDG_CONFIG_DIRS: box.path('company') };
    expect(mistake(OPTIONS, '--top 3 --save-defaults', { env })).to.include('no home folder');
    env.XDG_CONFIG_HOME = box.path('new/xdg');
    output(OPTIONS, '--top 3 --save-defaults', { env });
    expect(box.read('new/xdg/doit/config')).to.equal('--top 3\n');
    expect(statSync(box.path('new/xdg/doit')).mode & 0o777).to.equal(0o700);
    expect(box.read('company/doit/config')).to.equal('--top 1\n');
  });

  it("may be a suite's that holds a newer tool's options, which stay", () => {
    const using = defineSuite({ name: 'desk', options: ['user=s', 'team=s@'] });
    const newer = '--newer 1 --team x\n--flag\n';
    const box = sandbox({ '.deskrc': `--user a\n${newer}` });
    output([], '--user b --team y --rc ~/.deskrc --save-defaults', { using, ...within(box) });
    expect(box.read('.deskrc')).to.equal(`--user b\n${newer}--team y\n`);
  });

  it('becomes private for a secret that another option took for its value', () => {
    const options = { ...OPTIONS, 'k|key=s': { secret: true }, 'define=s%': {}, 'two=s{2}': {} };
    const lines = ['--user --token=S3CRET', '--user -kS3CRET'];
    for (const line of [...lines, '--define --token=S3CRET', '--two --token S3CRET']) {
      const box = sandbox({ '.doitrc': '' });
      expect(output(options, `${line} --save-defaults`, within(box))).not.to.include('S3CRET');
      expect(modeOf(box), line).to.equal(0o600);
    }
  });

  const FORMATS = {
    'option lines': ['# café €\n--top 1\n', '# café €\n--top 1\n--user Zoë\n'],
    YAML: ['# café €\ntop: 1\n', '# café €\ntop: 1\nuser: Zoë\n'],
    JSON: ['// café €\n{\n  "user": "a"\n}\n', '// café €\n{\n  "user": "Zoë"\n}\n'],
  };
  const WAYS = {
    'a BOM and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'CR and Ctrl-Z': (text) => Buffer.from(`${text.replaceAll('\n', '\r')}\x1a`),
    'mixed line ends': (text) => Buffer.from(text.replace('\n', '\r\n')),
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE with no BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
    'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
  };
  for (const [format, [before, after]] of Object.entries(FORMATS)) {
    for (const [way, bytesOf] of Object.entries(WAYS)) {
      it(`keeps ${way} in ${format}`, () => {
        const box = sandbox({ '.doitrc': bytesOf(before) });
        save(box, '--user Zoë');
        expect(box.read('.doitrc', null)).to.eql(bytesOf(after));
      });
    }
  }

  it('refuses a value that its encoding cannot hold', () => {
    const box = sandbox({ '.doitrc': Buffer.from('# café\n', 'latin1') });
    expect(save(box, '--user 日本', mistake)).to.include('Windows-1252, which cannot hold');
    expect(box.read('.doitrc', 'latin1')).to.equal('# café\n');
  });

  it('is whole after a write that fails', () => {
    const box = toolBox("cli.stdGetOptions(['user=s']);", { '.doitrc': '--user a\n' });
    const line = `ulimit -f 1; trap '' XFSZ; node doit.mjs --user ${'x'.repeat(2000)} --save-defaults`;
    expect(box.shell(line).stderr).to.include('cannot save in it: file too large');
    expect(box.read('.doitrc')).to.equal('--user a\n');
    expect(readdirSync(box.home).sort()).to.eql(['.doitrc', 'doit.mjs']);
  });

  it('loses nothing to saves at once, even behind the lock of one that was killed', async () => {
    const names = ['aa', 'bb', 'cc', 'dd', 'ee', 'ff'];
    const box = toolBox(`cli.stdGetOptions(${JSON.stringify(names)});`, {
      '.doitrc.saving-lock': '',
    });
    utimesSync(box.path('.doitrc.saving-lock'), 0, 0);
    const run = (name) =>
      promisify(execFile)(
        process.execPath,
        [box.path('doit.mjs'), `--${name}`, '--save-defaults'],
        { env: box.env },
      );
    await Promise.all(names.map(run));
    expect(set(names, '', within(box))).to.have.all.keys(names);
    expect(readdirSync(box.home).sort()).to.eql(['.doitrc', 'doit.mjs']);
  });
});
