// Large tools stay within the compiler's limits on depth and on the size of a type.

import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';
import { compile, VERSIONS } from '../types/compilers.js';

const times = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join(',\n');
const spec = (n) => `'o${n}|option-number-${n}=i'`;
const command = (n) => `{ args: { '<a${n}>': '' }, run: (values) => values.a${n}.length }`;

const SPECS = `import { stdGetOptions } from 'std-cli';
  export const a: number | undefined = stdGetOptions(${times(200, spec)}).option_number_199;
  export const b: number = stdGetOptions({ ${times(200, (n) => `${spec(n)}: { default: 1 }`)} }).option_number_199;`;

const COMMANDS = `import { defineCommand, stdGetOptions } from 'std-cli';
  const opts = stdGetOptions(['env=s'], {
    before: ({ env }) => env,
    commands: { ${times(300, (n) => `c${n}: ${n % 2 ? 'own' + n : command(n)}`)} },
  });
  export const a: string = opts.command === 'c299' ? opts.a299 : '';`;
const OWN = `const ${times(150, (n) => `own${2 * n + 1} = defineCommand(${command(2 * n + 1)})`)};`;

function errorsIn(version, source) {
  const compilerOptions = { noEmit: true, strict: true, skipLibCheck: true, module: 'nodenext' };
  const box = sandbox({
    'tool.mts': source,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, lib: ['es2023'], types: [] },
    }),
  });
  return compile(version, '--project', box.home);
}

describe('a large tool', () => {
  for (const version of VERSIONS) {
    it(`of 200 specs compiles under TypeScript ${version}`, () => {
      expect(errorsIn(version, SPECS)).to.eql([]);
    });
  }

  // The limits are the same in all three, and this one is the quickest.
  it('of 300 commands, inline and mounted, compiles', () => {
    expect(errorsIn(7, `${OWN}\n${COMMANDS}`)).to.eql([]);
  });
});
