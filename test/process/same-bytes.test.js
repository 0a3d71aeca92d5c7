// The rule: a reader gets the same bytes from a program with the library as from one without it.

import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';

/** Each is code that writes, with `n` for a number that is new each time. */
const STEPS = [
  "console.log('line', n)",
  'early(`early ${n}\\n`)',
  'out.write(`é€ ${n}\\n`)',
  "out.write(`\\xe9${n}`, 'latin1')",
  "out.write('c3a9', 'hex')",
  'out.write(Buffer.from(`${n}\\xff`))',
  'out.write(new Uint8Array([1, n, 3]).subarray(1))',
  'try { out.write(new Uint16Array([n, n])); } catch ({ code }) { console.log(code); }',
  "out.setDefaultEncoding(n % 2 ? 'latin1' : 'utf8')",
  "out.cork(); out.write('a'); out.write(`${n}`); out.uncork()",
  "out.write('x'.repeat(n % 50 ? 1 : 20_000))",
];
const PAUSES = [
  '',
  '',
  'await new Promise(setImmediate)',
  "await new Promise((resolve) => out.write('', resolve))",
  "if (out.writableNeedDrain) await new Promise((resolve) => out.once('drain', resolve))",
];

const loops = fc.array(
  fc.record({
    steps: fc.array(fc.constantFrom(...STEPS), { minLength: 2, maxLength: 5 }),
    times: fc.integer({ min: 1, max: 8000 }),
    pause: fc.constantFrom(...PAUSES),
  }),
  { minLength: 3, maxLength: 6 },
);

function program(loops, call, ending) {
  const code = loops.map(
    ({ steps, times, pause }) =>
      `for (let n = 0; n < ${times}; n++) { ${steps.join('; ')} } ${pause}`,
  );
  return `const out = process.stdout, early = out.write.bind(out); ${call};
    out.write('x'.repeat(100_000)); ${code.join(';\n')};
    process.on('exit', () => console.error(out.bytesWritten)); ${ending}`;
}

const CALL = "(await import('std-cli')).stdGetOptions()";

describe('output through a slow pipe', () => {
  it('is byte for byte that of the same program without the library', () => {
    const endings = fc.constantFrom('', 'process.exit()');
    const property = fc.property(loops, endings, (data, ending) => {
      const box = sandbox({
        'plain.mjs': program(data, '', ''),
        'doit.mjs': program(data, CALL, ending),
      });
      const read = (name) => `node ${name}.mjs 2> ${name}.count | (sleep 0.3; cat > ${name}.out)`;
      box.shell(`${read('plain')} & ${read('doit')}; wait`);
      const [plain, guarded] = ['plain.out', 'doit.out'].map((file) => box.read(file, null));
      expect(guarded.equals(plain)).to.equal(true);
      expect(Number(box.read('doit.count'))).to.equal(plain.length);
    });
    fc.assert(property, seeded(5));
  });

  it("leaves write to Node, and a write's callback until after the writes that follow it", () => {
    const box = sandbox({
      'doit.mjs': `${CALL}; const out = process.stdout;
        out.write('x'.repeat(200_000), () => out.write('called'));
        const isNodes = !Object.hasOwn(out, 'write');
        for (const start = Date.now(); Date.now() - start < 600; ) out.write('');
        out.write(isNodes + ' ');`,
    });
    expect(box.shell('node doit.mjs | (sleep 0.3; tail -c 12)').stdout).to.equal('xtrue called');
  });
});
