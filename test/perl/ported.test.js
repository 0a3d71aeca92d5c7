// What is no plain data reaches `std-cli port` as source, which must do what `fromEuclid` does.

import { expect } from 'chai';
import { sandbox, STD_CLI } from '../support/sandbox.js';
import { options } from './pod.js';

const POD = options(
  ['-rate <r>', 'r.type: number, r == 0 || r > 2', 'r.default: 1'],
  ['-parts <p>...', 'p.type: +number', 'p.type.error: "p" is not `${1}`'],
  ['-word <w>', "w.type: string, w !~ /^a\\/b/ && w ne '\"'", 'w.default: "$ENV{HOME}/`\\${1}`"'],
  ['-file <f>', 'f.type: readable', "f.default: 'gone'"],
  ['-dest <d>', 'd.type: writable', "d.default: 'gone/x'"],
);

describe('a ported Euclid script', () => {
  it('has its checks laid out and quoted like the rest of the file', () => {
    const box = sandbox({ 'doit.pl': `use Getopt::Euclid;\n__END__\n\n${POD}` });
    box.node([STD_CLI, 'port', 'doit.pl', '--out', 'doit.mjs']);
    expect(box.read('doit.mjs')).to.include(`value !== '"'`).and.to.include(`
      validate: (values) => {
        for (const value of values) {
          if (!(value > 0)) throw new Error(\`"\${value}" is not `);
  });

  it('has the same checks and defaults', () => {
    const box = sandbox({
      'doit.pl': `use Getopt::Euclid;\n__END__\n\n${POD}`,
      'read/doit.mjs': `import { stdGetOptions } from 'std-cli';
        import { fromEuclid } from 'std-cli/perl';
        const opts = stdGetOptions(...fromEuclid(new URL('../doit.pl', import.meta.url)));
        console.log(JSON.stringify(opts));`,
    });
    expect(box.node([STD_CLI, 'port', 'doit.pl', '--out', 'doit.mjs']).status).to.equal(0);
    box.write('doit.mjs', `${box.read('doit.mjs')}\nconsole.log(JSON.stringify(opts));\n`);

    for (const [line, status] of [
      ['-rate 3 -parts 1 2 -word b -file doit.pl -dest new', 0],
      ['', 0],
      ...['-rate 2', '-parts 1 0', '-word a/b', '-file lost', '-dest lost/x'].map((bad) => [
        bad,
        2,
      ]),
    ]) {
      const argv = line.split(' ').filter(Boolean);
      const [ported, read] = [box.run(argv), box.node(['read/doit.mjs', ...argv])];
      expect(ported, line).to.include({ status, stderr: read.stderr });
      expect(ported.stdout, line).to.include(read.stdout);
    }
  });
});
