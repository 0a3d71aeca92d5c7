// The options that the adapter adds to a command: the standard ones and the suite's, as far as the
// command's own leave their names free.

import {
  isPassedOn,
  namesWithFormer,
  servesWork,
  takesValue,
  type Field,
  type Option,
} from '../../model/model.js';
import { withSecretFiles } from '../../model/secret-files.js';
import { dialectOf } from '../../model/dialect.js';
import { flagsOf, helpFlagsOf, passesOn, treeOf } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import { impliedFlagsOf, knownToRepeat, typedFlagsOf } from './fields.js';

const FROM_THE_SUITE = [
  'secret',
  'env',
  'merge',
  'complete',
  'rc',
  'role',
  'formerly',
  'formerEnv',
];

/** The flags and keys that the program uses anywhere. A flag has one meaning in all its commands. */
export function reservedNamesOf(program: CommanderCommand): Set<string> {
  return new Set(
    treeOf(program).flatMap((command) => [
      ...helpFlagsOf(command),
      ...command.options.flatMap((option) => [...flagsOf(option), option.attributeName()]),
    ]),
  );
}

export function addedOptionsOf(
  command: CommanderCommand,
  offered: readonly Option[],
  own: readonly Option[],
  named: readonly Field[],
  reserved: ReadonlySet<string>,
): Option[] {
  const fit = (options: readonly Option[]): Option[] => fitIn(command, options, own, reserved);
  const added = fit(offered);
  const all = [...own, ...added];
  if (!all.some(({ details }) => details.secret)) return added;
  return [...added, ...fit(withSecretFiles(all, named).slice(all.length))];
}

/** Each option with the names and flags that are left to it. */
function fitIn(
  command: CommanderCommand,
  offered: readonly Option[],
  own: readonly Option[],
  reserved: ReadonlySet<string>,
): Option[] {
  const named = own.flatMap(namesWithFormer);
  const taken = own.flatMap(typedFlagsOf);
  return offered.flatMap((option): Option[] => {
    const { request } = option.details;
    const names = option.names.filter((name) => !named.includes(name));
    // Beside a `--color` of the program's own, `--no-color` is the negation of that.
    const isDisplaced = request
      ? request === 'no-color' && named.includes('color')
      : own.some(({ key }) => key === option.key);
    if (request === 'help' || isDisplaced || names.length === 0) return [];

    const flags = flagsLeft({ ...option, names }, command, reserved).filter(
      (flag) => !taken.includes(flag),
    );
    if (request && flags.length === 0) return [];
    const details = flags.length > 0 ? option.details : { ...option.details, hidden: true };
    const added = { ...option, names, flags, details };
    return [option.owner === 'suite' ? knownToRepeat(added) : added];
  });
}

/** An option of the program's own takes the values of the suite's option of the same name. */
export function withSuiteDetails(option: Option, offered: readonly Option[]): Option {
  const shared = offered.find(({ owner, key }) => owner === 'suite' && key === option.key);
  if (!shared || shared.shape === 'map' || takesValue(shared) !== takesValue(option)) return option;
  const kept = Object.entries(shared.details).filter(([key]) => FROM_THE_SUITE.includes(key));
  const details = { ...Object.fromEntries(kept), ...option.details };
  return { ...option, spec: shared.spec, suite: shared.suite, details };
}

/** Whether its value has a place among the program's, without hiding that of a subcommand. */
export function hasValue(option: Option, reserved: ReadonlySet<string>): boolean {
  const { owner, key, details } = option;
  return !details.request && !servesWork(option) && (owner === 'suite' || !reserved.has(key));
}

function flagsLeft(
  option: Option,
  command: CommanderCommand,
  reserved: ReadonlySet<string>,
): string[] {
  const { label, owner, details } = option;
  const flags = impliedFlagsOf(option);
  if (command._executableHandler) return [];
  if (owner === 'suite' || servesWork(option)) return flags;

  if (reserved.has(label) || !(details.request || hasValue(option, reserved))) return [];
  if (!passesOn(command)) return flags.filter((flag) => !reserved.has(flag));
  // Before a subcommand's name there is room for them all. A program that is itself a wrapper has
  // no such place, and leaves the letters to what it wraps.
  return command.parent || isPassedOn(option, dialectOf(['pass_through'])) ? [] : [label];
}
