// What an author may write: the details of an option, and the settings of a tool or a suite.

import type { ConfigureWord } from './dialect.js';

/** How the result's keys are spelled: `league_name` or `leagueName`. */
export type Keys = 'snake' | 'camel';

/** A manual's Markdown or POD, or the `file:` URL of a file that holds it. */
export type Manual = string | { readonly href: string };

/** The part of https://standardschema.dev that std-cli uses. Zod, Valibot and ArkType all have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** Values whose keys the compiler does not know. */
export type AnyValues = Readonly<Record<string, unknown>>;

/**
 * All that can be said about an option or an argument.
 *
 * @example
 * stdGetOptions({ 'top=i': { help: 'Rows to show', default: 10, min: 1 } });
 */
export interface Details<Item, Default = Item, Input = Item, SoFar = AnyValues> {
  /** One line for the help, the manual and completion. */
  readonly help?: string;
  /** What the help calls the value, as in `--out FILE`. */
  readonly placeholder?: string;
  /** The value when nothing else gives one. */
  readonly default?: Default | undefined;
  /** `false` spares the default from `min`, `max`, `pattern` and `type`: a file need not exist. */
  readonly checkDefault?: boolean;
  /** Some layer must give it: a file, a variable or the command line. */
  readonly required?: boolean;
  /** The only values that it takes. */
  readonly choices?: readonly Item[];
  /** The least that a number may be. */
  readonly min?: number;
  /** The most that a number may be. */
  readonly max?: number;
  /** What a string must match. */
  readonly pattern?: RegExp;
  /**
   * `'path'` makes the value absolute, and `'readable'` and `'writable'` check it; `-` passes all
   * three as it is. For an argument, it may instead be the kind of number.
   */
  readonly type?: 'path' | 'readable' | 'writable' | 'integer' | 'number';
  /** An environment variable that sets it. `false` keeps it from `envPrefix`. */
  readonly env?: string | false;
  /** A stronger layer's list, map or count replaces the weaker ones', and does not add to it. */
  readonly merge?: 'replace';
  /** Parts one value into several items of a list or a map: `','` for `--week 1,2`. */
  readonly split?: string;
  /** What Tab offers: folders, nothing, or what a function makes of the unchecked values so far. */
  readonly complete?: 'folder' | false | ((values: SoFar) => readonly string[]);
  /** It also answers to every length between two of its names: `i|infile` takes `-inf`. */
  readonly abbreviate?: boolean;
  /** Your own words for any value that is refused, which `{value}` stands for. */
  readonly error?: string;
  /** Masks the value wherever it would be printed. */
  readonly secret?: boolean;
  /** Leaves it out of the help, the manual and completion. */
  readonly hidden?: boolean;
  /** Warns when it is used, with this advice. */
  readonly deprecated?: boolean | string;
  /** The heading that the help lists it under. */
  readonly group?: string;
  /** Options that cannot be given with it. */
  readonly conflicts?: string | readonly string[];
  /** Options that must be given with it. */
  readonly requires?: string | readonly string[];
  /** Throws or returns false for a bad value, and may return another to take its place. */
  readonly validate?: ((value: Input) => unknown) | StandardSchema;
}

export type AnyDetails<SoFar = never> = Details<string | number, unknown, never, SoFar>;

/** Which config files a tool reads besides the system's and the user's. */
export interface RcSettings {
  /**
   * Also read the nearest project file, from the working directory upwards; or, for `'repository'`,
   * the suite's and the tool's in every folder from the repository's root down to there.
   */
  readonly project?: boolean | 'repository';
  /** Files may hold named sets of defaults, of which `--profile NAME` chooses one. */
  readonly profiles?: boolean;
  /** Let that file be JavaScript. It then runs wherever the tool is started, so trust is needed. */
  readonly allowCode?: boolean;
}

/** The settings that a suite can make for all its tools. */
export interface SharedSettings<KeyStyle extends Keys = Keys> {
  /** What `--version` prints. By default, the version in the script's nearest package.json. */
  readonly version?: string | undefined;
  /** Ends the help and the manual: where to get support, for instance. */
  readonly footer?: string | undefined;
  /** Getopt::Long's configuration words. */
  readonly configure?: readonly ConfigureWord[] | undefined;
  /** `false` reads no config file at all. */
  readonly rc?: RcSettings | false | undefined;
  /** `'camel'` gives `leagueName` instead of `league_name`. */
  readonly keys?: KeyStyle | undefined;
  /** Gives each option a variable: with `'DESK'`, `--league-name` has `DESK_LEAGUE_NAME`. */
  readonly envPrefix?: string | undefined;
  /** Gets the warnings that `stdGetOptions` would print and `parseOptions` would drop. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** A tool's settings, apart from `args` and `commands`. */
export interface Settings<KeyStyle extends Keys = Keys> extends SharedSettings<KeyStyle> {
  /** By default, the command that the user typed. */
  readonly name?: string | undefined;
  /** What the tool does, in one line. */
  readonly summary?: string | undefined;
  /** By default, the `@manual` or POD comment in the tool's own file. */
  readonly manual?: Manual | undefined;
  /** The words after the tool's name. By default, the process's own. */
  readonly argv?: readonly string[] | undefined;
  /** The variables, of which `HOME` is the home folder. By default, the process's own. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** By default, the process's own. */
  readonly cwd?: string | undefined;
  /** `false` returns a command's values without calling `before` or `run`. */
  readonly dispatch?: boolean | undefined;
}

export interface AnySettings extends Settings {
  readonly args?: object | undefined;
  readonly commands?: object | undefined;
  readonly before?: ((values: never) => unknown) | undefined;
}

/** What a command can have, apart from its options, arguments, commands and functions. */
export interface CommandSettings {
  /** What the command does, in one line. */
  readonly summary?: string | undefined;
  /** Its own description and examples. */
  readonly manual?: Manual | undefined;
  /** Other names for it. The result's `command` is the real one. */
  readonly aliases?: readonly string[] | undefined;
  /** It runs when no command is named. */
  readonly default?: boolean | undefined;
  /** Leaves it out of the help, the manual and completion. */
  readonly hidden?: boolean | undefined;
  /** Warns when it is used, with this advice. */
  readonly deprecated?: boolean | string | undefined;
  /** Getopt::Long's configuration words, for this command and those below it. */
  readonly configure?: readonly ConfigureWord[] | undefined;
}

/** A command as its author declares it. The tool itself is declared as one too. */
export interface AnyCommand
  extends CommandSettings, Pick<AnySettings, 'args' | 'commands' | 'before'> {
  readonly options?: unknown;
  readonly run?: ((values: never) => unknown) | undefined;
}

export interface AnySuiteSettings extends SharedSettings {
  readonly name: string;
  readonly options?: unknown;
  readonly extends?: { readonly lineage: readonly AnySuiteSettings[] } | undefined;
}
