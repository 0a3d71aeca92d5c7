import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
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
