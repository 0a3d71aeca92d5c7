// `--save-defaults`: from the options that were typed to a changed file. Loaded only when asked for.

import { UsageError } from '../../messages/errors.js';
import { choosesProfile, type Tool } from '../../model/model.js';
import type { CommandLine } from '../../parse/command-line.js';
import type { Context, Edit, OptionChange } from '../context.js';
import { readLayers, readPlainLayers, type Config } from '../layers.js';
import { checkKnown, choiceIn, namesIn } from '../profiles.js';
import { scopeOf } from '../sources.js';
import { changesOf } from './changes.js';
import { revise, type Revision } from './revise.js';
import { withLock } from './lock.js';
import { replaceFile } from './replace.js';
import { reportOf, warnOfLeftovers, warnOfShadows, warnOfUnshared } from './report.js';
import { contentOf, targetOf } from './target.js';

/** Gives the report to print. */
export function saveDefaults(tool: Tool, line: CommandLine, context: Context): string {
  const { command, assignments } = line;
  const quiet = { ...context, warn(): void {} };
  const typed = changesOf(line, context);
  const target = targetOf(tool, assignments, context);
  const before = readPlainLayers(
    tool,
    command,
    assignments,
    context,
    target.isNew ? target.path : undefined,
  );
  const edit: Edit = {
    scope: scopeOf(target, tool, command, quiet),
    ...placed(typed, before),
  };

  // The file is read again under the lock, since another save may have changed it meanwhile.
  const revision = withLock(target, (isHeld): Revision => {
    const content = contentOf(target, context);
    const result = revise(content, edit, tool, quiet);
    replaceFile(target, content, result, isHeld, context);
    return result;
  });

  warnOfLeftovers(line, context);
  warnOfUnshared(edit, target, tool, context);
  const choices = assignments.filter(
    ({ field }) => field.details.request || (edit.profile !== undefined && choosesProfile(field)),
  );
  warnOfShadows(edit, target, () => readLayers(tool, command, choices, quiet), context);
  const isNewProfile = edit.profile !== undefined && !namesIn(before).includes(edit.profile);
  return reportOf(edit, target, revision, isNewProfile);
}

/** Beside other options, `--profile` says where they go. By itself, it is what is to be saved. */
function placed(typed: readonly OptionChange[], config: Config): Omit<Edit, 'scope'> {
  if (typed.length === 0) {
    throw new UsageError('there is nothing to save: type the options in front of --save-defaults');
  }
  const choice = choiceIn(config.layers);
  const changes = typed.filter(({ option }) => !choosesProfile(option));
  if (changes.length === 0) {
    if (choice) checkKnown(choice, config, '; to create it, type an option to save in it');
    return { profile: undefined, changes: typed };
  }
  if (choice?.name === '') checkKnown(choice, config);
  return { profile: choice?.name, changes };
}
