// Says what was saved and where, and every value that is gone from the file.

import { MASK, printable, shortened } from '../../messages/wording.js';
import { flagOf, takesValue, type Command } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import type { LineAssignment } from '../option-lines/read.js';
import { linesOf, savedNameOf } from '../option-lines/write.js';
import { isRemoval, type Edit, type OptionChange, type SavedEntry } from './edit.js';
import { holdsSecret } from './secrets.js';
import { assignmentsTo, isReset, valueSpecOf } from './values.js';

export interface Saved {
  readonly edit: Edit;
  /** The file's name. */
  readonly name: string;
  /** What the part said before. */
  readonly before: readonly Assignment[];
  readonly isNewProfile: boolean;
  readonly hasSecret: boolean;
}

/** Only for what was just typed. A value that is removed may be needed again, and is shown whole. */
const LONGEST_LINE = 200;

export function reportOf({ edit, name, before, isNewProfile, hasSecret }: Saved): string {
  const { scope, profile, changes } = edit;
  const command = scope.lineage.at(-1) as Command;
  const saved = changes.flatMap((change) => shown(change, command));
  const removed = changes.flatMap((change) => removedBy(change, before, command));
  const absent = changes.filter(({ option }) => {
    const isSameValue = (field: Assignment['field']): boolean =>
      valueSpecOf(field) === valueSpecOf(option);
    const isOnlyRemoved = changes.every((next) => !isSameValue(next.option) || isRemoval(next));
    return (
      isOnlyRemoved && !option.details.fileOf && !before.some(({ field }) => isSameValue(field))
    );
  });

  const path = command.path.join(' ');
  const whom = [
    path && `the command '${path}'`,
    profile && `the ${isNewProfile && saved.length > 0 ? 'new ' : ''}profile '${profile}'`,
  ].filter(Boolean);
  const place = whom.length > 0 ? `${name}, for ${whom.join(' in ')}` : name;
  const lines = [
    ...section(
      `Saved in ${place}:`,
      saved.map((line) => shortened(line, LONGEST_LINE)),
    ),
    ...section(`Removed from ${place}:`, removed),
    ...section(
      `Not in ${place}, so not removed:`,
      absent.map(({ option }) => option.label),
    ),
    ...(hasSecret && process.platform !== 'win32'
      ? ['Only you can read the file, since it holds a secret.']
      : []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function section(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [title, ...items.map((item) => `  ${item}`)] : [];
}

function shown(change: OptionChange, command: Command): string[] {
  return linesOf(change, holdsSecret(change.option, change.entries, command) ? MASK : undefined);
}

/** A value that came from a variable is shown as it was written, since that is what is lost. */
function removedBy(
  { option, resets, entries, kept = [] }: OptionChange,
  before: readonly Assignment[],
  command: Command,
): string[] {
  const own: LineAssignment[] = assignmentsTo(option, before);
  const old = own.filter((next) => next.action !== 'reset').filter((next) => !isReset(next));
  const lineFor = (removed: readonly SavedEntry[]): string[] =>
    shown({ option, resets: false, entries: removed }, command);
  if (old.length === 0 && own.length > 0 && !resets && entries.length === 0) {
    return linesOf({ option, resets: true, entries });
  }
  if (!takesValue(option) || option.bare === 'increment') {
    const total = old.reduce(
      (sum, next) => Number(next.value) + (next.action === 'add' ? sum : 0),
      0,
    );
    return old.length > 0 && total !== Number(entries[0]?.value) ? lineFor([{ value: total }]) : [];
  }

  const textOf = ({ key, value }: SavedEntry): string => JSON.stringify([key, value]);
  const keptKeys = new Set(kept.map(({ key }) => key));
  const staying = new Set(entries.map(textOf));
  const gone = old
    .filter((next) => next.action === 'set')
    .filter((next) => !keptKeys.has(next.key) && (next.written ?? !staying.has(textOf(next))));
  const indirect = gone.flatMap(({ written }) => {
    if (written === undefined) return [];
    const isOnlyVariable = /^\$\{?\w+\}?$/.test(written);
    return `${flagOf(savedNameOf(option))} ${option.details.secret && !isOnlyVariable ? MASK : written}`;
  });
  return [...lineFor(gone.filter(({ written }) => written === undefined)), ...new Set(indirect)];
}
