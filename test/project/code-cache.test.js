// The code cache, tried on a copy of the package that no other test has run.

import { chownSync, cpSync, readdirSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { LIBRARY, toolBox } from '../support/sandbox.js';

const FOLDER = 'node_modules/std-cli/dist/for-node';
const RAN = { status: 0, stdout: '3\n', stderr: '' };

describe('the code cache', () => {
  let box;
  const caches = () =>
    readdirSync(box.path(FOLDER))
      .filter((name) => name.endsWith('.cache'))
      .map((name) => box.path(`${FOLDER}/${name}`));
  const run = (options) => box.run(['--top', '3'], options);

  beforeEach(() => {
    box = toolBox("console.log(cli.stdGetOptions('top=i').top);");
    const filter = (path) => !/\.cache$|dist.(?:types|bundlers)/.test(path);
    for (const part of ['package.json', 'dist']) {
      cpSync(join(LIBRARY, part), box.path(`node_modules/std-cli/${part}`), {
        recursive: true,
        filter,
      });
    }
  });

  it('is written by the first run, for its owner alone to change, and used by the next', () => {
    expect(box.shell('umask 0; node doit.mjs --top 3')).to.eql(RAN);
    expect(caches()).to.have.length(2);
    const { ino, mode } = statSync(caches()[0]);
    expect(mode & 0o022).to.equal(0);
    expect(run()).to.eql(RAN);
    expect(statSync(caches()[0]).ino).to.equal(ino);
  });

  it('leaves a stack its files and names', () => {
    box.write(
      'stack.mjs',
      `import { parseOptions } from 'std-cli';
      try { parseOptions([], { argv: ['-x'] }); } catch ({ stack }) { console.log(stack); }`,
    );
    const [first, second] = [box.node(['stack.mjs']).stdout, box.node(['stack.mjs']).stdout];
    expect(first).to.match(/at readCommandLine \(.*index\.cjs:\d+:\d+\)/);
    expect(second).to.equal(first);
  });

  it('is replaced where it is cut short, or was made under other flags', () => {
    run();
    truncateSync(caches()[0], 1000);
    expect(run()).to.eql(RAN);
    expect(statSync(caches()[0]).size).to.be.above(1000);
    expect(box.node(['--max-lazy', 'doit.mjs', '--top', '3'])).to.eql(RAN);
    expect(run()).to.eql(RAN);
  });

  it('is not used for a file that has been patched, even to the same length', () => {
    expect(box.run(['--top']).stderr).to.include('needs a value');
    const file = `${FOLDER}/index.cjs`;
    box.write(file, box.read(file).replaceAll('needs a value', 'wants a value'));
    const later = new Date(Date.now() + 5000);
    utimesSync(box.path(file), later, later);
    expect(box.run(['--top']).stderr).to.include('wants a value');
  });

  it('is not written under NODE_DISABLE_COMPILE_CACHE', () => {
    expect(run({ env: { NODE_DISABLE_COMPILE_CACHE: '1' } })).to.eql(RAN);
    expect(caches()).to.eql([]);
  });

  it("is not written into another user's folder", function () {
    if (process.getuid() !== 0) this.skip();
    chownSync(box.path(FOLDER), 65534, 65534);
    expect(run()).to.eql(RAN);
    expect(caches()).to.eql([]);
  });

  it('leaves nothing behind, and spoils no run, where the disk is full', () => {
    box.write('full.cjs', "require('fs').appendFileSync = () => { throw new Error('ENOSPC'); };");
    expect(run({ env: { NODE_OPTIONS: '-r ./full.cjs' } })).to.eql(RAN);
    expect(caches()).to.eql([]);
  });
});
