import { existsSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../support/parse.js';
import { loadedBy } from '../support/loading.js';
import { needs } from '../support/sandbox.js';
import { EVAL, shellBox, shellScript } from '../support/shell-tools.js';
import { stdCli } from '../support/std-cli.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const PRUNE = `summary: Remove old releases
version: 1.10
rc: { profiles: true }
options:
  k|keep=i: { help: How many to keep, default: 5, min: 1 }
  n|dry-run: Change nothing
  tag=s@: Tags to spare
  token=s: { help: Access token, secret: true }
args:
  <service>: Which one`;
const KEEPING = 'echo "Keeping $opt_keep of $opt_service, and ${opt_tag[*]-}"';

const suite = (hooks = '', before = '') => `import { defineSuite, UsageError } from 'std-cli';
  ${before}
  export const acme = defineSuite({ name: 'acme', keys: 'camel', options: { 'base-url=s': 'Server' }, ${hooks} });
  export const { stdGetOptions } = acme;`;

describe('a shell script', () => {
  needs('bash');

  for (const [shell, env] of [['bash'], ['bash', { BASH_COMPAT: '3.2', LC_ALL: 'C' }], ['zsh']]) {
    describe(`in ${shell}${env ? ', as 3.2 and in the C locale' : ''}`, () => {
      needs(shell);

      it('gets each kind of value as a variable', () => {
        const yaml = `options:
  dry-run:
  color!: { default: true }
  maxRetries=i:
  mode=o: { default: 0644 }
  python=s: { default: 3.10, choices: [3.9, 3.10] }
  wait=s: { type: duration, default: 90s, max: 1h }
  set=s%:
  tag=s@:`;
        const body = `echo "$opt_dry_run|$opt_color|$opt_max_retries|$opt_mode|$opt_python|$opt_wait"
          echo "$opt_verbose|$opt_command|\${opt_set[*]}|\${#opt_tag[@]}|$#|$*"`;
        const box = shellBox({ prune: shellScript(yaml, body, shell) });
        const args = [
          'a',
          '--dry-run',
          '--no-color',
          '-vv',
          '--set',
          'x=1',
          '--set=y=',
          '--',
          '-b',
        ];
        expect(box.run(args, { env })).to.eql({
          status: 0,
          stdout: '1|||420|3.10|90000\n2||x=1 y=|0|2|a -b\n',
          stderr: '',
        });
      });

      it('keeps every value as text', () => {
        const pieces = ["'", '"', '\\', '$(touch pwned)', '`touch pwned`', '*', '~', ':=ls', '!!'];
        const others = ['\n', '\r', ' ', '\t', '\x01', '\x7f', '7', ')', 'é', '😀', '\ufffd', '-'];
        const text = fc.string({ unit: fc.constantFrom(...pieces, ...others), maxLength: 8 });
        const texts = ['', '\n\n', ...fc.sample(text, seeded(150))];
        const body = `printf '%s\\0' "$opt_one" "\${opt_list[@]}" "\${opt_map[@]}" "$@"`;
        const box = shellBox({
          prune: shellScript('options: [one:s, list:s@, map=s%]', body, shell),
        });
        const pairs = texts.map((next, index) => `key${index}=${next}`);
        const args = [
          `--one=${texts.join('')}`,
          ...texts.map((next) => `--list=${next}`),
          ...pairs.map((pair) => `--map=${pair}`),
          ...['--', ...texts],
        ];
        const { stdout, stderr } = box.run(args, { env });
        expect(stdout.split('\0'), stderr).to.eql([
          texts.join(''),
          ...texts,
          ...pairs,
          ...texts,
          '',
        ]);
        expect(existsSync(box.path('pwned'))).to.equal(false);
      });

      it('exports nothing, and takes nothing from a variable of the same name', () => {
        const yaml = `commands:
  db:
    commands:
      migrate: { options: [to=s] }
  logs: { options: [lines=i, tag=s@] }`;
        const body = `echo "$opt_command|$opt_to|$opt_lines|\${#opt_tag[@]}"; mine=1; env | grep -E '^(opt_|mine)'`;
        const script = shellScript(yaml, body, shell).replace('set -u', 'set -au');
        const exported = { ...env, opt_to: 'x', opt_lines: '9', opt_tag: 'y' };
        expect(
          shellBox({ prune: script }).run(['db', 'migrate'], { env: exported }).stdout,
        ).to.equal('db migrate|||0\nmine=1\n');
      });

      it('does not run its body for the help, or after a mistake', () => {
        const box = shellBox({ prune: shellScript(PRUNE, KEEPING, shell) });
        const help = box.run(['--help'], { env });
        expect(help).to.include({ status: 0, stderr: '' });
        expect(help.stdout)
          .to.include('Usage: prune [options] <service>')
          .and.not.include('Keeping');
        const mistake = box.run(['web', '--keep', '0'], { env });
        expect(mistake).to.include({ status: 2, stdout: '' });
        expect(mistake.stderr).to.match(/^prune: --keep .*\nTry 'prune --help'/);
      });
    });
  }

  describe('in another shell', () => {
    needs('dash');
    it('is refused', () => {
      const result = shellBox({ prune: shellScript(PRUNE, KEEPING, 'dash') }).run(['web']);
      expect(result).to.include({ status: 1, stdout: '' });
      expect(result.stderr).to.match(/^\.\/prune: std-cli getopt needs bash or zsh.*--posix.*\n$/);
    });
  });

  it('has rc files, profiles and saving under its own name, and not those of std-cli', () => {
    const box = shellBox({ prune: shellScript(PRUNE, KEEPING), '.std-clirc': '--nonsense' });
    expect(box.run(['--profile', 'ci', '-k', '2', '--save-defaults']).stdout)
      .to.include('~/.prunerc')
      .and.not.include('Keeping');
    expect(box.run(['web', '--profile', 'ci', '--tag', 'a'])).to.eql({
      status: 0,
      stdout: 'Keeping 2 of web, and a\n',
      stderr: '',
    });
    expect(box.run(['--version']).stdout).to.equal('prune v1.10\n');
    expect(box.run(['--generate', 'nothing']).status).to.equal(2);
    const env = { STD_CLI_COMPLETE: '\x1fprofile=s\x1f' };
    expect(box.run(['--std-cli-complete'], { env }).stdout).to.equal('\nstd-cli-candidate:ci\n');
  });

  it('takes a secret from stdin or a pipe, and refuses what a variable cannot hold', () => {
    const box = shellBox({ prune: shellScript(PRUNE, 'echo "$opt_token"'), nul: 'a\0b' });
    expect(box.shell('echo one | ./prune web --token-file -').stdout).to.equal('one\n');
    expect(box.shell('./prune web --token-file <(echo two)').stdout).to.equal('two\n');
    expect(box.run(['web', '--token-file', 'nul'])).to.include({ status: 2, stdout: '' });
    if (process.platform !== 'linux') return;
    expect(box.shell("./prune $'caf\\351'").stderr).to.include('not valid UTF-8');
  });

  it('stops if std-cli is missing, or is called without --', () => {
    const script = shellScript(PRUNE);
    for (const broken of [script.replace('$(std-cli', '$(no-cli'), script.replace(' -- ', ' ')]) {
      expect(shellBox({ prune: broken }).run(['--help'])).to.include({ status: 1, stdout: '' });
    }
  });

  it('works through a symlink, and with CRLF in the comment', () => {
    const script = shellScript('suite: ../acme.mjs\nmanual: prune.md', 'echo "$opt_base_url"');
    const box = shellBox({
      'repo/bin/prune.sh': script.replace(/^# .*/gm, '$&\r'),
      'repo/bin/prune.md': '# BUGS\n\nMany.',
      'repo/acme.mjs': suite(),
      '.acmerc': '--base-url here',
    });
    symlinkSync(box.path('repo/bin/prune.sh'), box.path('bin/tidy'));
    expect(box.exec('tidy')).to.eql({ status: 0, stdout: 'here\n', stderr: '' });
    expect(box.exec('tidy', ['--man']).stdout).to.match(/tidy \[options\][^]*Many\./);
  });

  it('finds its suite in a package, also one that only import can load', () => {
    const box = shellBox({
      prune: shellScript('suite: "@acme/suite"', 'echo "$opt_base_url"'),
      'node_modules/@acme/suite/package.json': '{ "exports": { "import": "./index.mjs" } }',
      'node_modules/@acme/suite/index.mjs': suite(),
    });
    expect(box.run(['--base-url', 'x'])).to.eql({ status: 0, stdout: 'x\n', stderr: '' });
  });

  describe("with a suite's hooks", () => {
    const withSuite = (...parts) =>
      shellBox({ prune: shellScript('suite: acme.mjs'), 'acme.mjs': suite(...parts) });

    it('waits for before, never runs after, and evaluates nothing that they print', () => {
      const box = withSuite(
        `async before({ baseUrl }) {
          await new Promise((resolve) => setTimeout(resolve, 10));
          console.log('echo', baseUrl);
          execSync('echo echo child', { stdio: 'inherit' });
          setInterval(() => {}, 1000);
        }, after() { console.error('after'); }`,
        "import { execSync } from 'node:child_process'; await 0; console.log('echo loaded');",
      );
      const stderr = 'echo loaded\necho x\necho child\n';
      expect(box.run(['--base-url', 'x'])).to.eql({ status: 0, stdout: 'ran\n', stderr });
      for (const line of ['2>&1 | cat', '>log 2>&1; cat log']) {
        expect(box.shell(`./prune --base-url x ${line}`).stdout).to.equal(`${stderr}ran\n`);
      }
      expect(box.run(['--version']).stderr).not.to.include('child');
    });

    for (const [hook, status, said] of [
      ["throw new UsageError('log in first')", 2, 'prune: log in first'],
      ["throw new Error('down')", 1, 'Error: down'],
      ['process.exit(0)', 0, ''],
      ['process.exit(7)', 7, ''],
      ["process.kill(process.pid, 'SIGKILL')", 1, ''],
      ['await new Promise(() => {})', 1, 'never settled'],
    ]) {
      it(`stops at ${hook}`, () => {
        const result = withSuite(`async before() { ${hook} }`).run();
        expect(result).to.include({ status, stdout: '' }).and.property('stderr').include(said);
      });
    }
  });

  for (const [yaml, said] of [
    ['sumary: x', "3: unknown key 'sumary' in std-cli (did you mean summary?)"],
    ['options:\n  a=s: [x', '4: invalid YAML'],
    ['options:\n  one: x\n  keep=x: y\n  two: z', "5: bad spec 'keep=x'"],
    ['options:\n  keep=i:\n    default: many', '5: default takes a number'],
    ['options:\n  keep=i: { required: no }', "4: required takes true or false, not 'no'"],
    ['options:\n  keep: { help: This, or that }', '4: unknown key'],
    ['options:\n  a-b: x\n  aB: y', '5: --a-b and --aB would both set $opt_a_b'],
    [
      'args:\n  [files...]: Files',
      "4: to YAML, [files...] is a list; write '[files...]' in quotes",
    ],
    [
      'commands:\n  a: { options: [xy] }\n  b:\n    options:\n      xy: { conflicts: z }',
      '7: bad spec',
    ],
    ['before: x', '3: before is code'],
    ['summary: x\nsuite: ./none.js', "4: cannot load the suite './none.js'"],
    ['suite: std-cli', "3: 'std-cli' must export one suite"],
  ]) {
    it(`names the line of a mistake: ${said}`, () => {
      const result = shellBox({ prune: shellScript(yaml) }).run();
      expect(result).to.include({ status: 1, stdout: '' });
      expect(result.stderr)
        .to.match(/^.*\n$/)
        .and.include(`std-cli: ./prune:${said}`);
    });
  }

  it('does not pass over a part of the comment in silence', () => {
    const run = (text) => shellBox({ prune: `#!/bin/bash\n${text}\n${EVAL}\necho ran` }).run();
    expect(run('# std-cli:\n# options:').stderr).to.include('prune:3: this line is cut off');
    expect(run('# std-cli:\n#   summary: x\n\n#   args:').stderr).to.include('prune:5: this line');
    expect(run('# Nothing').stderr).to.include("has no '# std-cli:' comment");
    expect(run('# std-cli:\n# A remark: it ends the comment.').stdout).to.equal('ran\n');
  });

  it('is taken by check and docs, which run none of its code', () => {
    const script = shellScript(PRUNE).replace('set -u', 'touch pwned');
    const box = shellBox({ 'prune.sh': script });
    expect(stdCli(box, 'docs', 'prune.sh', '--out', 'site').status).to.equal(0);
    expect(box.read('site/man/man1/prune.1')).to.include('How many to keep');
    box.write('prune.sh', script.replace('n|dry-run', 'dry-run'));
    expect(stdCli(box, 'check', 'prune.sh', '--against', 'site').stderr).to.include(
      'answers to -n',
    );
    box.write('prune.sh', script.replace('min:', 'mni:'));
    expect(stdCli(box, 'check', 'prune.sh').stderr).to.include("prune.sh:7: unknown key 'mni'");
    expect(existsSync(box.path('pwned'))).to.equal(false);
  });

  it('loads no other part of the std-cli command, nor the help', () => {
    const files = loadedBy(shellBox({ prune: shellScript(PRUNE) }), ['web']).join('\n');
    expect(files).to.include('cli-getopt');
    expect(files).not.to.match(
      /for-node\/(?:cli-commands|script|documents)|node_modules\/commander/,
    );
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    it('has colour, the width and the pager, and completes', async () => {
      const box = shellBox({
        'bin/prune': shellScript(PRUNE, KEEPING),
        '.prunerc': '[profile staging]\n',
      });
      const term = await terminal(box, { columns: 40 });
      term.enter('prune -h; echo "status $?"');
      const lines = (await term.sees(/status 0/)).split('\n');
      expect(lines.filter((line) => line.trimEnd().length > 40)).to.eql([]);
      expect(term.screen('-e')).to.include('\x1b[');
      term.enter('clear; PAGER=\'sed s/^/paged:/\' prune -H; echo "end $?"');
      expect(await term.sees(/end 0/)).to.include('paged:');
      term.enter('clear; eval "$(prune --generate bash)"; echo "loaded $?"');
      await term.sees(/loaded 0/);
      term.type('prune --profile st');
      term.press('Tab');
      await term.sees(/--profile staging/);
    });
  });
});

