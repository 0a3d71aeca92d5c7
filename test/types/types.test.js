// Compiles the files beside this one with each major version of TypeScript.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { compile, VERSIONS } from './compilers.js';

const HERE = import.meta.dirname;
/** How far into an error its reason may start. */
const OPENING = 200;

for (const version of VERSIONS) {
  describe(`under TypeScript ${version}`, () => {
    let errors;
    before(() => (errors = compile(version, HERE)));

    it('results have the expected types', () => {
      expect(errors.filter((error) => !error.includes('mistakes.ts('))).to.eql([]);
    });

    it('each mistake is an error that opens with the reason', () => {
      const lines = readFileSync(join(HERE, 'mistakes.ts'), 'utf8').split('\n');
      const expected = lines.map((line) => /; \/\/ (.*)/.exec(line)?.[1]);
      expect(expected.filter(Boolean).length).to.be.above(20);
      expected.forEach((why, index) => {
        const [first = ''] = errors.filter((error) => error.includes(`mistakes.ts(${index + 1},`));
        if (!why) return expect(first).to.equal('');
        const [, message = ''] = /: error TS\d+: (.*)/.exec(first) ?? [];
        expect(message.slice(0, OPENING + why.length), lines[index]).to.include(why);
      });
    });
  });
}
