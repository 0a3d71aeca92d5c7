// Random commander programs as data, the command lines to try on them, and how to define them.

import fc from 'fast-check';
import { seeded } from './parse.js';

const NAMES = ['file', 'dry-run', 'color', 'tag', 'top'];
const KEYS = ['file', 'dryRun', 'color', 'tag', 'top'];
/** Some that the standard options have too. */
const RARE_NAMES = ['verbose', 'man', 'rc', 'a.b', 'generate'];
const COMMANDS = ['go', 'db:migrate', 'curl'];
const VARIABLES = ['DOIT_TEST_A', 'DOIT_TEST_B'];
const VALUES = ['a', 'b', '1', '7', '-5', '', 'x y', '-'];
export const STANDARD_WORDS = ['-v', '-vv', '--verbose', '-H', '-Hx', '--version', '--no-verbose'];

const PARSERS = {
  collect: (value, before) => [...(Array.isArray(before) ? before : []), value],
  count: (_, before) => (Number(before) || 0) + 1,
  upper: (value) => String(value).toUpperCase(),
};

const oneOf = (...values) => fc.constantFrom(...values);
/** Once in so many times, and otherwise undefined. */
const rarely = (times, value = fc.constant(true)) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: times - 1 }, value);

export const option = fc.record({
  name: fc.oneof({ arbitrary: oneOf(...NAMES), weight: 8 }, oneOf(...RARE_NAMES)),
  letter: rarely(2, oneOf(...'fxtfxtvHh1')),
  isShortOnly: rarely(6),
  value: oneOf('', '', '', ' <x>', ' <x>', ' [x]', ' <x...>', ' [x...]'),
  negation: rarely(4, oneOf('alone', 'before', 'after')),
  parser: rarely(4, oneOf('collect', 'count', 'upper', 'integer', 'choices')),
  default: rarely(4, oneOf('a', 3, true, false, [], ['a'], null, { a: 1 })),
  preset: rarely(6, oneOf('a', '1')),
  env: rarely(4, oneOf(...VARIABLES)),
  implies: rarely(4, fc.tuple(oneOf(...KEYS), oneOf(true, false, 'b'))),
  conflicts: rarely(5, oneOf(...KEYS)),
  isMandatory: rarely(16),
  isHidden: rarely(8),
});

const commandOf = (depth) =>
  fc.record({
    name: fc.oneof({ arbitrary: oneOf(...COMMANDS), weight: 12 }, oneOf('*', 'help')),
    alias: rarely(3, oneOf('g', 'm')),
    options: fc.array(option, { maxLength: 4 }),
    args: oneOf('', '[file]', '[file...]', '[file...]', '<file>', '[a] <b>', '<a> [tag...]'),
    hasAction: oneOf(true, true, true, false),
    ...{ isDefault: rarely(6), hidden: rarely(6), isExecutable: rarely(6), hasHooks: rarely(3) },
    ...{ allowUnknownOption: rarely(5), allowExcessArguments: rarely(2, fc.boolean()) },
    ...{ enablePositionalOptions: rarely(3), passThroughOptions: rarely(6) },
    ...{ storeOptionsAsProperties: rarely(10), hasListener: rarely(10) },
    help: rarely(6, oneOf(false, '-H, --HELP', '-?, --usage')),
    version: rarely(depth === 0 ? 3 : 12, oneOf('-V, --version', '-v, --version', '-v, --vers')),
    commands:
      depth > 1 ? fc.constant([]) : fc.array(commandOf(depth + 1), { maxLength: 2 - depth }),
  });

export const programs = commandOf(0);
export const environments = fc.dictionary(oneOf(...VARIABLES), oneOf('a', '0', '', '7', 'banana'));

/** Lines that mostly follow the program, with each part picked by a random number. */
export const choices = fc.array(fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }), {
  maxLength: 6,
});

/** Each version of commander gets programs of its own. */
export function seededFor(major, runs) {
  const settings = seeded(runs);
  return { ...settings, seed: settings.seed + major };
}