describe('std-cli new NAME.sh', () => {
  needs('shellcheck');

  it('writes a script that runs, and passes shellcheck and the check', () => {
    const box = shellBox();
    const description = `Say: "hi" # it's $(touch pwned)`;
    expect(stdCli(box, 'new', 'greet.sh', '-d', description)).to.include({ status: 0, stderr: '' });
    expect(box.exec('./greet.sh', ['--loud', 'Ada']).stdout).to.equal('Hello, Ada!\n');
    expect(box.exec('./greet.sh', ['-H']).stdout).to.include(`greet - ${description}`);
    expect(box.exec('./greet.sh', ['-g', '--loud']).status).to.equal(2);
    expect(box.exec('shellcheck', ['greet.sh'])).to.include({ status: 0, stdout: '' });
    expect(stdCli(box, 'check', 'greet.sh').status).to.equal(0);
  });

  it('writes the line that fits each shell, and a name', () => {
    const box = shellBox();
    for (const words of [['greet.sh', '--posix'], ['greet.zsh']]) {
      stdCli(box, 'new', ...words);
      expect(box.read(words[0])).to.include('#   name: greet\n');
      expect(box.exec(`./${words[0]}`).stdout).to.equal('Hello, world\n');
    }
    expect(box.exec('shellcheck', ['greet.sh']).status).to.equal(0);
  });
});
