// The rule: with no config file, an adopted program does what the plain one does.

import { expect } from 'chai';
import fc from 'fast-check';
import { COMMANDERS, observe } from '../support/commander.js';
import { choices, definitionOf, environments, lineFor } from '../support/random-programs.js';
import { programs, seededFor, STANDARD_WORDS } from '../support/random-programs.js';

const optionsIn = (data) => [...data.options, ...data.commands.flatMap(optionsIn)];

/** The log without the `verbose` of the standard options, which must have this value. */
function withoutVerbose(log, data, count = 0) {
  if (optionsIn(data).some(({ name }) => name === 'verbose')) return withoutAny(log);
  for (const entry of log.filter(([event]) => !['parser', 'listener'].includes(event))) {
    expect(entry.at(-1)[0].verbose[0]).to.equal(count);
    delete entry.at(-1)[0].verbose;
  }
  return log;
}

/** A random `--verbose` may turn out to have only its letter, or to be in no command. */
function withoutAny(log) {
  for (const entry of log) {
    const root = entry.at(-1)[0];
    if (root?.verbose?.[0] === 0 && (root.verbose[1] ?? 'default') === 'default') {
      delete root.verbose;
    }
  }
  return log;
}

function expectSame(plain, adopted, data) {
  expect(withoutVerbose(adopted.log, data)).to.eql(plain.log);
  expect(adopted.code).to.equal(plain.code);
  expect(adopted.status).to.equal(plain.status === 1 ? 2 : plain.status);
  if (plain.code === 'commander.version') {
    expect(adopted.stdout).to.be.oneOf([plain.stdout, `doit v${plain.stdout}`]);
  } else if (plain.code?.startsWith('commander.help')) {
    const [before, after] = [plain, adopted].map(({ stdout, stderr }) => stdout + stderr);
    expect(after.slice(0, before.length)).to.equal(before);
    expect(adopted.stdout === '').to.equal(plain.stdout === '');
  } else {
    expect(adopted.stdout).to.equal(plain.stdout);
    // A standard option may be the nearest spelling.
    const cause = ({ stderr }) =>
      stderr.replace(/^(?:Try '.*' for more|\(Did you mean .*--).*\n/gm, '');
    expect(cause(adopted)).to.equal(cause(plain).replace(/^error:/, 'doit:'));
  }
}

describe('an adopted program beside the plain one', () => {
  for (const major of COMMANDERS.keys()) {
    const both = (data, lines, env) =>
      [undefined, {}].map((settings) =>
        observe(definitionOf(data), lines, { major, env, settings }),
      );
    const severalLines = fc.array(choices, { minLength: 8, maxLength: 8 });

    it(`does the same with any line, and with a second parse, on commander ${major}`, () => {
      const property = fc.property(programs, severalLines, environments, (data, picks, env) => {
        const lines = picks.map((next) => lineFor(data, next));
        for (const parsed of [
          ...lines.map((line) => [line]),
          lines.slice(0, 2),
          lines.slice(2, 4),
        ]) {
          const [plain, adopted] = both(data, parsed, env);
          // A flag of the program's, typed where commander refuses it, may be a standard one there.
          const mayBeStandard = parsed
            .flat()
            .some((word) => /^(?:-[vH]|--(?:no-)?(?:verbose|man|rc|generate))/.test(word));
          // So may the negation of one, but only on a line that did not work.
          const opposites = optionsIn(data).flatMap(({ name, negation }) =>
            negation ? `--${name}` : [],
          );
          const mayBeNegation =
            plain.code &&
            parsed.flat().some((word) => word.startsWith('--no-') || opposites.includes(word));
          if (!mayBeStandard && !mayBeNegation) expectSame(plain, adopted, data);
        }
      });
      fc.assert(property, seededFor(major, 25));
    });

    it(`takes no standard option from a line that worked, on commander ${major}`, () => {
      let compared = 0;
      const property = fc.property(programs, severalLines, environments, (data, picks, env) => {
        for (const line of picks.map((next) => lineFor(data, next, STANDARD_WORDS))) {
          const [plain, adopted] = both(data, [line], env);
          // These few are the ones that a wrapper keeps for itself.
          const isKept = line.some((word) =>
            /^--(?:man|rc|no-rc|generate|verbose|version)\b/.test(word),
          );
          if (plain.code || isKept) continue;
          expectSame(plain, adopted, data);
          if (line.some((word) => STANDARD_WORDS.includes(word))) compared++;
        }
      });
      fc.assert(property, seededFor(major, 40));
      expect(compared).to.be.above(0);
    });
  }
});
