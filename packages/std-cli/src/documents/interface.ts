// The tool's whole interface as data, for `--generate json`. docs/reference/interface.md describes the format.

import { placesOf } from '../config/files/places.js';
import { isAsyncFunction } from '../messages/guards.js';
import type { Dialect } from '../model/dialect.js';
import { flagOf, hasUnit, isPath } from '../model/model.js';
import type { Command, Field, Option, Tool } from '../model/model.js';
import { STANDARD_OPTIONS } from '../model/standard.js';
import { lineageOf } from '../model/tree.js';
import type { AnyDetails } from '../model/declaration.js';
import type { Section } from './document.js';
import { oneOfGroups, ownOptions, secretOf } from './groups.js';
import { documentedFlags, summaryOf, undocumented } from './manual/sections.js';
import { writtenSections } from './manual/source.js';

export interface ToolInterface extends CommandInterface {
  readonly interfaceVersion: 1;
  readonly version: string | undefined;
  readonly suites: readonly string[];
  readonly files: readonly string[];
  readonly project: true | 'repository' | undefined;
  /** Whether `-name` is one name, and not a bundle of letters. */
  readonly singleDashNames: boolean;
  readonly kind?: Tool['kind'];
}

export interface CommandInterface {
  readonly name: string;
  readonly summary: string | undefined;
  readonly aliases: readonly string[] | undefined;
  readonly default: boolean | undefined;
  readonly hidden: boolean | undefined;
  readonly deprecated: boolean | string | undefined;
  /** Whether it runs without a command below it. This and the next two came after 0.1. */
  readonly runs?: boolean;
  readonly requireOrder?: boolean;
  readonly passThrough?: boolean;
  /** This and the next four came after 0.2. */
  readonly abbreviations?: boolean;
  readonly ignoreCase?: Dialect['ignoreCase'];
  readonly strictValues?: boolean;
  readonly group?: string | undefined;
  /** The options' names, with the groups that it inherits. */
  readonly oneOf?: readonly (readonly string[])[] | undefined;
  /** This and the next six came after 0.3. It also holds for a commander program's like of `passThrough`. */
  readonly passesOn?: true | undefined;
  readonly handler?: boolean;
  /** Whether a hook is asynchronous that only a handler can wait for. */
  readonly needsHandler?: true | undefined;
  readonly strictArgs?: boolean;
  readonly effect?: Command['effect'];
  /** Whether the library asks before the work starts. */
  readonly confirms?: true | undefined;
  readonly result?: Command['result'];
  /** Its own: it also accepts those of the commands above it, unless those serve their work. */
  readonly options: readonly OptionInterface[];
  readonly arguments: readonly FieldInterface[] | undefined;
  readonly commands: readonly CommandInterface[];
  /** The protected flags that mean something else here. */
  readonly overrides: readonly string[];
  /** In 0.1, only the tool itself has them. */
  readonly documentedFlags?: readonly string[];
}

export interface OptionInterface
  extends FieldInterface, Pick<Option, 'names' | 'negatable' | 'bare' | 'owner' | 'suite'> {
  readonly flags: Option['flags'];
  /** How many one use takes; `null` is no limit. */
  readonly values: { readonly min: number; readonly max: number | null };
  readonly inManual: boolean;
  /** The name of the secret whose `--NAME-file` it is. */
  readonly fileOf?: string | undefined;
  readonly role?: Option['details']['role'];
}

export interface FieldInterface
  extends
    Omit<Field, 'label' | 'details'>,
    Omit<
      AnyDetails,
      | 'pattern'
      | 'type'
      | 'conflicts'
      | 'requires'
      | 'validate'
      | 'complete'
      | 'env'
      | 'rc'
      | 'formerly'
    > {
  readonly env: string | undefined;
  readonly complete: 'folder' | 'function' | false | undefined;
  readonly pattern: string | undefined;
  readonly path: AnyDetails['type'];
  /** `duration` or `size`. The default and the bounds are then as their author wrote them. */
  readonly unit?: AnyDetails['type'];
  readonly rc?: false | undefined;
  readonly formerly?: readonly string[] | undefined;
  readonly formerEnv?: readonly string[] | undefined;
  readonly conflicts: readonly string[] | undefined;
  readonly requires: readonly string[] | undefined;
}

