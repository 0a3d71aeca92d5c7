// The tool's whole interface as data, for `--generate json`. docs/help.md describes the format.

import { placesOf } from '../config/places.js';
import { flagOf, type Command, type Field, type Option, type Tool } from '../spec/model.js';
import { STANDARD_OPTIONS } from '../spec/standard.js';
import { ownOptions } from './fields.js';
import { documentedFlags, summaryOf, undocumented } from './manual/sections.js';
import { writtenSections } from './manual/source.js';
import type { Section } from './document.js';

export type ToolInterface = ReturnType<typeof interfaceOf>;
export type OptionInterface = ReturnType<typeof optionInterface>;

export interface CommandInterface {
  readonly name: string;
  readonly summary: string | undefined;
  /** Its own: it also accepts those of the commands above it. */
  readonly options: readonly OptionInterface[];
  readonly arguments: readonly ReturnType<typeof fieldInterface>[] | undefined;
  readonly commands: readonly CommandInterface[];
  /** The protected flags that mean something else here. */
  readonly overrides: readonly string[];
}

export function interfaceOf(tool: Tool) {
  const written = writtenSections(tool);
  return {
    interfaceVersion: 1,
    ...commandInterface(tool, tool.root, written),
    summary: tool.root.summary ?? summaryOf(written),
    version: tool.version(),
    suites: tool.suites.map(({ name }) => name),
    files: placesOf(tool).map(({ path }) => path),
    singleDashNames: tool.dialect.singleDash.startsWith('name'),
    documentedFlags: documentedFlags(written),
  };
}

function commandInterface(
  tool: Tool,
  command: Command,
  written: readonly Section[],
): CommandInterface {
  const own = ownOptions(tool, command);
  const missing = undocumented(own, written);
  const presets = STANDARD_OPTIONS.filter(({ owner }) => owner === 'preset').flatMap(
    ({ names }) => names,
  );
  const taken = own.filter(({ owner }) => owner !== 'preset').flatMap(({ names }) => names);
  return {
    name: command.path.at(-1) ?? tool.name,
    summary: command.summary,
    options: own.map((option) => optionInterface(option, !missing.includes(option))),
    arguments: command.arguments?.map(fieldInterface),
    commands: [...command.commands.values()].map((child) => commandInterface(tool, child, written)),
    overrides: presets.filter((name) => taken.includes(name)).map(flagOf),
  };
}

function optionInterface(option: Option, inManual: boolean) {
  const { names, negatable, fewest, most, bare, owner, suite } = option;
  const values = { min: fewest, max: most === Infinity ? null : most };
  return { ...fieldInterface(option), names, negatable, values, bare, owner, suite, inManual };
}

function fieldInterface({ spec, name, key, type, shape, details }: Field) {
  const { help, placeholder, required, min, max, env, secret, hidden, deprecated, group } = details;
  const { pattern, conflicts, requires } = details;
  return {
    ...{ spec, name, key, type, shape, help, placeholder, required, min, max, env },
    ...{ secret, hidden, deprecated, group },
    default: secret ? undefined : details.default,
    choices: secret ? undefined : details.choices,
    pattern: pattern && String(pattern),
    path: type === 'string' ? details.type : undefined,
    conflicts: conflicts && [conflicts].flat(),
    requires: requires && [requires].flat(),
  };
}
