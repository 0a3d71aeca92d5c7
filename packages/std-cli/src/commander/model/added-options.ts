// The options that the adapter adds to a command: the standard options and the suite's, in the room that its own leave.

import { flagOf, isPassedOn, takesValue, type Option } from '../../model/model.js';
import { dialectOf } from '../../model/dialect.js';
import { flagsOf, helpFlagsOf, passesOn, treeOf } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';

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
  reserved: ReadonlySet<string>,
): Option[] {
  const named = own.flatMap(({ names }) => names);
  const taken = own.flatMap(({ flags = [] }) => flags);
  return offered.flatMap((option): Option[] => {
    const { request } = option.details;
    const names = option.names.filter((name) => !named.includes(name));
    const lostItsKey = !request && own.some(({ key }) => key === option.key);
    if (request === 'help' || lostItsKey || names.length === 0) return [];

    const flags = flagsLeft({ ...option, names }, command, reserved).filter(
      (flag) => !taken.includes(flag),
    );
    if (request && flags.length === 0) return [];
    const details = flags.length > 0 ? option.details : { ...option.details, hidden: true };
    return [{ ...option, names, flags, details }];
  });
}

/** An option of the program's own takes the values of the suite's option of the same name. */
export function withSuiteDetails(option: Option, offered: readonly Option[]): Option {
  const shared = offered.find(({ owner, key }) => owner === 'suite' && key === option.key);
  if (!shared || shared.shape === 'map' || takesValue(shared) !== takesValue(option)) return option;
  const { secret, env, merge, complete } = shared.details;
  const details = { secret, env, merge, complete, ...option.details };
  return { ...option, spec: shared.spec, details };
}

/** Whether its value has a place among the program's, without hiding that of a subcommand. */
export function hasValue(extra: Option, reserved: ReadonlySet<string>): boolean {
  return !extra.details.request && (extra.owner === 'suite' || !reserved.has(extra.key));
}

function flagsLeft(
  option: Option,
  command: CommanderCommand,
  reserved: ReadonlySet<string>,
): string[] {
  const { names, name, label, negatable, owner, details } = option;
  const flags = names.toSorted((a, b) => a.length - b.length).map(flagOf);
  if (command._executableHandler) return [];
  if (owner === 'suite') return negatable ? [...flags, `--no-${name}`] : flags;

  if (reserved.has(label) || !(details.request || hasValue(option, reserved))) return [];
  if (!passesOn(command)) return flags.filter((flag) => !reserved.has(flag));
  // Before a subcommand's name there is room for them all. A program that is itself a wrapper has
  // no such place, and leaves the letters to what it wraps.
  return command.parent || isPassedOn(option, dialectOf(['pass_through'])) ? [] : [label];
}
