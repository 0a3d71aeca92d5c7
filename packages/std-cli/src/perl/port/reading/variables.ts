// Works out what a variable holds at some point, by going through the writes that come before.

import type { Node } from '../syntax/tree.js';
import { evaluate } from './expressions.js';
import { compareRuns, isCertain, runsBefore } from './order.js';
import type { Place } from './places.js';
import { sameVariable, type Program, type Write } from './program.js';
import { entryOf, listItems, constantText, type Value } from './value.js';

/** Bounds a value that doubles with every line. */
const LONGEST = 100_000;
const written = new WeakMap<Write, Value>();

/** `undef`, if nothing has set it by the time that `reader` runs. */
export function valueAt(program: Program, place: Place, reader: Node): Value {
  return writesBefore(program, place, reader).reduce<Value>(
    (before, write) => {
      const after = apply(before, write, writtenValue(program, write), place);
      if (after === before || isCertain(program, write.place.first, reader)) return after;
      return eitherOf(before, after, write.place.first);
    },
    { kind: 'undef', from: [] },
  );
}

/** The writes to a place, to what holds it and to what it holds, in the order that they run. */
export function writesBefore(program: Program, place: Place, reader: Node): Write[] {
  return program
    .writesAround(place)
    .filter((write) => runsBefore(program, endOf(write), reader))
    .filter((write) => sameVariable(program, write.place, place))
    .sort((a, b) => compareRuns(program, endOf(a), endOf(b)));
}

/** What a write gives to its own place. */
export function writtenValue(program: Program, write: Write): Value {
  const known = written.get(write);
  if (known) return known;
  const { place, operands: from, position = 0 } = write;
  written.set(write, { kind: 'unknown', from });

  const values = evaluate(program, from);
  const size = values.reduce((sum, next) => sum + 1 + (constantText(next)?.length ?? 0), 0);
  // An unknown part of a list may stand for any number of values.
  const isShifted = values.slice(0, position).some(({ kind }) => kind === 'unknown');
  let value: Value = values[position] ?? { kind: isShifted ? 'unknown' : 'undef', from };
  if (place.sigil !== '$') {
    value = { kind: place.sigil === '@' ? 'array' : 'hash', items: values.slice(position), from };
  }
  if (size > LONGEST) value = { kind: 'unknown', from };
  written.set(write, value);
  return value;
}

function endOf({ place, operands }: Write): Node {
  return operands.at(-1) ?? place.last;
}

function apply(before: Value, write: Write, value: Value, place: Place): Value {
  const { operator, operands: from } = write;
  const depth = place.keys.length;
  if (write.place.keys.length > depth) {
    if (write.place.keys.length > depth + 1 || before.kind === 'unknown') return before;
    const text = write.place.keys[depth];
    const at = [write.place.first, write.place.last];
    const key: Value =
      text === undefined ? { kind: 'unknown', from: at } : { kind: 'text', text, from: at };
    const kind = write.place.last.kind === '[' ? 'array' : 'hash';
    return { kind, items: [...listItems(before), ...(kind === 'hash' ? [key] : []), value], from };
  }

  const given = place.keys
    .slice(write.place.keys.length)
    .reduce<Value>((hash, key) => entryOf(listItems(hash), key) ?? { kind: 'undef', from }, value);
  if (operator === '=') return given;
  if (operator === '||=' || operator === '//=') return before.kind === 'undef' ? given : before;
  if (operator === 'push' || operator === 'unshift') {
    const listOf = (list: Value): readonly Value[] =>
      list.kind === 'unknown' ? [list] : listItems(list);
    const [head, tail] = operator === 'push' ? [before, given] : [given, before];
    return { kind: 'array', items: listOf(head).concat(listOf(tail)), from };
  }
  if (operator === '.=' && before.kind === 'text' && given.kind === 'text') {
    return { ...before, text: (before.text + given.text).slice(0, LONGEST) };
  }
  return { kind: 'unknown', from };
}

/** After a write that may not run, a list has the items of both cases, and a scalar its first value. */
function eitherOf(before: Value, after: Value, condition: Node): Value {
  if (!('items' in after)) return { ...before, condition: before.condition ?? condition };
  const old = new Set(listItems(before));
  const added = after.items.filter((item) => !old.has(item));
  return {
    ...after,
    items: [...listItems(before), ...added.map((item) => ({ ...item, condition }))],
  };
}
