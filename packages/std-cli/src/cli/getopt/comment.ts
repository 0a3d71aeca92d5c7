// Finds the `# std-cli:` comment of a shell script, and gives it as YAML.

import { readFileSync } from 'node:fs';
import { decode } from '../../config/files/decode.js';
import { UsageError } from '../../messages/errors.js';
import { causeOf, quote, userMistake } from '../../messages/wording.js';

export const EVAL_LINE = 'eval "$(std-cli getopt "$0" -- "$@" || echo exit 1)"';

const HEADER = /^#( ?)std-cli:(?:[ \t\r]|$)/m;
/** A line that was meant for the declaration, but has lost its indentation or follows a gap. */
const CUT_OFF = /^#(?:\s{2,}\S+| ?(?:summary|suite|options|args|commands|manual)):(?:\s|$)/;

export function isShellTool(file: string): boolean {
  try {
    const source = bytesOf(file);
    return HEADER.test(source) && /\bgetopt "\$/.test(source);
  } catch {
    return false;
  }
}

/** The lines up to the comment's end. Those before it are empty, so that each keeps its number. */
export function readComment(script: string): string[] {
  const source = bytesOf(script);
  const header = HEADER.exec(source);
  if (!header) {
    throw new UsageError(`${quote(script)} has no '# std-cli:' comment that declares its options`);
  }
  const before = source.slice(0, header.index).split('\n').slice(1);
  const [first = '', ...after] = source.slice(header.index).split(/\r?\n/);
  // The comment goes on while it is indented further than its first line.
  const continues = header[1] ? /^#(?:\s*$|\s\s|\t|#)/ : /^#(?:$|\s|#)/;
  const end = [...after, ''].findIndex((line) => !continues.test(line));

  const next = after.findIndex((line, index) => index >= end && line.trim());
  if (CUT_OFF.test(after[next] ?? '')) {
    throw userMistake(
      `${script}:${before.length + next + 2}`,
      "this line is cut off from the '# std-cli:' comment; indent it, and leave no line without a #",
    );
  }
  const yaml = [first, ...after.slice(0, end)].map((line) => line.slice(1)).join('\n');
  return [...before.fill(''), ...decode(Buffer.from(yaml, 'latin1'), script).split('\n')];
}

/** One character for each byte, since the rest of a script need not be text. */
function bytesOf(script: string): string {
  try {
    return readFileSync(script, 'latin1');
  } catch (error) {
    throw new UsageError(`cannot read the script ${quote(script)}: ${causeOf(error)}`);
  }
}
