// Gives a commander program the standard options whose flags it does not use itself.

import type { Command, Option } from 'commander';
import { flagOf, takesValue, type Option as StandardOption } from '../model/model.js';
import { added } from './declaration.js';

const meanings = new WeakMap<Option, StandardOption>();

export function meaningOf(option: Option): StandardOption | undefined {
  return meanings.get(option);
}

export function treeOf(command: Command): Command[] {
  return [command, ...command.commands.flatMap(treeOf)];
}

/** Every command gets them, so that they work after its name under `enablePositionalOptions` too. */
export function addStandardOptions(program: Command, standard: readonly StandardOption[]): void {
  const commands = treeOf(program);
  const used = commands
    .flatMap(({ options }) => options)
    .flatMap(({ short, long }) => [short, long]);
  for (const meaning of standard) {
    const flags = meaning.names.map(flagOf).filter((flag) => !used.includes(flag));
    // commander has a help option already. A letter alone would add a stray key to the values.
    if (meaning.details.request === 'help' || !flags.includes(meaning.label)) continue;
    for (const command of commands) addOption(command, program, flags, meaning);
  }
}

/** Before each parse, commander goes back to the values that it had before ours were added. */
export function restoreDefaults(program: Command): void {
  for (const option of program.options) {
    if (!added.has(option) || option.defaultValue === undefined) continue;
    program.setOptionValueWithSource(option.attributeName(), option.defaultValue, 'default');
  }
}

function addOption(
  command: Command,
  program: Command,
  flags: readonly string[],
  meaning: StandardOption,
): void {
  const { help, placeholder = '', request, choices } = meaning.details;
  const value = takesValue(meaning) ? ` <${placeholder.toLowerCase()}>` : '';
  const description = choices ? `${help} (${choices.join(', ')})` : help;
  const option = command.createOption(flags.join(', ') + value, description);
  option.hideHelp(command !== program);
  if ('helpGroup' in option) option.helpGroup('Standard options:');
  if (!request && command === program) option.default(0).argParser((_, count: number) => count + 1);
  added.add(option);
  meanings.set(option, meaning);
  command.addOption(option);

  // Only the count has a place among the values, and that is on the program.
  const event = `option:${option.name()}`;
  const [own, root] = [command, program] as unknown as [NodeJS.EventEmitter, NodeJS.EventEmitter];
  if (request || command !== program) own.removeAllListeners(event);
  if (!request && command !== program) own.on(event, () => root.emit(event));
}
