// One call that gives an existing commander program the standard options and config files.

import { authorMistake } from '../messages/wording.js';
import { identify } from '../process/identity.js';
import { guardStreams, warn } from '../process/streams.js';
import { valuesOf } from './values/apply.js';
import { hasValue } from './model/added-options.js';
import type * as Help from './output/help.js';
import { intercept } from './intercept.js';
import type { CommanderCommand } from './internals/types.js';
import { adopt } from './model/program.js';
import { startRun, type Run } from './run.js';
import type { CommanderProgram, StandardizeSettings } from './settings.js';

const help = (): typeof Help => require('./output/help.js') as typeof Help;

/**
 * Gives a commander program `-H`, `-v`, `--version` and the other standard options, defaults from
 * `~/.NAMErc`, and status 2 for mistakes. Its options, actions and syntax stay as they are.
 *
 * @example
 * standardize(program, { details: { token: { secret: true } } }).parse();
 */
export function standardize<Program extends CommanderProgram>(
  program: Program,
  settings: StandardizeSettings = {},
): Program {
  const root = checked(program, settings);
  const identity = identify();
  const { env = process.env, cwd = '.', suite } = settings;
  const onWarning =
    settings.onWarning ?? suite?.lineage.findLast((next) => next.onWarning)?.onWarning ?? warn;
  root.name(settings.name ?? (root.name() || identity.name()));

  let run: Run | undefined;
  const current = (): Run => run as Run;
  // Nothing is looked at before parsing starts, so this call may come before the definitions or after.
  intercept(root, current, (words) => {
    guardStreams();
    if (!run) showAddedOptions(root, current);
    run = startRun(root, adopt(root, settings, identity), words, { env, cwd, warn: onWarning });
  });
  return program;
}

function checked(program: unknown, settings: StandardizeSettings): CommanderCommand {
  const { parseOptions, configureOutput } = (program ?? {}) as Partial<CommanderCommand>;
  if (!parseOptions) throw authorMistake('standardize takes a Command of commander 7 or later');
  if (!configureOutput) {
    throw authorMistake(
      'standardize needs commander 7 or later, and this one is older: upgrade it',
    );
  }
  if (settings.suite && !settings.suite.lineage) {
    throw authorMistake('suite takes all that defineSuite returned');
  }
  return program as CommanderCommand;
}

/** The added options are not among `program.options`, which some programs go through. */
function showAddedOptions(program: CommanderCommand, current: () => Run): void {
  program.addHelpText('afterAll', ({ command }) => {
    const { tool, commands, found, context } = current();
    return help().helpEnding(tool, commands.get(command) ?? found.last, context.env);
  });
  if (!program._storeOptionsAsProperties) return;
  const opts = program.opts.bind(program);
  program.opts = () => {
    const { found, reserved } = current();
    const keys = found.last.added
      .filter((extra) => hasValue(extra, reserved))
      .map(({ key }) => key);
    return { ...Object.fromEntries(keys.map((key) => [key, valuesOf(program)[key]])), ...opts() };
  };
}
