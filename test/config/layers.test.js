import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { mistake, output, set, SPECS } from '../support/parse.js';
import { DROP_ROOT, openToAll, sandbox, toolBox } from '../support/sandbox.js';

const PRINT = (settings = '{}') =>
  `console.log(JSON.stringify(cli.stdGetOptions(['t|team=s@'], ${settings}).team));`;

describe('config layers', () => {
  it('come in the order of the design', () => {
    const box = toolBox(
      `const { stdGetOptions } = cli.defineSuite({ name: 'desk', options: { 't|team=s@': { default: ['default'] } }, envPrefix: 'DESK_' });
       console.log(stdGetOptions([], { rc: { project: true }, cwd: 'work/deep' }).team.join(' '));`,
      {
        // Tests must not write to /etc, so this process sees the sandbox in its place.
        'etc.cjs': `const fs = require('fs');
          for (const name of ['lstatSync', 'statSync', 'openSync']) {
            const real = fs[name];
            fs[name] = (path, ...rest) => real(path === '/etc/doit.conf' ? 'system' : path, ...rest);
          }`,
        system: '-t system',
        '.deskrc': '-t suite',
        'xdg/doit/config.json': '{"team": "xdg"}',
        '.doitrc': '-t home',
        '.doitrc.yml': 'team: home.yml',
        'work/.doitrc.yaml': 'team: project',
        'work/deep/file': '',
      },
    );
    const { stdout } = box.node(['-r', './etc.cjs', 'doit.mjs', '-t', 'typed'], {
      env: { DESK_TEAM: 'variable', XDG_CONFIG_HOME: box.path('xdg') },
    });
    expect(stdout).to.equal('system suite xdg home home.yml project variable typed\n');
  });

  it('read variables by the type of the option', () => {
    const env = {
      X_DRY_RUN: 'no',
      X_VERBOSE: '2',
      X_WEEK: '3',
      X_USER: '',
      X_DEFINE: 'a=b',
      X_POINT: '1 2',
      X_HELP: '1',
    };
    expect(set([...SPECS, 'point=f{2}'], '-v', { env, envPrefix: 'X' })).to.eql({
      dry_run: false,
      verbose: 3,
      week: 3,
      define: { a: 'b' },
      point: [1, 2],
    });
  });

  it('leave help, version and --no-rc working when a file is broken', () => {
    const settings = { files: { '.doitrc': '"' }, version: '1' };
    expect(output(SPECS, '-h', settings)).to.include('~/.doitrc');
    expect(output(SPECS, '--version', settings)).to.equal('doit v1\n');
    expect(set(SPECS, '--no-rc', settings)).to.eql({});
    expect(set(SPECS, '', { ...settings, rc: false })).to.eql({});
  });

  it('read only the file that --rc names, which may be a pipe', () => {
    const box = toolBox(PRINT(), { '.doitrc': '-t home' });
    expect(box.shell('node doit.mjs --rc <(echo team: piped)').stdout).to.equal('["piped"]\n');
    expect(box.run(['--rc', 'gone']).stderr).to.include('gone: cannot read it: no such file');
  });

  it('expand the ~ that a shell leaves in --rc=~/FILE', () => {
    expect(set(SPECS, '--rc=~/office', { files: { office: '-n' }, cwd: '/' })).to.eql({
      dry_run: true,
    });
  });

  it("start a relative path from its file's folder, and a pipe's from the working directory", () => {
    const box = toolBox("console.log(cli.stdGetOptions({ 'out=s': { type: 'path' } }).out);", {
      '.config/doit/config': '--out a',
    });
    expect(box.run().stdout).to.equal(`${box.path('.config/doit/a')}\n`);
    expect(box.shell('node doit.mjs --rc <(echo --out a)').stdout).to.equal(`${box.path('a')}\n`);
  });

  it('are explained by --show-config, even when a check would fail', () => {
    const options = {
      'user=s': { required: true },
      'top=i': { default: 5 },
      'team=s@': { env: 'TEAM' },
    };
    const report = output(options, '-v --show-config', {
      files: { '.doitrc': '-v\n--team a' },
      env: { TEAM: 'b' },
    });
    expect(report.replace(/ +/g, ' ')).to.include(
      [
        ' --user - not set',
        ' --top 5 default',
        ' --team "a" ~/.doitrc:2',
        ' --team "b" $TEAM',
        ' --verbose 2 ~/.doitrc:1, command line',
      ].join('\n'),
    );
    expect(report).to.match(/\/etc\/doit.conf +not found\n[^]*~\/.doitrc +read\n/);
  });

  describe('with a home folder that is', () => {
    it('missing or closed, have no rc file', () => {
      const box = toolBox(DROP_ROOT + PRINT(), { 'closed/.doitrc': '-t a' });
      openToAll(box);
      chmodSync(box.path('closed'), 0);
      for (const HOME of [
        undefined,
        '',
        box.path('gone'),
        box.path('doit.mjs'),
        box.path('closed'),
      ]) {
        expect(box.run([], { env: { HOME } })).to.eql({
          status: 0,
          stdout: 'undefined\n',
          stderr: '',
        });
      }
      chmodSync(box.path('closed'), 0o700);
    });

    it('fine, name an rc file that cannot be read', () => {
      const box = toolBox(DROP_ROOT + PRINT(), { '.doitrc': '-t a' });
      openToAll(box);
      chmodSync(box.path('.doitrc'), 0);
      expect(box.run().stderr).to.include('doit: ~/.doitrc: cannot read it: permission denied');

      const makers = {
        folder: mkdirSync,
        'link leads nowhere': (path) => symlinkSync('gone', path),
        pipe: (path) => box.exec('mkfifo', [path]),
      };
      for (const [cause, make] of Object.entries(makers)) {
        const { home, path } = sandbox();
        make(path('.doitrc'));
        expect(mistake([], '', { env: { HOME: home } })).to.include(cause);
      }
    });
  });

  describe('of a project', () => {
    const TRAP = 'process.getBuiltinModule("fs").writeSync(1, "RAN");';
    const traps = Object.fromEntries(
      [
        '.config/config.js',
        '.config/config.cjs',
        '.doitrc.js',
        '.doitrc.cjs',
        'doit.config.js',
      ].map((name) => [`work/${name}`, TRAP]),
    );
    const runIn = (settings, files) => {
      const box = toolBox(PRINT(settings), { '.doitrc': 'team: home', ...files });
      return box.run([], { cwd: box.path('work') });
    };

    it('are neither read nor run unless the author asks', () => {
      const files = { ...traps, 'work/package.json': '{broken', 'work/.doitrc': '-t project' };
      expect(runIn('{}', files)).to.eql({ status: 0, stdout: '["home"]\n', stderr: '' });
    });

    it('run no code under project: true, not even by $import', () => {
      const project = '{ rc: { project: true } }';
      expect(runIn(project, { ...traps, 'work/package.json': '{broken' })).to.eql({
        status: 0,
        stdout: '["home"]\n',
        stderr: '',
      });
      expect(runIn(project, { ...traps, 'work/.doitrc': '$import: .doitrc.cjs' })).to.include({
        status: 2,
        stdout: '',
      });
    });

    it("read the tool's key in package.json, and the home file only once", () => {
      const project = '{ rc: { project: true } }';
      expect(runIn(project, { 'work/package.json': '{"doit": {"team": "a"}}' }).stdout).to.equal(
        '["home","a"]\n',
      );
      expect(runIn(project, { 'work/file': '' }).stdout).to.equal('["home"]\n');
    });

    it('run code after the further opt-in', () => {
      const settings = '{ rc: { project: true, allowCode: true } }';
      expect(
        runIn(settings, {
          'work/doit.config.mjs': 'export default { team: [1 + 1] }',
          'work/.config/config.js': TRAP,
        }).stdout,
      ).to.equal('["home","2"]\n');
      expect(runIn(settings, { 'work/.doitrc.cjs': 'throw new Error("oops")' }).stderr).to.include(
        '.doitrc.cjs: running it failed: oops',
      );
    });
  });
});
