// What Tab offers for one option or argument.

import {
  choosesProfile,
  flagOf,
  hasUnit,
  isPath,
  takesValue,
  valuesNeeded,
} from '../../model/model.js';
import type { Command, Field, Option } from '../../model/model.js';
import { oneLine } from '../document.js';
import { placeholderOf } from '../fields.js';
import { canBeOffered } from './protocol.js';

export type Source =
  | { readonly kind: 'files' | 'folders' }
  | ({ readonly kind: 'words'; readonly words: readonly string[] } & Items)
  /** The tool is asked, with the command's path and the field's spec. */
  | ({ readonly kind: 'tool'; readonly question: readonly [string, string] } & Items);

/** Under `split`, what follows the last separator in the word is completed. */
interface Items {
  readonly split?: string | undefined;
}

export const NOTHING: Source = { kind: 'words', words: [] };

export interface Flag {
  readonly flag: string;
  readonly help: string;
  /** `needed` is how many values must follow; 0 if the value may be left out. */
  readonly value?: { readonly name: string; readonly source: Source; readonly needed: number };
  /** The `--no-NAME` of an option that is not a `!` one. Listing all of these would double the list. */
  readonly isImplied?: boolean;
  readonly hidden?: boolean | undefined;
}

export function flagsOf(option: Option, command: Command): Flag[] {
  const { names, negatable, details } = option;
  const { hidden } = details;
  const help = oneLine(details.help ?? '');
  const value = takesValue(option) && {
    name: oneLine(placeholderOf(option)),
    source: candidateSource(option, command),
    needed: valuesNeeded(option),
  };
  const hasNegation = negatable || (command.takesBack && !details.request);
  const negated = hasNegation ? names.filter((name) => name.length > 1) : [];
  const flags: Flag[] = [
    ...names.map((name) => ({ flag: flagOf(name), help, hidden, ...(value && { value }) })),
    ...negated.map((name) => ({
      flag: `--no-${name}`,
      help: `Take back --${name}`,
      hidden,
      isImplied: !negatable,
    })),
  ];
  // An adopted program's option has the flags that its author wrote, whatever its names imply.
  const own = option.flags?.map(
    (flag) => flags.find((next) => next.flag === flag) ?? { flag, help, hidden },
  );
  // A former name is never offered, but what follows it is still its value.
  const former = (details.formerly ?? []).map((name) => ({
    flag: flagOf(name),
    help,
    hidden: true,
    ...(value && { value }),
  }));
  return [...(own ?? flags), ...former];
}

/** Text that is described no further may well be a file's name, so files are offered for it. */
export function candidateSource(field: Field, { path }: Command): Source {
  const { type, shape, details } = field;
  const { split } = details;
  if (typeof details.complete === 'function' || choosesProfile(field)) {
    return { kind: 'tool', question: [path.join(' '), field.spec], split };
  }
  if (details.complete === 'folder') return { kind: 'folders' };
  if (details.complete === false || details.secret || shape === 'map') return NOTHING;
  if (details.choices) {
    return { kind: 'words', words: details.choices.map(String).filter(canBeOffered), split };
  }
  if (type !== 'string' || hasUnit(field)) return NOTHING;
  const isNamedLikeFile = /file|dir|path|folder/i.test(details.placeholder ?? 'file');
  return isPath(field) || details.mayBeFile || isNamedLikeFile ? { kind: 'files' } : NOTHING;
}
