// The options that a library adds to those of the script.

import { scriptOptions } from 'std-cli/script';
import type { Call } from './calls.js';
import type { Spec } from './specs.js';

/** `own` with the library's specs, each where it loses a name that the script has too. */
export function withLibrarySpecs(
  call: Call,
  own: readonly Spec[],
  words: readonly string[],
): Spec[] {
  const spec = (written: string, details: object = {}): Spec => ({
    names: written.split('|'),
    ending: '',
    line: 0,
    call,
    details,
  });
  if (call.library === 'Scriptalicious') {
    const toolkit = Object.entries(scriptOptions).map(([text, details]) => spec(text, details));
    return [spec('h|help'), spec('v|verbose'), ...toolkit, ...own];
  }
  const isOn = (word: string): boolean => words.findLast((next) => next.endsWith(word)) === word;
  const lacks = (...names: string[]): boolean =>
    !own.some((other) => other.names.some((name) => names.includes(name.toLowerCase())));
  const added = [
    ...(isOn('auto_help') && lacks('help', '?') ? [spec('help|?')] : []),
    ...(isOn('auto_version') && lacks('version') ? [spec('version')] : []),
  ];
  return [...own, ...added].map((next) => {
    const [first = ''] = next.names;
    return { ...next, yields: /^(?:help|version)$/.test(first) && isOn(`auto_${first}`) };
  });
}
