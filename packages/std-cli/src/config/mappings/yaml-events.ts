// Runs the YAML parser. Its events keep what a loaded value has lost: its place in the text, and
// the difference between 007 and 7.

import { EVENT_ID, parseEvents, SCALAR_STYLE, YAMLException, type Event } from 'js-yaml';
import { userMistake } from '../../messages/wording.js';
import type { FileText } from '../files/read.js';
import { withPlainSpaces } from './spaces.js';
import { DEEPEST, tooDeep } from './tree.js';

export interface Scan {
  readonly events: readonly Event[];
  /** What the parser was given. It has the file's offsets. */
  readonly text: string;
}

/**
 * An odd space is text inside quotes and block scalars, and wherever a file is valid only so.
 * Elsewhere it is a space, as it looks: pasted text often has one after a colon or as indentation.
 */
export function scanYaml({ name, exact }: FileText): Scan {
  const even = withPlainSpaces(exact);
  const strict = attempt(exact);
  let scan = strict;
  if (even !== exact) scan = attempt('events' in strict ? plainOutsideQuotes(strict, even) : even);
  if ('events' in scan) return scan;
  if ('events' in strict) return strict;

  const { error, text } = scan;
  const offset = Math.min(error.mark?.position ?? 0, text.trimEnd().length);
  const origin = `${name}:${text.slice(0, offset).split('\n').length}`;
  if (error.reason.includes('maxDepth')) throw tooDeep(origin);
  // Some reasons go on to quote the text, which may be a secret.
  const reason = error.reason.replace(/: .*| ".*/s, '');
  const fix = /\btag\b/.test(reason) ? '; quote a value that starts with !' : '';
  throw userMistake(origin, `invalid YAML: ${reason}${fix}`);
}

function attempt(text: string): Scan | { error: YAMLException; text: string } {
  try {
    return { events: parseEvents(text, { maxDepth: DEEPEST }), text };
  } catch (error) {
    if (error instanceof YAMLException) return { error, text };
    throw error;
  }
}

function plainOutsideQuotes({ events, text }: Scan, even: string): string {
  let [mixed, done] = ['', 0];
  for (const event of events) {
    if (event.type !== EVENT_ID.SCALAR || event.style === SCALAR_STYLE.PLAIN) continue;
    mixed += even.slice(done, event.valueStart) + text.slice(event.valueStart, event.valueEnd);
    done = event.valueEnd;
  }
  return mixed + even.slice(done);
}
