import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { isNative, needsWindows, windowsBox, windowsTool } from './support/windows.js';

const SHEBANG = '#!/usr/bin/env node\n';
const ECHO = { 'echo.cjs': `${SHEBANG}console.log(JSON.stringify(process.argv.slice(2)))` };
const PACKAGE = {
  'app/package.json': '{"name": "app", "version": "1.2.3", "bin": {"league": "dist/cli.mjs"}}',
  'app/dist/cli.mjs': `${SHEBANG}import { stdGetOptions } from 'std-cli';
    console.log(stdGetOptions({ 'top=i': 'Rows' }, { summary: 'Print a table' }).top);`,
};

describe('on Windows, a .cmd shim', () => {
  needsWindows();

  const WORDS = [
    ...['a b&c', '"', 'a "b" c', '"&echo>leak&"', '\\"', 'end\\', 'a b\\', '', "'"],
    ...[
      '%PATH%',
      '%',
      '%%',
      '%1',
      '!PATH!',
      '^',
      '^&',
      '|',
      '>leak',
      '<',
      '(a)',
      '*',
      'a,b;c=d',
      'é',
    ],
  ];
  const echoes = (name, words, files) =>
    windowsTool(`process.stdout.write(await script.capture('${name}', ${JSON.stringify(words)}))`, {
      ...ECHO,
      ...files,
    });

  for (const [manager, name] of [
    ['npm', 'show'],
    ['pnpm', 'node_modules/.bin/show'],
  ]) {
    it(`gets every argument as text, as ${manager} writes it`, async () => {
      const words = [...WORDS, 'two\nlines', 'x'.repeat(9000)];
      const box = echoes(name, words);
      await box.shim('echo.cjs', name === 'show' ? 'bin/show' : name, manager);
      expect(box.run()).to.eql({ status: 0, stdout: `${JSON.stringify(words)}\n`, stderr: '' });
    });
  }

  it('keeps the NODE_PATH that pnpm gives it', async () => {
    const box = echoes('show', [], { 'echo.cjs': `${SHEBANG}console.log(process.env.NODE_PATH)` });
    await box.shim('echo.cjs', 'bin/show', 'pnpm');
    expect(box.run().stdout).to.equal('modules\n');
    expect(box.run([], { env: { NODE_PATH: 'own' } }).stdout).to.equal('modules;own\n');
  });

  const BATCH = { 'bin/show.cmd': '@echo first\r\n@node "%~dp0..\\echo.cjs" %*\r\n' };

  it('that does more is run whole, and gets its arguments as text too', () => {
    // Wine's cmd.exe, unlike that of Windows, expands again what it has put in the place of %*.
    const words = WORDS.filter((word) => isNative || !word.includes('%'));
    const box = echoes('show', words, BATCH);
    expect(box.run().stdout).to.equal(`first\r\n${JSON.stringify(words)}\n`);
    expect(existsSync(box.path('leak'))).to.equal(false);
  });

  it('that does more is refused a line break', () => {
    const { status, stderr } = echoes('show', ['a', 'b\nc'], BATCH).run();
    expect(status).to.equal(1);
    expect(stderr).to.include("cannot run 'show': argument 2 has a line break");
  });

  it("is npm's own, and not one in the working directory", () => {
    const box = windowsTool("script.say(await script.capture('npm', ['--version']))", {
      'npm.cmd': '@echo planted',
    });
    expect(box.run().stdout).to.match(/\b10\.\d+\.\d+\s*$/);
  });

  it('is found on a PATH that is given, gives its status, and is named when missing', () => {
    const box = windowsTool(
      `script.say(await script.runErr('fail', [], { env: { PATH: 'other' } })); await script.run('fail')`,
      { 'other/fail.cmd': '@exit 3' },
    );
    expect(box.run()).to.eql({
      status: 1,
      stdout: 'doit: 3\n',
      stderr: "doit: error: cannot run 'fail': no such program\n",
    });
  });

  it('leaves a tool its name, version and rc file', async () => {
    const box = windowsBox({ ...PACKAGE, '.leaguerc': '--top 3\r\n' });
    await box.shim('app/dist/cli.mjs', 'bin/league', 'pnpm');
    // Wine echoes a part of the shim first.
    expect(box.cmd('league --version').stdout).to.match(/^league v1\.2\.3$/m);
    expect(box.cmd('league').stdout).to.match(/^3$/m);
  });

  it('is started by std-cli check, by name or by path', async () => {
    const box = windowsBox(PACKAGE);
    await box.shim('app/dist/cli.mjs', 'bin/league', 'pnpm');
    await box.shim('../node_modules/std-cli/bin/std-cli.js', 'bin/std-cli', 'pnpm');
    for (const tool of ['league', 'bin\\league', 'bin\\league.cmd']) {
      const { status, stdout, stderr } = box.cmd(`std-cli check ${tool}`);
      expect([status, stderr], tool).to.eql([0, '']);
      expect(stdout).to.include('no problems');
    }
  });
});
