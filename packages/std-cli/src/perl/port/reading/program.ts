// Indexes a script: its subs, its variables, and the statements that give those their values.

import { shortened } from '../../../messages/wording.js';
import { groupBy } from '../../../model/group-by.js';
import type { Syntax } from '../syntax/parse.js';
import * as tree from '../syntax/tree.js';
import { isGroup, sibling, symbolOf, type Group, type Node, type Token } from '../syntax/tree.js';
import { byPlace, DECLARATOR, holds, placeAt, placeOf, type Place } from './places.js';

export interface Write {
  readonly place: Place;
  /** `=`, `||=`, `push` and their like. */
  readonly operator: string;
  readonly operands: readonly Node[];
  /** In `my ($a, $b) = ...`, which of the values is this place's. */
  readonly position?: number;
}

export interface Program extends Syntax {
  readonly tokens: readonly Token[];
  /** The words and `&name`s, by their names without a package. */
  readonly words: ReadonlyMap<string, readonly Token[]>;
  readonly subs: ReadonlyMap<string, Group>;
  /** By variable: each mention, each mention after `my`, and each write. */
  readonly mentions: ReadonlyMap<string, readonly Place[]>;
  readonly declarations: ReadonlyMap<string, readonly Place[]>;
  readonly writes: ReadonlyMap<string, readonly Write[]>;
  /** The mentions of just this place. */
  readonly mentionsOf: (place: Place) => readonly Place[];
  /** The writes to a place, to what holds it and to what it holds. */
  readonly writesAround: (place: Place) => readonly Write[];
}

const LONGEST_EXCERPT = 60;
const ASSIGNS = /^(?:\|\||\/\/|&&|[-+*/.|])?=$/;

export function indexProgram(syntax: Syntax): Program {
  const nodes = tree.descendantsOf(syntax.root);
  const tokens = nodes.filter((node): node is Token => !isGroup(node));
  const places = tokens.flatMap((token) => placeAt(token) ?? []);
  const subs = nodes.flatMap((node) => {
    const name = node.kind === '{' && tree.subNameOf(node);
    return name ? [[name, node] as const] : [];
  });
  const variableOf = ({ variable }: Place): string => variable;
  const entryOf = ({ variable, keys }: Place): string => `${variable} ${keys[0]}`;
  const writes = [...places.flatMap(writesTo), ...tokens.flatMap(pushAt)];
  const byVariable = groupBy(writes, ({ place }) => variableOf(place));
  const byEntry = groupBy(writes, ({ place }) => entryOf(place));
  const exactly = byPlace(writes, ({ place }) => place);
  return {
    ...syntax,
    tokens,
    words: groupBy(
      tokens.filter(
        ({ kind, text }) => kind === 'word' || (kind === 'variable' && text.startsWith('&')),
      ),
      functionName,
    ),
    subs: new Map(subs),
    mentions: groupBy(places, variableOf),
    declarations: groupBy(places.filter(isDeclared), variableOf),
    writes: byVariable,
    mentionsOf: byPlace(places, (place) => place),
    writesAround: (place) => {
      const outer = place.keys.map((_, depth) => ({ ...place, keys: place.keys.slice(0, depth) }));
      const inner =
        place.keys.length === 0 ? byVariable.get(place.variable) : byEntry.get(entryOf(place));
      return [
        ...outer.flatMap(exactly),
        ...(inner ?? []).filter((write) => holds(place, write.place)),
      ];
    },
  };
}

/** Whether two mentions of one name mean one variable, and not two that `my` declared. */
export function sameVariable(program: Program, a: Place, b: Place): boolean {
  return a.variable === b.variable && declarationOf(program, a) === declarationOf(program, b);
}

/** The source of some nodes, on one line. */
export function sourceLine({ source }: Program, nodes: readonly (Node | undefined)[]): string {
  return source.slice(nodes[0]?.at ?? 0, nodes.at(-1)?.end ?? 0).replace(/\s+/g, ' ');
}

/** Enough of that to know it by. */
export function excerptOf(program: Program, nodes: readonly Node[]): string {
  return shortened(sourceLine(program, nodes), LONGEST_EXCERPT);
}

/** Whether `=~ s///` or `=~ tr///` follows a node. */
export function isSubstituted(program: Program, node: Node): boolean {
  return /^=~ ?(?:s|tr|y)\W/.test(sourceLine(program, [sibling(node, 1), sibling(node, 2)]));
}

/** `GetOptions`, for `&Getopt::Long::GetOptions`. */
export function functionName({ text }: Pick<Token, 'text'>): string {
  return text.replace(/^&?(?:\w*(?:::|'))*/, '');
}

/** Each `use` or `require` of a module, as the module's name there. */
export function importsOf({ words }: Program, module: string): Token[] {
  return (words.get(functionName({ text: module })) ?? []).filter(
    (token) => token.text === module && /^(?:use|require)$/.test(symbolOf(sibling(token, -1))),
  );
}

export function imports(program: Program, module: string): boolean {
  return importsOf(program, module).length > 0;
}

function declarationOf(program: Program, { variable, first }: Place): Place | undefined {
  return program.declarations.get(variable)?.findLast((declared) => {
    const statement = tree.statementOf(declared.first);
    const isLoop = /^for(?:each)?$/.test(symbolOf(statement[0]));
    const scope = isLoop ? statement.at(-1) : tree.blocksAround(declared.first)[0];
    return declared.first.at <= first.at && scope !== undefined && first.end <= scope.end;
  });
}

function isDeclared({ first }: Place): boolean {
  const list = first.parent?.kind === '(' ? first.parent : undefined;
  return [first, list].some((node) => /^(?:my|state)$/.test(symbolOf(sibling(node, -1))));
}

function writesTo(place: Place): Write[] {
  const list = place.first.parent;
  const isListed = isGroup(list, '(') && symbolOf(sibling(list, 1)) === '=';
  const operator = sibling(isListed ? list : place.last, 1);
  if (!operator || !ASSIGNS.test(symbolOf(operator))) return [];
  const write = {
    place,
    operator: symbolOf(operator),
    operands: tree.operandsAfter(operator, ','),
  };
  if (!isListed) return [write];
  const position = tree.splitAt(list.nodes, ',').findIndex((item) => item.includes(place.first));
  return [{ ...write, position }];
}

function pushAt(token: Token): Write[] {
  if (!/^(?:push|unshift)$/.test(symbolOf(token))) return [];
  const all = tree.argumentsOf(token);
  const [target = []] = tree.splitAt(all, ',', '=>');
  const place = DECLARATOR.test(symbolOf(target[0])) ? undefined : placeOf(target);
  return place ? [{ place, operator: token.text, operands: all.slice(target.length + 1) }] : [];
}
