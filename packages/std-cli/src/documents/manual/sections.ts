// What the author's sections say about the tool: its summary, and which options they document.

import { flagOf, type Option } from '../../model/model.js';
import { plainText, type Block, type Section } from '../document.js';

export const NAME = /^name$/i;
export const SYNOPSIS = /^(?:usage|synopsis)$/i;
// These two take in the many titles that Getopt::Euclid knows.
export const ARGUMENTS =
  /^(?:arguments|(?:(?:standard|std|program|script|cli|command[- ]?line) +)?(?:(?:required|mandatory)(?: +(?:param(?:eter)?|arg(?:ument)?)s?)?|optional +arguments))$/i;
export const OPTIONS =
  /^(?:(?:standard|std|program|script|cli|command[- ]?line) +)?(?:options and arguments|(?:options|optional(?! +arguments))(?: +(?:param(?:eter)?|arg(?:ument)?)s?)?)$/i;

/** Flags with their values, up to the first word of the explanation. */
const LEADING_FLAGS =
  /^(?:[\s,|/]*(?:or |and )?--?[\w[?][^\s,|/=]*(?:[ =]?(?:\[=\] ?)?(?:<[^>]*>|\[[^\]]*\]|[A-Z][A-Z_=.]*\b|[\w.]+(?=,)))?)+/;

export function findSections(sections: readonly Section[], title: RegExp): Section[] {
  return sections.filter((section) => isTitled(section, title));
}

export function isTitled(section: Section, title: RegExp): boolean {
  return title.test(section.title.replace(/:$/, ''));
}

/** `EXAMPLES` as `Examples`, for a place where titles are not in capitals. */
export function sentenceCase(title: string): string {
  return title.charAt(0).toUpperCase() + title.slice(1).toLowerCase().replace(/:$/, '');
}

/** The sections that stand in for nothing generated: the description, examples and the like. */
export function proseOf(sections: readonly Section[]): Section[] {
  const titles = [NAME, SYNOPSIS, ARGUMENTS, OPTIONS];
  return sections.filter((section) => !titles.some((title) => isTitled(section, title)));
}

/** The `what it does` of a NAME section that reads `tool - what it does`. */
export function summaryOf(sections: readonly Section[]): string | undefined {
  const block = findSections(sections, NAME)[0]?.blocks[0];
  const spans = block?.kind === 'paragraph' ? block.spans : [];
  const text = block?.kind === 'verbatim' ? block.text : plainText(spans);
  return /\s[-\u2013\u2014]+\s+(.+)/.exec(text)?.[1];
}

/** The flags that open an entry in the author's OPTIONS. One that a sentence mentions does not count. */
export function documentedFlags(sections: readonly Section[]): string[] {
  const blocks = [...findSections(sections, ARGUMENTS), ...findSections(sections, OPTIONS)].flatMap(
    (section) => section.blocks,
  );
  const flags = blocks.flatMap(entriesOf).flatMap((entry) => {
    const [leading = ''] =
      LEADING_FLAGS.exec(entry.trim().slice(0, 200).replaceAll('\xa0', ' ')) ?? [];
    return (
      leading.match(/(?<![\w\]<=-])--?(?:\[no-?\])?[\w?][\w-]*(?:\[[a-z-]+\](?![\w]))?/g) ?? []
    );
  });
  return [...new Set(flags.flatMap(spellOut))];
}

/** The options that the author's sections leave out. */
export function undocumented(options: readonly Option[], sections: readonly Section[]): Option[] {
  if (sections.length === 0) return [...options];
  const documented = new Set(documentedFlags(sections));
  return options.filter(({ names, negatable }) => {
    const flags = names.flatMap((name) => [
      flagOf(name),
      `-${name}`,
      ...(negatable ? [`--no-${name}`] : []),
    ]);
    return !flags.some((flag) => documented.has(flag));
  });
}

function entriesOf(block: Block): string[] {
  switch (block.kind) {
    case 'heading':
    case 'paragraph':
      return plainText(block.spans).split('\n');
    case 'verbatim':
      // A line that is set in further goes on with the explanation above it.
      return block.text.split('\n').filter((line) => !/^ {8}/.test(line));
    case 'indented':
      return block.blocks.flatMap(entriesOf);
    case 'list':
      return block.items.flatMap(([first]) => (first ? entriesOf(first) : []));
    case 'definitions':
      return block.items.map(({ term }) => plainText(term));
  }
}

/** `--[no-]color` documents `--color`, and Getopt::Euclid's `-l[en]` both `-l` and `-len`. */
function spellOut(flag: string): string[] {
  const positive = flag.replace(/\[no-?\]/, '');
  return [positive.replace(/\[.*/, ''), positive.replace(/[[\]]/g, '')];
}
