// Works out what a constant gives, or a sub that takes no arguments.

import * as tree from '../syntax/tree.js';
import { isGroup, sibling, symbolOf, type Group, type Node } from '../syntax/tree.js';
import { evaluate } from './expressions.js';
import { importsOf, type Program } from './program.js';
import type { Value } from './value.js';

const subsInProgress = new WeakSet<Node>();

export function returnedValues(program: Program, name: string): readonly Value[] | undefined {
  const nodes = lastStatementOf(program.subs.get(name)) ?? constantOf(program, name);
  const [first] = nodes ?? [];
  if (!nodes || !first || subsInProgress.has(first)) return undefined;
  subsInProgress.add(first);
  const values = evaluate(program, symbolOf(first) === 'return' ? nodes.slice(1) : nodes);
  subsInProgress.delete(first);
  return values;
}

/** Nothing, if the sub can return before it gets there. */
function lastStatementOf(body: Group | undefined): Node[] | undefined {
  const last = body?.nodes.findLast((node) => symbolOf(node) !== ';');
  if (!body || !last) return undefined;
  const statement = tree.statementOf(last);
  const returns = tree.descendantsOf(body).filter((node) => symbolOf(node) === 'return');
  return returns.every((node) => node === statement[0]) ? statement : undefined;
}

export function constantOf(program: Program, name: string): Node[] | undefined {
  for (const module of importsOf(program, 'constant')) {
    const first = sibling(module, 1);
    const keys = isGroup(first, '{') ? first.nodes : [first];
    const key = keys.find((node) => !isGroup(node) && node?.text === name);
    const arrow = sibling(key, 1);
    if (arrow && symbolOf(arrow) === '=>') {
      return isGroup(first, '{') ? tree.operandsAfter(arrow, ',') : tree.operandsAfter(arrow);
    }
  }
  return undefined;
}
