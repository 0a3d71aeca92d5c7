// Saving and editInPlace replace a file in the same way, so each case is tried with both.

import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { needs, openToAll, toolBox } from '../support/sandbox.js';

const NOBODY = 65534;
const [OLD, NEW] = ['--user old\n--top 1\n', '--user newer\n--top 1\n'];
const SAVE = `cli.stdGetOptions({ 'user=s': {}, 'top=i': {}, 'token=s': { secret: true } }, {
  argv: process.argv.length > 2 ? undefined : ['--rc', 'work/file', '--user', 'newer', '--save-defaults'],
});`;
const editing = (options = '{}') =>
  `await script.editInPlace('work/file', (line) => line.replace('old', 'newer'), ${options});`;
const WAYS = { '--save-defaults': SAVE, editInPlace: editing() };

/** The library's parts load on demand, and another user may not be able to read the checkout. */
const AS_NOBODY = `
try { cli.parseOptions([], { argv: ['--save-defaults'] }); } catch {}
process.setgroups([]); process.setgid(${NOBODY}); process.setuid(${NOBODY});`;

/** Runs `code` in the place of the first call of a function of `fs` for which `when` holds. */
const intercepting = (name, when, code) => `{
  const fs = process.getBuiltinModule('fs');
  const real = fs.${name};
  const isFile = (fd) => fs.fstatSync(fd).ino === fs.statSync('work/file').ino;
  fs.${name} = (...args) => (${when} ? (fs.${name} = real, ${code}) : real(...args));
}`;
const KILL = "process.kill(process.pid, 'SIGKILL')";
const failing = (code) =>
  `(() => { throw Object.assign(new Error(), { errno: -process.getBuiltinModule('os').constants.errno.${code} }); })()`;

function boxWith(code, setUp = '') {
  const box = toolBox(code, { 'work/file': OLD, 'tmp/.keep': '' });
  openToAll(box);
  box.env.TMPDIR = box.path('tmp');
  expect(box.shell(`chmod 1777 tmp; ${setUp}`)).to.include({ status: 0 });
  return box;
}

const namesIn = (box, folder = 'work') => readdirSync(box.path(folder)).sort();
const ownerOf = (box, name) => {
  const { uid, gid, mode } = statSync(box.path(name));
  return `${uid}:${gid} ${(mode & 0o7777).toString(8)}`;
};
const aclOf = (box, name = 'work/file') => box.exec('getfacl', ['-cn', name]).stdout;

function expectReplaced(box, { status, stderr } = box.run()) {
  expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
  expect(box.read('work/file')).to.equal(NEW);
  expect(namesIn(box).filter((name) => name.startsWith('.'))).to.eql([]);
}

function needsRoot() {
  before(function () {
    if (process.getuid() !== 0) this.skip();
  });
}

function needsMounts() {
  before(function () {
    if (spawnSync('unshare', ['-rm', 'true']).status !== 0) this.skip();
  });
}

const withMounts = (box, script) => box.exec('unshare', ['-rm', 'sh', '-ec', script]);

