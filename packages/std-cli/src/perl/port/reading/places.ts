// Reads where a value is kept: `$name`, `$opt{name}`, `$opt->{name}` or `@{ $opt{name} }`.

import { groupBy } from '../../../model/group-by.js';
import { isGroup, sibling, symbolOf, type Node } from '../syntax/tree.js';

export interface Place {
  /** With the sigil that declares it: `%opt` for `$opt{name}`. */
  readonly variable: string;
  /** The subscripts. One that is worked out at run time is absent. */
  readonly keys: readonly (string | undefined)[];
  /** Whether it is meant as a scalar, an array or a hash. */
  readonly sigil: string;
  readonly first: Node;
  readonly last: Node;
}

export const DECLARATOR = /^(?:my|our|local|state)$/;

/** The place that starts at a node, with all the subscripts that follow. */
export function placeAt(first: Node | undefined): Place | undefined {
  if (first?.kind !== 'variable') return undefined;
  const [, sigil, reference, written = ''] = /^([$@%])(\$?)([\w:']*)$/.exec(first.text) ?? [];
  if (!sigil) return undefined;
  const name = written.replaceAll("'", '::').replace(/^(?:main)?::/, '');
  if (reference) return subscripted({ variable: `$${name}`, keys: [], sigil, first, last: first });
  if (name) return named(name, { sigil, first, last: first });

  const last = sibling(first, 1);
  if (!isGroup(last, '{')) return undefined;
  const [only] = last.nodes;
  if (only?.kind === 'word' && last.nodes.length === 1) {
    return named(only.text, { sigil, first, last });
  }
  const inner = placeOf(last.nodes);
  return inner && subscripted({ ...inner, sigil, first, last });
}

/** The place that these nodes are, with or without `my`, and nothing more. */
export function placeOf(nodes: readonly Node[]): Place | undefined {
  const place = placeAt(nodes[DECLARATOR.test(symbolOf(nodes[0])) ? 1 : 0]);
  return place?.last === nodes.at(-1) ? place : undefined;
}

/** Gives a function that finds the items at one place. A computed subscript matches nothing. */
export function byPlace<Item>(
  items: readonly Item[],
  placeOfItem: (item: Item) => Place | undefined,
): (place: Place | undefined) => readonly Item[] {
  const idOf = (place: Place | undefined): string =>
    !place || place.keys.includes(undefined) ? '' : JSON.stringify([place.variable, ...place.keys]);
  const groups = groupBy(items, (item) => idOf(placeOfItem(item)));
  groups.delete('');
  return (place) => groups.get(idOf(place)) ?? [];
}

/** Whether `inner` is `outer`, or lies somewhere in it. */
export function holds(outer: Place, inner: Place): boolean {
  return (
    outer.variable === inner.variable &&
    outer.keys.every((key, index) => key !== undefined && key === inner.keys[index])
  );
}

function named(name: string, start: Pick<Place, 'sigil' | 'first' | 'last'>): Place {
  const next = sibling(start.last, 1);
  const owner = isGroup(next, '{') ? '%' : isGroup(next, '[') ? '@' : start.sigil;
  return subscripted({ ...start, variable: owner + name, keys: [] });
}

function subscripted(place: Place): Place {
  const next = sibling(place.last, 1);
  const [, sigil] = /^->([@%])\*$/.exec(symbolOf(next)) ?? [];
  if (next && sigil) return { ...place, sigil, last: next };

  const last = symbolOf(next) === '->' ? sibling(next, 1) : next;
  if (!isGroup(last) || last.kind === '(') return place;
  const isLiteral = last.nodes.every((node) => !isGroup(node) && /^[^$@(]*$/.test(node.text));
  const texts = last.nodes.map((node) => (isGroup(node) ? '' : node.text));
  const key = isLiteral && place.sigil === '$' ? texts.join('') : undefined;
  return subscripted({ ...place, keys: [...place.keys, key], last });
}
