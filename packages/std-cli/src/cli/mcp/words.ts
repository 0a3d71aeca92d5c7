// Turns an agent's inputs into a command line on which each stays that value, or else refuses them.

import { ScriptError } from 'std-cli/script';
import type {
  CommandInterface,
  FieldInterface,
  OptionInterface,
} from '../../documents/interface.js';
import { quote } from '../../messages/wording.js';
import { flagOf } from '../../model/model.js';
import type { Offer } from './offers.js';

/** They have been held to the input schema. */
export type Inputs = Readonly<Record<string, unknown>>;

export type OptionUse = readonly [option: OptionInterface, value: unknown];

/** `own` are the options that the server itself gives. */
export function commandLineFor(offer: Offer, inputs: Inputs, own: readonly OptionUse[]): string[] {
  const { tool, scope } = offer;
  const inputFor = (field: FieldInterface): unknown =>
    offer.inputs.get(field.name) === field && Object.hasOwn(inputs, field.name)
      ? inputs[field.name]
      : undefined;
  const uses = scope.options.map((option): OptionUse => [option, inputFor(option)]);
  const given = [...uses, ...own].filter(([, value]) => value !== undefined);

  const lineage: CommandInterface[] = [tool];
  for (const name of scope.path.slice(1)) {
    lineage.push(lineage.at(-1)?.commands.find((next) => next.name === name) ?? tool);
  }
  // commander may want an option before the next command's name. Ours might take that name for a value.
  const placeOf = ({ spec }: OptionInterface): number =>
    lineage.findLastIndex(
      ({ options }) => tool.kind !== 'commander' || options.some((next) => next.spec === spec),
    );
  const words = lineage.flatMap(({ name }, depth) => [
    ...(depth > 0 ? [name] : []),
    ...given
      .filter(([option]) => placeOf(option) === depth)
      .flatMap(([option, value]) => optionWords(option, value, offer)),
  ]);
  const takesMore = given.some(([{ values }]) => values.max === null || values.max > 1);
  return [...words, ...argumentWords(scope.command, inputFor, takesMore)];
}

function optionWords(option: OptionInterface, value: unknown, { tool, scope }: Offer): string[] {
  const { name, type, negatable, values } = option;
  const flag = tool.kind === 'commander' ? flagOf(name) : `--${name}`;
  if (type === 'flag' || type === 'count') {
    if (value) return Array<string>(Number(value)).fill(flag);
    if (!flag.startsWith('--') || (scope.command.passThrough && !negatable)) {
      throw refusal(option, 'it cannot be turned off');
    }
    return [`--no-${name}`];
  }
  const texts = textsOf(option, value);
  if (!flag.startsWith('--')) {
    if (values.max !== 1) {
      throw refusal(option, 'it has no long name, and takes the words after it');
    }
    return texts.flatMap((text) => [flag, bare(option, text)]);
  }
  // With its `=`, a value can be any text. Only the further values of one use must stand bare.
  const perUse = values.min > 1 ? (values.max ?? texts.length) : 1;
  // A use that is short of values would take the next word.
  const inLastUse = texts.length % perUse || Math.min(perUse, texts.length);
  if (texts.length > 0 && inLastUse < values.min) {
    throw refusal(option, `it needs ${values.min} values at a time`);
  }
  return texts.map((text, index) =>
    index % perUse === 0 ? `${flag}=${text}` : bare(option, text),
  );
}

function argumentWords(
  command: CommandInterface,
  inputFor: (field: FieldInterface) => unknown,
  followsList: boolean,
): string[] {
  const fields = command.arguments ?? [];
  const texts = fields.map((field) =>
    inputFor(field) === undefined ? [] : textsOf(field, inputFor(field)),
  );
  const gap = texts.findIndex(({ length }) => length === 0);
  const stranded = fields.find((_, index) => gap >= 0 && index > gap && texts[index]?.length);
  if (stranded) throw refusal(stranded, `it can only follow ${fields[gap]?.name}`);

  const [words, [first]] = [texts.flat(), fields];
  if (!first || words.length === 0) return [];
  // commander takes a word for a command's name even after `--`.
  const commands = command.commands.flatMap(({ name, aliases = [] }) => [name, ...aliases, 'help']);
  if (commands.includes(words[0] ?? '')) throw refusal(first, 'it would be taken for a command');
  if (!followsList && !words.some(looksLikeOption)) return words;
  if (command.passesOn ?? command.passThrough) {
    throw refusal(first, 'it would be passed on, or be taken for an option');
  }
  return ['--', ...words];
}

function textsOf(field: FieldInterface, value: unknown): string[] {
  const { shape, split } = field;
  const pairs = shape === 'map' ? Object.entries(value as Inputs) : undefined;
  if (pairs?.some(([key]) => key.includes('='))) throw refusal(field, "a key cannot hold '='");
  const texts = pairs?.map(([key, item]) => `${key}=${String(item)}`) ?? [value].flat().map(String);
  if (texts.length === 0 && Object.keys(field.default ?? {}).length > 0) {
    throw refusal(field, 'it cannot be empty, since its default would apply');
  }
  for (const text of texts) {
    if (text.includes('\0') || !text.isWellFormed()) {
      throw refusal(field, 'a command line cannot hold a NUL or half a character');
    }
    if (split !== undefined && (text.includes(split) || text.trim() !== text || text === '')) {
      throw refusal(
        field,
        `an item cannot be empty, hold ${quote(split)}, or have a space at either end`,
      );
    }
  }
  return texts;
}

function bare(field: FieldInterface, text: string): string {
  const isNumber = field.type !== 'string' && field.shape !== 'map';
  if (looksLikeOption(text) && !isNumber) {
    throw refusal(field, `${quote(text)} would be taken for an option`);
  }
  return text;
}

function looksLikeOption(text: string): boolean {
  return /^[-+]./s.test(text);
}

function refusal({ name }: FieldInterface, why: string): ScriptError {
  return new ScriptError(`this tool's syntax cannot carry that ${name}: ${why}`);
}
