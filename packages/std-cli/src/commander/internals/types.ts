// All that the adapter uses of commander 7 to 15, public or not.

/** What commander's help shows of the values of an option or an argument. */
export interface Valued {
  readonly defaultValue?: unknown;
  readonly defaultValueDescription?: string | undefined;
  readonly presetArg?: unknown;
  readonly argChoices?: readonly string[] | undefined;
}

export interface CommanderOption extends Valued {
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
  readonly parseArg?: unknown;
  readonly conflictsWith?: readonly string[];
  readonly envVar?: string | undefined;
  readonly implied?: Readonly<Record<string, unknown>>;
  name(): string;
  attributeName(): string;
}

export interface CommanderArgument extends Valued {
  // From commander 8, and before it.
  readonly _name?: string;
  readonly name: unknown;

  readonly description?: string;
  readonly required: boolean;
  readonly variadic: boolean;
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
  readonly args: readonly string[];
  /** From commander 8. */
  readonly processedArgs?: readonly unknown[];
  help: (context?: { error?: boolean }) => never;
  /** `wraps` is ours: the method that stood here before. */
  helpInformation: ((context?: { error?: boolean }) => string) & { readonly wraps?: unknown };
  parseAsync: (...parameters: unknown[]) => Promise<unknown>;
  readonly outputHelp: unknown;
  readonly createHelp: unknown;
  configureHelp(): object;
  configureOutput(): Record<'writeOut' | 'writeErr', (text: string) => void>;
  optionMissingArgument: () => void;

  readonly _version?: string | number;
  readonly _versionOptionName?: string;
  readonly _hidden: boolean;
  readonly _usage?: string;
  readonly _helpGroupHeading?: string;
  readonly _showSuggestionAfterError?: boolean;
  _actionHandler: ((values: unknown) => unknown) | null;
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
  _findOption: (flag: string) => CommanderOption | undefined;
  _parseCommand: (operands: string[], unknown: string[]) => unknown;
  _parseOptionsEnv?: () => void;
  _parseOptionsImplied?: () => void;
  /** The one way out, which heeds `exitOverride`. */
  _exit: (status: number, code: string, message: string) => never;

  // From commander 8, and before it.
  _chainOrCallHooks?: (promise: unknown, event: 'preAction' | 'postAction') => unknown;
  readonly _actionResults?: unknown[];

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

/** What the events behind `addHelpText` carry. */
export interface HelpEvent {
  readonly command: CommanderCommand;
  readonly error: boolean;
  readonly write: (text: string) => void;
  /** Ours: the text is for a document, and no help is being shown. */
  readonly isForDocument?: boolean;
}
