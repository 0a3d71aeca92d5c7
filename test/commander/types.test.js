// The types of each version of commander are accepted and handed back, and ours need none of them.

import { readFileSync, symlinkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { LIBRARY, ROOT, sandbox } from '../support/sandbox.js';

const PACKAGES = [7, 8, 9, 10, 11, 12, 13, 15].map((major) => `commander-${major}`);
const USES = [...PACKAGES, 'commander'].map(
  (name, index) => `import { Command as Command${index} } from '${name}';
    const plain${index} = new Command${index}();
    const adopted${index} = standardize(plain${index}, { suite, details });
    same<typeof adopted${index}, typeof plain${index}>(true);`,
);

const TOOL = `import { defineSuite } from 'std-cli';
  import { standardize, type StandardizeSettings } from 'std-cli/commander';
  import { Command as Typed } from '@commander-js/extra-typings';

  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function same<A, B>(verdict: Same<A, B>): void;

  const suite = defineSuite({ name: 'desk', options: ['top=i'], keys: 'camel' });
  const details: StandardizeSettings['details'] = {
    token: { secret: true, merge: 'replace', complete: 'folder' },
    wait: { type: 'duration', rc: false, formerly: ['pause'] },
    team: { complete: ({ league }) => [String(league)] },
    player: { complete: ({ team }: { team?: string }) => [team ?? ''] },
  };
  ${USES.join('\n')}

  const typed = new Typed().argument('<file>').option('--top <n>', 'Rows', Number, 10);
  const adopted = standardize(typed, { oneOf: [['top', 'file']] });
  same<typeof adopted, typeof typed>(true);
  adopted.action((file, { top }) => same<[typeof file, typeof top], [string, number]>(true));

  // @ts-expect-error: this is no program.
  standardize({ parse() {} });
  // @ts-expect-error: commander can say this itself.
  standardize(typed, { details: { top: { default: 1 } } });`;

describe("commander's types", () => {
  for (const version of [5, 7]) {
    it(`pass through standardize under TypeScript ${version}`, () => {
      const box = sandbox({ 'tool.mts': TOOL });
      mkdirSync(box.path('node_modules'));
      for (const name of [...PACKAGES, '@commander-js']) {
        symlinkSync(join(ROOT, 'test/node_modules', name), box.path(`node_modules/${name}`));
      }
      const tsc = join(ROOT, `test/node_modules/typescript-${version}/bin/tsc`);
      const flags = '--noEmit --strict --skipLibCheck --module nodenext --lib es2023'.split(' ');
      expect(box.node([tsc, ...flags, 'tool.mts'])).to.eql({ status: 0, stdout: '', stderr: '' });
    });
  }

  it('are not imported by ours, and neither is its code', () => {
    for (const file of [
      'commander.mjs',
      'commander.cjs',
      'types/commander/settings.d.ts',
      'types/commander/standardize.d.ts',
    ]) {
      const text = readFileSync(join(LIBRARY, 'dist', file), 'utf8');
      expect(text, file).not.to.match(/(?:from |require\()['"]commander['"]|class Command\b/);
    }
  });
});
