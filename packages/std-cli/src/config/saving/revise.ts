// Makes a file's new bytes, and proves by reading them that they say what was typed and no more.

import { UsageError } from '../../messages/errors.js';
import type { Command, Tool } from '../../model/model.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import { isGiven, merge, relatedTo, type Setting } from '../../values/merge.js';
import type { Context, Edit, OptionChange, SavedEntry } from '../context.js';
import { MEBIBYTE } from '../files/bounded-read.js';
import { isMapping, textsOf, type ConfigFile } from '../files/read.js';
import { mappings } from '../mappings/on-demand.js';
import { editOptionLines } from '../option-lines/save.js';
import { layersIn } from '../sources.js';
import { entriesOf } from './changes.js';
import { bytesOf } from './restore.js';
import { cannotSave, type Content } from './target.js';

export interface Revision {
  readonly bytes: Buffer;
  readonly hasSecret: boolean;
  /** What the part said before. */
  readonly before: readonly Assignment[];
}

export function revise(content: Content, edit: Edit, tool: Tool, context: Context): Revision {
  const { file } = content;
  const { scope, profile, changes } = edit;
  const isBlank = !/^[^\S\n]*(?!\/\/)[^\s#]/m.test(file.text);
  const isMapped = isMapping(file) || (isBlank && /\.(?:ya?ml|json)$/i.test(file.path));
  const partOf = (version: ConfigFile): readonly Assignment[] => {
    const document = isMapping(version) ? mappings().documentOf(version, tool, context) : version;
    const { layers, profiles } = layersIn(document, scope, context);
    const chosen: readonly Layer[] =
      profile === undefined ? layers : (profiles.get(profile)?.() ?? []);
    return chosen[scope.lineage.length - 1]?.assignments ?? [];
  };

  const before = partOf(file);
  const hasSecret = changes.some(({ action, option }) => action === 'set' && option.details.secret);
  const isNeedless = ({ action, option }: OptionChange): boolean =>
    action === 'remove' && !before.some(({ field }) => field.spec === option.spec);
  if (changes.every(isNeedless)) return { bytes: content.bytes, hasSecret, before };

  const text = isMapped ? mappings().editMapping(file, edit) : editOptionLines(file, edit, context);
  const bytes = bytesOf(text, content, isMapped);
  if (bytes.length > MEBIBYTE) throw cannotSave(file.name, 'it would hold more than 1 MiB');

  let after: readonly Assignment[];
  try {
    after = partOf({ ...file, ...textsOf(bytes, file.name, context) });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw cannotSave(file.name, 'it could not be read afterwards; edit it by hand');
  }
  const why = whyWrong(edit, before, after);
  if (why) throw cannotSave(file.name, why);
  return { bytes, hasSecret, before };
}

function whyWrong(
  { scope, changes }: Edit,
  before: readonly Assignment[],
  after: readonly Assignment[],
): string | undefined {
  const command = scope.lineage.at(-1) as Command;
  const settings = merge(command, [{ assignments: after }]);
  const changed = new Set(changes.map(({ option }) => option.spec));
  const isOther = ({ field }: Assignment): boolean => !changed.has(field.spec);
  const [was, is] = [before.filter(isOther), after.filter(isOther)];
  if (was.length !== is.length || !was.every((old, at) => isSame(old, is[at] as Assignment))) {
    return 'that would change other options; edit it by hand';
  }

  for (const change of changes) {
    const own = after.filter(({ field }) => field.spec === change.option.spec);
    if (!readsBack(change, own, settings.get(change.option) as Setting)) {
      return `${change.option.label} would not read back as it was typed; edit it by hand`;
    }
  }
  // Two rivals in one part would make every later run fail.
  for (const setting of [...settings.values()].filter(isGiven)) {
    for (const rival of relatedTo(setting, 'conflicts', command, settings).filter(isGiven)) {
      const [saved, kept] = changed.has(setting.field.spec) ? [setting, rival] : [rival, setting];
      if (!changed.has(saved.field.spec)) continue;
      const { label, name } = kept.field;
      return `it has ${label}, which cannot be used with ${saved.field.label}; add --no-${name}`;
    }
  }
  return undefined;
}

/** Wherever in the file they stand. */
function isSame(one: Assignment, other: Assignment): boolean {
  const [a, b] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  return (
    one.field.spec === other.field.spec &&
    ['action', 'value', 'key', 'fault', 'isIndirect'].every((fact) => a[fact] === b[fact])
  );
}

function readsBack(change: OptionChange, own: readonly Assignment[], setting: Setting): boolean {
  if (change.action === 'remove') return own.length === 0;
  if (change.action !== 'set') {
    const last = own.at(-1);
    return last?.action === 'reset' || (last?.action === 'set' && last.value === false);
  }
  // A map is the same in any order.
  const textOf = (entries: readonly SavedEntry[]): string => {
    const texts = entries.map(({ key, value }) => JSON.stringify([key, value]));
    return (change.option.shape === 'map' ? texts.sort() : texts).join();
  };
  return setting.layer === 0 && textOf(entriesOf(setting)) === textOf(change.entries);
}
