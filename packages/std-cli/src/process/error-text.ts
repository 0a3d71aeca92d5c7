// Lays out the message that a tool ends with: in colour on a terminal, and as JSON under `--json`.

import { palette, STYLE } from '../messages/palette.js';
import { printable } from '../messages/wording.js';
import { safeText, stderrHasColor } from './safe-text.js';
import { state, toolName } from './state.js';

export interface ErrorReport {
  readonly message: string;
  readonly status: number;
  readonly hint?: string | undefined;
  readonly causes?: readonly string[] | undefined;
}

/** What stands between quotes. An apostrophe within a word neither opens nor closes them. */
const QUOTED = /(?<=(?:^|\s)').*?(?='(?:$|[\s:,.)]))/;
const SUGGESTIONS = /(?<=\(did you mean ).*?(?=\?\))/;
const HELP_COMMAND = /(?<=^Try ').*(?=' for more information)/m;

/** A usage mistake, and then the advice: a pointer to the help, or the usage. */
export function mistakeText(message: string | undefined, advice: string): string {
  if (state().json) return jsonLine({ message: message || 'wrong usage', status: 2 });
  const prefix = `${printable(toolName())}:`;
  const cause = safeText('stderr', message ?? '');
  if (!stderrHasColor()) return (cause && `${prefix} ${cause}\n`) + advice;
  const line = cause && `${palette.error(prefix)} ${highlighted(cause)}\n`;
  return line + advice.replace(HELP_COMMAND, palette.literal);
}

export function jsonLine({ message, status, hint, causes }: ErrorReport): string {
  const plain = (text: string): string => safeText('stderr', text).replace(STYLE, '');
  const error = {
    message: plain(message),
    status,
    hint: hint && plain(hint),
    causes: causes?.length ? causes.map(plain) : undefined,
  };
  return `${JSON.stringify({ error })}\n`;
}

/** An author who has coloured a message has chosen what stands out. */
function highlighted(cause: string): string {
  if (cause.includes('\x1b')) return cause;
  // What comes before `but got` says what was expected, and may have quotes of its own.
  const start = Math.max(cause.indexOf('but got '), 0);
  const rest = cause
    .slice(start)
    .replace(QUOTED, palette.badWord)
    .replace(SUGGESTIONS, (list) => list.replace(/(?<=^| )(?!or )[^\s,]+/g, palette.suggestion));
  return cause.slice(0, start) + rest;
}