for (const [way, code] of Object.entries(WAYS)) {
  describe(`the file that ${way} replaces`, () => {
    describe('with an access control list', () => {
      needs('setfacl');
      needs('python3');

      it('keeps that and its extended attributes, and is still replaced in one step', () => {
        const python = (call) => `python3 -c "import os; print(os.${call})"`;
        const setUp = `setfacl -m u:12:rw,g::-,o::- work/file; ${python("setxattr('work/file', 'user.a', b'b')")}`;
        const box = boxWith(code, setUp);
        const [acl, { ino }] = [aclOf(box), statSync(box.path('work/file'))];
        expectReplaced(box);
        expect(aclOf(box)).to.equal(acl).and.include('user:12:rw-');
        expect(box.shell(python("getxattr('work/file', 'user.a')")).stdout).to.equal("b'b'\n");
        expect(statSync(box.path('work/file')).ino).not.to.equal(ino);
      });

      it("does not inherit its folder's", () => {
        const box = boxWith(code, 'setfacl -dm u:12:rw work');
        expectReplaced(box);
        expect(aclOf(box)).not.to.include('user:12');
      });

      it('keeps that where no cp can copy it', () => {
        const noCp = "process.getBuiltinModule('child_process').spawnSync = () => ({ status: 1 });";
        const box = boxWith(noCp + code, 'setfacl -m u:12:rw,g::- work/file');
        const acl = aclOf(box);
        expectReplaced(box);
        expect(aclOf(box)).to.equal(acl);
      });
    });

    describe('as a mount point', () => {
      needsMounts();

      for (const folder of ['rw', 'ro']) {
        it(`is written in place, in a folder that is mounted ${folder}`, () => {
          const box = boxWith(code, 'mkdir inside; touch inside/file');
          box.shell('mv work host; mv inside work');
          const result = withMounts(
            box,
            `mount -o bind,${folder} work work; mount --bind host/file work/file; node doit.mjs`,
          );
          expect(result).to.include({ status: 0, stderr: '' });
          expect([box.read('host/file'), namesIn(box)]).to.eql([NEW, ['file']]);
        });
      }
    });

    describe('as another user', () => {
      needsRoot();

      it('keeps an owner that we could not give it', () => {
        const box = boxWith(
          AS_NOBODY + code,
          'chmod 777 work; chown 12:34 work/file; chmod 666 work/file',
        );
        expectReplaced(box);
        expect(ownerOf(box, 'work/file')).to.equal('12:34 666');
      });

      it('may be in a read-only folder', () => {
        const box = boxWith(AS_NOBODY + code, `chown ${NOBODY} work/file`);
        expectReplaced(box);
        expect(namesIn(box, `tmp/std-cli-${NOBODY}`)).to.eql([]);
      });

      it('is left alone if no folder can hold its draft, and the folders get the blame', () => {
        const box = boxWith(AS_NOBODY + code, `chown ${NOBODY} work/file; chmod 755 tmp`);
        expect(box.run().stderr).to.match(/its folder is read-only, and \S+ cannot hold.*TMPDIR/);
        expect(box.read('work/file')).to.equal(OLD);
      });

      describe('and so in place', () => {
        const inPlace = (before) =>
          boxWith(AS_NOBODY + before + code, 'chmod 777 work; chmod 666 work/file');

        it('is whole after the disk was full', () => {
          const box = inPlace(intercepting('writeSync', 'isFile(args[0])', failing('ENOSPC')));
          expect(box.run().stderr).to.include('no space left');
          expect([box.read('work/file'), namesIn(box)]).to.eql([OLD, ['file']]);
        });

        it('can be recovered after a failure midway', () => {
          const when = 'isFile(args[0]) && args[4] === 0';
          const box = inPlace(intercepting('writeSync', when, failing('EIO')));
          const [, copy] = /partly written; its whole new content is in \S+(work\/\S+)/.exec(
            box.run().stderr,
          );
          expect(box.read(copy)).to.equal(NEW);
        });
      });
    });
  });
}

describe('the backup of a file with an access control list', () => {
  needs('setfacl');

  it('has that list too, also where it is a copy', () => {
    const setUp = 'setfacl -m u:12:rw,g::-,o::- work/file; ln work/file other';
    const box = boxWith(editing("{ backup: '.bak' }"), setUp);
    const acl = aclOf(box);
    expectReplaced(box);
    expect([aclOf(box), aclOf(box, 'work/file.bak')]).to.eql([acl, acl]);
    expect([box.read('work/file.bak'), box.read('other')]).to.eql([OLD, OLD]);
  });
});

describe("without GNU's cp", () => {
  needs('setfacl');
  const OTHER_CP = `process.getBuiltinModule('child_process').spawnSync =
    () => ({ status: 0, stdout: 'cp (uutils coreutils) 0.2.2' });`;

  it('a file with a second name keeps its access, and its backup is private', () => {
    const box = boxWith(
      OTHER_CP + editing("{ backup: '.bak' }"),
      'chmod 600 work/file; setfacl -m u:12:rw work/file; ln work/file work/other',
    );
    const acl = aclOf(box);
    expectReplaced(box);
    expect(aclOf(box)).to.equal(acl);
    expect(ownerOf(box, 'work/file.bak')).to.match(/ 600$/);
  });
});

