// What a tool accepts, as plain data. Parsing, config and every document derive from this.

import type { Dialect } from './dialect.js';
import type { AnyDetails, Confirm, Effect, HelpStyles, Hooks } from './declaration.js';
import type { Manual, OneOf, RcSettings } from './declaration.js';

export type Scalar = string | number | boolean;

/** `extended` is Getopt::Long's `o`: an integer that may be written in octal, hex or binary. */
export type NumberType = 'integer' | 'extended' | 'number';
export type ValueType = 'flag' | 'count' | 'string' | NumberType;

/** The options that ask the library for something, and have no place in the result. */
export type Request =
  | 'help'
  | 'man'
  | 'version'
  | 'usage'
  | 'generate'
  | 'show-config'
  | 'show-question'
  | 'save-defaults'
  | 'rc'
  | 'no-rc'
  | 'no-color';

/** An option's details, with the ones that only the library's own options carry. */
export interface FieldDetails extends AnyDetails {
  readonly request?: Request;
  readonly verbosity?: 'quiet' | 'verbose' | 'debug';
  /** What the library itself does for it, whether a declaration or the toolkit has brought it. */
  readonly role?: 'json' | 'jsonl' | 'csv' | 'fields' | 'yes' | 'question';
  /** It is the `--NAME-file` of the secret that has this spec, and has no value of its own. */
  readonly fileOf?: string;
  /** The variables that it had under its former names. */
  readonly formerEnv?: readonly string[];
  /** Tab offers files for it, whatever its placeholder says. */
  readonly mayBeFile?: boolean;
  /** The spec comes from a text that gave the letter no long name, so none is asked for. */
  readonly letterOnly?: boolean;
}

/** What options and arguments have in common. */
export interface Field {
  /** As the author wrote it. Unique among a command's fields, so it serves as their identity. */
  readonly spec: string;
  /** The longest name. */
  readonly name: string;
  /** The property of the result. */
  readonly key: string;
  /** How messages name it: `--top` or `<source>`. */
  readonly label: string;
  readonly type: ValueType;
  readonly shape: 'single' | 'list' | 'map';
  readonly details: FieldDetails;
}

export interface Option extends Field {
  readonly names: readonly string[];
  /** All that the command line takes for it, where that is not what its names imply. */
  readonly flags?: readonly string[];
  /** A `!` spec, which takes `--noNAME` as well as the `--no-NAME` that every option takes. */
  readonly negatable: boolean;
  /** How many values one use takes. */
  readonly fewest: number;
  readonly most: number;
  /** What a use without a value gives, for `:NUMBER`, `:+` and a commander program's `[text]`. */
  readonly bare?: number | 'increment' | true;
  /** Presets are protected; the other standard options give way. */
  readonly owner: 'tool' | 'suite' | 'preset' | 'standard';
  /** Also on a commander program's own option that takes the place of its suite's. */
  readonly suite?: string | undefined;
  /** Whether someone who inherited it has declared it again. */
  readonly isRestated?: boolean;
}

/** What a command gives: one record, or a list of them. */
export interface DeclaredResult {
  readonly shape: 'single' | 'list';
  readonly fields: readonly ResultField[];
}

export interface ResultField {
  /** Also its key in a record. */
  readonly name: string;
  readonly type: 'boolean' | 'string' | 'integer' | 'number';
  readonly shape: Field['shape'];
  readonly required: boolean;
  readonly help: string;
}

export interface Command extends Hooks {
  /** The words that lead here: empty for the tool itself, `['remote', 'add']` two levels down. */
  readonly path: readonly string[];
  readonly aliases?: readonly string[] | undefined;
  /** It runs when the user names none of its parent's commands. */
  readonly isDefault?: boolean | undefined;
  readonly hidden?: boolean | undefined;
  readonly deprecated?: boolean | string | undefined;
  readonly summary?: string | undefined;
  readonly manual?: Manual | undefined;
  readonly group?: string | undefined;
  /** A commander program's own `usage()`: what follows the command's name in the usage line. */
  readonly synopsis?: string | undefined;
  /** What a commander program's `addHelpText` puts around its help. */
  readonly addedHelp?: (() => { readonly before: string; readonly after: string }) | undefined;
  readonly run?: ((values: never) => unknown) | undefined;
  /** Whether a commander command has an action, which its `run` does not tell. */
  readonly hasAction?: boolean;
  readonly effect?: Effect | undefined;
  readonly confirm?: Confirm | undefined;
  /** Whether commander hands on words that are none of its options. */
  readonly passesOn?: boolean;

