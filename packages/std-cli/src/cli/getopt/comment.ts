// Finds the `# std-cli:` comment of a shell script, and gives it as YAML.

import { decode } from '../../config/files/decode.js';
import { UsageError } from '../../messages/errors.js';
import { quote, userMistake } from '../../messages/wording.js';
import { HEADER, OTHER_LINES, readSource } from './source.js';

/** What only a declaration has, however it is indented: one of its keys, or an option's spec. */
const SURELY_DECLARED =
  /^\s*#\s*(?:(?:summary|suite|options|args|commands|manual|effect|confirm|result)|\w[\w|-]*(?:\|[\w-]+|[=:][sifo][@%]?|!)|<[\w.-]+>):(?:\s|$)/;
/** What prose may have too. The group is its indentation. */
const MAYBE_DECLARED = /^#(\s{2,})(?:\S+:(?:\s|$)|- )/;

/** The lines up to the comment's end. Those before it are empty, so that each keeps its number. */
export function readComment(script: string): string[] {
  const source = readSource(script);
  const header = HEADER.exec(source);
  if (!header) {
    throw new UsageError(
      `${quote(script)} has no '# std-cli:' comment that declares its options; ${OTHER_LINES}`,
    );
  }
  const before = source.slice(0, header.index).split('\n').slice(1);
  const [first = '', ...after] = source.slice(header.index).split(/\r?\n/);
  // The comment goes on while it is indented further than its first line.
  const continues = header[1] ? /^#(?:\s*$|\s\s|\t|#)/ : /^#(?:$|\s|#)/;
  const end = [...after, ''].findIndex((line) => !continues.test(line));

  const lost = cutOffLine(after.slice(0, end), after.slice(end));
  if (lost !== undefined) {
    const gap = before.length + end + 2;
    const fix = lost === 0 ? 'indent it' : `indent line ${gap}, and leave no line without a #`;
    throw userMistake(
      `${script}:${gap + lost}`,
      `this line is cut off from the '# std-cli:' comment; ${fix}`,
    );
  }
  const yaml = [first, ...after.slice(0, end)].map((line) => line.slice(1)).join('\n');
  return [...before.fill(''), ...decode(Buffer.from(yaml, 'latin1'), script).split('\n')];
}

/** The first line that was meant for the declaration, among the comments between it and the code. */
function cutOffLine(declared: readonly string[], rest: readonly string[]): number | undefined {
  const depths = declared.map((line) => MAYBE_DECLARED.exec(line)?.[1]);
  let isFirst = true;
  let isUnderHeading = false;
  for (const [index, line] of rest.entries()) {
    if (!/^\s*(?:#|$)/.test(line)) break;
    const depth = MAYBE_DECLARED.exec(line)?.[1];
    const isLike = depth !== undefined && (isFirst || depths.includes(depth));
    if ((SURELY_DECLARED.test(line) && (isFirst || isLike)) || (isLike && !isUnderHeading)) {
      return index;
    }
    // What follows `# Exit status:` is the author's own list.
    if (/^# ?\S.*:\s*$/.test(line)) isUnderHeading = !/^# ?(?:TODO|FIXME|XXX|NOTE)\b/.test(line);
    if (line.trim()) isFirst = false;
  }
  return undefined;
}
