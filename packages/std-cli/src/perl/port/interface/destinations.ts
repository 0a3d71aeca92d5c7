// Finds where Perl put an option's value, which may also make the option a list, a map or a count.

import { placeAt, type Place } from '../reading/places.js';
import { sourceLine, type Program } from '../reading/program.js';
import type { Value } from '../reading/value.js';
import { valueAt } from '../reading/variables.js';
import { descendantsOf, splitAt, symbolOf } from '../syntax/tree.js';
import type { Call } from './calls.js';

export interface Destination {
  readonly place?: Place | undefined;
  /** A callback, or an expression that only running the script could tell. */
  readonly code?: Value;
}

/** `given` is what follows the spec, and `store` the hash in front of all specs. */
export function linked(
  program: Program,
  call: Call,
  { names: [name = ''], ending }: { readonly names: readonly string[]; readonly ending: string },
  given: Value | undefined,
  store: Place | undefined,
): Destination & { readonly ending: string } {
  const { token } = call;
  const [sigil = '$'] = /[@%]/.exec(ending) ?? [];
  const global = `${sigil}opt_${name.replace(/\W/g, '_')}`;
  const implied: Place = store
    ? { ...store, sigil: '$', keys: [...store.keys, name] }
    : { variable: global, keys: [], sigil, first: token, last: token };

  const stored = store && valueAt(program, implied, token);
  const link = given ?? stored;
  const as = (mark: string | undefined): string => {
    const isShaped = !/^[=:]/.test(ending) || /[@%{+]/.test(ending);
    return isShaped || (mark !== '@' && mark !== '%') ? ending : ending + mark;
  };
  switch (link?.kind) {
    case 'reference':
      return { place: link.place, ending: as(link.place.sigil) };
    case 'array':
    case 'hash':
      return { place: given ? undefined : implied, ending: as(link.kind === 'array' ? '@' : '%') };
    case 'code':
      return { code: link, ...collected(program, link, ending, as('@')) };
    default:
      return given ? { code: given, ending } : { place: implied, ending };
  }
}

/** Perl runs a callback at each use. One that pushes or counts needs all those uses kept. */
function collected(
  program: Program,
  callback: Value & { readonly kind: 'code' },
  ending: string,
  asList: string,
): { readonly ending: string } {
  if (!callback.body) return { ending };
  const pushes = descendantsOf(callback.body).some((node) => symbolOf(node) === 'push');
  if (pushes) return { ending: asList };
  const [only = [], another] = splitAt(callback.body.nodes, ';');
  const counts = !another && /^\+\+|\+\+$/.test(sourceLine(program, only));
  const isPlace = only.some((node) => placeAt(node));
  return { ending: ending === '' && counts && isPlace ? '+' : ending };
}
