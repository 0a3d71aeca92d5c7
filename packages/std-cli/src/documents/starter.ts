// `--generate rc`: a file of option lines to start from, with every option commented out.

import { linesOf } from '../config/option-lines/write.js';
import type { SavedEntry } from '../config/saving/edit.js';
import { choosesProfile, hasUnit, takesValue } from '../model/model.js';
import type { Command, Option, Scalar, Tool } from '../model/model.js';
import { boundsOf, quantityOf } from '../model/units.js';
import { oneLine, plainText } from './document.js';
import { defineOption, placeholderOf, visible, withNotes } from './fields.js';
import { oneOfNote } from './one-of-note.js';

const WIDTH = 76;

/** Prose has two marks, so that it stays a comment when a line loses one. */
export function starterFile(tool: Tool): string {
  const opening = prose(
    `Defaults for ${tool.name}. Save this as ~/.${tool.name}rc, ` +
      "and remove the '# ' from each option that you want to set.",
  );
  const profiles = tool.rc &&
    tool.rc.profiles && [
      ...prose("Options below a profile's heading apply only under --profile NAME."),
      '# [profile NAME]',
    ];
  const paragraphs = [opening, ...partsOf(tool.root, []), profiles || []];
  return paragraphs
    .flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : []))
    .join('\n');
}

/** A command's heading is not commented out, since its options would be mistakes without it. */
function partsOf(command: Command, inherited: readonly Option[]): string[][] {
  const own = visible(command.options).filter(
    (option) =>
      !option.details.request &&
      option.details.rc !== false &&
      !choosesProfile(option) &&
      !inherited.some(({ spec }) => spec === option.spec),
  );
  const isHeaded = command.path.length > 0 && own.length > 0;
  return [
    isHeaded ? [...prose(command.summary ?? ''), `[${command.path.join(' ')}]`] : [],
    ...own.map((option) => paragraphOf(option, command)),
    ...[...command.commands.values()].flatMap((child) =>
      child.hidden ? [] : partsOf(child, command.options),
    ),
  ];
}

function paragraphOf(option: Option, command: Command): string[] {
  const help = defineOption(option).body.map((block) =>
    'spans' in block ? plainText(block.spans) : '',
  );
  return [
    ...prose(withNotes(help.join(' '), [oneOfNote(option, command)])),
    ...exampleLines(option),
  ];
}

function exampleLines(option: Option): string[] {
  const { negatable, fewest, most, shape, details } = option;
  const uses = (entries: readonly SavedEntry[], resets = false): string[] =>
    linesOf({ option, resets, entries }).map((use) => `# ${use}`);
  const negation = negatable ? uses([], true) : [];
  if (!takesValue(option)) return [...uses([{ value: true }]), ...negation];

  const least = Math.max(fewest, 1);
  const defaults = defaultsOf(option);
  if (defaults.length >= least && (least === 1 || defaults.length <= most)) return uses(defaults);

  const example = exampleOf(option);
  const value = example ?? details.placeholder ?? 'TEXT';
  const lines = uses(
    Array<SavedEntry>(least).fill({ key: shape === 'map' ? 'KEY' : undefined, value }),
  );
  // With no value known to pass, the line is a pattern to copy, and so is prose.
  return example === undefined ? lines.map((line) => `#${line}`) : lines;
}

function defaultsOf({ shape, details }: Option): SavedEntry[] {
  if (details.secret || details.default === undefined) return [];
  const given = shape === 'single' ? [details.default] : details.default;
  return Object.entries(given as Record<string, Scalar>).map(([key, value]) => ({
    key: shape === 'map' ? key : undefined,
    value,
  }));
}

/** A value that passes the option's own limits. */
function exampleOf(option: Option): Scalar | undefined {
  const { choices, secret, pattern, type, split, fileOf } = option.details;
  const { min = -Infinity, max = Infinity } = boundsOf(option);
  if (choices) return secret ? undefined : choices[0];
  if (fileOf) return undefined;
  if (hasUnit(option)) {
    const [usual, unit] = type === 'duration' ? ['30s', 'ms'] : ['10MB', ''];
    const amount = quantityOf(option, usual) ?? 0;
    const bound = amount < min ? option.details.min : amount > max ? option.details.max : usual;
    return typeof bound === 'number' ? `${bound}${unit}` : bound;
  }
  if (option.type === 'number') return Math.min(Math.max(1, min), max);
  if (option.type !== 'string') return Math.min(Math.max(1, Math.ceil(min)), Math.floor(max));
  const placeholder = placeholderOf({ ...option, shape: 'single' }).replace(/^[^=]*=/, '');
  const words = type === 'readable' ? ['-'] : [placeholder, placeholder.toLowerCase(), 'TEXT', '1'];
  return words.find((text) => text.search(pattern ?? '') >= 0 && !(split && text.includes(split)));
}

function prose(text: string): string[] {
  const lines = oneLine(text).match(new RegExp(`\\S(?:.{0,${WIDTH - 1}}|\\S*)(?= |$)`, 'g')) ?? [];
  return lines.map((line) => `## ${line}`);
}
