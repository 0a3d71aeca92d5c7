// Finds a script's version: in `$VERSION` and its like, or else in the POD.

import type { Report } from '../notes.js';
import { evaluate } from '../reading/expressions.js';
import { excerptOf, importsOf, type Program, type Write } from '../reading/program.js';
import { constantOf } from '../reading/subs.js';
import { entryOf, textOf } from '../reading/value.js';
import * as tree from '../syntax/tree.js';
import { isGroup, sibling, symbolOf, type Node } from '../syntax/tree.js';

const OTHER_NAME = /^\$(?:my_?|prog(?:ram)?_?|script_?)?(?:version|release|revision)$/i;
const NUMBER = /(?<![\w.])v?\d+(?:\.\d+)+[\w.+~-]*(?<![.-])/;
const POD_SECTION = /^=head1[ \t]+VERSION\b([^]*?)(?=^=|(?![^]))/im;

/** `option` is where the script declares `--version`, if it does. */
export function versionOf(
  program: Program,
  report: Report,
  option?: { readonly line: number },
): string | undefined {
  const assigned = (writes: readonly Write[] = []): (readonly Node[])[] =>
    writes
      .filter(({ place }) => isTheScripts(program, place.first))
      .map(({ operands }) => operands);
  const imported = importsOf(program, 'Scriptalicious').map(
    (module) => entryOf(evaluate(program, tree.operandsAfter(module)), '-version')?.from,
  );
  const declared = [
    ...imported,
    constantOf(program, 'VERSION'),
    ...assigned(program.writes.get('$VERSION')),
  ].filter((nodes) => nodes !== undefined);
  // Without a --version to print it, `$version` may as well be that of a file format.
  const others = [...program.writes].flatMap(([variable, writes]) =>
    option && OTHER_NAME.test(variable) ? assigned(writes).slice(0, 1) : [],
  );

  const found = [...declared, ...others].map((nodes) => versionIn(program, nodes)).find(Boolean);
  const version = found ?? NUMBER.exec(POD_SECTION.exec(program.pod)?.[1] ?? '')?.[0];
  const [unread] = declared;
  if (!version && unread) {
    report(unread[0], `the version is not a literal: ${excerptOf(program, unread)}`);
  } else if (!version && option?.line) {
    report(option, 'no version was found for --version to print');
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
    .flatMap((node) => (isGroup(node) ? tree.descendantsOf(node) : node))
    .flatMap((node) =>
      isGroup(node) || !/^(?:string|template|words)$/.test(node.kind) ? [] : node.text,
    );
  return NUMBER.exec((text ?? strings.join(' ')).trim().split('\n', 1)[0] ?? '')?.[0];
}

/** Not in a sub, and not in a module that is packed into the same file. */
function isTheScripts(program: Program, node: Node): boolean {
  const blocks = tree.blocksAround(node);
  if (blocks.some((block) => tree.subNameOf(block) !== undefined)) return false;
  const packages = program.words.get('package') ?? [];
  const own = packages.findLast(
    (token) => token.at < node.at && token.parent && blocks.includes(token.parent),
  );
  return !own || own === packages.at(-1) || symbolOf(sibling(own, 1)) === 'main';
}
