// Finds a script's version: in `$VERSION` and its like, or else in the POD.

import { excerpt, type Report } from '../notes.js';
import { constantOf, evaluate } from '../reading/expressions.js';
import type { Place } from '../reading/places.js';
import { sameVariable, sourceOf, usesOf, type Program } from '../reading/program.js';
import { entryOf, textOf } from '../reading/value.js';
import {
  blocksAround,
  descendantsOf,
  isGroup,
  sibling,
  subNameOf,
  symbolOf,
} from '../syntax/tree.js';
import type { Node } from '../syntax/tree.js';

const NAMES = [/^\$VERSION$/, /^\$(?:my_?|prog(?:ram)?_?|script_?)?version$/i];
const NUMBER = /(?<![\w.])v?\d+(?:\.\d+)+[\w.+~-]*(?<![.-])/;
const POD_SECTION = /^=head1[ \t]+VERSION\b([^]*?)(?=^=|(?![^]))/im;

/** `options` are the places that options set, since one of them may be called `$version`. */
export function versionOf(
  program: Program,
  options: readonly Place[],
  report: Report,
): string | undefined {
  const assigned = NAMES.flatMap((name) =>
    [...program.writes]
      .flatMap(([variable, writes]) => (name.test(variable) ? writes : []))
      .filter(({ place }) => isTheScripts(program, place.first) && place.keys.length === 0)
      .filter(({ place }) => !options.some((other) => sameVariable(program, other, place)))
      .map(({ operands }) => operands),
  );
  const imported = usesOf(program, 'Scriptalicious').map(
    (nodes) => entryOf(evaluate(program, nodes), '-version')?.from,
  );
  const candidates = [...imported, constantOf(program, 'VERSION'), ...assigned].filter(
    (nodes) => nodes !== undefined,
  );

  const found = candidates.map((nodes) => versionIn(program, nodes)).find(Boolean);
  const version = found ?? NUMBER.exec(POD_SECTION.exec(program.pod)?.[1] ?? '')?.[0];
  const [unread] = candidates;
  if (!version && unread) {
    report(unread[0], `the version is not a literal: ${excerpt(sourceOf(program, unread))}`);
  }
  return version;
}

function versionIn(program: Program, nodes: readonly Node[]): string | undefined {
  const [first] = nodes;
  // As a number, 1.10 would lose its last digit.
  if (first?.kind === 'number' && nodes.length === 1) return first.text;
  const text = textOf(evaluate(program, nodes)[0])?.trim();
  if (text !== undefined && /^\S*\d\S*$/.test(text)) return text;

  // `qv('1.2')`, `q$Revision: 1.2 $ =~ ...`, or the whole text that --version printed.
  const strings = nodes
    .flatMap((node) => (isGroup(node) ? descendantsOf(node) : node))
    .flatMap((node) =>
      isGroup(node) || !/^(?:string|template|words)$/.test(node.kind) ? [] : node.text,
    );
  return NUMBER.exec((text ?? strings.join(' ')).trim().split('\n', 1)[0] ?? '')?.[0];
}

/** Not in a sub, and not in a module that is packed into the same file. */
function isTheScripts(program: Program, node: Node): boolean {
  const blocks = blocksAround(node);
  if (blocks.some((block) => subNameOf(block) !== undefined)) return false;
  const packages = program.tokens.filter((token) => symbolOf(token) === 'package');
  const own = packages.findLast(
    (token) => token.at < node.at && token.parent && blocks.includes(token.parent),
  );
  return !own || own === packages.at(-1) || symbolOf(sibling(own, 1)) === 'main';
}
