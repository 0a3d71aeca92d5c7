// The tests that compile the TypeScript files beside this one.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { compile } from './compilers.js';

const HERE = import.meta.dirname;
/** How far into an error its reason may start. */
const OPENING = 200;

export function checkTypesUnder(version) {
  describe(`under TypeScript ${version}`, () => {
    let errors;
    // The build has checked the library's own types under TypeScript 6.
    const flags = version === 6 ? ['--skipLibCheck'] : [];
    before(() => (errors = compile(version, '--project', HERE, ...flags)));

    it('results have the expected types', () => {
      expect(errors.filter((error) => !error.includes('mistakes.ts('))).to.eql([]);
    });

    it('each mistake is an error that opens with the reason', () => {
      const lines = readFileSync(join(HERE, 'mistakes.ts'), 'utf8').split('\n');
      const expected = lines.map((line) => /; \/\/ (.*)/.exec(line)?.[1]);
      expect(expected.filter(Boolean).length).to.be.above(20);
      const wrong = expected.flatMap((why, index) => {
        const [first = ''] = errors.filter((error) => error.includes(`mistakes.ts(${index + 1},`));
        const [, message = ''] = /: error TS\d+: (.*)/.exec(first) ?? [];
        const isRight = why ? message.slice(0, OPENING + why.length).includes(why) : !first;
        return isRight ? [] : `${lines[index]} gave: ${message}`;
      });
      expect(wrong).to.eql([]);
    });
  });
}
