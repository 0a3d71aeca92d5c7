// One call that gives an existing commander program the standard options and config files.

import { authorMistake } from '../messages/wording.js';
import { identify } from '../process/identity.js';
import { guardStreams, warn } from '../process/streams.js';
import { noteParseAsync } from './hooks.js';
import { intercept } from './intercept.js';
import { valuesOf } from './internals/inspect.js';
import type { CommanderCommand } from './internals/types.js';
import { hasValue } from './model/added-options.js';
import { adopt } from './model/program.js';
import { declaresWork } from './model/work.js';
import { addHelpEnding } from './output/redirect.js';
import { startRun, type Run } from './run.js';
import type { CommanderProgram, StandardizeSettings } from './settings.js';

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

  const runFor = (words: string[]): Run =>
    startRun(root, adopt(root, settings, identity), words, { env, cwd, warn: onWarning });
  let run: Run | undefined;
  // A program may show its help before it parses.
  const current = (): Run => run ?? runFor([]);
  // Nothing is looked at before parsing starts, so this call may come before the definitions or after.
  const start = (words: string[]): void => {
    guardStreams();
    if (!run) {
      addHelpEnding(root, current);
      if (root._storeOptionsAsProperties) addToOpts(root, current);
    }
    run = runFor(words);
  };
  const hasHooks = suite?.lineage.some(({ before, after }) => before ?? after) ?? false;
  if (hasHooks) noteParseAsync(root);
  intercept(root, {
    program: root,
    start,
    current,
    surroundsWork: hasHooks || declaresWork(settings),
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

/** Where values are properties of the program, `opts()` gives only those of `program.options`. */
function addToOpts(program: CommanderCommand, current: () => Run): void {
  const opts = program.opts.bind(program);
  program.opts = () => {
    const { found, reserved } = current();
    const keys = found.last
      .added()
      .filter((option) => hasValue(option, reserved) && !option.details.fileOf)
      .map(({ key }) => key);
    return { ...Object.fromEntries(keys.map((key) => [key, valuesOf(program)[key]])), ...opts() };
  };
}
