// One call that gives an existing commander program the standard options and config files.

import { authorMistake } from '../messages/wording.js';
import { identify } from '../process/identity.js';
import { guardStreams, warn } from '../process/streams.js';
import { valuesOf } from './apply.js';
import { hasValue } from './guests.js';
import type * as Help from './help.js';
import { hook } from './hooks.js';
import type { CommanderCommand } from './internals.js';
import { adopt } from './model.js';
import { startRun, type Run } from './run.js';
import type { CommanderProgram, StandardizeSettings } from './settings.js';

const help = (): typeof Help => require('./help.js') as typeof Help;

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
  hook(root, current, (words) => {
    guardStreams();
    if (!run) showGuests(root, current);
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

/** The guests are not among `program.options`, which some programs go through. */
function showGuests(program: CommanderCommand, current: () => Run): void {
  program.addHelpText('afterAll', ({ command }) => {
    const { tool, places, found, context } = current();
    return help().helpEnding(tool, places.get(command) ?? found.last, context.env);
  });
  if (!program._storeOptionsAsProperties) return;
  const opts = program.opts.bind(program);
  program.opts = () => {
    const { found, claims } = current();
    const keys = found.last.guests.filter((guest) => hasValue(guest, claims)).map(({ key }) => key);
    return { ...Object.fromEntries(keys.map((key) => [key, valuesOf(program)[key]])), ...opts() };
  };
}
