// Says what was saved and where, and every value that is gone from the file.

import { printable, shortened } from '../../messages/wording.js';
import { valueSpecOf, type Command } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { isRemoval, type Edit } from './edit.js';
import { maskedLinesOf } from './secrets.js';

export interface Saved {
  readonly edit: Edit;
  /** The file's name. */
  readonly name: string;
  /** What the part said before. */
  readonly before: readonly Assignment[];
  /** The values that are gone from it, as option lines. */
  readonly removed: readonly string[];
  readonly isNewProfile: boolean;
  readonly hasSecret: boolean;
}

/** Only for what was just typed. A value that is removed may be needed again, and is shown whole. */
const LONGEST_LINE = 200;

export function reportOf({ edit, name, before, removed, isNewProfile, hasSecret }: Saved): string {
  const { scope, profile, changes } = edit;
  const command = scope.lineage.at(-1) as Command;
  const saved = changes.flatMap((change) => maskedLinesOf(change, command));
  const present = new Set(before.map(({ field }) => valueSpecOf(field)));
  const absent = changes.filter(
    (next) => isRemoval(next) && !present.has(valueSpecOf(next.option)),
  );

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
