// Downloads Debian's users of Getopt::Euclid, and compares their POD under both readers.

import { expect } from 'chai';
import fc from 'fast-check';
import { fromEuclid } from 'std-cli/perl';
import { anyUses, expectAgreement, needsEuclid } from '../perl/compare.js';
import { tool } from '../perl/pod.js';
import { needs, sandbox } from '../support/sandbox.js';

const VALUES = ['1', '2', '50', '101', '-1', '0.5', 'FR', '.', 'gone.fa'];

/** For each program: its file, the words that it cannot do without, and what else it takes. */
const PROGRAMS = [
  ['usr/share/perl5/Grinder.pm', ['-rf', 'here.fa']],
  ['usr/bin/average_genome_size', ['here.fa'], [[['here.fa', 'gone.fa']]]],
  ['usr/bin/change_paired_read_orientation', ['here.fa'], [[['new.fa', '-']]]],
  ['usr/bin/mpd-dump-ratings', []],
  ['usr/bin/mpd-dynamic', []],
  ['usr/bin/mpd-rate', [], [[['3', 'three']]]],
];

describe("Debian's users of Getopt::Euclid", () => {
  needs('apt-get');
  needsEuclid();
  const box = sandbox({ 'here.fa': '' });

  before(() => {
    const fetch =
      'apt-get download grinder libaudio-mpd-perl && for d in *.deb; do dpkg -x $d .; done';
    const { status, stderr } = box.shell(fetch, { env: process.env });
    expect(status, stderr).to.equal(0);
  });

  for (const [file, needed, args = []] of PROGRAMS) {
    it(`${file} gives the same values`, () => {
      // Euclid skips a rule on the line of `=for`, where a POD tidier has put those of the mpd tools.
      box.write('tidy.pod', box.read(file).replace(/^(=for Euclid:) +(?=\S)/gm, '$1\n    '));
      const [options] = fromEuclid(box.read(file));
      expect(Object.keys(fromEuclid(box.read('tidy.pod'))[0])).to.eql(Object.keys(options));

      const usesOf = (isList) =>
        Object.entries(options).flatMap(([spec, { required }]) => {
          if (required || spec.includes('{') !== isList) return [];
          const [names, value] = spec.split('=');
          const flags = names.split('|').map((name) => `-${name}`);
          return [value ? [flags, VALUES] : [flags]];
        });
      // A list comes last, since Euclid lets it swallow an option that has a bad value.
      const anyLine = fc
        .tuple(anyUses(args, 1), anyUses(usesOf(false), 2), anyUses(usesOf(true), 1))
        .map((groups) => [...needed, ...groups.flat()]);
      expectAgreement(box, 'tidy.pod', anyLine, 150);
    });
  }

  it("grinder's help shows its defaults, and its mistakes its own words", () => {
    const { output, mistake } = tool(fromEuclid(box.read(PROGRAMS[0][0])));
    expect(output('--help').replace(/\s+/g, ' ')).to.include('Default: 314 38 1');
    expect(output('--man')).not.to.match(/\w\.default/);
    expect(output('--version')).to.match(/^doit v\d+\.\d+\.\d+\n$/);
    expect(mistake('-rf - -mo XX')).to.include('(not XX)');
  });
});
