import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { needs, ROOT, sandbox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const SNAPSHOT = join(ROOT, 'packages/example-tools/dist/snapshot.js');
const snapshot = (box, args, options) => box.node([SNAPSHOT, ...args], options);
const rowsOf = ({ stdout }) => JSON.parse(stdout);

describe('snapshot', () => {
  needs('tar');

  it('creates, lists and restores, and asks before it overwrites', () => {
    const box = sandbox({ 'notes/a': 'old' });
    expect(snapshot(box, ['create', 'notes']).stdout).to.equal('snapshot: saved notes as notes\n');
    expect(rowsOf(snapshot(box, ['list', '-f', 'json'])).map(({ name }) => name)).to.eql(['notes']);

    box.write('notes/a', 'new');
    expect(snapshot(box, ['create', 'notes'], { input: 'y\n' }).status).to.equal(1);
    box.write('.snapshotrc', '--yes\n');
    expect(snapshot(box, ['restore', 'notes']).status).to.equal(1);
    expect(box.read('notes/a')).to.equal('new');
    expect(snapshot(box, ['restore', 'notes', '--yes']).status).to.equal(0);
    expect(box.read('notes/a')).to.equal('old');
  });

  it('leaves its own store out', () => {
    const box = sandbox({ a: '' });
    snapshot(box, ['create', '.', 'all']);
    snapshot(box, ['restore', 'all', 'copy']);
    expect(box.shell('ls -A copy').stdout).to.equal('a\n');
  });

  it("takes the store's name as it is, however it is reached", () => {
    const box = sandbox({ 'top/s1': '', 'top/sub/s[1]*/kept': '', 'top/s[1]*/old': '' });
    box.shell('ln -s "top/s[1]*" link');
    for (const [index, store] of ['top/s[1]*', 'link'].entries()) {
      snapshot(box, ['create', 'top', '-ys', store]);
      snapshot(box, ['restore', 'top', `copy${index}`, '-s', store]);
      expect(box.shell(`cd copy${index}; find . -type f | sort`).stdout).to.equal(
        './s1\n./sub/s[1]*/kept\n',
      );
    }
  });

  it('keeps odd names, links and empty folders', function () {
    if (process.platform !== 'linux') this.skip();
    const box = sandbox({ 'é/-C': '', 'é/a\\n\nb': '' });
    box.shell("cd é; touch $'caf\\xe9'; mkdir empty; ln -s .. up");
    snapshot(box, ['create', 'é']);
    snapshot(box, ['restore', 'é', 'copy']);
    expect(box.shell('diff -r --no-dereference é copy')).to.include({ status: 0, stdout: '' });
  });

  it('lists by default, and knows its aliases', () => {
    const box = sandbox({ 'notes/a': '' });
    snapshot(box, ['save', 'notes']);
    for (const args of [[], ['ls']]) expect(snapshot(box, args).stdout).to.match(/^notes\t/m);
  });

  it('keeps an archive from other users', () => {
    const box = sandbox({ 'notes/a': '' });
    snapshot(box, ['create', 'notes']);
    expect(statSync(box.path('.snapshots/notes.tar.gz')).mode & 0o777).to.equal(0o600);
  });

  it('restores nothing from a damaged archive', () => {
    const box = sandbox({ 'notes/a': randomBytes(200_000) });
    snapshot(box, ['create', 'notes']);
    box.write('notes/a', 'good');
    const archive = box.path('.snapshots/notes.tar.gz');
    for (const size of [statSync(archive).size - 4, 100_000, 0]) {
      truncateSync(archive, size);
      expect(snapshot(box, ['restore', 'notes', '-y']), size).to.include({
        status: 1,
        stderr: 'snapshot: error: the snapshot notes is damaged, so nothing was changed\n',
      });
      expect(box.read('notes/a')).to.equal('good');
    }
  });

  describe('while tar is at work', () => {
    /** Starts a run whose tar has written all, and then waits for a file named go. */
    async function held(box, args) {
      const tar = box.shell('command -v tar').stdout.trim();
      const wait = 'touch ~/busy; until [ -e ~/go ]; do sleep 0.02; done';
      box.write('bin/tar', `#!/bin/sh\n${tar} "$@"; ${wait}`, 0o755);
      const env = { ...box.env, PATH: `${box.path('bin')}:${box.env.PATH}` };
      const child = spawn(process.execPath, [SNAPSHOT, ...args], { cwd: box.home, env });
      while (!existsSync(box.path('busy'))) await sleep(10);
      return child;
    }

    for (const [flags, status, kept] of [
      [['-y'], 0, 'first'],
      [[], 1, 'second'],
    ]) {
      it(`keeps the ${kept} of two runs whole, given "${flags}"`, async () => {
        const box = sandbox({ 'one/a': 'first', 'two/a': 'second' });
        const child = await held(box, ['create', 'one', 'x', ...flags]);
        expect(snapshot(box, ['create', 'two', 'x']).status).to.equal(0);
        box.write('go', '');
        expect(await once(child, 'exit')).to.eql([status, null]);
        snapshot(box, ['restore', 'x']);
        expect(box.read('x/a')).to.equal(kept);
        expect(readdirSync(box.path('.snapshots'))).to.eql(['x.tar.gz']);
      });
    }

    for (const signal of ['SIGINT', 'SIGTERM']) {
      it(`leaves no draft at ${signal}`, async () => {
        const box = sandbox({ 'notes/a': '' });
        const child = await held(box, ['create', 'notes']);
        child.kill(signal);
        expect(await once(child, 'exit')).to.eql([null, signal]);
        box.write('go', '');
        expect(readdirSync(box.path('.snapshots'))).to.eql([]);
      });
    }

    it('leaves no draft at its timeout', () => {
      const box = sandbox({ 'notes/a': '' });
      box.write('bin/tar', '#!/bin/sh\nsleep 100', 0o755);
      const env = { PATH: `${box.path('bin')}:${box.env.PATH}` };
      const { stderr } = snapshot(box, ['create', 'notes', '--timeout', '50ms'], { env });
      expect(stderr).to.include('timed out after 0.05s');
      expect(readdirSync(box.path('.snapshots'))).to.eql([]);
    });

    it('leaves no draft, and no status 0, at a closed pipe', async () => {
      const box = sandbox({ 'notes/a': '' });
      const child = await held(box, ['-v', 'create', 'notes']);
      await once(child.stdout.destroy(), 'close');
      box.write('go', '');
      expect(await once(child, 'exit')).to.eql([141, null]);
      expect(readdirSync(box.path('.snapshots'))).to.eql([]);
    });
  });

  describe('in bash', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    it('asks before it overwrites, and lists a table', async () => {
      const box = sandbox({ 'notes/a': 'old' });
      snapshot(box, ['create', 'notes']);
      box.write('notes/a', 'new');
      const term = await terminal(box, { columns: 40 });
      term.enter(`node '${SNAPSHOT}' restore notes && node '${SNAPSHOT}' list`);
      await term.sees(/Overwrite the files in notes\?/);
      term.enter('y');
      await term.sees(/^NAME +SIZE +SAVED *\nnotes +\d+B +\d{4}-/m);
      expect(box.read('notes/a')).to.equal('old');
    });

    it('completes the names in the store that is typed', async () => {
      const box = sandbox({ 'elsewhere/before-edit.tar.gz': '' });
      box.write('bin/snapshot', `#!/bin/sh\nexec node '${SNAPSHOT}' "$@"`, 0o755);
      const term = await terminal(box);
      term.enter('PATH=~/bin:$PATH; eval "$(snapshot --generate bash)"; echo loaded$?');
      await term.sees(/loaded0/);
      term.type('snapshot -s elsewhere restore be');
      term.press('Tab');
      await term.sees(/restore before-edit/);
    });
  });

  it('names what is wrong', () => {
    const box = sandbox({ 'notes/a': '', file: '' });
    expect(snapshot(box, ['restore', 'gone']).stderr).to.include('there is no snapshot gone');
    expect(snapshot(box, ['create', 'notes', '../out']).status).to.equal(2);
    expect(snapshot(box, ['create', 'notes', '-s', 'file']))
      .to.include({ status: 1 })
      .and.property('stderr')
      .match(/^snapshot: error: .*file'\n$/);
  });
});
