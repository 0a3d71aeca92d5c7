// Numbers and data as people like to read them.

import { knownSecrets } from '../../process/known-secrets.js';
import type * as YamlWriter from './yaml.js';

const yamlWriter = (): typeof YamlWriter => require('./yaml.js') as typeof YamlWriter;

const CLOCK_UNITS = [
  { name: 'w', seconds: 604_800, after: '' },
  { name: 'd', seconds: 86_400, after: ' ' },
  { name: 'h', seconds: 3600, after: ':' },
  { name: 'm', seconds: 60, after: ':' },
  { name: 's', seconds: 1, after: '' },
];
const PREFIXES = ['a', 'f', 'p', 'n', 'u', 'm', '', 'k', 'M', 'G', 'T', 'P', 'E'];

/**
 * A time in seconds, down to the smallest unit that its significant digits reach.
 *
 * @example
 * timeUnit(10.1); // '10.10s'
 * timeUnit(88_200); // '1d 0h:30m'
 */
export function timeUnit(seconds: number, digits = 4): string {
  if (seconds < 0) return `-${timeUnit(-seconds, digits)}`;
  if (seconds === 0 || !Number.isFinite(seconds)) return `${seconds}s`;
  if (Number(seconds.toPrecision(digits)) < 1) return fractionOfSecond(seconds, digits);

  const decimals = Math.max(
    digits - 1 - Math.floor(Math.log10(Number(seconds.toPrecision(digits)))),
    0,
  );
  const reach = seconds / 10 ** digits;
  const units = CLOCK_UNITS.filter((unit, index) => index === 0 || unit.seconds >= reach);
  const step = (units.at(-1)?.seconds ?? 1) / 10 ** decimals;

  // Rounding first lets a carry reach the larger units: 119.99 is 2m:0s, and never 1m:60s.
  let left = Math.round(seconds / step);
  let text = '';
  for (const [index, unit] of units.entries()) {
    const steps = Math.round(unit.seconds / step);
    if (index === units.length - 1) return text + (left / steps).toFixed(decimals) + unit.name;
    const count = Math.floor(left / steps);
    if (text || count > 0) text += count + unit.name + unit.after;
    left -= count * steps;
  }
  return text;
}

function fractionOfSecond(seconds: number, digits: number): string {
  const rounded = Number(seconds.toPrecision(digits));
  const [name, scale] = rounded >= 1e-3 ? ['ms', 1e3] : rounded >= 1e-6 ? ['us', 1e6] : ['ns', 1e9];
  return `${Number((rounded * scale).toPrecision(digits))}${name}`;
}

/**
 * A number with an SI prefix, from atto to exa, and `u` for micro.
 *
 * @example
 * sciUnit(1_234_567, 'B'); // '1.23MB'
 */
export function sciUnit(value: number, unit = '', digits = 3): string {
  if (value === 0 || !Number.isFinite(value)) return value + unit;
  const rounded = value.toExponential(digits - 1);
  const [mantissa = 0, exponent = 0] = rounded.split('e').map(Number);
  const thousands = Math.floor(exponent / 3);
  const prefix = PREFIXES[thousands + PREFIXES.indexOf('')];
  if (prefix === undefined) return rounded + unit;
  const shift = exponent - 3 * thousands;
  return (mantissa * 10 ** shift).toFixed(Math.max(digits - 1 - shift, 0)) + prefix + unit;
}

/**
 * Any value as YAML, or as Node shows it where YAML cannot hold it.
 *
 * @example
 * anyDump({ teams: ['a', 'b'] }); // 'teams:\n  - a\n  - b\n'
 */
export function anyDump(value: unknown): string {
  let yaml = '';
  try {
    // A secret that is folded at a space would no longer be found and masked.
    const mayFold = !knownSecrets().some((secret) => secret.includes(' '));
    yaml = yamlWriter().dump(value, mayFold ? {} : { lineWidth: -1 });
  } catch {
    // Functions, symbols and the like are left to inspect.
  }
  return yaml || `${process.getBuiltinModule('node:util').inspect(value, { depth: null })}\n`;
}
