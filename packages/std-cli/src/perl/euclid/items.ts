// Finds the items of a POD's sections on options and arguments. The manual's own POD reader will
// not do here, since it keeps neither line numbers nor `=for` paragraphs.

import type { Line, Reader } from '../reader.js';

export interface Item {
  readonly line: Line;
  readonly required: boolean;
  /** The description, with its blank lines and any list inside it. */
  readonly prose: Line[];
  /** The lines of its `=for Euclid` paragraphs. */
  readonly rules: Line[];
}

const SECTION =
  /^=head1\s+(?:STANDARD|STD|PROGRAM|SCRIPT|CLI|COMMAND[- ]?LINE)?\s*(?:OPTION(?:AL|S)?|(REQUIRED|MANDATORY))\s*(?:(?:PARAM(?:ETER)?|ARG(?:UMENT)?)S?)?\s*$/i;
const FOR_EUCLID = /^=for\s+Euclid\b:?/i;
const RULE = /^\s+(?:repeatable\s*$|[^.]+\.(?:type|default|excludes)[.\w]*\s*:)/;

/** Leaves out the code around POD. */
export function podLines(lines: readonly Line[]): Line[] {
  let inPod = false;
  return lines.flatMap((line) => {
    const isCut = /^=cut\b/.test(line.text);
    inPod = !isCut && (inPod || /^=[a-z]/.test(line.text));
    return inPod ? line : isCut ? { ...line, text: '' } : [];
  });
}

export function itemsOf(lines: readonly Line[], { refuse }: Reader): Item[] {
  const items: Item[] = [];
  let section: RegExpExecArray | null = null;
  let item: Item | undefined;
  let depth = 0;
  let inRegion = false;

  for (const paragraph of paragraphsOf(lines)) {
    const [first, second] = paragraph;
    const [, command] = /^=([a-z]\w*)/.exec(first.text) ?? [];
    if (/^=begin\s+Euclid\b/i.test(first.text)) refuse(first, "write '=for Euclid:'");
    if (command === 'begin' || command === 'end') inRegion = command === 'begin';
    if (inRegion) continue;

    if (command === 'head1') section = SECTION.exec(first.text);
    if (command?.startsWith('head')) [item, depth] = [undefined, 0];
    else if (command === 'over') depth++;
    else if (command === 'back' && --depth < 1) [item, depth] = [undefined, 0];

    // POD takes a command that no blank line precedes for text, which would lose an option.
    const embedded = paragraph
      .slice(1)
      .find(({ text }) => /^=(?:item|for|over|head1)\b/.test(text));
    if (embedded && (section || SECTION.test(embedded.text))) {
      refuse(embedded, 'put a blank line before it');
    }

    if (section && command === 'item' && depth <= 1) {
      if (second && second !== embedded) refuse(first, 'put a blank line after it');
      items.push((item = { line: first, required: Boolean(section[1]), prose: [], rules: [] }));
    } else if (FOR_EUCLID.test(first.text)) {
      const rules = [{ ...first, text: first.text.replace(FOR_EUCLID, '') }, ...paragraph.slice(1)];
      if (item) item.rules.push(...rules.filter(({ text }) => text.trim()));
      else refuse(first, 'it follows no =item under OPTIONS or REQUIRED ARGUMENTS');
    } else if (item && RULE.test(first.text)) {
      refuse(first, "it must follow '=for Euclid:' with no blank line between");
    } else if (command !== 'for') {
      item?.prose.push(...paragraph, { text: '', number: 0 });
    }
  }
  return items;
}

function paragraphsOf(lines: readonly Line[]): [Line, ...Line[]][] {
  const paragraphs: [Line, ...Line[]][] = [];
  lines.forEach((line, index) => {
    if (!line.text.trim()) return;
    if (lines[index - 1]?.text.trim()) paragraphs.at(-1)?.push(line);
    else paragraphs.push([line]);
  });
  return paragraphs;
}
