// The rule: an option in a config file gives an adopted program what typing it would.

import { expect } from 'chai';
import fc from 'fast-check';
import { COMMANDERS, observe } from '../support/commander.js';
import { definitionOf, option, seededFor } from '../support/random-programs.js';
import { sandbox } from '../support/sandbox.js';

const VALUES = ['a', 'b', '1', '7', 'a/b.c', 'x y', 'é', 'a#b', 'a=b'];
const SEPARATORS = [' ', '\n', '\r\n', " # it's a note\n", '\n\n'];

/** Options that know nothing of each other, each with how it is written. */
const uses = fc.uniqueArray(
  fc.record({
    option: option.map(({ name, value, parser, preset, default: fallback }) => ({
      ...{ name, value, parser, preset },
      default: fallback,
    })),
    text: fc.constantFrom(...VALUES),
    joiner: fc.constantFrom(' ', '=', '\n'),
    separator: fc.constantFrom(...SEPARATORS),
  }),
  { selector: ({ option }) => option.name, minLength: 3 },
);

describe("an adopted program's file", () => {
  for (const major of COMMANDERS.keys()) {
    it(`gives the values that typing its options would, on commander ${major}`, () => {
      const box = sandbox();
      const property = fc.property(uses, (all) => {
        const options = all.map(({ option }) => option);
        const define = definitionOf({ options, commands: [], hasAction: true });
        const outcome = (line, rc) => {
          box.write('.doitrc', rc);
          const { status, program } = observe(define, [line], { major, box, settings: {} });
          return status ?? program.opts();
        };
        const typed = all.map(({ option: { name, value }, text }) =>
          value ? `--${name}=${text}` : `--${name}`,
        );
        const written = all.map(({ option: { name, value }, text, joiner, separator }) => {
          const word = text.includes(' ') ? `"${text}"` : text;
          return `--${name}${value ? joiner + word : ''}${separator}`;
        });
        expect(outcome([], written.join(''))).to.eql(outcome(typed, ''));
      });
      fc.assert(property, seededFor(major, 40));
    });
  }
});
