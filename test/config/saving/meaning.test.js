import { expect } from 'chai';
import fc from 'fast-check';
import { defineSuite } from 'std-cli';
import { output, seeded, set } from '../../support/parse.js';
import { sandbox } from '../../support/sandbox.js';
import { withWarnings } from '../../support/warnings.js';

const using = defineSuite({
  name: 'desk',
  rc: { profiles: true },
  options: {
    ...{ 'user=s': {}, 'week=i': {}, 'team=s@': {}, 'define=s%': {}, 'dry-run': {}, 'bold!': {} },
    'only=s@': { merge: 'replace' },
    'pairs=s%': { split: ',' },
  },
});
const NAMES = ['user', 'week', 'team', 'define', 'dry-run', 'bold', 'only', 'pairs', 'verbose'];
const keyOf = (name) => name.replace('-', '_');

const use = fc.oneof(
  fc.constantFrom(...NAMES.map((name) => `--no-${name}`)),
  fc.constantFrom('--user a', '--user b', '--week 1', '--week 2', '--dry-run', '--bold'),
  fc.constantFrom('--team a', '--team b', '--only a', '--only b', '--verbose'),
  fc.constantFrom('--define a=1', '--define a=2', '--define b=1', '--pairs a=1,b=1', '--pairs b=2'),
);
const uses = (minLength) => fc.array(use, { minLength, maxLength: 4 });
const PARTS = ['', 'up', '--profile p', 'up --profile p'];
const RUNS = ['up', 'down', 'up --profile p', 'down --profile p'];
const START = {
  'option lines': '[profile p]\n',
  YAML: '$profiles:\n  p: {}\n',
  JSON: '{ "$profiles": { "p": {} } }',
};

/**
 * What a part should say after a save, as typed words. A run that has each part's words on its command
 * line, weakest first, is the reference for a run that reads the file.
 */
function afterSaving(part, typed, valueWith) {
  return NAMES.flatMap((name) => {
    const reset = `--no-${name}`;
    const isOwn = (words) => words === reset || words.split(' ')[0] === `--${name}`;
    const [old, own] = [part.filter(isOwn), typed.filter(isOwn)];
    if (own.length === 0) return old;
    const adds = ['team', 'define', 'pairs', 'verbose'].includes(name);
    const hadReset = adds ? old.includes(reset) : old.at(-1) === reset;
    if (own.at(-1) === reset) {
      return hadReset || name === 'bold' || (old.length === 0 && valueWith(name)) ? [reset] : [];
    }
    const values = own.slice(own.lastIndexOf(reset) + 1);
    if (adds && own.includes(reset)) return [reset, ...values];
    if (['define', 'pairs'].includes(name)) return [...old, ...values];
    return adds && hadReset ? [reset, ...values] : values;
  });
}

describe('after any saves', () => {
  for (const [format, start] of Object.entries(START)) {
    it(`each run has the values that were meant, and no other has changed, in ${format}`, () => {
      const box = sandbox();
      const settings = { using, env: { HOME: box.home }, commands: { up: {}, down: {} } };
      const saves = fc.array(fc.tuple(fc.constantFrom(...PARTS), uses(1)), { maxLength: 5 });
      const withoutOff = (values) =>
        NAMES.map((name) => [
          name,
          name === 'bold' ? values.bold : values[keyOf(name)] || undefined,
        ]);

      const property = fc.property(uses(0), saves, (shared, steps) => {
        box.write('.deskrc', shared.join('\n'));
        box.write('.doitrc', start);
        const parts = new Map(PARTS.map((part) => [part, []]));
        const reference = (run) => {
          const applying = PARTS.filter((part) =>
            part.split(' ').every((word) => run.includes(word)),
          );
          const words = [shared, ...applying.map((part) => parts.get(part))].flatMap((layer) =>
            layer.some((next) => next.startsWith('--only')) ? ['--no-only', ...layer] : layer,
          );
          return set({}, `down --no-rc ${words.join(' ')}`, settings);
        };

        for (const [part, typed] of steps) {
          output({}, `${part} ${typed.join(' ')} --save-defaults`, settings);
          const now = reference(part);
          parts.set(
            part,
            afterSaving(parts.get(part), typed, (name) => now[keyOf(name)]),
          );
        }
        for (const run of RUNS) {
          const { result, warnings } = withWarnings(set, {}, run, settings);
          expect(withoutOff(result), box.read('.doitrc')).to.eql(withoutOff(reference(run)));
          expect(warnings).to.eql([]);
        }
      });
      fc.assert(property, seeded(50));
    });
  }
});
