// Recognises INI, TOML and pasted Markdown, so that a message can name the real cause.

import type { LineFile } from './syntax.js';

const KEY_AND_VALUE = /^\s*(?:[A-Za-z_][\w.-]*|"[^"]*")\s*=/;
const NO_CONTENT = /^\s*(?:[#;[]|$)/;

/** Why the line at this index is no option line, if another format is the cause. */
export function whyForeign({ lines }: LineFile, line: number): string | undefined {
  if (lines[line]?.startsWith('```')) return 'remove the Markdown fences around the text';
  let first = line;
  while (first < lines.length && NO_CONTENT.test(lines[first] ?? '')) first++;
  return KEY_AND_VALUE.test(lines[first] ?? '')
    ? "this looks like TOML or INI, which is not supported; write '--name value' lines, or YAML"
    : undefined;
}

/** Why a heading that names no command is a mistake, if it is a habit of another format. */
export function whyForeignHeading(
  heading: string,
  file: LineFile,
  line: number,
): string | undefined {
  const whyDefault = /^defaults?$/i.test(heading)
    ? 'options that always apply need no heading, so move them to the top of the file'
    : undefined;
  return whyForeign(file, line) ?? whyDefault;
}
