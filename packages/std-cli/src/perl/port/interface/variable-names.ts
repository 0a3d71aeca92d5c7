// Finds what a script calls an option's value, and spells that as a long name.

import { placeAt, type Place } from '../reading/places.js';
import { sourceLine, type Program } from '../reading/program.js';
import {
  descendantsOf,
  sibling,
  splitAt,
  statementOf,
  symbolOf,
  type Group,
} from '../syntax/tree.js';
import type { Spec } from './specs.js';
import { usesOf } from './uses.js';

/** Nothing for `$opt_v` and `$opt{v}`, unless the script copies them to a better name. */
export function variableOf(program: Program, spec: Spec): string | undefined {
  const { place, code } = spec;
  if (code?.kind !== 'code') {
    const name = place && nameOf(place);
    if (name) return name;
    // A later copy is more often a step of the work than a name for the value.
    const copy = usesOf(program, spec).map(copiedTo).find(Boolean);
    return copy && nameOf(copy);
  }
  if (code.name) return longNameOf(code.name.replace(/.*::/, ''));
  return code.body && setBy(program, code.body, /^\d$/.test(spec.names.join('')));
}

/** `opt_dry_run` and `dryRun` are both `dry-run`. */
export function longNameOf(identifier: string): string | undefined {
  const words = identifier
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
  const name = words.join('-').replace(/^(?:opt(?:ion)?s?|o)(?:-|$)|-opt$/, '');
  return name.length > 1 ? name : undefined;
}

/** `sub { $check = 1 }` is `check`, with 0 it is `no-check`, and `sub { $level = 9 }` is `level-9`. */
function setBy(program: Program, body: Group, isDigit: boolean): string | undefined {
  const [statement = []] = splitAt(body.nodes, ';');
  const code = sourceLine(program, statement);
  if (!/^(?:\$|\+\+|push\b)/.test(code)) return undefined;
  const [target] = descendantsOf(body).flatMap((node) => placeAt(node) ?? []);
  const name = target && nameOf(target);
  const [, value] = /= ?['"]?(\w+)['"]?$/.exec(code) ?? [];
  if (!name || value === undefined || (value === '1' && !isDigit)) return name;
  return longNameOf(value === '0' && !isDigit ? `no-${name}` : `${name}-${value}`);
}

/** The `$file` of `my $file = $opt{f};` or of `$file = $opt_f if $opt_f`. */
function copiedTo({ first, last }: Place): Place | undefined {
  const isWhole = /^(?:|;|\|\||\/\/|if|or)$/.test(symbolOf(sibling(last, 1)));
  if (symbolOf(sibling(first, -1)) !== '=' || !isWhole) return undefined;
  const [target] = statementOf(first).flatMap((node) => placeAt(node) ?? []);
  return target && target.last === sibling(first, -2) ? target : undefined;
}

function nameOf({ variable, keys }: Place): string | undefined {
  if (keys.length === 0) return longNameOf(variable.replace(/^.(?:.*::)?/, ''));
  return longNameOf(keys.findLast((key) => !/^\d*$/.test(key ?? '')) ?? '');
}
