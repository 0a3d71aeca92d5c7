import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { needs, ROOT } from '../support/sandbox.js';
import { shellBox } from '../support/shell-tools.js';

const EXAMPLES = join(ROOT, 'packages/example-tools');
const PRUNE = join(EXAMPLES, 'src/prune.sh');

/** The snapshots are given from the oldest to the newest. */
function storeWith(names, files = {}) {
  const box = shellBox({
    ...files,
    'bin/desk': `#!/bin/sh\nexec node '${EXAMPLES}/dist/main.js' "$@"`,
  });
  names.forEach((name, age) => {
    box.write(`.snapshots/${name}.tar.gz`, '');
    utimesSync(box.path(`.snapshots/${name}.tar.gz`), 1000 + age, 1000 + age);
  });
  const left = () => readdirSync(box.path('.snapshots')).map((file) => file.slice(0, -7));
  return { prune: (...args) => box.exec(PRUNE, args), left };
}

describe('prune', () => {
  needs('bash');

  it('keeps the newest snapshots, and those that are spared', () => {
    const { prune, left } = storeWith(['final', 'z *', 'b', 'a']);
    expect(prune('-k', '2', '--spare', 'final', '-n').stdout).to.equal('z *\tfalse\n');
    expect(prune('-k', '2').stderr).to.include('give --yes');
    expect(left()).to.have.length(4);
    expect(prune('-k', '2', '--spare', 'final', '--yes')).to.include({ status: 0, stderr: '' });
    expect(left()).to.have.members(['final', 'b', 'a']);
  });

  it("takes defaults from its own file and the suite's, and has the suite's rules", () => {
    const files = { '.deskrc': '--format json', '.prunerc': '--keep 1' };
    const { prune, left } = storeWith(['a', 'b', 'c'], files);
    expect(prune('--spare', '--dry-run').status).to.equal(2);
    expect(JSON.parse(prune('-y').stdout)).to.eql([
      { name: 'a', removed: true },
      { name: 'b', removed: true },
    ]);
    expect(left()).to.eql(['c']);
  });

  describe('as shell code', () => {
    needs('shellcheck');
    it('passes shellcheck', () => {
      expect(shellBox().exec('shellcheck', [PRUNE])).to.include({ status: 0, stdout: '' });
    });
  });
});
