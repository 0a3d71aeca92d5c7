import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { runTool } from 'std-cli/testing';
import { ROOT, sandbox, STD_CLI, toolBox } from '../support/sandbox.js';

const tool = (code) => toolBox(code).path('doit.mjs');
const failureOf = (promise) =>
  promise.then(
    () => 'it ran',
    ({ message }) => message,
  );

describe('runTool', () => {
  it('gives the status and the output, for arguments, files, variables and input', async () => {
    const file =
      tool(`const { one, two, three } = cli.stdGetOptions(['one=s', 'two=s', 'three=s'], { envPrefix: 'DOIT' });
      console.log(one, two, three); console.error(process.getBuiltinModule('fs').readFileSync('/dev/stdin', 'utf8'));
      process.exitCode = 3;`);
    const options = {
      files: { '~/.config/doit/config': '--two 2' },
      env: { DOIT_THREE: '3' },
      input: 'é',
    };
    expect(await runTool(pathToFileURL(file), ['--one', '$1'], options)).to.eql({
      status: 3,
      stdout: '$1 2 3\n',
      stderr: 'é\n',
    });
  });

  it('runs in a new home folder that holds only the files, and removes it', async () => {
    const file = tool(`const names = process.getBuiltinModule('fs').readdirSync('.');
      console.log(JSON.stringify([process.env.HOME, process.cwd(), names]))`);
    const { stdout } = await runTool(file, [], { files: { 'a/b': Buffer.of(1) } });
    const [home, cwd, names] = JSON.parse(stdout);
    expect([cwd, names, existsSync(home)]).to.eql([home, ['a'], false]);
  });

  it("keeps out the tester's variables and the system's files", async () => {
    const box = toolBox("cli.stdGetOptions(['top=i'], { envPrefix: 'DOIT' })", {
      'xdg/doit/config': '--top 2',
      'test.mjs': `import { runTool } from 'std-cli/testing';
        console.log((await runTool('doit.mjs', ['--show-config'])).stdout);`,
    });
    const xdg = box.path('xdg');
    const env = { DOIT_TOP: '1', XDG_CONFIG_HOME: xdg, XDG_CONFIG_DIRS: xdg, FORCE_COLOR: '1' };
    expect(box.run(['--show-config']).stdout).to.include('/etc/');
    const { stdout } = box.node(['test.mjs'], { env });
    expect(stdout).to.match(/top.*not set/);
    for (const text of ['/etc/', xdg, '\x1b']) expect(stdout).not.to.include(text);
  });

  it('gives the status of a signal as a shell does', async () => {
    const { status } = await runTool(tool("process.kill(process.pid, 'SIGKILL')"));
    expect(status).to.equal(137);
  });

  it("runs a shell script, executable or not, with its project's commands", async () => {
    const box = sandbox();
    mkdirSync(box.path('node_modules/.bin'), { recursive: true });
    symlinkSync(STD_CLI, box.path('node_modules/.bin/std-cli'));
    for (const mode of [0o755, 0o644]) {
      box.write(`bin/${mode}.sh`, '#!/usr/bin/env bash\necho "$1"; std-cli --version\n', mode);
      const { stdout } = await runTool(box.path(`bin/${mode}.sh`), ['a b']);
      expect(stdout).to.match(/^a b\nstd-cli v/);
    }
  });

  it('names a mistake in the call', async () => {
    const box = toolBox('', { notes: 'text' });
    const file = box.path('doit.mjs');
    expect(await failureOf(runTool('nowhere.js'))).to.match(/nowhere.js': there is no such file/);
    expect(await failureOf(runTool(box.path('notes')))).to.include('has no #! line');
    expect(await failureOf(runTool(file, '--top 3'))).to.include('as an array');
    expect(await failureOf(runTool(file, [], { files: { '../a': '' } }))).to.include(
      "cannot write '../a'",
    );
  });
});

describe('runTool with a TypeScript file', () => {
  const project = () =>
    sandbox({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/word.ts': "export enum Word { Hi = 'hi' }",
      'src/doit.ts': `import { stdGetOptions } from 'std-cli'; import { Word } from '@/word';
        console.log(Word.Hi, stdGetOptions('user=s').user, process.cwd() === process.env.HOME);`,
      'test.js': `import { runTool } from 'std-cli/testing';
        const result = await runTool(process.argv[2] ?? 'src/doit.ts', [], { files: { '.doitrc': '--user me' } });
        console.log(JSON.stringify(result));`,
    });
  const WORKED = { status: 0, stdout: 'hi me true\n', stderr: '' };

  const ways = {
    'by a flag': [['--import', 'tsx']],
    'in NODE_OPTIONS': [[], { NODE_OPTIONS: '"--import=tsx" --no-deprecation' }],
    'by its command': [['node_modules/tsx/dist/cli.mjs']],
    'only as an installed package': [[]],
  };
  for (const [how, [flags, env]] of Object.entries(ways)) {
    it(`follows tsconfig.json where the test has tsx ${how}`, () => {
      const box = project();
      mkdirSync(box.path('node_modules'));
      symlinkSync(join(ROOT, 'test/node_modules/tsx'), box.path('node_modules/tsx'));
      expect(JSON.parse(box.node([...flags, 'test.js'], { env }).stdout)).to.eql(WORKED);
    });
  }

  it("passes on a loader of the test's own", () => {
    const box = project();
    box.write(
      'hooks.js',
      `export const load = (url, context, next) => url.endsWith('.ts')
      ? { format: 'module', source: 'console.log("hi me true")', shortCircuit: true } : next(url, context);`,
    );
    expect(JSON.parse(box.node(['--loader', './hooks.js', 'test.js']).stdout)).to.eql(WORKED);
  });

  it('leaves it to Node, or says what to install', () => {
    const box = project();
    box.write('plain.ts', 'console.log("hi me true" as string)');
    const { stdout, stderr } = box.node(['test.js', 'plain.ts']);
    if (process.features.typescript) expect(JSON.parse(stdout)).to.eql(WORKED);
    else expect(stderr).to.include('install tsx, or give the compiled file');
  });
});