describe("under Node's permission model", () => {
  const flag = parseInt(process.versions.node) < 22 ? '--experimental-permission' : '--permission';
  const run = (box, ...args) =>
    box.node([
      flag,
      '--no-warnings',
      '--allow-fs-read=*',
      '--allow-fs-write=*',
      'doit.mjs',
      ...args,
    ]);

  it('a file is saved in, created, and edited with a backup', () => {
    for (const code of [SAVE, editing("{ backup: '.bak' }")]) {
      const box = boxWith(code, 'chmod 755 work/file');
      expectReplaced(box, run(box));
    }
    const box = boxWith(SAVE);
    expect(run(box, '--top', '2', '--save-defaults').status).to.equal(0);
    expect(box.read('.doitrc')).to.equal('--top 2\n');
  });
});

describe('a save that cannot write', () => {
  const ADOPTED = `const { program } = await import('commander');
    (await import('std-cli/commander')).standardize(program.option('--top <n>')).parse();`;

  it('is a failure, and not a mistake', () => {
    for (const code of [SAVE, ADOPTED]) {
      expect(boxWith(code).shell('ulimit -f 0; node doit.mjs --top 2 --save-defaults')).to.include({
        status: 1,
        stderr: 'doit: error: ~/.doitrc: cannot save in it: file too large\n',
      });
    }
  });
});

describe('a save that is killed', () => {
  const SECRET = ['--rc', 'work/file', '--token', 'S3CRET', '--save-defaults'];
  const killedAt = (name, when, setUp) => {
    const box = boxWith(`if (process.argv[2]) ${intercepting(name, when, KILL)} ${SAVE}`, setUp);
    expect(box.run(SECRET).status).to.equal(null);
    box.shell('touch -d 2000-01-01 work/.file.saving-lock');
    return box;
  };

  it('leaves a private draft, which the next save removes', () => {
    const box = killedAt('renameSync', 'true');
    const [draft] = namesIn(box).filter((name) => box.read(`work/${name}`).includes('S3CRET'));
    expect(ownerOf(box, `work/${draft}`)).to.match(/ 600$/);
    expectReplaced(box);
  });

  it('in place, before the file changed, leaves nothing for long either', () => {
    const setUp = 'ln work/file other; touch -d 2000-01-01 other';
    expectReplaced(killedAt('writeSync', 'isFile(args[0])', setUp));
  });

  it('in place and midway has its copy named by the next save', () => {
    const box = killedAt('writeSync', 'isFile(args[0]) && args[4] === 0', 'ln work/file other');
    box.write('work/file', '"mixed');
    const [, copy] = /a save was killed.* with ~\/(\S+),/.exec(box.run().stderr);
    expect(box.read(copy)).to.equal(`${OLD}--token S3CRET\n`);
  });
});

describe('a first save', () => {
  needsRoot();
  const FIRST = ['--token', 'a', '--save-defaults'];

  it("by root belongs to the home's owner, and so do the folders made for it", () => {
    const box = boxWith(SAVE, 'chown 12:34 . work');
    box.run(FIRST);
    box.run(FIRST, { env: { HOME: '', XDG_CONFIG_HOME: box.path('work') } });
    expect(['.doitrc', 'work/doit', 'work/doit/config'].map((name) => ownerOf(box, name))).to.eql([
      '12:34 600',
      '12:34 700',
      '12:34 600',
    ]);
  });

  it('by root outside the home is given only to the user who ran sudo', () => {
    const box = boxWith(SAVE, 'chown 12:34 work');
    box.run(['--rc', 'work/a', ...FIRST], { env: { SUDO_UID: '12' } });
    box.run(['--rc', 'work/b', ...FIRST], { env: { SUDO_UID: '13' } });
    expect([ownerOf(box, 'work/a'), ownerOf(box, 'work/b')]).to.eql(['12:34 600', '0:0 600']);
  });

  it('in a read-only folder blames the folder', () => {
    const box = boxWith(AS_NOBODY + SAVE);
    expect(box.run(['--rc', 'work/new', ...FIRST]).stderr).to.include(
      'no file can be created in the folder ~/work: permission denied',
    );
  });

  it("of a secret in another's file is refused, since that cannot be made private", () => {
    const box = boxWith(AS_NOBODY + SAVE, 'chmod 666 work/file');
    expect(box.run(['--rc', 'work/file', ...FIRST]).stderr).to.include('only its owner');
    expect(box.read('work/file')).to.equal(OLD);
  });
});