export function lineFor(program, picks, extraWords = []) {
  const pick = (list, number) => list[number % list.length];
  let [command, options] = [program, program.options];
  return picks.flatMap(([kind, first, second]) => {
    if (kind % 10 < 3 && command.commands.length > 0) {
      command = pick(command.commands, first);
      options = [...options, ...command.options, ...command.options];
      return (second % 2 && command.alias) || command.name;
    }
    if (kind % 10 < 7 && options.length > 0) {
      const { name, letter = 'x', value } = pick(options, first);
      const given = pick([...VALUES, ...extraWords], second);
      const forms = value
        ? [[`--${name}`, given], [`-${letter}`, given], `--${name}=${given}`, `-${letter}${given}`]
        : [`--${name}`, `--${name}`, `-${letter}`, `-${letter}x`];
      return pick([...forms, ...forms, `--${name}`, `--no-${name}`], Math.floor(kind / 10));
    }
    if (kind % 10 < 9) return pick([...VALUES, ...extraWords, ...extraWords], first);
    return pick(['--', '--', '--odd', '-z', '-h', '--help', 'help', '-V', '--vers', 'go'], first);
  });
}

/** Leaves out what this version of commander lacks or refuses. */
export function definitionOf(data) {
  return (program, commander, log) => define(program, data, { commander, log });
}

/** What a command has, and where each value came from. */
export function stateOf(command) {
  const values = Object.entries(command.opts()).filter(([, value]) => typeof value !== 'function');
  const described = values.map(([key, value]) => [
    key,
    [value, command.getOptionValueSource?.(key)],
  ]);
  return Object.fromEntries(described);
}

function define(command, data, tools) {
  const { log } = tools;
  const states = (from) => (from ? [...states(from.parent), stateOf(from)] : []);
  for (const setting of [
    'storeOptionsAsProperties',
    'allowUnknownOption',
    'allowExcessArguments',
  ]) {
    if (data[setting] !== undefined) command[setting](data[setting]);
  }
  if (data.enablePositionalOptions) command.enablePositionalOptions();
  if (data.passThroughOptions && (!command.parent || command.parent._enablePositionalOptions)) {
    command.passThroughOptions();
  }
  if (data.help !== undefined) command.helpOption(data.help);
  if (data.version) attempt(() => command.version('1.2.3', data.version));
  for (const option of data.options) addOption(command, option, tools);
  if (data.args) command.arguments(data.args);

  if (data.hasAction) {
    command.action(() => log('action', command.name(), command.args, states(command)));
  }
  if (data.hasListener) command.on('command:*', (...words) => log('listener', words));
  for (const event of data.hasHooks ? ['preSubcommand', 'preAction', 'postAction'] : []) {
    attempt(() => command.hook(event, () => log(event, command.name(), states(command))));
  }
  command._executeSubCommand = (child, words) =>
    log('executable', child.name(), words, states(command));
  for (const child of data.commands) {
    const { name, alias, isDefault, hidden, isExecutable } = child;
    if (command._findCommand(name)) continue;
    command.command(name, ...(isExecutable ? ['Elsewhere'] : []), { isDefault, hidden });
    const added = command.commands.at(-1);
    if (alias && !command._findCommand(alias)) added.alias(alias);
    if (!isExecutable) define(added, child, tools);
  }
}

function addOption(command, data, { commander, log }) {
  const { name, letter, isShortOnly, value, negation, parser, implies } = data;
  const negative = new commander.Option(`--no-${name}`);
  const flags = [letter && `-${letter}`, !(letter && isShortOnly) && `--${name}`];
  const option = new commander.Option(flags.filter(Boolean).join(', ') + value, 'Some help');
  const Invalid = commander.InvalidArgumentError ?? commander.InvalidOptionArgumentError;
  const integer = (text) => {
    if (!/^\d+$/.test(text)) throw new Invalid('Not a number.');
    return Number(text);
  };

  if (parser === 'choices') option.choices(['a', 'b', '1']);
  else if (parser) {
    option.argParser(
      (...given) => (log('parser', name, given), (PARSERS[parser] ?? integer)(...given)),
    );
  }
  if (data.default !== undefined) option.default(structuredClone(data.default));
  if (data.preset) option.preset?.(data.preset);
  option.makeOptionMandatory(Boolean(data.isMandatory)).hideHelp(Boolean(data.isHidden));

  const related = negation === 'alone' ? negative : option;
  if (data.env) related.env?.(data.env);
  if (implies) related.implies?.(Object.fromEntries([implies]));
  if (data.conflicts) related.conflicts?.(data.conflicts);
  const order = { alone: [negative], before: [negative, option], after: [option, negative] };
  for (const next of order[negation] ?? [option]) attempt(() => command.addOption(next));
}

function attempt(change) {
  try {
    change();
  } catch {
    // This version has no such thing, or refuses a flag that is there already.
  }
}
