// A parse that does without the program's model, which is half of what `standardize` costs. It is
// for a run that needs no more than commander and a few plain defaults. It must give exactly what
// the full parse would, so it leaves to that one whatever needs a decision or a warning.

import type { Environment } from '../config/context.js';
import { safeMessage } from '../evaluate/safe-messages.js';
import { UsageError } from '../messages/errors.js';
import { speakLaterFor } from '../process/speaker.js';
import { state } from '../process/state.js';
import type { Parse } from './intercept.js';
import { treeOf } from './internals/inspect.js';
import type { CommanderCommand } from './internals/types.js';
import { walk, type Visit, type Walk } from './parse/walk.js';
import type { Run } from './run.js';
import type { StandardizeSettings } from './settings.js';
import { change, emit, setValue } from './values/change.js';
import { plainDefaults, type PlainDefault, type World } from './values/plain-defaults.js';

/** Those that change neither the options nor the files, and that the model does not check. */
const PLAIN_SETTINGS = ['name', 'version', 'footer', 'env', 'cwd', 'onWarning'];

/** Gives nothing, and changes nothing, if the run needs the full parse. */
export function shortParse(
  program: CommanderCommand,
  settings: StandardizeSettings & World,
  words: string[],
  runFor: (words: string[]) => Run,
): Parse | undefined {
  if (!isPlainProgram(program, settings)) return undefined;
  const found = walk(program, words);
  const defaults = isPlainLine(found, settings) && plainDefaults(program, found, settings);
  if (!defaults) return undefined;

  // The help, a mistake or `usage()` may still ask for it.
  const typed = [...words];
  let built: Run | undefined;
  const run = (): Run => (built ??= runFor(typed));
  speakLaterFor(program.name(), () => [run().tool, run().line.command], settings.env);
  Object.assign(state(), { json: false, noColor: false, verbosity: 0 });
  return {
    run,
    applyConfig(command) {
      if (command === program) applyDefaults(program, defaults, run);
    },
    tokenize: (_command, original) => original(),
  };
}

function isPlainProgram(program: CommanderCommand, settings: StandardizeSettings): boolean {
  const hasPlainName = /^[\w.-]+$/.test(program.name());
  return hasPlainName && Object.keys(settings).every((key) => PLAIN_SETTINGS.includes(key));
}

/** An added flag is one that commander does not know, so a line that it understands has none. */
function isPlainLine({ steps, unknown, ending }: Walk, { env }: World): boolean {
  if (unknown.length > 0 || ending || env['STD_CLI_COMPLETE']) return false;
  return steps.every((step) => isPlainStep(step, env));
}

function isPlainStep({ command, uses }: Visit, env: Environment): boolean {
  // Its values could hide methods that the model needs later, such as `description`.
  if (command._storeOptionsAsProperties) return false;
  const isSet = (name?: string): boolean => Boolean(name && (name in process.env || name in env));
  if (command.options.some(({ envVar }) => isSet(envVar))) return false;
  // The library heeds a program's `--no-color`, and warns of an option that is taken for a value.
  return !uses.some(
    ({ option, value }) => option.long === '--no-color' || /^-./s.test(value ?? ''),
  );
}

function applyDefaults(
  program: CommanderCommand,
  defaults: readonly PlainDefault[],
  run: () => Run,
): void {
  const hasOwnVerbose = treeOf(program).some(({ options }) =>
    options.some((option) => option.attributeName() === 'verbose'),
  );
  if (!hasOwnVerbose) setValue(program, 'verbose', 'default', 0);
  try {
    for (const { option, ...entry } of defaults) {
      change(program, option.attributeName(), 'config', () => emit(program, option, entry));
    }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(safeMessage(error.message, run().line, run().context));
  }
}
