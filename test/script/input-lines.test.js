import { truncateSync } from 'node:fs';
import { expect } from 'chai';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const reader = (files, options = {}) =>
  toolBox(
    `const lines = script.inputLines(cli.stdGetOptions()._, ${JSON.stringify(options)});
     for await (const line of lines) console.log(lines.file + ':' + lines.lineNumber + ':' + JSON.stringify(line));`,
    files,
  );

describe('inputLines', () => {
  it("takes one file's name", () => {
    const code = "for await (const line of script.inputLines('in.txt')) console.log(line)";
    expect(toolBox(code, { 'in.txt': 'a' }).run().stdout).to.equal('a\n');
  });

  it('reads files and stdin in turn, without BOMs and line ends', () => {
    const box = reader({
      a: '\ufeffé\r\n\r\nb',
      empty: '',
      wide: Buffer.from('\ufeffü\r\n', 'utf16le'),
    });
    expect(box.run(['a', 'empty', '-', 'wide', '-'], { input: 'in\n' }).stdout).to.equal(
      'a:1:"é"\na:2:""\na:3:"b"\n-:1:"in"\nwide:1:"ü"\n',
    );
    expect(box.run([], { input: 'in' }).stdout).to.equal('-:1:"in"\n');
  });

  it('takes another separator', () => {
    expect(reader({ a: 'x\r\n\0y\0' }, { separator: '\0' }).run(['a']).stdout).to.equal(
      'a:1:"x\\r\\n"\na:2:"y"\n',
    );
  });

  it('is not confused by the edge of a chunk', () => {
    for (const separator of [undefined, '<>']) {
      const lines = [65_533, 65_534, 65_535, 200_000].map((length) => `${'x'.repeat(length)}é`);
      const files = Object.fromEntries(
        [...lines, 'x'.repeat(65_535)].map((line, index) => [
          `f${index}`,
          `${line}${separator ?? '\r\n'}z`,
        ]),
      );
      const { stdout } = reader(files, { separator }).run(Object.keys(files));
      expect(stdout.replace(/x+/g, (run) => run.length).replace(/f\d:/g, '')).to.equal(
        ['65533é', '65534é', '65535é', '200000é', '65535']
          .map((line) => `1:"${line}"\n2:"z"\n`)
          .join(''),
      );
    }
  });

  it('reports a file that it cannot read, and reads the others', () => {
    expect(reader({ a: 'x' }).run(['gone', '.', 'a'])).to.eql({
      status: 1,
      stdout: 'a:1:"x"\n',
      stderr:
        "doit: error: cannot read 'gone': no such file or directory\ndoit: error: cannot read '.': illegal operation on a directory\n",
    });
  });

  it('warns of bytes that are not UTF-8', () => {
    for (const text of ['é\n', 'café', '\xef\xbf\xbd é\n']) {
      expect(reader({ a: Buffer.from(text, 'latin1') }).run(['a']).stderr).to.match(
        /^doit: warning: 'a' has bytes that are not UTF-8.*Windows-1252.*\n$/,
      );
    }
    expect(reader({ a: `${'x'.repeat(65_535)}\ufffd` }).run(['a']).stderr).to.equal('');
  });

  it('reads UTF-16 with no BOM, but not into records that end in NUL', () => {
    const little = Buffer.from('é\r\nb', 'utf16le');
    expect(reader({ l: little, b: Buffer.from(little).swap16() }).run(['l', 'b']).stdout).to.equal(
      'l:1:"é"\nl:2:"b"\nb:1:"é"\nb:2:"b"\n',
    );
    expect(reader({}, { separator: '\0' }).run([], { input: 'a\0b\0' }).stdout).to.equal(
      '-:1:"a"\n-:2:"b"\n',
    );
  });

  it('takes CR as the line end of a text that has no LF', () => {
    expect(reader({ a: 'x\r\ry\r', b: '1%\r2%\n' }).run(['a', 'b']).stdout).to.equal(
      'a:1:"x"\na:2:""\na:3:"y"\nb:1:"1%\\r2%"\n',
    );
    const line = 'x'.repeat(999);
    expect(
      reader({ a: `${line}\r`.repeat(2000) })
        .run(['a'])
        .stdout.slice(-1010),
    ).to.equal(`\na:2000:"${line}"\n`);
  });

  it('reports a folder as stdin', () => {
    expect(reader().shell('node doit.mjs < .')).to.include({
      status: 1,
      stderr: 'doit: error: cannot read stdin: illegal operation on a directory\n',
    });
  });

  it('refuses a line past its limit', () => {
    const box = reader({ a: 'first\n' });
    truncateSync(box.path('a'), 2 ** 28 + 7);
    expect(box.run(['a'])).to.include({
      status: 1,
      stderr: "doit: error: cannot read 'a': line 2 is longer than the limit of 256 MiB\n",
    });
  });

  it('lets go of an endless input when the loop ends', () => {
    const box = toolBox(
      'for await (const line of script.inputLines()) { console.log(line); break; }',
    );
    expect(box.shell('yes | node doit.mjs').stdout).to.equal('y\n');
  });

  it('keeps memory flat', () => {
    const box = toolBox(
      'let count = 0; for await (const line of script.inputLines()) count++; console.log(count, process.resourceUsage().maxRSS)',
    );
    const [count, peak] = box
      .shell(`yes ${'x'.repeat(99)} | head -c 400000000 | node doit.mjs`)
      .stdout.split(' ')
      .map(Number);
    expect(count).to.equal(4_000_000);
    expect(peak / 1024).to.be.below(200);
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    it('says that it is waiting', async () => {
      const term = await terminal(reader());
      term.enter('node doit.mjs; echo done$?');
      await term.sees(/doit: reading from the terminal/);
      term.press('a', 'Enter', 'C-d');
      await term.sees(/-:1:"a"\ndone0/);
    });
  });
});
