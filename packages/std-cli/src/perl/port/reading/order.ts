// Estimates when a piece of code runs, and whether it surely does. A sub runs where it is first called.

import * as tree from '../syntax/tree.js';
import { sibling, symbolOf, type Node } from '../syntax/tree.js';
import type { Program } from './program.js';

const CONDITION = /^(?:if|unless|elsif|else|while|until|for|foreach)$/;
const SHORT_CIRCUIT = /^(?:and|or|&&|\|\||\?)$/;

interface Moment {
  /** The offsets of the calls that lead to it, and then its own. */
  readonly path: readonly number[];
  /** The conditions that it runs under. */
  readonly guards: readonly Node[];
}

const NEVER: Moment = { path: [Number.MAX_SAFE_INTEGER], guards: [] };
const firstCalls = new WeakMap<Node, Moment>();

/** Negative if `a` runs before `b`, for sorting. */
export function compareRuns(program: Program, a: Node, b: Node): number {
  return compare(momentOf(program, a), momentOf(program, b));
}

/** Whether `earlier` has run by the time `later` does. A callback has not. */
export function runsBefore(program: Program, earlier: Node, later: Node): boolean {
  const callback = tree.blocksAround(earlier).find((block) => tree.subNameOf(block) === '');
  return (!callback || tree.contains(callback, later)) && compareRuns(program, earlier, later) < 0;
}

/** Whether `earlier` runs under no condition that `later` does not share. */
export function isCertain(program: Program, earlier: Node, later: Node): boolean {
  const { guards } = momentOf(program, later);
  return momentOf(program, earlier).guards.every((guard) => guards.includes(guard));
}

function momentOf(program: Program, node: Node): Moment {
  const guards: Node[] = [];
  let inner = node;
  for (const block of tree.blocksAround(node)) {
    const statement = tree.statementOf(inner);
    const [head = inner] = statement;
    if (statement.some((part) => isCondition(part, inner))) {
      guards.push(inner === node ? head : inner);
    }
    if (/^(?:use|BEGIN)$/.test(symbolOf(head))) return { path: [-1, node.end], guards };
    if (tree.subNameOf(block)) {
      const call = firstCallOf(program, block);
      return { path: [...call.path, node.end], guards: [...call.guards, ...guards] };
    }
    inner = block;
  }
  return { path: [node.end], guards };
}

/** `usage() if ...` makes a condition of what follows, and `... or usage()` of what comes before. */
function isCondition(part: Node, node: Node): boolean {
  const symbol = symbolOf(part);
  if (SHORT_CIRCUIT.test(symbol)) return part.at < node.at;
  const isTheTest = part.at < node.at && sibling(part, 1)?.kind === '(' && node.kind !== '{';
  return CONDITION.test(symbol) && !isTheTest;
}

function firstCallOf(program: Program, body: Node): Moment {
  const known = firstCalls.get(body);
  if (known) return known;
  // For a sub that calls itself.
  firstCalls.set(body, NEVER);
  const [first = NEVER] = (program.words.get(tree.subNameOf(body) ?? '') ?? [])
    .filter((token) => !/^(?:sub|\\)$/.test(symbolOf(sibling(token, -1))))
    .filter((token) => symbolOf(sibling(token, 1)) !== '=>')
    .filter(
      ({ parent }) =>
        parent?.nodes.length !== 1 || parent.kind !== '{' || tree.endsStatement(parent),
    )
    .map((token) => momentOf(program, token))
    .sort(compare);
  firstCalls.set(body, first);
  return first;
}

function compare({ path: a }: Moment, { path: b }: Moment): number {
  const index = a.findIndex((offset, at) => offset !== b[at]);
  return index < 0 ? 0 : (a[index] ?? 0) - (b[index] ?? 0);
}
