// Finds the POD that `fromEuclid` reads, and says where each of its lines was written.

import { readFileSync } from 'node:fs';
import { manualText } from '../../documents/manual/source.js';
import { authorMistake } from '../../messages/wording.js';
import type { Manual } from '../../model/declaration.js';
import { identify } from '../../process/identity.js';
import { linesOf, type Line } from '../reader.js';

interface Source {
  readonly pod: string;
  readonly place: (line: Line) => string;
}

type Callee = (...args: never[]) => unknown;

const HEADING = /^=head1\b/m;

export function givenPod(manual: Manual): Source {
  if (typeof manual !== 'string' && typeof manual?.href !== 'string') {
    throw authorMistake('fromEuclid takes POD, the URL of a file with POD, or nothing');
  }
  const pod = manualText({ manual });
  const isText = typeof manual === 'string';
  if (!HEADING.test(pod)) {
    const fix = isText ? "; for a file, pass new URL('NAME.pod', import.meta.url)" : '';
    throw authorMistake(`${isText ? 'the POD' : manual.href} has no =head1 section${fix}`);
  }
  if (!isText) return { pod, place: ({ number }) => `${pathOf(manual.href)}:${number}` };
  return { pod, place: (line) => `POD line ${numberIn(manual, pod, line) ?? line.number}` };
}

/** A shared module has POD of its own. One that only wraps the call has none, and means the tool's. */
export function ownPod(callee: Callee): Source {
  const files = new Set([fileThatCalled(callee), identify().script].flatMap((file) => file ?? []));
  for (const script of files) {
    const pod = manualText({ script });
    if (!HEADING.test(pod)) continue;
    const place = (line: Line): string => {
      const number = numberIn(readFileSync(script, 'utf8'), pod, line);
      return number ? `${script}:${number}` : `${script}, POD line ${line.number}`;
    };
    return { pod, place };
  }
  throw authorMistake(
    `fromEuclid() found no POD comment${files.size > 0 ? ` in ${[...files].join(' or ')}` : ''}: ` +
      'start one with =head1, or pass the POD as text where the build drops comments',
  );
}

function fileThatCalled(callee: Callee): string | undefined {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  // Where Error is frozen, this fails quietly and the script is the only place to look.
  const set = (key: string, value: unknown): boolean => Reflect.set(Error, key, value);
  if (!set('prepareStackTrace', (_: Error, sites: NodeJS.CallSite[]) => sites)) return undefined;
  try {
    set('stackTraceLimit', 1);
    Error.captureStackTrace(trace, callee);
    const file = trace.stack?.[0]?.getFileName();
    return file ? pathOf(file) : undefined;
  } finally {
    set('prepareStackTrace', prepareStackTrace);
    set('stackTraceLimit', stackTraceLimit);
  }
}

function pathOf(file: string): string {
  return file.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(file) : file;
}

/** The POD has lost its indentation and the code around it, so its line is found again by its text. */
function numberIn(source: string, pod: string, { number }: Line): number | undefined {
  const bare = ({ text }: Line): string => text.replace(/^[\s/*!]+|\*\/\s*$|[\s\\]/g, '');
  const upToIt = linesOf(pod).slice(0, number).map(bare);
  const target = upToIt.at(-1);
  const earlier = upToIt.filter((text) => text === target).length - 1;
  return linesOf(source).filter((line) => bare(line) === target)[earlier]?.number;
}
