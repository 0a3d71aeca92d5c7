// Reads durations and sizes. They stay text, in the user's spelling, until the result is made.

import { hasUnit, type Field } from './model.js';

const MILLISECONDS: Record<string, number> = {
  w: 604_800_000,
  d: 86_400_000,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
  ms: 1,
};
const NUMBER = String.raw`(\d+(?:\.\d+)?)`;

/** A whole duration: each unit at most once, the largest first. */
export const DURATION = `^(?:0|(?=.)${Object.keys(MILLISECONDS)
  .map((unit) => `(?:${NUMBER}${unit})?`)
  .join('')})$`;

/** A whole size. A small `b` would be bits, so it is not taken. */
export const SIZE = String.raw`^(?:(\d+) ?B?|${NUMBER} ?([kKMGTPmgtp])(B|iB|i)?)$`;

export const EXAMPLES = {
  duration: 'a duration, such as 250ms, 90s, 1h30m or 2d',
  size: 'a size, such as 512, 10MB or 1.5MiB',
};

/** Milliseconds or bytes, or nothing if the text is not of the field's type. */
export function quantityOf({ details }: Pick<Field, 'details'>, text: string): number | undefined {
  const quantity = details.type === 'duration' ? millisecondsIn(text) : bytesIn(text);
  return quantity !== undefined && quantity <= Number.MAX_SAFE_INTEGER ? quantity : undefined;
}

/** `min` and `max` as numbers, also where they are written with a unit. */
export function boundsOf(field: Pick<Field, 'details'>): {
  min: number | undefined;
  max: number | undefined;
} {
  const numberOf = (bound: number | string | undefined): number | undefined =>
    typeof bound !== 'string' ? bound : hasUnit(field) ? quantityOf(field, bound) : Number(bound);
  return { min: numberOf(field.details.min), max: numberOf(field.details.max) };
}

function millisecondsIn(text: string): number | undefined {
  const counts = new RegExp(DURATION).exec(text)?.slice(1);
  if (!counts) return undefined;
  const parts = Object.values(MILLISECONDS).map((unit, index) => unit * Number(counts[index] ?? 0));
  // Rounded, since 1.1 times 1000 is not 1100 in floating point.
  return Number(parts.reduce((sum, part) => sum + part).toFixed(6));
}

/** As in coreutils, `10MB` counts in thousands, and `10M` and `10MiB` count in 1024s. */
function bytesIn(text: string): number | undefined {
  const [, bytes, count, prefix, suffix] = new RegExp(SIZE).exec(text) ?? [];
  if (!prefix) return bytes === undefined ? undefined : Number(bytes);
  const power = 'KMGTP'.indexOf(prefix.toUpperCase()) + 1;
  return Math.round(Number(count) * (suffix === 'B' ? 1000 : 1024) ** power);
}
