// Finds an option's default: what its variable holds at the call, or is given if it is still unset.

import { parseOptionSpec } from '../../../model/grammar.js';
import type { Option, Scalar } from '../../../model/model.js';
import type { Report } from '../notes.js';
import { isCertain } from '../reading/order.js';
import { excerptOf, sourceLine, type Program } from '../reading/program.js';
import { listItems, constantText, type Value } from '../reading/value.js';
import { valueAt, writtenValue } from '../reading/variables.js';
import { argumentsOf, statementOf } from '../syntax/tree.js';
import type { Spec } from './specs.js';
import { usesOf } from './uses.js';

type Kind = Pick<Option, 'type' | 'shape' | 'negatable' | 'bare'>;

/** `flag` is how messages name the option. */
export function defaultOf(program: Program, spec: Spec, flag: string, report: Report): unknown {
  const { place, call, ending } = spec;
  if (!place) return undefined;
  const kind = parseOptionSpec(`name${ending}`);
  // The call's own arguments may set it, as in `\(my $top = 10)`.
  const before = valueAt(program, place, argumentsOf(call.token).at(-1) ?? call.token);
  const value = before.kind === 'undef' && !before.condition ? fallbackOf(program, spec) : before;
  if (!value) return undefined;

  const literal = literalOf(value, kind);
  if (literal === null) {
    const code = excerptOf(program, value.from);
    report(value.from[0] ?? spec, `the default of ${flag} is not a literal of its type: ${code}`);
    return undefined;
  }
  const condition = value.condition ?? listItems(value).find((item) => item.condition)?.condition;
  if (condition) report(condition, `the default of ${flag} may be changed here, on a condition`);

  const addsUp = kind.shape !== 'single' || kind.type === 'count' || kind.bare === 'increment';
  const isEmpty = !literal || (typeof literal === 'object' && Object.keys(literal).length === 0);
  if (addsUp && value === before && !isEmpty) {
    report(value.from[0], `${flag} takes the place of its default, where Perl added to it`);
  }
  return literal;
}

/** `$top ||= 10` or `$top = 10 unless defined $top`, before anything else looks at `$top`. */
function fallbackOf(program: Program, spec: Spec): Value | undefined {
  const [use] = usesOf(program, spec);
  const write = use && program.writesAround(use).find(({ place }) => place === use);
  if (!use || !write) return undefined;
  const statement = statementOf(use.first);
  if (statement[0] !== use.first) return undefined;

  const rest = statement.slice(statement.indexOf(write.operands.at(-1) ?? use.last) + 1);
  if (/^(?:\|\||\/\/)=$/.test(write.operator)) {
    return isCertain(program, use.first, spec.call.token)
      ? writtenValue(program, write)
      : undefined;
  }
  const isAlongside = use.first.parent === statementOf(spec.call.token)[0]?.parent;
  const test = sourceLine(program, rest).replace(/[\s()]/g, '');
  const own = sourceLine(program, [use.first, use.last]).replace(/\s/g, '');
  const testsItself = test.replace(/^(?:unless|if!|ifnot)(?:defined|exists)?/, '') === own;
  return write.operator === '=' && isAlongside && testsItself
    ? writtenValue(program, write)
    : undefined;
}

/** `undefined` for what stands for no default, and `null` for what cannot be one. */
function literalOf(value: Value, kind: Kind): unknown {
  if (value.kind === 'undef') return undefined;
  if (kind.shape === 'single') {
    const scalar = scalarOf(value, kind);
    // A flag that cannot be negated is off anyway.
    return scalar === false && !kind.negatable ? undefined : scalar;
  }
  if (value.kind !== (kind.shape === 'list' ? 'array' : 'hash')) return null;
  const certain = listItems(value).filter(({ condition }) => !condition);
  const isKey = (index: number): boolean => kind.shape === 'map' && index % 2 === 0;
  const items = certain.map((item, index) =>
    isKey(index) ? constantText(item) : scalarOf(item, kind),
  );
  if (items.some((item) => item === undefined || item === null)) return null;
  if (kind.shape === 'list') return items;
  const pairs = items.flatMap((key, index) => (isKey(index) ? [[key, items[index + 1]]] : []));
  return items.length % 2 === 0 ? Object.fromEntries(pairs) : null;
}

function scalarOf(value: Value, { type }: Kind): Scalar | null | undefined {
  const text = constantText(value);
  if (text === undefined) return null;
  if (type === 'string') return text;
  if (type === 'flag') return text === '' || text === '0' ? false : text === '1' || null;
  if (text === '') return undefined;
  const number = /^[-+]?[\d.]+(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return (type === 'number' ? Number.isFinite(number) : Number.isSafeInteger(number))
    ? number
    : null;
}
