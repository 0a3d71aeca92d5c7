// Turns the lines of one part into words.

import type { Names } from '../../parse/names.js';
import { withExpansion } from './expand.js';
import { unusual } from './load.js';
import { splitLine } from './split-line.js';
import type { LineFile, LineWord, Part } from './syntax.js';

export function wordsOf(part: Part, names: Names, file: LineFile): LineWord[] {
  const words: LineWord[] = [];
  for (let line = part.start; line < part.end; line++) {
    const own = file.lines[line]?.includes("'")
      ? unusual().splitWithInnerQuotes(line, { file, part, names, before: words })
      : splitLine(file, line);
    for (const word of own) words.push(word);
  }
  return withExpansion(words, file.context);
}
