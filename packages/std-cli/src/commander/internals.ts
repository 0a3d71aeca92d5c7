// All that the adapter uses of commander 7 to 15, public or not, and where those versions differ.

export interface CommanderOption {
  readonly flags: string;
  readonly description?: string;
  readonly short?: string | undefined;
  readonly long?: string | undefined;
  readonly required?: boolean;
  readonly optional?: boolean;
  readonly variadic?: boolean;
  readonly negate?: boolean;
  readonly mandatory?: boolean;
  readonly hidden?: boolean;
  readonly helpGroupHeading?: string;
  readonly defaultValue?: unknown;
  defaultValueDescription?: string;
  readonly argChoices?: readonly string[];
  readonly parseArg?: unknown;
  readonly conflictsWith?: readonly string[];
  readonly envVar?: string | undefined;
  readonly implied?: Readonly<Record<string, unknown>>;
  name(): string;
  attributeName(): string;
}

export interface CommanderArgument {
  /** Text in commander 7. */
  readonly name: string | (() => string);
  readonly description?: string;
  readonly required: boolean;
  readonly variadic: boolean;
  readonly argChoices?: readonly string[];
}

export interface Tokens {
  readonly operands: string[];
  /** The first unknown option, and all that the command did not take after it. */
  readonly unknown: string[];
}

export interface CommanderCommand extends NodeJS.EventEmitter {
  readonly parent: CommanderCommand | null;
  readonly commands: readonly CommanderCommand[];
  readonly options: readonly CommanderOption[];
  name(): string;
  name(name: string): unknown;
  aliases(): string[];
  description(): string | undefined;
  summary?(): string;
  opts: () => Record<string, unknown>;
  parseOptions: (words: string[]) => Tokens;
  addHelpText(place: 'afterAll', text: (context: HelpContext) => string): unknown;
  configureOutput(): { writeOut: (text: string) => void };

  readonly _version?: string | number;
  readonly _versionOptionName?: string;
  readonly _hidden: boolean;
  readonly _showSuggestionAfterError?: boolean;
  readonly _actionHandler: unknown;
  readonly _executableHandler: boolean;
  readonly _defaultCommandName: string | null;
  readonly _allowUnknownOption: boolean;
  readonly _passThroughOptions: boolean;
  readonly _storeOptionsAsProperties: boolean;
  readonly _optionValues: Record<string, unknown>;
  readonly _optionValueSources?: Record<string, string | undefined>;
  readonly registeredArguments?: readonly CommanderArgument[];
  /** The same, before commander 11. */
  readonly _args: readonly CommanderArgument[];
  readonly _argsDescription?: Readonly<Record<string, string>>;
  _findCommand(name: string | null | undefined): CommanderCommand | undefined;
  _findOption(flag: string): CommanderOption | undefined;
  _parseOptionsEnv?: () => void;
  _parseOptionsImplied?: () => void;
  /** The one way out, which heeds `exitOverride`. */
  _exit: (status: number, code: string, message: string) => never;

  // From commander 9, and before it.
  error?: (message: string, options?: { code?: string; exitCode?: number }) => never;
  _displayError?: (status: number, code: string, message: string) => never;

  // From commander 12, and before it.
  _getHelpOption?(): CommanderOption | null;
  _getHelpCommand?(): CommanderCommand | null;
  readonly _hasHelpOption?: boolean;
  readonly _helpShortFlag?: string;
  readonly _helpLongFlag?: string;
  readonly _helpCommandName?: string;
  _hasImplicitHelpCommand?(): boolean;
}

export interface HelpContext {
  readonly command: CommanderCommand;
  readonly error: boolean;
}

export function treeOf(command: CommanderCommand): CommanderCommand[] {
  return [command, ...command.commands.flatMap(treeOf)];
}

export function flagsOf({ short, long }: Pick<CommanderOption, 'short' | 'long'>): string[] {
  return [short, long].filter((flag): flag is string => Boolean(flag));
}

/** Without those that one of its options has taken. */
export function helpFlagsOf(command: CommanderCommand): string[] {
  const before12 = command._hasHelpOption && {
    short: command._helpShortFlag,
    long: command._helpLongFlag,
  };
  const flags = flagsOf(command._getHelpOption?.() || before12 || {});
  return flags.filter((flag) => !command._findOption(flag));
}

export function helpCommandOf(command: CommanderCommand): string | undefined {
  if (command._getHelpCommand) return command._getHelpCommand()?.name();
  return command._hasImplicitHelpCommand?.() ? command._helpCommandName : undefined;
}

/** The option that `.version()` made, and not one of the author's with the same name. */
export function isVersion(option: CommanderOption, command: CommanderCommand): boolean {
  return option.attributeName() === command._versionOptionName && !takesText(option);
}

export function takesText({ required, optional }: CommanderOption): boolean {
  return Boolean(required || optional);
}

/** Whether words that are no options of the program's go on to someone who may know them. */
export function passesOn(command: CommanderCommand): boolean {
  const fallback = command._findCommand(command._defaultCommandName);
  if (command._executableHandler) return true;
  return fallback ? passesOn(fallback) : command._allowUnknownOption && runsItself(command);
}

/** One that does not has commands, and commander complains if none of them is named. */
export function runsItself(command: CommanderCommand): boolean {
  const listeners = command.parent?.listenerCount(`command:${command.name()}`);
  return Boolean(command._actionHandler || listeners || command.commands.length === 0);
}

/** Does the work while the object has these properties. */
export function patched<Target extends object, Result>(
  target: Target,
  changes: Partial<Target>,
  work: () => Result,
): Result {
  const before = Object.keys(changes).map((key) => [key, Reflect.get(target, key)] as const);
  Object.assign(target, changes);
  try {
    return work();
  } finally {
    Object.assign(target, Object.fromEntries(before));
  }
}
