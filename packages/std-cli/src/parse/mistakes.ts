// Says what is wrong with a command line, and tells whether its user asked for help all the same.

import { UsageError } from '../messages/errors.js';
import { didYouMean } from '../messages/suggest.js';
import { either, quote } from '../messages/wording.js';
import { flagOf, valuesNeeded, type Command, type Option } from '../model/model.js';
import { commandNamed } from '../model/tree.js';
import type { Assignment } from './assignment.js';
import { MISSING_COMMAND } from './load.js';
import { completionsOf, findLetter, findName, namesOf, type Names, type Target } from './names.js';
import { looksLikeOption, type Refusal } from './word.js';

/** What follows the name in a word is left out of every message, since it may be a secret. */
const NAME_AND_MARK = /^(.?[-\w\xc0-\uffff]*)(.?)/su;

export function whyUnknownName(names: Names, dashes: string, written: string): string {
  const [, name = '', mark = ''] = NAME_AND_MARK.exec(written) ?? [];
  const target = mark && findName(names, name);
  if (target) {
    const fix =
      target.option.most > 0 && !target.negated
        ? `write --${name}=VALUE or ${dashes}${name} VALUE`
        : 'it takes no value';
    return `${dashes}${name} cannot be followed by ${quote(mark)}: ${fix}`;
  }
  const completions = [...completionsOf(names, name).keys()];
  const flag = quote(dashes + name + (mark && mark !== '=' ? `${mark.replace('.', '')}...` : ''));
  return completions.length > 1
    ? `option ${flag} is ambiguous: it could be ${either(completions)}`
    : `unknown option ${flag}${hintFor(names, name)}`;
}

/** A bundle that nearly spells a long name is that name with a dash missing. */
export function whyUnknownLetter(names: Names, rest: string, bundle: string): string {
  const [letter = ''] = rest;
  const mayBeName = names.dialect.singleDash === 'name-or-bundle' && rest === bundle;
  if (mayBeName) return whyUnknownName(names, '-', bundle);
  const [, name = ''] = NAME_AND_MARK.exec(bundle) ?? [];
  const long = name.length > 2 && hintFor(names, name);
  if (long) return `unknown option ${quote(`-${name}`)}${long}`;
  return `unknown option ${quote(`-${letter}`)}${hintFor(names, letter)}`;
}

function hintFor({ spellings, inFull }: Names, name: string): string {
  const isOffered = ([spelling, { option, negated, former }]: [string, Target]): boolean => {
    if (option.details.hidden || former) return false;
    if (!negated) return option.names.includes(spelling);
    // `--nope` is no attempt at `--no-v`. A negation is for what looks like one of a long name.
    const looksNegated = option.negatable ? /^no/i : /^no[-_]/i;
    const isLong = spelling.replace(/^no-?/, '').length > 1;
    return isLong && (looksNegated.test(name) || spelling === name.replace(/^no/, 'no-'));
  };
  const candidates = [...spellings, ...inFull].filter(isOffered).map(([spelling]) => spelling);
  return didYouMean(name, candidates, flagOf);
}

/** An unknown option may be that of a command which the line names further on. */
export function refusal(token: Refusal, parent: Command, words: readonly string[]): UsageError {
  const flag = token.word.text.replace(/(?<=^-[^-]).+|=.*/s, '');
  const hasFlag = ({ names }: Option): boolean => names.map(flagOf).includes(flag);
  let command = parent;
  for (const word of token.kind === 'unknown' ? words : []) {
    command = commandNamed(command, word) ?? command;
    if (command === parent || !command.options.some(hasFlag)) continue;
    const path = command.path.join(' ');
    return new UsageError(`unknown option ${quote(flag)} here; put it after the command '${path}'`);
  }
  return new UsageError(token.why());
}

export function unknownCommand(parent: Command, name: string): UsageError {
  const known = visibleCommands(parent);
  const words = [...known.keys(), ...[...known.values()].flatMap(({ aliases = [] }) => aliases)];
  const hint = didYouMean(name, words) || `: expected ${either([...known.keys()])}`;
  return new UsageError(`unknown command ${quote(name)}${hint}`);
}

export function missingCommand(parent: Command): UsageError {
  return new UsageError(
    `${MISSING_COMMAND}: expected ${either([...visibleCommands(parent).keys()])}`,
  );
}

function visibleCommands({ commands }: Command): Map<string, Command> {
  return new Map([...commands].filter(([, { hidden }]) => !hidden));
}

/** A word too many that follows a secret may be the rest of it, which lacked its quotes. */
export function unexpectedArgument(
  { arguments: named = [] }: Command,
  text: string,
  before: Assignment | undefined,
): UsageError {
  if (before?.field.type === 'flag' && /^(?:true|false|yes|no|on|off|0|1)$/i.test(text)) {
    const { label, name } = before.field;
    const fix = `write ${label} to turn it on, or --no-${name} to turn it off`;
    return new UsageError(
      `unexpected argument ${quote(text)}: ${label} is a flag, and takes no value; ${fix}`,
    );
  }
  const expected = named.map(({ spec }) => spec).join(' ') || 'none';
  const mayBeSecret = before?.field.details.secret || named.some(({ details }) => details.secret);
  return new UsageError(
    `unexpected argument${mayBeSecret ? '' : ` ${quote(text)}`}: expected ${expected}`,
  );
}

/**
 * Only a word of its own counts: not the `h` of a mistyped `-width`, an option's value, or the `-h`
 * of a command that this one wraps.
 */
export function asksForHelp(root: Command, argv: readonly string[]): boolean {
  let command = root;
  let names = namesOf(root.options, root.dialect);
  for (let at = 0; at < argv.length && argv[at] !== '--'; at++) {
    const word = argv[at] ?? '';
    const child = commandNamed(command, word);
    if (child) {
      [command, names] = [child, namesOf(child.options, child.dialect)];
    } else if (!looksLikeOption(word, command.dialect)) {
      const candidates = command.commands.size > 0 ? [...command.commands.values()] : [command];
      if (candidates.some(({ dialect }) => !dialect.permute)) return false;
    } else {
      const name = word.replace(/^--?/, '');
      const target = name.length === 1 ? findLetter(names, name) : findName(names, name);
      if (target?.option.details.request === 'help' && word === flagOf(name)) return true;
      if (target?.option.type === 'string' && !target.negated) at += valuesNeeded(target.option);
      // A number that is missing or wrong is no wrapped command.
      else if (target?.option.fewest && !looksLikeOption(argv[at + 1] ?? '', command.dialect)) at++;
    }
  }
  return false;
}
