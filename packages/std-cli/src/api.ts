// The public functions, with their types put on.

import { blamingCaller } from './messages/errors.js';
import { authorMistake } from './messages/wording.js';
import { exitWithMistake } from './process/exit.js';
import { bareUsage, parseOrExit, parseQuietly } from './process/get-options.js';
import { state } from './process/state.js';
import { dialectOf, type ConfigureWord } from './model/dialect.js';
import { checkSuite, declare } from './model/tool.js';
import type { AnySettings, AnySuiteSettings } from './model/declaration.js';
import type { Presets } from './types/inference/scope.js';
import type { DefineCommand } from './types/signatures/define-command.js';
import type {
  DefineSuite,
  ParseOptions,
  StdGetOptions,
  Suite,
} from './types/signatures/functions.js';

const noSuite = suiteOf([]);

/**
 * Reads the config files, the variables and the command line, and returns the typed values.
 * For `--help`, `--version` and mistakes it prints and exits.
 *
 * @example
 * const opts = stdGetOptions('l|league-name=s', 'n|dry-run');
 * //    { league_name?: string; dry_run?: boolean; verbose: number; _: string[] }
 */
export const stdGetOptions: StdGetOptions<Presets> = noSuite.stdGetOptions;

/**
 * `stdGetOptions` without printing, exiting or state. It throws `UsageError` for a user's mistake,
 * and `CliExit` for `--help` and its like.
 *
 * @example
 * parseOptions(['top=i'], { argv: ['--top', '3'], env: {} }).top; // 3
 */
export const parseOptions: ParseOptions<Presets> = noSuite.parseOptions;

/**
 * Declares a command apart from its tool, with a typed handler. `inherits` names the options above
 * it that it uses, and `keys` its tool's style of keys; the compiler checks both where it is mounted.
 *
 * @example
 * export const logs = defineCommand({
 *   inherits: ['e|env=s'],
 *   args: { '<service>': 'Whose logs to show' },
 *   run: ({ env, service }) => console.log(env, service),
 * });
 */
export const defineCommand: DefineCommand<Presets> = noSuite.defineCommand;

/**
 * Declares what a team's tools share, and returns the functions that those tools call.
 *
 * @example
 * export const { stdGetOptions } = defineSuite({
 *   name: 'desk',
 *   options: { 'l|league-name=s': 'League to work on' },
 * });
 */
export const defineSuite = blamingCaller((settings: AnySuiteSettings) => {
  checkSuite(settings);
  return suiteOf([...(settings.extends?.lineage ?? []), settings]);
}) as DefineSuite;

/**
 * Sets Getopt::Long's configuration words for later `stdGetOptions` calls.
 *
 * @example
 * configure('auto_abbrev', 'allow_preset_override');
 */
export const configure = blamingCaller((...words: ConfigureWord[]): void => {
  dialectOf(words);
  state().configured.push(...words);
});

/** What `usage` prints. */
export interface UsageRequest {
  readonly message?: string;
  /** 0 is the synopsis, 1 (the default) adds the options, and 2 is the whole manual. */
  readonly verbose?: 0 | 1 | 2;
}

/**
 * Prints a message and the tool's usage to stderr, and exits with status 2.
 *
 * @example
 * if (!opts.league_name) usage('which league?');
 */
export function usage(request: string | UsageRequest = {}): never {
  const { message, verbose = 1 }: UsageRequest =
    typeof request === 'string' ? { message: request } : request;
  exitWithMistake(message, state().usage?.(verbose) ?? bareUsage(declare([]), verbose));
}

function suiteOf(lineage: readonly AnySuiteSettings[]): Suite {
  const stdGetOptions = (...args: unknown[]): unknown => {
    const areSpecs = args.length === 0 || typeof args[0] === 'string';
    const settings = areSpecs ? undefined : (args[1] as AnySettings | undefined);
    return parseOrExit(declare(areSpecs ? args : args[0], settings, lineage, state().configured));
  };
  const parseOptions = (options: unknown, settings?: AnySettings): unknown =>
    parseQuietly(declare(options, settings, lineage));
  return {
    stdGetOptions: blamingCaller(stdGetOptions),
    parseOptions: blamingCaller(parseOptions),
    defineCommand: blamingCaller(withoutHints),
    lineage,
  } as Suite;
}

/** `inherits` and `keys` speak to the compiler alone. */
function withoutHints(command: unknown): unknown {
  if (typeof command !== 'object' || !command) {
    throw authorMistake('defineCommand takes one object; the name goes where it is mounted');
  }
  const parts = Object.entries(command);
  return Object.fromEntries(parts.filter(([part]) => part !== 'inherits' && part !== 'keys'));
}
