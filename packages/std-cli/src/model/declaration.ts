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
export interface Details<Item, Default = Item, Input = Item, PartialValues = AnyValues> {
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
  /** `false` keeps it out of config files and `envPrefix`, as a `--yes` or a `--force` should be. */
  readonly rc?: boolean;
  /** Names that it used to have. They still work everywhere, with a warning. */
  readonly formerly?: readonly string[];
  /** A stronger layer's list, map or count replaces the weaker ones', and does not add to it. */
  readonly merge?: 'replace';
  /** Splits one value into several items of a list or a map: `','` for `--week 1,2`. */
  readonly split?: string;
  /** What Tab offers: folders, nothing, or what a function makes of the unchecked values so far. */
  readonly complete?:
    | 'folder'
    | false
    | ((values: PartialValues) => readonly string[] | PromiseLike<readonly string[]>);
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

/** Also those of a duration or a size, whose bounds are text. */
export interface AnyDetails<Values = never> extends Omit<
  Details<string | number, unknown, never, Values>,
  'type' | 'min' | 'max'
> {
  readonly type?: NonNullable<Details<string>['type']> | 'duration' | 'size';
  readonly min?: number | string;
  readonly max?: number | string;
}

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

/**
 * commander's style functions, each of which gets a piece of the help and returns it styled.
 *
 * @example
 * defineSuite({ name: 'acme', configureHelp: { styleTitle: (text) => styleText('magenta', text) } });
 */
export type HelpStyles = {
  readonly [Name in `style${StyledPart}`]?: (text: string) => string;
};

type StyledPart =
  | 'Title'
  | 'Usage'
  | `${'Command' | 'Option' | 'Subcommand' | 'Argument'}${'Text' | 'Description'}`
  | `${'Option' | 'Subcommand' | 'Argument'}Term`
  | 'DescriptionText';

/** How the work ended, as an `after` hook is told. */
export interface Outcome {
  /** The exit status so far: 0 if the work succeeded. */
  readonly status: number;
  /** What was thrown, if anything was. */
  readonly error?: unknown;
}

/**
 * What is being run, as a hook is told. It is safe to log.
 *
 * @example
 * const audit = ({ commandLine, effect }: Invocation) => effect !== 'read' && log(commandLine);
 */
export interface Invocation {
  /** The tool's name. */
  readonly tool: string;
  /** Such as `'db migrate'`. It is empty where no command runs. */
  readonly command: string;
  readonly effect: Effect | undefined;
  /** The tool's name and what was typed after it, quoted for a shell and with the secrets masked. */
  readonly commandLine: string;
}

/**
 * What a tool or a command does. A destructive one is confirmed before its work starts.
 *
 * @example
 * const effect: Effect = 'read';
 */
export type Effect = 'read' | 'write' | 'destructive';

/** From the spec of each field to its help: `{ 'name=s': 'The service', 'note:s': 'If any' }`. */
export type FieldTable = Readonly<Record<string, string>>;

/** What a tool or a command says of its work. */
export interface WorkSettings {
  /** What it does. `'destructive'` brings `--yes` and a confirmation. */
  readonly effect?: Effect | undefined;
  /** The fields of the record that it gives, or in `[ ]` those of a list. It brings `--json` and more. */
  readonly result?: FieldTable | readonly FieldTable[] | undefined;
}

/** The question of a destructive command, or `false` where its handler asks by itself. */
export type Confirm<Values = never> = string | false | ((values: Values) => string);

/** What a suite, a tool or a command does around the work. */
export interface Hooks {
  readonly before?: ((values: never, invocation: Invocation) => unknown) | undefined;
  readonly after?: ((values: never, outcome: Outcome & Invocation) => unknown) | undefined;
}

/** Groups of options, of each of which exactly one must be given. */
export type OneOf = readonly (readonly string[])[];

/** The settings that a suite can make for all its tools. */
export interface SharedSettings<KeyStyle extends Keys = Keys> {
  /** What `--version` prints. By default, the version in the script's nearest package.json. */
  readonly version?: string | undefined;
  /** Ends the help and the manual: where to get support, for instance. */
  readonly footer?: string | undefined;
  /** Your own colours for the help, as commander's style functions. */
  readonly configureHelp?: HelpStyles | undefined;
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
export interface Settings<KeyStyle extends Keys = Keys>
  extends SharedSettings<KeyStyle>, WorkSettings {
  /** By default, the command that the user typed. */
  readonly name?: string | undefined;
  /** What the tool does, in one line. */
  readonly summary?: string | undefined;
  /** By default, the `@manual` or POD comment in the tool's own file. */
  readonly manual?: Manual | undefined;
  /** Exactly one option of each group must be given: `[['tag', 'sha']]`. */
  readonly oneOf?: OneOf | undefined;
  /** The words after the tool's name. By default, the process's own. */
  readonly argv?: readonly string[] | undefined;
  /** The variables, of which `HOME` is the home folder. By default, the process's own. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** By default, the process's own. */
  readonly cwd?: string | undefined;
  /** `false` returns a command's values without calling any hook or `run`. */
  readonly dispatch?: boolean | undefined;
}

export interface AnySettings extends Settings, Hooks {
  readonly args?: object | undefined;
  readonly commands?: object | undefined;
  readonly run?: ((values: never) => unknown) | undefined;
  readonly confirm?: Confirm | undefined;
}

/** What a command can have, apart from its options, arguments, commands and functions. */
export interface CommandSettings extends WorkSettings {
  /** What the command does, in one line. */
  readonly summary?: string | undefined;
  /** Its own description and examples. */
  readonly manual?: Manual | undefined;
  /** Other names for it. The result's `command` is the real one. */
  readonly aliases?: readonly string[] | undefined;
  /** The heading that the help lists it under. */
  readonly group?: string | undefined;
  /** Exactly one option of each group must be given: `[['tag', 'sha']]`. */
  readonly oneOf?: OneOf | undefined;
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
  extends CommandSettings, Hooks, Pick<AnySettings, 'args' | 'commands' | 'run' | 'confirm'> {
  readonly options?: unknown;
}

export interface AnySuiteSettings extends SharedSettings, Hooks {
  readonly name: string;
  readonly options?: unknown;
  readonly tools?: readonly string[] | undefined;
  readonly extends?: { readonly lineage: readonly AnySuiteSettings[] } | undefined;
}
