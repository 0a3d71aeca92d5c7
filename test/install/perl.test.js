// Ports the Perl programs of some Debian packages, and compares each port with Getopt::Long.
// The programs are unpacked and read. None is run.

import { expect } from 'chai';
import { disagreements, stdCli, takenByPerl, typeErrors } from '../support/ported.js';
import { needs, sandbox } from '../support/sandbox.js';
import { specsIn } from './perl-specs.js';

const PACKAGES = (process.env.PERL_PACKAGES ?? 'bioperl devscripts perl').split(' ');

describe(`the Perl programs of ${PACKAGES.join(', ')}`, function () {
  this.timeout(600_000);
  needs('apt-get');
  needs('perl');
  let box, programs;

  before(() => {
    box = sandbox();
    const unpack = 'apt-get download "$@" && for deb in *.deb; do dpkg -x "$deb" files; done';
    const unpacked = box.exec('sh', ['-c', unpack, 'sh', ...PACKAGES], {
      env: process.env,
      timeout: 300_000,
    });
    expect(unpacked.status, unpacked.stderr).to.equal(0);

    const paths = box
      .shell("grep -rlE 'Getopt::(Long|Std)' files | sort")
      .stdout.trim()
      .split('\n');
    programs = paths.flatMap((path, index) => {
      const source = box.read(path, 'latin1');
      const found = /^#!.*perl/.test(source) && specsIn(source);
      if (!found) return [];
      const out = `ports/${index}.mts`;
      return { ...found, path, out, result: stdCli(box, 'port', path, '--out', out) };
    });
    expect(programs).not.to.be.empty;
  });

  it('all port', () => {
    const failed = programs.filter(({ result }) => result.status !== 0);
    expect(failed.map(({ result }) => result.stderr)).to.eql([]);
  });

  it('pass tsc --strict as ports', () => {
    expect(
      typeErrors(
        box,
        programs.map(({ out }) => out),
      ),
    ).to.equal('');
  });

  it('keep each name and abbreviation that Getopt::Long takes', () => {
    const taken = takenByPerl(programs);
    const faults = programs.flatMap(({ path, out }, index) => {
      const [first] = disagreements(box.read(out), taken[index]);
      return first ? `${path}: ${first}` : [];
    });
    const agreeing = `${programs.length - faults.length} of ${programs.length} programs`;
    console.log(`      ${agreeing} agree, on ${taken.flat().length} command lines`);
    expect(faults).to.eql([]);
  });
});
