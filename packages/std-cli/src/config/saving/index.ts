// `--save-defaults`: from the options that were typed to a changed file. Loaded only when asked for.

import { choosesProfile, type Tool } from '../../model/model.js';
import type { Layer } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import type { Context } from '../context.js';
import { exists } from '../files/read.js';
import { readLayers, readPlainLayers, type Config } from '../layers.js';
import { checkKnown, choiceIn, layersOf, namesIn } from '../profiles.js';
import { readFiles, scopeOf } from '../sources.js';
import type { Edit, OptionChange } from './edit.js';
import { withLock } from './lock.js';
import { displacedBy, plannedChange } from './plan.js';
import { removedBy } from './removed.js';
import { reportOf, type Saved } from './report.js';
import { readPart, revise } from './revise.js';
import { holdsSecret } from './secrets.js';
import { contentOf, targetOf, type Target } from './target.js';
import { removeOldDrafts } from './temporary-files.js';
import { typedChanges } from './typed.js';
import { warnOfOverrides, warnOfUnsaved, warnOfUnshared } from './warnings.js';
import { write } from './write.js';

/** Gives the report to print. */
export function saveDefaults(tool: Tool, line: CommandLine, context: Context): string {
  const { command, assignments } = line;
  const quiet = { ...context, warn(): void {} };
  const typed = typedChanges(line, context);
  const target = targetOf(tool, assignments, context);

  const saved = withLock(target, (isHeld): Saved => {
    removeOldDrafts(target, context);
    const content = contentOf(target, context);
    const absent = content.stats ? undefined : target.path;
    const config = readPlainLayers(tool, command, assignments, context, absent);
    const { profile, changes } = placed(typed, config);
    const part = { scope: scopeOf(target, tool, command, quiet), profile };

    const before = readPart(content.file, part, tool, quiet);
    const layers = (): Layer[] => layersUpTo(target, profile, tool, line, quiet);
    const planned = changes.map((next) => plannedChange(next, { command, before, layers }));
    const displaced = planned.flatMap((next) => displacedBy(next, command));
    const whole = { ...part, changes: [...planned, ...displaced] };
    const bytes = revise(content, whole, before, tool, quiet);
    const hasSecret = changes.some(({ option, entries }) => holdsSecret(option, entries, command));
    write(target, content, { bytes, hasSecret }, isHeld, context);

    const isNewProfile = profile !== undefined && !namesIn(config).includes(profile);
    const edit = { ...part, changes: planned };
    const removed = whole.changes.flatMap((next) => removedBy(next, before, command));
    return { edit, name: target.name, before, removed, isNewProfile, hasSecret };
  });

  const { edit } = saved;
  const choices = assignments.filter(
    ({ field }) => field.details.request || (edit.profile !== undefined && choosesProfile(field)),
  );
  warnOfUnsaved(line, context);
  warnOfUnshared(edit, target, tool, context);
  warnOfOverrides(
    edit,
    target,
    () => readLayers(tool, command, choices, quiet),
    () => layersUpTo(target, edit.profile, tool, line, quiet),
    context,
  );
  return reportOf(saved);
}

/** Beside other options, `--profile` says where they go. By itself, it is what is to be saved. */
function placed(typed: readonly OptionChange[], config: Config): Omit<Edit, 'scope'> {
  const choice = choiceIn(config.layers);
  const changes = typed.filter(({ option }) => !choosesProfile(option));
  if (changes.length === 0) {
    if (choice) checkKnown(choice, config, '; to create it, type an option to save in it');
    return { profile: undefined, changes: typed };
  }
  if (choice?.name === '') checkKnown(choice, config);
  return { profile: choice?.name, changes };
}

/** Of all the files, only a project's have a higher precedence than the one that is saved in. */
function layersUpTo(
  { path, real }: Target,
  profile: string | undefined,
  tool: Tool,
  { command, assignments }: CommandLine,
  context: Context,
): Layer[] {
  const withoutProject = { ...tool, rc: { ...tool.rc, project: false } };
  const absent = exists(real) ? undefined : path;
  const { sources } = readFiles(withoutProject, command, assignments, context, absent);
  return [
    ...sources.flatMap(({ layers }) => layers),
    ...(profile === undefined ? [] : sources.flatMap((source) => layersOf(profile, source))),
  ];
}
