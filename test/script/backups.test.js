import { statSync } from 'node:fs';
import { expect } from 'chai';
import { DROP_ROOT, openToAll, toolBox } from '../support/sandbox.js';

const NOBODY = 65534;

/** The owner, group and mode of a file and of its backup, after an edit. */
function edited(setUp, file, before = '') {
  const box = toolBox(
    `${before} await script.editInPlace('${file}', () => 'new', { backup: '.bak' })`,
    { 'work/file': 'old' },
  );
  openToAll(box);
  box.shell(`chmod a+rwx work; ${setUp}`);
  expect(box.run()).to.include({ status: 0, stderr: '' });
  expect([box.read(file), box.read(`${file}.bak`)]).to.eql(['new', 'old']);
  return [file, `${file}.bak`].map((name) => {
    const { uid, gid, mode } = statSync(box.path(name));
    return `${uid}:${gid} ${(mode & 0o7777).toString(8)}`;
  });
}

describe('the backup of an edited file', () => {
  it('is named when it cannot be written, and the file is left alone', () => {
    const code = "await script.editInPlace('file', () => 'new', { backup: '.bak' })";
    const box = toolBox(code, { file: 'old', 'file.bak/inside': '' });
    const { status, stderr } = box.run();
    expect(stderr).to.include("cannot edit 'file': cannot write its backup 'file.bak'");
    expect([status, box.read('file')]).to.eql([1, 'old']);
  });

  it('is private beside a link into a private folder', () => {
    const setUp = 'chmod 644 work/file; chmod 700 work; ln -s work/file link';
    expect(edited(setUp, 'link')[1]).to.match(/ 600$/);
  });

  describe('of another user', () => {
    before(function () {
      if (process.getuid() !== 0) this.skip();
    });

    for (const [kind, more] of Object.entries({ one: '', two: 'ln work/file other' })) {
      it(`keeps the owner, group and mode of a file with ${kind} names`, () => {
        const setUp = `chown 12:34 work/file; chmod 640 work/file; ${more}`;
        expect(edited(setUp, 'work/file')).to.eql(['12:34 640', '12:34 640']);
      });
    }

    it('gives no other group the rights of one that we are not in', () => {
      const setUp = `chown ${NOBODY}:34 work/file; chmod 664 work/file`;
      expect(edited(setUp, 'work/file', DROP_ROOT)).to.eql([`${NOBODY}:34 664`, `${NOBODY}:0 600`]);
      expect(edited(`${setUp}; ln work/file other`, 'work/file', DROP_ROOT)[1]).to.equal(
        `${NOBODY}:0 600`,
      );
    });
  });
});
