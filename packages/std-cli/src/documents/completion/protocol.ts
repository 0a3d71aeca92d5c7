// How a completion script asks its tool for candidates, and how the tool answers.
//
// The tool is started with FLAG as its only argument. The words that were typed are in VARIABLE, so
// a tool that does not know of this cannot take them for an order. A process that only inherits the
// variable has no such argument, and runs as usual.

export const FLAG = '--std-cli-complete';

/** The command's path, the field's spec and each typed word, with SEPARATOR after every one. */
export const VARIABLE = 'STD_CLI_COMPLETE';
export const SEPARATOR = '\x1f';

/** Starts each line that holds a candidate. Whatever else the tool prints is ignored. */
export const MARK = 'std-cli-candidate:';

/** A control character could end a line of the answer, or drive the terminal. */
export function canBeOffered(word: string): boolean {
  return /^[ -~\xa0-\uffff]+$/.test(word);
}
