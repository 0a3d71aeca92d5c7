import fc from 'fast-check';
import { sandbox } from '../support/sandbox.js';
import { anyUses, expectAgreement, needsEuclid } from './compare.js';
import { options, required } from './pod.js';

const NUMBERS = ['0', '1', '2', '7', '-3', '2.5', '100'];

describe('fromEuclid agrees with Getopt::Euclid', () => {
  needsEuclid();

  it('on options', () => {
    const pod = options(
      ['-l[en[gth]] [=] <l>', 'l.type: integer > 0', 'l.default: 5'],
      ['-r[ate] [=] <r>', 'r.type: number, r == 0 || r >= 2 && r < 100', 'r.excludes: l'],
      ['-s <side> | --side <side>', 'side.type: /home|away/', "side.default: 'home'"],
      ['-f[ile] <f>', 'f.type: readable', 'f.default: "$ENV{HOME}/gone"'],
      ['-pts <p>...', 'p.type: 0+int', 'p.default: [3, 1]'],
      ['-tag <t>', 'repeatable'],
      '-q[uiet]',
      '-x',
    );
    const uses = [
      [['-l', '-len', '-length'], NUMBERS],
      [['-r=0', '-rate=2.5', '-r7', '-r1', '-rate=x']],
      [
        ['-s', '--side'],
        ['home', 'away', 'both'],
      ],
      [
        ['-f', '-file'],
        ['.', '-', 'gone'],
      ],
      [['-pts'], NUMBERS, NUMBERS],
      [['-tag'], ['a', 'b c']],
      [['-tag'], ['d']],
      [['-q', '-quiet', '-qx', '-x', '-z']],
    ];
    expectAgreement(sandbox({ 'doit.pod': pod }), 'doit.pod', anyUses(uses, 4), 400);
  });

  it('on what is required, and on arguments', () => {
    const pod =
      options(['<scores>...', 'scores.type: number <= 7'], '-all') +
      required('<name>', ['-w[eek] <w>', 'w.type: +int', 'w.default: 1']);
    const line = fc.tuple(
      fc.constantFrom([], ['-w', '2'], ['-week', '3', '-all'], ['-w', '0']),
      fc.constantFrom([], ['ada'], ['ada', '1', '2.5'], ['ada', '100'], ['ada', '0']),
    );
    const anyLine = line.map((groups) => groups.flat());
    expectAgreement(sandbox({ 'doit.pod': pod }), 'doit.pod', anyLine, 80);
  });
});
