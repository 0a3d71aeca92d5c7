import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { expect } from 'chai';
import { DROP_ROOT, openToAll, toolBox } from '../support/sandbox.js';

const editor = (edit, files, options = {}, before = '') =>
  toolBox(
    `${before} console.log(String(await script.editInPlace(cli.stdGetOptions()._, ${edit}, ${JSON.stringify(options)})))`,
    files,
  );
const SHOUT = "(line) => line.replace(/a$/, 'Ä')";
const bytes = (text) => Buffer.from(text, 'latin1');

describe('editInPlace', () => {
  it('keeps the BOM, line ends and bytes that it did not change', () => {
    const box = editor(SHOUT, {
      file: bytes('\xef\xbb\xbfa\r\n\xe9\xff\xed\xb2\x80 \xf0\x9f\x92\x80 a\n\0\r\na'),
    });
    expect(box.run(['file']).stdout).to.equal('file\n');
    expect(box.read('file', 'latin1')).to.equal(
      '\xef\xbb\xbf\xc3\x84\r\n\xe9\xff\xed\xb2\x80 \xf0\x9f\x92\x80 \xc3\x84\n\0\r\n\xc3\x84',
    );
  });

  it('removes and adds lines, in a file of many chunks', () => {
    const box = editor("(line, { lineNumber }) => lineNumber % 2 ? null : line + '\\nnew'", {
      file: 'odd\r\néven\r\n'.repeat(50_000),
    });
    box.run(['file']);
    expect(box.read('file') === 'éven\r\nnew\r\n'.repeat(50_000)).to.equal(true);
  });

  it('keeps the mode and a symlink, makes a backup, and edits a file once', () => {
    const box = editor("(line) => line + '!'", { 'real/file': 'a\n' }, { backup: '.bak' });
    chmodSync(box.path('real/file'), 0o751);
    symlinkSync('real/file', box.path('link'));
    expect(box.run(['link', 'real/file']).stdout).to.equal('link\n');
    expect([box.read('real/file'), box.read('link.bak')]).to.eql(['a!\n', 'a\n']);
    expect(lstatSync(box.path('link')).isSymbolicLink()).to.equal(true);
    expect(statSync(box.path('real/file')).mode & 0o777).to.equal(0o751);
  });

  it('touches nothing in a dry run, or where nothing changes', () => {
    const dry = editor(SHOUT, { file: 'a' }, { dryRun: true, backup: '.bak' });
    const same = editor(SHOUT, { file: 'b' }, { backup: '.bak' });
    const { ino } = statSync(same.path('file'));
    expect([dry.run(['file']).stdout, same.run(['file']).stdout]).to.eql(['file\n', '\n']);
    expect([dry.read('file'), statSync(same.path('file')).ino]).to.eql(['a', ino]);
    for (const box of [dry, same]) expect(readdirSync(box.home)).to.eql(['doit.mjs', 'file']);
  });

  it('reports the files that it cannot edit, and edits the others', () => {
    const box = editor(
      SHOUT,
      { 'open/locked': 'a', 'open/file': 'a', 'open/wide': Buffer.from('\ufeffa', 'utf16le') },
      {},
      DROP_ROOT,
    );
    openToAll(box);
    box.shell('chmod -R a+rwX open; chmod a-w open/locked');
    const { status, stdout, stderr } = box.run([
      'gone',
      'open',
      'open/locked',
      'open/wide',
      'open/file',
    ]);
    expect([status, stdout]).to.eql([1, 'open/file\n']);
    expect(stderr).to.match(
      /'gone': no such.*\n.*not a regular file\n.*locked': permission denied\n.*UTF-16/,
    );
  });

  const meddling = {
    appends: "appendFileSync('file', 'more\\n')",
    rewrites: "writeFileSync('file', 'b\\n'), fs.utimesSync('file', 1, 1)",
    replaces: "writeFileSync('new', 'b\\n'), fs.renameSync('new', 'file')",
  };
  for (const [what, code] of Object.entries(meddling)) {
    it(`leaves a file and its old backup alone when another writer ${what} it`, () => {
      const box = editor(
        `() => (fs.${code}, 'edited')`,
        { file: 'a\n', 'file.bak': 'older' },
        { backup: '.bak' },
        "import fs from 'node:fs';",
      );
      const { status, stdout, stderr } = box.run(['file']);
      expect([status, stdout]).to.eql([1, '\n']);
      expect(stderr).to.include("cannot edit 'file': another process changed it");
      expect(box.read('file')).to.equal(what === 'appends' ? 'a\nmore\n' : 'b\n');
      expect(box.read('file.bak')).to.equal('older');
      expect(readdirSync(box.home)).to.eql(['doit.mjs', 'file', 'file.bak']);
    });
  }

  const PAUSE = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)';
  const slowEdits = {
    'one that never returns': ['for (;;);', ''],
    'a slow one under signal-exit': [
      PAUSE,
      `(await import('${import.meta.resolve('signal-exit')}')).onExit(() => {});`,
    ],
  };
  for (const [kind, [code, before]] of Object.entries(slowEdits)) {
    for (const signal of ['SIGINT', 'SIGTERM']) {
      it(`stops an edit at ${signal}: ${kind}`, async () => {
        const file = 'a\n'.repeat(30_000);
        const box = editor(`() => { console.log(); ${code}; return 'b'; }`, { file }, {}, before);
        const child = await box.start(['file']);
        child.kill(signal);
        expect(await once(child, 'exit')).to.eql([null, signal]);
        expect(box.read('file') === file).to.equal(true);
      });
    }
  }

  it('takes CR as the line end of a file that has no LF', () => {
    const box = editor("(line) => `<${line}>` + (line === 'b' ? '\\n+' : '')", {
      mac: 'a\rb\r',
      log: '1%\r2%\n',
    });
    box.run(['mac', 'log']);
    expect([box.read('mac'), box.read('log')]).to.eql(['<a>\r<b>\r+\r', '<1%\r2%>\n']);
  });

  it('refuses UTF-16 that has no BOM, and UTF-32', () => {
    const texts = ['a\r\n', 'привет, мир', '上海の天気\n晴れ\n'];
    const little = texts.map((text) => Buffer.from(text, 'utf16le'));
    const all = [
      ...little,
      ...little.map((b) => Buffer.from(b).swap16()),
      bytes('a\0\0\0\n\0\0\0'),
    ];
    const box = editor("() => 'x'", { ...all });
    const { status, stdout, stderr } = box.run(Object.keys(all));
    expect([status, stdout]).to.eql([1, '\n']);
    expect(stderr.match(/UTF-\d\d\w*/g).join()).to.equal(
      'UTF-16LE,UTF-16LE,UTF-16LE,UTF-16BE,UTF-16BE,UTF-16BE,UTF-32',
    );
  });

  it('says why nothing matches in a Windows-1252 file', () => {
    const box = editor("(line) => line.replace('é', 'e')", { file: bytes('a\ncafé\nété\n') });
    expect(box.run(['file']).stderr).to.match(
      /^doit: warning: 'file' has bytes that are not UTF-8, from line 2 .*Windows-1252.*\n$/,
    );
  });

  it('gives back any bytes as they were, and shows the UTF-8 among them', () => {
    const edges = [
      0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf8,
    ];
    const longer = (runs) => runs.flatMap((run) => edges.map((byte) => [...run, byte]));
    const lines = longer(longer(longer(longer([[]])))).map((run) => Buffer.from(run));
    const join = (end) => Buffer.concat(lines.flatMap((line) => [line, Buffer.from(end(line))]));
    const box = editor("(line) => line + line.replace(/\\p{Cs}/gu, '') + '!'", {
      file: join(() => '\n'),
    });
    box.run(['file']);
    const expected = join((line) => `${line.toString().replaceAll('\ufffd', '')}!\n`);
    expect(Buffer.from(box.read('file', 'hex'), 'hex').equals(expected)).to.equal(true);
  });

  it('keeps memory to a small multiple of a long line that is not UTF-8', () => {
    const size = 8 * 2 ** 20;
    const box = editor(
      "(line) => line + '!'",
      { file: Buffer.alloc(size, 0xe9) },
      {},
      "process.on('exit', () => console.log(process.resourceUsage().maxRSS));",
    );
    expect(box.run(['file']).stdout.split('\n')[1] / 1024).to.be.below(220);
    expect(statSync(box.path('file')).size).to.equal(size + 1);
  });

  it('refuses a line past its limit', () => {
    const box = editor(SHOUT, { file: 'a\nb\n' });
    truncateSync(box.path('file'), 2 ** 28 + 5);
    expect(box.run(['file'])).to.include({
      status: 1,
      stderr: "doit: error: cannot edit 'file': line 3 is longer than the limit of 256 MiB\n",
    });
  });

  const endings = {
    'an error': "{ throw new RangeError('oops') }",
    'a forgotten return': 'return',
    'an exit': "script.barf('no')",
    SIGTERM: 'process.kill(process.pid)',
    SIGKILL: "process.kill(process.pid, 'SIGKILL')",
  };
  for (const [ending, code] of Object.entries(endings)) {
    it(`leaves the original whole after ${ending} midway`, () => {
      const original = 'a line\n'.repeat(100_000);
      const box = editor(
        `(line, { lineNumber }) => { if (lineNumber === 50_000) ${code}; return 'changed'; }`,
        { file: original },
      );
      expect(box.run(['file']).status).not.to.equal(0);
      expect(box.read('file') === original).to.equal(true);
      if (ending !== 'SIGKILL') expect(readdirSync(box.home)).to.eql(['doit.mjs', 'file']);
    });
  }
});
