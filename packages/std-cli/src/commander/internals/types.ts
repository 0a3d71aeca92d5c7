// All that the adapter uses of commander 7 to 15, public or not.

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

interface CommanderArgument {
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
  addHelpText(position: 'afterAll', text: (context: HelpContext) => string): unknown;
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

interface HelpContext {
  readonly command: CommanderCommand;
  readonly error: boolean;
}
