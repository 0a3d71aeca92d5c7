// Turns a Perl pattern into a RegExp, and refuses what JavaScript would take to mean something else.

import { NOT_EVALUATED } from './literals.js';

const PART = /\\(?:x[\da-fA-F]{2}|.)|\[:\^?\w+:\]|[$@][\w{:]+|\(\?\??\{|\(\?[-a-z^]+[:)]|\[\^?\]/g;
const SAME_ESCAPE = /^\\(?:[bBdDfnrsStwW1-9\W_]|x..)$/;
const TRANSLATIONS: Readonly<Record<string, string>> = {
  '\\A': '^',
  '\\z': '$',
  '\\Z': '$',
  '[:alpha:]': 'A-Za-z',
  '[:alnum:]': 'A-Za-z0-9',
  '[:digit:]': '0-9',
  '[:lower:]': 'a-z',
  '[:upper:]': 'A-Z',
  '[:xdigit:]': '0-9A-Fa-f',
  '[:space:]': '\\s',
  '[:word:]': '\\w',
};

/** `text` is `/.../` with its flags. A pattern that is a placeholder's type must match all of it. */
export function readPattern(text: string, extent: 'whole' | 'anywhere'): RegExp {
  const [, ignoresCase, body = '', flags = ''] = /^\/(\(\?i\))?(.*)\/([a-z]*)$/.exec(text) ?? [];
  if (/[^ims]/.test(flags)) throw new SyntaxError("a pattern's only flags are i, m and s");

  const { source } = new RegExp(body.replace(PART, translate));
  const isAnchored = /^\^[^|]*[^\\|]\$$/.test(source);
  const whole = source.includes('|') ? `^(?:${source})$` : `^${source}$`;
  return new RegExp(
    extent === 'anywhere' || isAnchored ? source : whole,
    ignoresCase && !flags.includes('i') ? `i${flags}` : flags,
  );
}

/** The words of `/fast|slow/`, which help and completion can offer. */
export function wordsOf(text: string): string[] | undefined {
  const body = text.replace(/^\/\^?\((?:\?:)?(.*)\)\$?\/$/, '/$1/');
  return /^\/[\w-]+(?:\|[\w-]+)+\/$/.test(body) ? body.slice(1, -1).split('|') : undefined;
}

function translate(part: string): string {
  const translation = TRANSLATIONS[part] ?? (SAME_ESCAPE.test(part) ? part : undefined);
  if (translation) return translation;
  if (/^[$@]|\{$/.test(part)) throw new SyntaxError(`${NOT_EVALUATED}: write the pattern out`);
  throw new SyntaxError(`${part} is not supported in a pattern`);
}
