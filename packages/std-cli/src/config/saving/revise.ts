// Makes a file's new bytes, and proves by reading them that they say what was planned and no more.

import { UsageError } from '../../messages/errors.js';
import { valueSpecOf, type Command, type Tool } from '../../model/model.js';
import { usableCommands } from '../../model/tree.js';
import type { Assignment } from '../../parse/assignment.js';
import { isGiven, merge, rivalsOf, type Settings } from '../../values/merge.js';
import type { Context } from '../context.js';
import { MEBIBYTE } from '../files/bounded-read.js';
import { isMapping, textsOf, type ConfigFile } from '../files/read.js';
import { mappings } from '../mappings/on-demand.js';
import { editMapping } from '../mappings/save.js';
import { editOptionLines } from '../option-lines/save.js';
import { layersIn } from '../sources.js';
import type { Edit, OptionChange, SavedEntry } from './edit.js';
import { bytesOf } from './restore.js';
import { cannotSave, type Content } from './target.js';
import { assignmentsTo, entriesOf, isReset, resetsIn } from './values.js';

/** What one part of a file says, also of the options that a run ignores there. */
export function readPart(
  file: ConfigFile,
  { scope, profile }: Omit<Edit, 'changes'>,
  tool: Tool,
  context: Context,
): readonly Assignment[] {
  const document = isMapping(file) ? mappings().documentOf(file, tool, context) : file;
  const { layers, profiles } = layersIn(document, scope, context);
  const chosen = profile === undefined ? layers : (profiles.get(profile)?.() ?? []);
  return chosen[scope.lineage.length - 1]?.assignments ?? [];
}

export function revise(
  content: Content,
  planned: Edit,
  before: readonly Assignment[],
  tool: Tool,
  context: Context,
): Buffer {
  const { file } = content;
  const edit = { ...planned, changes: planned.changes.filter((next) => !isDone(next, before)) };
  if (edit.changes.length === 0) return content.bytes;

  const isBlank = !/^[^\S\n]*(?!\/\/)[^\s#]/m.test(file.text);
  const isMapped = isMapping(file) || (isBlank && /\.(?:ya?ml|json)$/i.test(file.path));
  const text = isMapped ? editMapping(file, edit) : editOptionLines(file, edit, context);
  const bytes = bytesOf(text, content, isMapped);
  if (bytes.length > MEBIBYTE) throw cannotSave(file.name, 'it would hold more than 1 MiB');

  let after: readonly Assignment[];
  try {
    after = readPart({ ...file, ...textsOf(bytes, file.name, context) }, edit, tool, context);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw cannotSave(file.name, 'it could not be read afterwards; edit it by hand');
  }
  const why = whyWrong(edit, before, after) ?? whyConflicting(edit, after);
  if (why) throw cannotSave(file.name, why);
  return bytes;
}

/** Whether the part lacks what is to be removed, or has only the reset that it is to have. */
function isDone({ option, resets, entries }: OptionChange, before: readonly Assignment[]): boolean {
  const own = assignmentsTo(option, before);
  const isCurrentReset = (next: Assignment): boolean => isReset(next) && !next.formerName;
  return entries.length === 0 && own.length > 0 === resets && own.every(isCurrentReset);
}

function whyWrong(
  { scope, changes }: Edit,
  before: readonly Assignment[],
  after: readonly Assignment[],
): string | undefined {
  const changed = new Set(changes.map(({ option }) => option.spec));
  const isOther = ({ field }: Assignment): boolean => !changed.has(field.spec);
  const [was, is] = [before.filter(isOther), after.filter(isOther)];
  if (was.length !== is.length || !was.every((old, at) => isSame(old, is[at] as Assignment))) {
    return 'that would change other options; edit it by hand';
  }
  const settings = merge(scope.lineage.at(-1) as Command, [{ assignments: after }]);
  const wrong = changes.find((change) => !readsBack(change, after, settings));
  return wrong && `${wrong.option.label} would not read back as it was typed; edit it by hand`;
}

/** Wherever in the file they stand. */
function isSame(one: Assignment, other: Assignment): boolean {
  const [a, b] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  return (
    one.field.spec === other.field.spec &&
    ['action', 'value', 'key', 'fault', 'isIndirect'].every((fact) => a[fact] === b[fact])
  );
}

function readsBack(
  { option, resets, entries, kept = [] }: OptionChange,
  after: readonly Assignment[],
  settings: Settings,
): boolean {
  const own = assignmentsTo(option, after);
  if (entries.length === 0) return resets ? isReset(own.at(-1)) : own.length === 0;
  // A map is the same in any order.
  const textOf = (all: readonly SavedEntry[]): string => {
    const texts = all.map(({ key, value }) => JSON.stringify([key, value]));
    return (option.shape === 'map' ? texts.sort() : texts).join();
  };
  const isAsPlanned = textOf(entriesOf(option, settings)) === textOf([...kept, ...entries]);
  return isAsPlanned && resetsIn(option, own) === resets;
}

/** Two options in one part that exclude each other would fail every run, also of a command below. */
function whyConflicting(
  { scope, changes }: Edit,
  after: readonly Assignment[],
): string | undefined {
  const saved = new Set(changes.map(({ option }) => valueSpecOf(option)));
  for (const command of usableCommands(scope.lineage.at(-1) as Command)) {
    const settings = merge(command, [{ assignments: after }]);
    for (const setting of [...settings.values()].filter(isGiven)) {
      for (const rival of rivalsOf(setting, command, settings).filter(isGiven)) {
        const [one, other] = saved.has(setting.field.spec)
          ? [setting.field, rival.field]
          : [rival.field, setting.field];
        if (!saved.has(one.spec)) continue;
        if (saved.has(other.spec)) return `${one.label} cannot be used with ${other.label}`;
        return `it has ${other.label}, which cannot be used with ${one.label}; add --no-${other.name}`;
      }
    }
  }
  return undefined;
}
