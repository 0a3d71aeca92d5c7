// Compiles the files beside this one with each major version of TypeScript.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript-6';
import { ROOT, sandbox } from '../support/sandbox.js';

const HERE = join(ROOT, 'test/types');

function errorsOf(version, box, args) {
  const tsc = join(ROOT, `test/node_modules/typescript-${version}/bin/tsc`);
  const { stdout, stderr } = box.node([tsc, '--pretty', 'false', ...args]);
  expect(stderr).to.equal('');
  return stdout.split(/^(?=\S)/m).filter(Boolean);
}

for (const version of [5, 6, 7]) {
  describe(`under TypeScript ${version}`, () => {
    let errors;
    before(() => (errors = errorsOf(version, sandbox(), ['-p', HERE])));

    it('results have the expected types', () => {
      expect(errors.filter((error) => !error.includes('/mistakes.ts('))).to.eql([]);
    });

    it('each mistake is an error that says why', () => {
      const lines = readFileSync(join(HERE, 'mistakes.ts'), 'utf8').split('\n');
      const expected = lines.map((line) => /; \/\/ (.*)/.exec(line)?.[1]);
      expect(expected.filter(Boolean).length).to.be.above(20);
      expected.forEach((why, index) => {
        const said = errors
          .filter((error) => error.includes(`/mistakes.ts(${index + 1},`))
          .join('');
        if (why) expect(said, lines[index]).to.include(why);
        else expect(said).to.equal('');
      });
    });

    it('200 specs compile', () => {
      const specs = Array.from({ length: 200 }, (_, n) => `'o${n}|option-number-${n}=i'`);
      const box = sandbox({
        'tool.mts': `import { stdGetOptions } from 'std-cli';
          export const a: number | undefined = stdGetOptions(${specs}).option_number_199;
          export const b: number = stdGetOptions({ ${specs.map((spec) => `${spec}: { default: 1 }`)} }).option_number_199;`,
      });
      expect(
        errorsOf(version, box, [
          '--noEmit',
          '--strict',
          '--module',
          'nodenext',
          '--lib',
          'es2023',
          'tool.mts',
        ]),
      ).to.eql([]);
    });
  });
}

describe('a hover', () => {
  it('shows one flat object', () => {
    const file = join(HERE, 'specs.ts');
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, strict: true });
    const checker = program.getTypeChecker();
    const [opts] = program.getSourceFile(file).statements.find(ts.isVariableStatement)
      .declarationList.declarations;
    const members = /^\{ (.*); \}$/
      .exec(checker.typeToString(checker.getTypeAtLocation(opts)))?.[1]
      .split('; ');
    expect(members).to.have.members([
      'league_name?: string | undefined',
      'dry_run?: boolean | undefined',
      'verbose: number',
      '_: string[]',
    ]);
  });
});
