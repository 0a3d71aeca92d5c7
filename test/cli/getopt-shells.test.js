// The shells, and the ways of starting a script, that teams really have.

import { existsSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../support/parse.js';
import { needs } from '../support/sandbox.js';
import { EVAL, shellBox, shellScript } from '../support/shell-tools.js';
import { stdCli } from '../support/std-cli.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const withFile = (file) => (script) => script.replace('"$0"', () => file);
const posix = withFile('--posix "$0"');
const inBash = withFile('"${BASH_SOURCE:-$0}"');
const inZsh = withFile('"${(%):-%x}"');

describe('getopt --posix', () => {
  for (const shell of ['dash', 'busybox ash', 'bash', 'zsh']) {
    describe(`in ${shell}`, () => {
      needs(shell.split(' ')[0]);
      const boxWith = (yaml, body) =>
        shellBox({ prune: posix(shellScript(yaml, body, `-S ${shell}`)) });

      it('keeps every value as text', () => {
        const pieces = [
          "'",
          '"',
          '\\',
          '$(touch pwned)',
          '`touch pwned`',
          '*',
          '~',
          '!!',
          '\n',
          '\r',
        ];
        const others = [' ', '\t', '\x01', '\x7f', ')', 'é', '😀', '\u2041\u0088', '-'];
        const text = fc.string({ unit: fc.constantFrom(...pieces, ...others), maxLength: 8 });
        const texts = ['', '\n\n', ...fc.sample(text, seeded(150))];
        const pairs = texts.map((next, index) => `key${index}=${next}`);
        const box = boxWith(
          'options: [one:s, list:s@, map=s%]',
          `printf '%s\\0' "$opt_one" "$@"; eval "set -- $opt_list $opt_map"; printf '%s\\0' "$@"`,
        );
        const { stdout, stderr } = box.run([
          `--one=${texts.join('')}`,
          ...texts.map((next) => `--list=${next}`),
          ...pairs.map((pair) => `--map=${pair}`),
          ...['--', ...texts],
        ]);
        expect(stdout.split('\0'), stderr).to.eql([
          texts.join(''),
          ...texts,
          ...texts,
          ...pairs,
          '',
        ]);
        expect(existsSync(box.path('pwned'))).to.equal(false);
      });

      it('has the help, opt_given, plain numbers and print_result', () => {
        const box = boxWith(
          'options: [l|list:s, c|command=s, ratio=f]\nresult: [{ a=s: A, b=s: B, up: Up }]',
          `opt_given list && opt_given l && ! opt_given verbose && printf '%s\\t%s\\t1\\n' "$opt_command" "$opt_ratio" | print_result`,
        );
        expect(box.run(['-c', 'ls', '--ratio', '0.0000001', '--jsonl', '-l'])).to.eql({
          status: 0,
          stdout: '{"a":"ls","b":"0.0000001","up":true}\n',
          stderr: '',
        });
        expect(box.run(['-h']).stdout).to.include('Usage: prune');
      });
    });
  }
});

describe("a script's result", () => {
  const YAML = `options: { token=s: { secret: true } }
result:
  - name=s: The service
    replicas=i: How many
    tags=s@: Its labels
    load:f: If it is known`;
  const box = shellBox({ prune: shellScript(YAML, 'cd /; PATH=; print_result') });

  it('has its types, its fields chosen and its secrets masked', () => {
    const input = 'web\t 12\ta,b\t0.5\nhunter2\t0\t\n';
    expect(JSON.parse(box.run(['--json', '--token', 'hunter2'], { input }).stdout)).to.eql([
      { name: 'web', replicas: 12, tags: ['a', 'b'], load: 0.5 },
      { name: '********', replicas: 0, tags: [] },
    ]);
    expect(box.run(['--csv', '--fields', 'replicas'], { input }).stdout).to.equal(
      'replicas\n12\n0\n',
    );
  });

  it('names the row and the field that are wrong', () => {
    expect(box.run([], { input: 'web\tmany\ta\n' })).to.include({
      status: 1,
      stderr: 'prune: error: print_result: row 1: the field replicas is not of its type, integer\n',
    });
    expect(box.run([], { input: 'web 12 a\n' }).stderr).to.include(
      'separated by tabs, but got 1 value',
    );
  });
});

describe('a destructive script', () => {
  needs('tmux');
  closeTerminalsAfter(afterEach);
  const box = shellBox({
    prune: shellScript('effect: destructive\nconfirm: Remove all?', 'echo "ran$opt_yes"'),
  });

  it('runs only after --yes, or a yes at the terminal', async () => {
    expect(box.run([], { input: 'y\n' })).to.include({ status: 1, stdout: '' });
    expect(box.run(['--yes']).stdout).to.equal('ran1\n');
    const term = await terminal(box);
    term.enter('./prune; echo status$?');
    await term.sees(/Remove all\? \[y\/N\]/);
    term.enter('y');
    await term.sees(/ran *\nstatus0/);
  });
});

describe('a script that is not $0', () => {
  needs('zsh');
  const INNER = shellScript('options: [n|dry-run]', 'echo "dry:$opt_dry_run"');
  const OUTER = shellScript('options: [n|now, dry-run]', '. ./inner -n');

  it('has its own declaration where it is sourced, and under the released line is refused', () => {
    expect(shellBox({ prune: OUTER, inner: inBash(INNER) }).run().stdout).to.equal('dry:1\n');
    const { status, stdout, stderr } = shellBox({ prune: OUTER, inner: INNER }).run();
    expect([status, stdout]).to.eql([1, '']);
    expect(stderr).to.include('BASH_SOURCE');
  });

  it('may still leave its line to a sourced helper', () => {
    const box = shellBox({ prune: INNER.replace(EVAL, '. ./helper'), helper: EVAL });
    expect(box.run(['-n']).stdout).to.equal('dry:1\n');
  });

  it('is found through PATH, and from a zsh function', () => {
    const inFunction = shellScript(
      'options: [n|dry-run]',
      'echo "dry:$opt_dry_run"; }; main "$@"',
      'zsh',
    );
    const box = shellBox({
      'bin/inner': INNER,
      prune: inZsh(inFunction).replace('set -u', 'main() {'),
    });
    expect([box.exec('bash', ['inner', '-n']).stdout, box.run(['-n']).stdout]).to.eql([
      'dry:1\n',
      'dry:1\n',
    ]);
  });

  it('says so where it is piped to the shell', () => {
    for (const input of [INNER, inBash(INNER)]) {
      const result = shellBox().exec('bash', ['-s'], { input });
      expect(result).to.include({ status: 1, stdout: '' }).and.property('stderr').include('piped');
    }
  });
});

describe("a script's text", () => {
  const SCRIPT = shellScript('options:\n  one: First\n  two: Second', 'echo "$opt_two"');
  const run = (text) => shellBox({ prune: text }).run(['--two']);

  it('is refused by line where a remark cuts the declaration in two', () => {
    for (const remark of ['# TODO: drop this', '#old: Third', '  # a note', '# TODO:']) {
      const { stderr } = run(SCRIPT.replace('#     two', `${remark}\n$&`));
      expect(stderr, remark).to.match(/prune:6: this line is cut off.*indent line 5/);
    }
    expect(run(SCRIPT.replace('set -u', '# Exit status:\n#   one: failed\n$&')).stdout).to.equal(
      '1\n',
    );
  });

  it('may be indented with no-break spaces', () => {
    expect(run(SCRIPT.replace(/(?<=^#[ ]*|:) /gm, '\xa0')).stdout).to.equal('1\n');
  });

  it('is refused with the cause in UTF-16 or with CR', () => {
    const box = shellBox({
      cr: SCRIPT.replaceAll('\n', '\r'),
      crlf: SCRIPT.replaceAll('\n', '\r\n'),
    });
    box.write('wide', Buffer.from(`\ufeff${SCRIPT}`, 'utf16le'));
    for (const [file, cause] of Object.entries({
      cr: 'has CR',
      crlf: 'has CR',
      wide: 'is in UTF-16',
    })) {
      expect(stdCli(box, 'check', file).stderr).to.include(`${file}' ${cause}`);
    }
  });

  it('fails the check where its shell cannot run its line', () => {
    const sh = SCRIPT.replace('env bash', 'env sh');
    const wrong = {
      a: sh,
      b: inZsh(SCRIPT),
      c: SCRIPT.replace(EVAL, ''),
      d: SCRIPT.replace(' -- "$@"', ''),
    };
    const { stderr } = stdCli(shellBox({ ...wrong, good: posix(sh) }), 'check', ...'abcd', 'good');
    expect(stderr.match(/--allow shell:\w+/g)).to.eql(
      Object.keys(wrong).map((name) => `--allow shell:${name}`),
    );
  });

  it("stops where another shell is given zsh's starter", () => {
    const box = shellBox();
    stdCli(box, 'new', 'greet.zsh');
    box.write('greet.zsh', `${box.read('greet.zsh').replace('set -eu', '')}echo ran\n`);
    expect(box.exec('bash', ['greet.zsh'])).to.include({ status: 1, stdout: '' });
  });

  it('gives code that later output into the same file does not overwrite', () => {
    const box = shellBox({ prune: SCRIPT });
    const { stdout } = box.shell(
      '{ std-cli getopt ./prune -- --two; echo "echo \\$opt_two"; } > code; bash code',
    );
    expect(stdout).to.equal('1\n');
  });
});
