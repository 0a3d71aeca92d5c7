// Turns a mapping into assignments. The spec decides each value's type.

import { didYouMean } from '../../messages/suggest.js';
import { located, quote, userMistake, type Origin } from '../../messages/wording.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import { assignText, checkRepeats } from '../../parse/text-value.js';
import { bareChange } from '../../parse/use.js';
import { keyOf } from '../../model/grammar.js';
import {
  allCommands,
  takesValue,
  valuesNeeded,
  type Command,
  type Option,
} from '../../model/model.js';
import { homeOf, type Audience, type Context } from '../context.js';
import type { MapNode, TreeNode } from './tree.js';

const RESERVED_KEYS = ['$import', '$schema'];

/** One layer for the tool and one for each command that runs. Other commands' parts are not read. */
export function readMapping(node: MapNode, audience: Audience, context: Context): Layer[] {
  const [command, ...below] = audience.lineage;
  if (!command) return [];
  const options = optionsByKey(command);
  const assignments: Assignment[][] = [];
  let deeper: Layer[] = [];

  for (const [key, { value, origin }] of node.pairs) {
    const option = options.get(key);
    const child = [...command.commands].find(([name]) => spellingsOf(name).includes(key))?.[1];
    if (child && value.kind === 'map' && option?.shape !== 'map') {
      if (child === below[0]) deeper = readMapping(value, { ...audience, lineage: below }, context);
    } else if (option) {
      assignments.push(assignmentsOf(option, value, origin, context));
    } else if (child) {
      if (!isEmpty(value)) {
        throw userMistake(origin, `${quote(key)} is a command, so it takes a mapping of options`);
      }
    } else if (!RESERVED_KEYS.includes(key) || (key === '$import' && command.path.length > 0)) {
      context.warn(located(origin, `unknown key ${quote(key)}${hintFor(key, command)}`));
    }
  }
  return [{ assignments: assignments.flat() }, ...deeper];
}

function spellingsOf(name: string): string[] {
  return [name, name.replaceAll('_', '-'), keyOf(name, 'snake'), keyOf(name, 'camel')];
}

function optionsByKey({ options }: Command): Map<string, Option> {
  const settable = options.filter(({ details }) => !details.request);
  const pairs = (spell: (name: string) => string[]): (readonly [string, Option])[] =>
    settable.flatMap((option) => option.names.flatMap(spell).map((key) => [key, option] as const));
  // An option's own name wins over another's in a different case.
  return new Map([...pairs(spellingsOf), ...pairs((name) => [name])]);
}

function hintFor(key: string, command: Command): string {
  const owner = allCommands(command).find((next) => optionsByKey(next).has(key));
  if (owner) return `; nest it under the command '${owner.path.join(' ')}'`;
  const visible = command.options.filter(({ details }) => !details.request && !details.hidden);
  return didYouMean(key.replace(/^-+/, ''), [
    ...visible.flatMap(({ names }) => names),
    ...command.commands.keys(),
  ]);
}

function assignmentsOf(
  option: Option,
  node: TreeNode,
  origin: Origin,
  context: Context,
): Assignment[] {
  if (isNull(option, node)) return [{ action: 'reset', field: option, origin }];
  if (isEmpty(node)) {
    const mayStandAlone = takesValue(option) && valuesNeeded(option) === 0;
    if (mayStandAlone) return [{ ...bareChange(option), field: option, origin }];
    throw userMistake(
      origin,
      `${option.label} needs a value (quote one that is empty or starts with #)`,
    );
  }

  const assign = (item: TreeNode, at: Origin, key?: string): Assignment => {
    if (item.kind === 'text' && !isEmpty(item)) {
      return assignText(option, withHome(option, item.text, context), at, key);
    }
    const what = { list: 'a list', map: 'a mapping', null: 'null', text: 'nothing' }[item.kind];
    throw userMistake(at, `${option.label} takes a single value here, but got ${what}`);
  };

  let assignments: Assignment[];
  if (node.kind === 'map' && option.shape === 'map') {
    assignments = [...node.pairs].map(([key, pair]) => assign(pair.value, pair.origin, key));
  } else if (node.kind === 'list' && option.shape !== 'single') {
    assignments = node.items.map((item) => assign(item, item.origin));
  } else {
    assignments = [assign(node, origin)];
  }
  checkRepeats(option, assignments.length, origin);
  return assignments;
}

function isEmpty(node: TreeNode): boolean {
  return node.kind === 'null' || (node.kind === 'text' && !node.quoted && node.text === '');
}

/** For a string, YAML's `null` is text like any other word. */
function isNull(option: Option, node: TreeNode): boolean {
  if (node.kind !== 'text') return node.kind === 'null';
  return option.type !== 'string' && !node.quoted && /^(?:null|~)$/i.test(node.text);
}

/** A mapping expands nothing, except the `~/` of what is known to be a path. */
function withHome({ details }: Option, text: string, context: Context): string {
  const isPath = details.type === 'readable' || details.type === 'writable';
  return isPath && text.startsWith('~/') ? (homeOf(context) ?? '~') + text.slice(1) : text;
}
