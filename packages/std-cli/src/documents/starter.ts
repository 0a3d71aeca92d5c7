// `--generate rc`: a file of option lines to start from, with every option commented out.

import { choosesProfile, flagOf, takesValue } from '../model/model.js';
import type { Command, Option, Scalar, Tool } from '../model/model.js';
import { oneLine, plainText } from './document.js';
import { defineOption, placeholderOf, visible } from './fields.js';

const WIDTH = 76;

/** Prose has two marks, so that it stays a comment when a line loses one. */
export function starterFile(tool: Tool): string {
  const opening = prose(
    `Defaults for ${tool.name}. Save this as ~/.${tool.name}rc, ` +
      "and take the '# ' from each option that you want to set.",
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
      !choosesProfile(option) &&
      !inherited.some(({ spec }) => spec === option.spec),
  );
  const isHeaded = command.path.length > 0 && own.length > 0;
  return [
    isHeaded ? [...prose(command.summary ?? ''), `[${command.path.join(' ')}]`] : [],
    ...own.map(paragraphOf),
    ...[...command.commands.values()].flatMap((child) =>
      child.hidden ? [] : partsOf(child, command.options),
    ),
  ];
}

function paragraphOf(option: Option): string[] {
  const help = defineOption(option).body.map((block) =>
    'spans' in block ? plainText(block.spans) : '',
  );
  return [...prose(help.join(' ')), ...linesOf(option)];
}

function linesOf(option: Option): string[] {
  const { names, negatable, fewest, most, shape, details } = option;
  const name = names.includes(option.name) ? option.name : String(names[0]);
  const flag = flagOf(name);
  if (!takesValue(option)) return [`# ${flag}`, ...(negatable ? [`# --no-${name}`] : [])];

  const line = (values: readonly string[]): string =>
    // A value that may be left out is not taken from the next word if it looks like an option.
    `# ${flag}${values[0]?.startsWith('-') && fewest === 0 ? '=' : ' '}${values.map(word).join(' ')}`;
  const defaults = defaultsOf(option);
  if (defaults.length > 0 && fewest <= 1) return defaults.map((value) => line([value]));
  if (defaults.length >= Math.max(fewest, 1) && defaults.length <= most) return [line(defaults)];

  const example = exampleOf(option);
  const value = (shape === 'map' ? 'KEY=' : '') + (example ?? details.placeholder ?? 'TEXT');
  const written = line(Array<string>(Math.max(fewest, 1)).fill(value));
  // With no value known to pass, the line is a pattern to copy, and so is prose.
  return [example === undefined ? `#${written}` : written];
}

function defaultsOf({ shape, details }: Option): string[] {
  if (details.secret || details.default === undefined) return [];
  const given = (shape === 'single' ? [details.default] : details.default) as Record<
    string,
    Scalar
  >;
  const values = Object.entries(given).map(([key, value]) =>
    shape === 'map' ? `${key}=${value}` : String(value),
  );
  return values.every(isWritable) ? values : [];
}

/** A value that passes the option's own limits. */
function exampleOf(option: Option): string | undefined {
  const { choices, secret, min = -Infinity, max = Infinity, pattern, type, split } = option.details;
  if (choices) return secret ? undefined : choices.map(String).find(isWritable);
  if (option.type === 'number') return String(Math.min(Math.max(1, min), max));
  if (option.type !== 'string') {
    return String(Math.min(Math.max(1, Math.ceil(min)), Math.floor(max)));
  }
  const placeholder = placeholderOf({ ...option, shape: 'single' }).replace(/^[^=]*=/, '');
  const words = type === 'readable' ? ['-'] : [placeholder, placeholder.toLowerCase(), 'TEXT', '1'];
  return words.find(
    (text) =>
      isWritable(text) && text.search(pattern ?? '') >= 0 && !(split && text.includes(split)),
  );
}

function isWritable(value: string): boolean {
  return !/[\p{Cc}\u2028\u2029]/u.test(value);
}

function word(value: string): string {
  if (/^[\w%+,./:=@-]+$/.test(value)) return value;
  return value.replace(/'+|[^']+|^$/g, (run) => (run.startsWith("'") ? `"${run}"` : `'${run}'`));
}

function prose(text: string): string[] {
  const lines = oneLine(text).match(new RegExp(`\\S(?:.{0,${WIDTH - 1}}|\\S*)(?= |$)`, 'g')) ?? [];
  return lines.map((line) => `## ${line}`);
}
