// Finds what the POD, or else a usage text in the code, says of each option.

import { oneLine, plainText, type Block } from '../../../documents/document.js';
import { readManual } from '../../../documents/manual/read.js';
import type { Program } from '../reading/program.js';

export interface Description {
  /** Without their dashes. */
  readonly names: readonly string[];
  readonly help: string;
  readonly placeholder: string | undefined;
}

const FLAG = /(?<![\w\]<=-])--?(?:\[no-?\]-?|\(no-?\))?([\w?][\w-]*)(?:\[([a-z-]+)\](?!\w))?/g;
/** Flags and their values, which a wide gap or some punctuation separates from the explanation. */
const ENTRY = /^\s*(\[?--?[\w?[].*?)(?:\s+[-=:#]+\s+|:\s+|(?<!,)(?:\s{2,}|\t)\s*(?![\s<[-])|$)(.*)/;
const PLACEHOLDER = /[\s=]\[?=?\]?\s*[<{]?([A-Za-z][\w-]*)[>}]?\]?(?:\.\.\.)?(?=\s*(?:,|$))/;
/** The next one may start in lower case, with the name of a value or of a program. */
const SENTENCE =
  /^.*?(?<!\b(?:e\.g|i\.e|etc|vs|cf|eg|ie|approx|incl|resp))(?:\?(?=\s+[A-Z])|(?=\.(?:\s+[^a-z\s]|\s*$)|:?\s*$)|(?<=[a-z]{4})(?=\.\s))/;

const LONGEST_HELP = 200;

/** By each name, the likeliest description that has it. */
export type Descriptions = ReadonlyMap<string, Description & { readonly rank: number }>;

export function descriptionsOf({ pod, tokens }: Program): Descriptions {
  const sections = pod.trim() ? readManual(`=pod\n\n${pod}`, '') : [];
  const rank = (title: string): number => Number(!/options|arguments|switches/i.test(title));
  const inPod = sections
    .toSorted((a, b) => rank(a.title) - rank(b.title))
    .flatMap(({ title, blocks }) => inBlocks(blocks, rank(title) === 0));
  const strings = tokens.filter(({ kind }) => /^(?:string|template)$/.test(kind));
  const usages = strings.filter(({ text }) => /\n\s*-/.test(text));
  // A sentence with a variable in it would be wrong without the variable's value.
  const inCode = usages
    .flatMap(({ text }) => inLines(text))
    .filter(({ help }) => !/[$@\\]/.test(help));
  const all = [
    ...[...inPod, ...inCode].filter(({ help }) => /\w/.test(help)),
    ...strings.flatMap(({ text }) => (/\busage:/i.test(text) ? inSynopsis(text) : [])),
  ];
  const named = all.flatMap((description, rank) =>
    description.names.map((name) => [name, { ...description, rank }] as const),
  );
  return new Map(named.reverse());
}

/** A long name tells options apart better than a letter does. */
export function describe(
  descriptions: Descriptions,
  names: readonly string[],
): Description | undefined {
  const long = names.filter((name) => name.length > 1);
  const having = (some: readonly string[]): Description | undefined =>
    some.flatMap((name) => descriptions.get(name) ?? []).sort((a, b) => a.rank - b.rank)[0];
  return having(long) ?? having(names);
}

/** `[-f cowfile]` has no help, but it names the value. */
function inSynopsis(text: string): Description[] {
  return [...text.matchAll(/\[(-[\w-]+ [<\w>-]+)\]/g)].flatMap(([, flag = '']) => entry(flag, ''));
}

function inBlocks(blocks: readonly Block[], areOptions: boolean): Description[] {
  return blocks.flatMap((block, index) => {
    switch (block.kind) {
      case 'definitions':
        return block.items.flatMap(({ term, body }, at) => {
          // Items in a row share the text after the last of them.
          const shared = block.items.slice(at).find((item) => item.body.length > 0)?.body ?? [];
          const label = plainText(term).replaceAll('\xa0', ' ');
          const flags = areOptions && /^[\w-]+$/.test(label) ? label.replace(/^(?!-)/, '-') : label;
          const inline = body.length === 0 ? inLines(flags).filter(({ help }) => help) : [];
          return [...inline, ...entry(flags, proseOf(shared)), ...inBlocks(body, false)];
        });
      case 'heading':
        return entry(plainText(block.spans), proseOf(blocks.slice(index + 1, index + 3)));
      case 'verbatim':
        return inLines(block.text);
      case 'paragraph':
        return areOptions
          ? inLines(textOf(block).replace(/^(-\S+) (?=[A-Za-z][a-z])/, '$1  '))
          : [];
      case 'indented':
        return inBlocks(block.blocks, areOptions);
      case 'list':
        return block.items.flatMap(([first, second]) => [
          ...inLines(textOf(first)),
          ...entry(textOf(first), textOf(second)),
        ]);
    }
  });
}

/** The first text that does more than repeat the flags, or give a field such as `type: string`. */
function proseOf(blocks: readonly Block[]): string {
  const texts = blocks.map(textOf);
  return texts.find((text) => !/^(?:-|(?:type|default|short form): )/.test(text)) ?? texts[0] ?? '';
}

function textOf(block: Block | undefined): string {
  if (block?.kind === 'verbatim') return block.text;
  return block?.kind === 'paragraph' ? plainText(block.spans) : '';
}

/** A table of flags and explanations, where a line that is set in further goes on from the last. */
function inLines(text: string): Description[] {
  const lines = text.split('\n').map((line) => line.slice(0, 500));
  const indentOf = (line: string): number => line.replaceAll('\t', '        ').search(/\S/);
  return lines.flatMap((line, index) => {
    const [, flags, start = ''] = ENTRY.exec(line) ?? [];
    if (!flags) return [];
    const following = lines.slice(index + 1, index + 10);
    const end = following.findIndex(
      (next) => indentOf(next) <= indentOf(line) || /^\s*-/.test(next),
    );
    return entry(flags, [start, ...(end < 0 ? following : following.slice(0, end))].join(' '));
  });
}

function entry(flags: string, text: string): Description[] {
  if (!/^\s*\[?-/.test(flags)) return [];
  const names = [...flags.matchAll(FLAG)].flatMap(([, name = '', rest = '']) => [
    name + rest,
    name,
  ]);
  const sentence = SENTENCE.exec(oneLine(text.replaceAll('\n', ' ')).slice(0, 1000))?.[0] ?? '';
  const help =
    sentence.length > LONGEST_HELP
      ? sentence.slice(0, LONGEST_HELP).replace(/\W*\s\S*$/, '...')
      : sentence;
  const word = PLACEHOLDER.exec(flags.trimEnd())?.[1];
  return [{ names, help, placeholder: word?.toUpperCase() }];
}
