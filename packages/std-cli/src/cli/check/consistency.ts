// Finds what makes a suite inconsistent.

import type { OptionInterface, ToolInterface } from '../../documents/interface.js';
import { flagOf } from '../../model/model.js';
import { typeOf } from './field-breaks.js';
import { finding, type Finding } from './findings.js';
import { allNamesOf, andAllBelow, scopeOf, type Scope } from './scopes.js';

/** An option, and the tool or command that has it. */
interface Use {
  readonly path: readonly string[];
  readonly option: OptionInterface;
}

export function inconsistencies(tools: readonly ToolInterface[]): Finding[] {
  const scopes = tools.map(scopeOf).flatMap(andAllBelow);
  const uses = scopes.flatMap(({ path, command }) =>
    command.options.map((option) => ({ path, option })),
  );
  const typed = uses.filter(({ option }) => option.owner !== 'standard');
  return [
    ...disagreements('letter', uses, ({ name }) => flagOf(name), 'means different things'),
    ...disagreements('type', typed, typeOf, 'has different types'),
    ...scopes.flatMap(({ path, command }) =>
      command.overrides.map((flag) =>
        finding('preset', [...path, flag], `${path.join(' ')} overrides the preset ${flag}`),
      ),
    ),
    ...uses
      .filter(lacksHelp)
      .map(({ path, option: { name } }) =>
        finding('help', [...path, flagOf(name)], `${path.join(' ')}: ${flagOf(name)} has no help`),
      ),
    ...tools.flatMap((tool) =>
      andAllBelow(scopeOf(tool)).flatMap((scope) => unacceptedFlags(scope, tool)),
    ),
  ];
}

/** One finding for each letter, or each long name, whose uses are not all described alike. */
function disagreements(
  rule: 'letter' | 'type',
  uses: readonly Use[],
  describe: (option: OptionInterface) => string,
  complaint: string,
): Finding[] {
  const byName = new Map<string, Map<string, string[]>>();
  for (const { path, option } of uses) {
    for (const name of option.names.filter(
      ({ length }) => (length === 1) === (rule === 'letter'),
    )) {
      const sides = byName.get(name) ?? new Map<string, string[]>();
      sides.set(describe(option), [...(sides.get(describe(option)) ?? []), path.join(' ')]);
      byName.set(name, sides);
    }
  }
  return [...byName].flatMap(([name, sides]) => {
    const told = [...sides].map(([description, where]) => `${description} in ${where.join(', ')}`);
    const message = `${flagOf(name)} ${complaint}: ${told.join('; ')}`;
    return told.length > 1 ? finding(rule, [flagOf(name)], message) : [];
  });
}

function lacksHelp({ option }: Use): boolean {
  return !option.help?.trim() && !option.inManual && !option.hidden;
}

/** A manual may speak of the options of the commands below its own too. */
function unacceptedFlags(scope: Scope, { singleDashNames }: ToolInterface): Finding[] {
  const { path, command } = scope;
  if (!command.documentedFlags?.length) return [];
  const names = new Set(andAllBelow(scope).flatMap(({ options }) => options.flatMap(spellingsOf)));
  const accepts = (flag: string): boolean => {
    const name = flag.replace(/^--?/, '');
    const isName = flag.startsWith('--') || singleDashNames;
    return isName ? names.has(name) : [...name].every((letter) => names.has(letter));
  };
  return command.documentedFlags
    .filter((flag) => !accepts(flag))
    .map((flag) =>
      finding(
        'manual',
        [...path, flag],
        `${path.join(' ')}: ${flag} is documented but not accepted`,
      ),
    );
}

function spellingsOf(option: OptionInterface): string[] {
  const { names, negatable, flags = [] } = option;
  return [
    ...allNamesOf(option),
    ...names.flatMap((name) => [`no-${name}`, ...(negatable ? [`no${name}`] : [])]),
    ...flags.map((flag) => flag.replace(/^--?/, '')),
  ];
}
