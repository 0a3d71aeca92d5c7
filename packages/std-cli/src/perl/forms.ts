// Reads how an option or argument is typed: `-i[nfile] [=] <file> | --from <file>`, or `<file>...`.

import { canNameAnOption, namesBetween } from '../model/grammar.js';

export interface Form {
  /** Without their dashes, with and without each part in brackets. None for an argument. */
  readonly names: readonly string[];
  /** Whether some name has a part in brackets. */
  readonly abbreviate: boolean;
  readonly placeholder: string | undefined;
  /** Whether `...` follows the placeholder. */
  readonly isList: boolean;
}

const ARGUMENT = /^(\[?)<([^<>]+)>(\.\.\.)?(\]?)$/;
const OPTION = /^(?:-\[-\]|\[-\]-|--?)((?:[^\s<=[]|\[(?![=<]))+)\s*(.*)$/;
const VALUE = /^(?:\[=\]|=)?\s*<([^<>]+)>(\.\.\.)?$/;
const INNERMOST = /\[([^[\]]*)\]/;

export function readForm(text: string): Form {
  const [, open, placeholder, dots, close] = ARGUMENT.exec(text) ?? [];
  if (placeholder && Boolean(open) === Boolean(close)) {
    return { names: [], abbreviate: false, placeholder, isList: Boolean(dots) };
  }
  return text
    .split(/\s*\|\s*(?![^[]*\])/)
    .map(readOption)
    .reduce(joinForms);
}

/** Two ways to type one option. */
export function joinForms(first: Form, second: Form): Form {
  if (first.placeholder !== second.placeholder || first.isList !== second.isList) {
    throw new SyntaxError('give each of its alternatives the same placeholder');
  }
  return {
    ...first,
    names: [...new Set([...first.names, ...second.names])],
    abbreviate: first.abbreviate || second.abbreviate,
  };
}

/** The lengths between its names: `in`, `inf`, `infi` and `infil` for `-i[nfile]`. */
export function abbreviationsOf({
  names,
  abbreviate,
}: Pick<Form, 'names' | 'abbreviate'>): string[] {
  return abbreviate ? namesBetween(names) : [];
}

function readOption(text: string): Form {
  const [, flag, value = ''] = OPTION.exec(text) ?? [];
  if (!flag) {
    throw new SyntaxError("expected an option such as '-l[en] <l>', or an argument, '<file>'");
  }
  const names = [...new Set(spellOut(flag))].sort((a, b) => a.length - b.length);
  if (flag.startsWith('[') || !names.every(canNameAnOption)) {
    throw new SyntaxError('a name has letters, digits, - and _, and its start is not in brackets');
  }
  const [, placeholder, dots] = VALUE.exec(value) ?? [];
  if (value && !placeholder) {
    throw new SyntaxError("only one placeholder can follow a name: '<x>', '[=] <x>' or '<x>...'");
  }
  return { names, abbreviate: flag.includes('['), placeholder, isList: Boolean(dots) };
}

/** `m[in[imum]]` is `m`, `min` or `minimum`. */
function spellOut(flag: string): string[] {
  if (!INNERMOST.test(flag)) return [flag];
  return [flag.replace(INNERMOST, '$1'), flag.replace(INNERMOST, '')].flatMap(spellOut);
}
