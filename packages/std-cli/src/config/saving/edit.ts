// What a save changes in one part of a file, in a form that suits both formats.

import type { Option, Scalar } from '../../model/model.js';
import type { Scope } from '../context.js';

export interface Edit {
  /** The part is that of the last of its lineage. */
  readonly scope: Scope;
  readonly profile: string | undefined;
  readonly changes: readonly OptionChange[];
}

/** What the part is to say of one option. With no reset and no entries, the option is removed. */
export interface OptionChange {
  readonly option: Option;
  /** Whether a `--no-NAME` comes first, which takes back what the weaker layers gave. */
  readonly resets: boolean;
  readonly entries: readonly SavedEntry[];
  /** For a map that is merged by key: the part's other pairs, which stay as they are written. */
  readonly kept?: readonly SavedEntry[] | undefined;
}

/** An item of a list, a pair of a map, or else the whole value: `true` for a flag, a count's total. */
export interface SavedEntry {
  readonly value: Scalar;
  readonly key?: string | undefined;
}

export function isRemoval({ resets, entries }: OptionChange): boolean {
  return !resets && entries.length === 0;
}
