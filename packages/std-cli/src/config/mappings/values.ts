// Turns one value of a mapping into assignments. The spec decides its type.

import { userMistake, type Origin } from '../../messages/wording.js';
import { takesValue, valuesNeeded, type Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { assignText, checkRepeats, itemsOf } from '../../parse/text-value.js';
import { bareChange } from '../../parse/use.js';
import { expandHome } from '../../values/home.js';
import { homeOf, type Context } from '../context.js';
import { isEmpty, type TreeNode } from './tree.js';

/** `split` divides a value that stands alone. The items of a list and the pairs of a map are whole. */
export function assignmentsOf(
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
    // JSON and a list have no other way to give a commander program's `[value]` no value.
    if (item.kind === 'map' && item.pairs.size === 0 && option.bare === true) {
      return { ...bareChange(option), field: option, origin: at };
    }
    const what = { list: 'a list', map: 'a mapping', null: 'null', text: 'nothing' }[item.kind];
    throw userMistake(at, `${option.label} takes a single value here, but got ${what}`);
  };

  let assignments: Assignment[];
  if (node.kind === 'map' && option.shape === 'map') {
    assignments = [...node.pairs].map(([key, pair]) => assign(pair.value, pair.origin, key));
  } else if (node.kind === 'list' && option.shape !== 'single') {
    assignments = node.items.map((item) => assign(item, item.origin));
  } else if (node.kind === 'text') {
    assignments = itemsOf(option, node.text).map((text) =>
      assign({ ...node, text, quoted: true }, origin),
    );
  } else {
    assignments = [assign(node, origin)];
  }
  checkRepeats(option, assignments.length, origin);
  return assignments;
}

/** For a string, YAML's `null` is text like any other word. */
function isNull(option: Option, node: TreeNode): boolean {
  if (node.kind !== 'text') return node.kind === 'null';
  if (node.quoted) return false;
  // An adopted program may have `--no-config` beside `--config [file]`.
  if (option.negatable && takesValue(option) && node.text === 'false') return true;
  return option.type !== 'string' && /^(?:null|~)$/i.test(node.text);
}

/** A mapping expands nothing, except the `~/` of a known path. A bare `~` has always been text. */
function withHome({ details }: Option, text: string, context: Context): string {
  const isPath = details.type === 'readable' || details.type === 'writable';
  return isPath && text.startsWith('~/') ? expandHome(text, homeOf(context), () => text) : text;
}
