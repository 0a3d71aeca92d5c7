// Works out what a Perl expression gives, as far as literals and plain variables decide it.

import { isGroup, sibling, splitAt, symbolOf, type Node, type Token } from '../syntax/tree.js';
import { placeOf, type Place } from './places.js';
import type { Program } from './program.js';
import { returnedValues } from './subs.js';
import { interpolate, listItems, numberText, constantText, type Value } from './value.js';
import { valueAt } from './variables.js';

/** Without parentheses, these take all the rest of the list. */
const LIST_OPERATOR = /^(?:map|grep|split|join|sprintf)$/;

/** The values of a list. Each part that only running the script could tell is one `unknown`. */
export function evaluate(program: Program, nodes: readonly Node[]): Value[] {
  const greedy = nodes.findIndex(
    (node) =>
      LIST_OPERATOR.test(symbolOf(node)) &&
      !isGroup(sibling(node, 1), '(') &&
      symbolOf(sibling(node, 1)) !== '=>',
  );
  const items = splitAt(greedy < 0 ? nodes : nodes.slice(0, greedy + 1), ',', '=>');
  if (greedy >= 0) items.at(-1)?.push(...nodes.slice(greedy + 1));
  return items.flatMap((from) => itemOf(program, from) ?? { kind: 'unknown', from });
}

function itemOf(program: Program, from: readonly Node[]): Value | readonly Value[] | undefined {
  const [first, ...rest] = from;
  const last = from.at(-1);
  if (!first) return undefined;
  const symbol = symbolOf(first);
  const isKey = symbolOf(sibling(last, 1)) === '=>' && last?.kind === 'word';
  if (isKey && from.length === (symbol === '-' ? 2 : 1)) {
    return { kind: 'text', text: from.map(symbolOf).join(''), from };
  }

  const place = placeOf(from);
  if (place) return contentOf(program, place, from);
  const [target = [], ...assigned] = splitAt(from, '=');
  // The `$b = 0` of `$a = $b = 0`.
  if (assigned.length > 0 && placeOf(target)) return evaluate(program, assigned.at(-1) ?? []);
  if (symbol === '\\') return referenceTo(program, rest, from);
  if (symbol === 'sub' && isGroup(last, '{')) return { kind: 'code', body: last, from };
  if (symbol === '+' || symbol === 'sort') return evaluate(program, rest);
  if (symbol === '-' && last?.kind === 'number' && from.length === 2) {
    return { kind: 'text', text: `-${numberText(last.text)}`, from };
  }
  if (symbol === 'keys') {
    const pairs = evaluate(program, rest);
    return pairs.length % 2 === 0 ? pairs.filter((_, index) => index % 2 === 0) : undefined;
  }
  if (isGroup(first) && rest.length === 0) {
    const items = evaluate(program, first.nodes);
    return first.kind === '('
      ? items
      : { kind: first.kind === '[' ? 'array' : 'hash', items, from };
  }
  const hasNoArguments = rest.every((node) => isGroup(node, '(') && node.nodes.length === 0);
  if (!isGroup(first) && hasNoArguments) return tokenValue(program, first);

  const parts = splitAt(from, '.');
  if (parts.length < 2) return undefined;
  const texts = parts.map((part) => constantText(evaluate(program, part)[0]));
  return texts.includes(undefined) ? undefined : { kind: 'text', text: texts.join(''), from };
}

function tokenValue(program: Program, token: Token): Value | readonly Value[] | undefined {
  const from = [token];
  const text = (known: string): Value => ({ kind: 'text', text: known, from });
  if (token.kind === 'string') return text(token.text);
  if (token.kind === 'number') return text(numberText(token.text));
  if (token.kind === 'words') return token.text.split(/\s+/).filter(Boolean).map(text);
  if (token.kind === 'template') {
    const known = interpolate(token.text, (name) => {
      const place = { variable: `$${name}`, keys: [], sigil: '$', first: token, last: token };
      const value = valueAt(program, place, token);
      return value.condition ? undefined : constantText(value);
    });
    return known === undefined ? undefined : text(known);
  }
  if (symbolOf(token) === 'undef') return { kind: 'undef', from };
  return returnedValues(program, token.text.replace(/^&/, ''));
}

function contentOf(
  program: Program,
  place: Place,
  from: readonly Node[],
): Value | readonly Value[] | undefined {
  const value = valueAt(program, place, place.last);
  // A variable that nothing here sets, such as `@_` or `$ENV{HOME}`, gets its value elsewhere.
  if (value.kind === 'undef') return undefined;
  if (value.kind === 'unknown') return { ...value, from };
  if (place.sigil === '$') return value;
  const items = listItems(
    value.kind === 'reference' ? valueAt(program, value.place, place.last) : value,
  );
  // Nobody passes a list that stays empty, so something out of sight fills it.
  return items.length > 0 ? items : undefined;
}

function referenceTo(program: Program, nodes: Node[], from: readonly Node[]): Value | undefined {
  const [first] = nodes;
  if (first?.kind === 'variable' && first.text.startsWith('&') && nodes.length === 1) {
    const name = first.text.replace(/^&(?:main)?(?:::)?/, '');
    return { kind: 'code', body: program.subs.get(name), name, from };
  }
  // `\(my $top = 10)` declares, sets and refers at once.
  const place = placeOf(isGroup(first, '(') ? (splitAt(first.nodes, '=')[0] ?? []) : nodes);
  return place && { kind: 'reference', place, from };
}