  // A subcommand builds the rest when some of it is first read, and finds its author's mistakes then.
  readonly dialect: Dialect;
  /** Whether the command line has a `--no-NAME` for every option. */
  readonly takesBack: boolean;
  /** All that it accepts: its own, then the inherited, the suite's and the standard ones. */
  readonly options: readonly Option[];
  /** Its own groups, and those of the commands above it. `fieldsNamed` finds a group's options. */
  readonly oneOf?: OneOf | undefined;
  /** Absent where the author named none, so that any arguments go to `_`. */
  readonly arguments?: readonly Field[] | undefined;
  readonly result?: DeclaredResult | undefined;
  /** By their real names. */
  readonly commands: ReadonlyMap<string, Command>;
}

/** A suite as all its tools see it, so that its rc file means the same to each of them. */
export interface SuiteModel extends Hooks {
  readonly name: string;
  readonly root: Command;
}

export interface Tool {
  readonly name: string;
  /** A function, because finding the version can mean reading a file. */
  readonly version: () => string | undefined;
  /** The tool's own file, whose comments may hold the manual. */
  readonly script?: string | undefined;
  /** A native tool has none. `suite` is a suite's own command. */
  readonly kind?: 'shell' | 'commander' | 'suite' | undefined;
  /** The tool's own, and then those of its suites, each on a line of its own. */
  readonly footer?: string | undefined;
  readonly helpStyles?: HelpStyles | undefined;
  /** From the suite that extends none to the tool's own. */
  readonly suites: readonly SuiteModel[];
  readonly rc: RcSettings | false;
  readonly root: Command;
}

/** `-v` or `--verbose`. */
export function flagOf(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

export function takesValue(field: Field): boolean {
  return field.type !== 'flag' && field.type !== 'count';
}

export function isPath({ details: { type } }: Field): boolean {
  return type === 'path' || type === 'readable' || type === 'writable';
}

/** Whether it is written with a unit, and becomes a number only in the result. */
export function hasUnit({ details: { type } }: Pick<Field, 'details'>): boolean {
  return type === 'duration' || type === 'size';
}

/** How many values must follow one use of an option. A map needs its key even where the value is optional. */
export function valuesNeeded({ fewest, shape }: Option): number {
  return shape === 'map' ? Math.max(fewest, 1) : fewest;
}

/** Whether it is the standard `--profile`, and not a tool's own. */
export function choosesProfile(field: Field): boolean {
  return (field as Option).owner === 'standard' && field.name === 'profile';
}

/** Whether a command has it because of its `effect` or `result`. It has no place in the values. */
export function servesWork(field: Field): boolean {
  return (field as Option).owner === 'standard' && field.details.role !== undefined;
}

/** An option's names, and then its former ones. */
export function namesWithFormer(field: Field): readonly string[] {
  const { names = [] } = field as Partial<Option>;
  const { formerly } = field.details;
  return formerly ? [...names, ...formerly] : names;
}

/** A secret and its `--NAME-file` give one value, which goes by the secret's spec. */
export function valueSpecOf({ details, spec }: Field): string {
  return details.fileOf ?? spec;
}

/** The standard options that never take a word from a tool, not even one of its abbreviations. */
export function givesWay({ details }: Option): boolean {
  return details.request === 'no-color' || details.fileOf !== undefined;
}

/** Under `pass_through`, a wrapper passes on the standard options that its release did not have. */
export function isPassedOn(option: Option, { passThrough }: Dialect): boolean {
  return (
    passThrough &&
    (choosesProfile(option) || givesWay(option) || option.details.request === 'save-defaults')
  );
}

/** The flag that makes a request, unless the tool has taken all its names. */
export function flagFor(command: Command, request: Request): string | undefined {
  const names = command.options.find(({ details }) => details.request === request)?.names;
  return names && flagOf(names.find((name) => name.length > 1) ?? String(names[0]));
}

/** The options and arguments that take values: all but those that make a request. */
export function fieldsOf(command: Command): Field[] {
  const options = command.options.filter((option) => !option.details.request);
  return [...options, ...(command.arguments ?? [])];
}

/** The fields that a `conflicts` or `requires` detail names; `undefined` stands for an unknown one. */
export function fieldsNamed(
  command: Command,
  names: string | readonly string[] = [],
): (Field | undefined)[] {
  return [names].flat().map((written) => {
    const name = written.replace(/^--?/, '');
    return (
      command.options.find((option) => option.names.includes(name)) ??
      fieldsOf(command).find((field) => field.key === name || field.name === name)
    );
  });
}
