import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, output, set } from '../support/parse.js';
import { DROP_ROOT, openToAll, sandbox, toolBox } from '../support/sandbox.js';
import { withWarnings } from '../support/warnings.js';

const base = defineSuite({ name: 'acme', options: ['from=s@'] });
const using = defineSuite({ name: 'desk', extends: base });

/** Each file adds its own name to the list. */
function order(names, env, argv = '') {
  const box = sandbox(Object.fromEntries(names.map((name) => [name, `--from ${name}`])));
  const variables = Object.entries({ HOME: '~', ...env }).map(([name, value]) => [
    name,
    value?.replaceAll('~', box.home),
  ]);
  return set([], argv, { using, cwd: box.home, env: Object.fromEntries(variables) }).from;
}

const listed = (env) => output([], '--show-config', { env }).match(/\/etc\S+/g);

describe('the XDG folders', () => {
  it('come first, the suites before the tool and the first folder last', () => {
    const names = [
      'b/acme/config',
      'a/acme/config',
      'b/desk/config.yaml',
      'b/doit/config',
      'a/doit/config',
      '.config/acme/config',
      '.acmerc',
      '.config/desk/config',
      '.deskrc',
      '.config/doit/config',
      '.doitrc',
    ];
    expect(order(names, { XDG_CONFIG_DIRS: '~/a:~/b' })).to.eql(names);
  });

  it('are read without a home folder, and not under --no-rc', () => {
    const names = ['a/acme/config', 'c/acme/config', 'c/doit/config'];
    const env = { HOME: undefined, XDG_CONFIG_DIRS: '~/a', XDG_CONFIG_HOME: '~/c' };
    expect(order(names, env)).to.eql(names);
    expect(order(names, env, '--no-rc')).to.equal(undefined);
  });

  it('leave out a relative, an empty and a repeated entry', () => {
    const env = { XDG_CONFIG_DIRS: 'a::~/b:~/b/' };
    expect(order(['a/doit/config', 'b/doit/config'], env)).to.eql(['b/doit/config']);
  });

  it('are /etc/xdg by default', () => {
    for (const XDG_CONFIG_DIRS of [undefined, '', 'relative']) {
      expect(listed({ XDG_CONFIG_DIRS })).to.eql(['/etc/xdg/doit/config', '/etc/doit.conf']);
    }
  });

  it('are only those that are named, under STD_CLI_NO_SYSTEM_CONFIG', () => {
    const env = { STD_CLI_NO_SYSTEM_CONFIG: '1' };
    expect(listed(env)).to.equal(null);
    expect(listed({ ...env, XDG_CONFIG_DIRS: '/etc/a' })).to.eql(['/etc/a/doit/config']);
  });
});

describe("a suite's file", () => {
  for (const [name, argv] of [
    ['.config/acme/config', ''],
    ['.acmerc', '--rc ~/.acmerc'],
  ]) {
    it(`may hold another tool's options: ${name} ${argv}`, () => {
      const files = { [name]: '--newer 1\n--no-color\n--from here' };
      const { result, warnings } = withWarnings(set, [], argv, { using, files });
      expect([result, warnings.length]).to.eql([{ from: ['here'] }, 2]);
    });
  }
});

describe('~', () => {
  const options = { 'out=s': {}, 'log=s': { type: 'writable' } };

  it('changes nothing else of a path in a file', () => {
    const box = sandbox({ '.doitrc': '--out ~/a/../b/', '.doitrc.yaml': 'log: ~/./log' });
    expect(set(options, '', { env: { HOME: box.home } })).to.eql({
      out: `${box.home}/a/../b/`,
      log: `${box.home}/./log`,
    });
  });

  it('is text when it stands alone in a file', () => {
    const files = { '.doitrc': '--out ~', '.doitrc.yaml': 'log: ~' };
    expect(set(options, '', { files })).to.eql({ out: '~', log: '~' });
  });

  it('needs a home folder in --rc and $import', () => {
    const settings = { files: { a: '$import: ~/b' }, env: { HOME: undefined } };
    expect(mistake([], '--rc=~/b', settings)).to.equal(
      "--rc cannot be '~/b': there is no home folder",
    );
    expect(mistake([], '--rc a', settings)).to.include("import '~/b': there is no home folder");
  });

  it('skips a system file that cannot be read, with a warning', () => {
    const box = toolBox(`${DROP_ROOT} console.log(cli.stdGetOptions('top=i').top)`, {
      '.doitrc': '--top 2',
    });
    box.write('xdg/doit/config', '--top 1', 0o000);
    openToAll(box);
    expect(box.run([], { env: { XDG_CONFIG_DIRS: box.path('xdg') } })).to.eql({
      status: 0,
      stdout: '2\n',
      stderr:
        'doit: warning: ~/xdg/doit/config: cannot read it: permission denied; it is skipped\n',
    });
  });

  it('are all skipped under STD_CLI_NO_RC, unless --rc names one', () => {
    const box = toolBox("console.log(cli.stdGetOptions('top=i').top)", { '.doitrc': '--top 2' });
    const run = (value, ...args) => box.run(args, { env: { STD_CLI_NO_RC: value } });
    const printed = [run('1'), run('0'), run('1', '--rc', '.doitrc')].map(({ stdout }) => stdout);
    expect(printed).to.eql(['undefined\n', '2\n', '2\n']);
    expect(run('1', '--top', '3', '--save-defaults').stderr).to.include('with $STD_CLI_NO_RC');
  });
});