export function interfaceOf(tool: Tool): ToolInterface {
  return {
    interfaceVersion: 1,
    ...commandInterface(tool, tool.root, []),
    version: tool.version(),
    suites: tool.suites.map(({ name }) => name),
    files: placesOf(tool).map(({ path }) => path),
    project: (tool.rc && tool.rc.project) || undefined,
    singleDashNames: tool.root.dialect.singleDash.startsWith('name'),
    kind: tool.kind,
  };
}

function commandInterface(
  tool: Tool,
  command: Command,
  writtenAbove: readonly Section[],
): CommandInterface {
  const written = writtenSections(tool, command);
  const manuals = [...writtenAbove, ...written];
  const own = ownOptions(tool, command);
  const missing = undocumented(own, manuals);
  const presets = STANDARD_OPTIONS.filter(({ owner }) => owner === 'preset').flatMap(
    ({ names }) => names,
  );
  const taken = own.filter(({ owner }) => owner !== 'preset').flatMap(({ names }) => names);
  return {
    name: command.path.at(-1) ?? tool.name,
    summary: command.summary ?? summaryOf(written),
    aliases: command.aliases,
    default: command.isDefault,
    hidden: command.hidden,
    deprecated: command.deprecated,
    runs: command.commands.size === 0 || command.run !== undefined,
    requireOrder: !command.dialect.permute,
    passThrough: command.dialect.passThrough,
    passesOn: command.dialect.passThrough || command.passesOn || undefined,
    abbreviations: command.dialect.abbreviate,
    ignoreCase: command.dialect.ignoreCase,
    strictValues: command.dialect.strictValues,
    handler: tool.kind === 'shell' || (command.hasAction ?? command.run !== undefined),
    needsHandler: needsHandler(tool, command) || undefined,
    strictArgs: command.dialect.strictArgs,
    effect: command.effect,
    confirms: (command.effect === 'destructive' && command.confirm !== false) || undefined,
    result: command.result,
    group: command.group,
    oneOf: unlessEmpty(oneOfGroups(command).map((group) => group.map(({ name }) => name))),
    options: own.map((option) => optionInterface(command, option, !missing.includes(option))),
    arguments: command.arguments?.map(fieldInterface),
    commands: [...command.commands.values()].map((child) => commandInterface(tool, child, manuals)),
    overrides: presets.filter((name) => taken.includes(name)).map(flagOf),
    documentedFlags: documentedFlags(written),
  };
}

/** In a tool with commands, `handled` can wait for its own `before` and for a command's. */
function needsHandler({ suites, root }: Tool, command: Command): boolean {
  const lineage = lineageOf(root, command);
  const befores = [...suites, ...(command === root ? lineage : [])].map(({ before }) => before);
  return [...befores, ...[...suites, ...lineage].map(({ after }) => after)].some(isAsyncFunction);
}

function optionInterface(command: Command, option: Option, inManual: boolean): OptionInterface {
  const { names, flags, negatable, fewest, most, bare, owner, suite } = option;
  const values = { min: fewest, max: most === Infinity ? null : most };
  return {
    ...fieldInterface(option),
    names,
    flags,
    negatable,
    values,
    bare: option.details.secret || typeof bare === 'boolean' ? undefined : bare,
    owner,
    suite,
    inManual,
    fileOf: secretOf(command, option)?.name,
    role: option.details.role,
  };
}

function fieldInterface(field: Field): FieldInterface {
  const { name, key, type, shape, details } = field;
  // The number in `pin:1234` is a value of the secret's.
  const spec = details.secret ? field.spec.replace(/:-?\d\w*/, ':i') : field.spec;
  const { help, placeholder, required, min, max, env, secret, hidden, deprecated, group } = details;
  const { pattern, conflicts, requires, merge, split, complete } = details;
  return {
    ...{ spec, name, key, type, shape, help, placeholder, required, min, max },
    ...{ secret, hidden, deprecated, group, merge, split, abbreviate: details.abbreviate },
    env: env || undefined,
    complete: typeof complete === 'function' ? 'function' : complete,
    default: secret ? undefined : details.default,
    choices: secret ? undefined : details.choices,
    pattern: pattern && String(pattern),
    path: isPath(field) ? details.type : undefined,
    unit: hasUnit(field) ? details.type : undefined,
    rc: details.rc === false ? false : undefined,
    formerly: unlessEmpty(details.formerly),
    formerEnv: unlessEmpty(details.formerEnv),
    conflicts: conflicts ? [conflicts].flat() : undefined,
    requires: requires ? [requires].flat() : undefined,
  };
}

function unlessEmpty<Item>(items: readonly Item[] | undefined): readonly Item[] | undefined {
  return items?.length ? items : undefined;
}
