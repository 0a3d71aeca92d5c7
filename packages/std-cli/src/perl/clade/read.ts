// Reads Getopt::Clade's text as a declaration: one option a line, then what it does, then its
// annotations, as in `-l[en] [=] <l:+int>  Display length [default: 24]`.

import { declarationOf, type PerlDeclaration } from '../declaration.js';
import type { Entry } from '../entries.js';
import { joinForms, readForm } from '../forms.js';
import { atLine, linesOf, type Line, type Reader } from '../reader.js';
import { readValueType } from '../values/types.js';
import { readLiteral, STRING } from '../values/literals.js';

const PLACEHOLDER = /<([^<>:]+)(?::(\/.*?\/|[^<>]+))?>/g;
/** Loose enough to take in what `readForm` refuses, which would otherwise pass for description. */
const VALUES = `(?:(?: *\\[=\\])? *\\[?${PLACEHOLDER.source}[^\\s|]*)*`;
const ALTERNATIVE = `[^\\s<|]*(?: *=(?= *<))?${VALUES}`;
const HEAD = new RegExp(`^${ALTERNATIVE}(?: *\\| *${ALTERNATIVE})*`);

/** A `]` ends it, unless that is in a string or closes a list. */
const INSIDE = `(?:${STRING.source}|[^[\\]])*`;
const ANNOTATION = new RegExp(
  `\\[ *(?:([a-z]+) *:( *\\[${INSIDE}\\] *|${INSIDE})|([a-z]+) *)\\]`,
  'g',
);
/** Those of Getopt::Declare, Clade's forerunner. Any other word in brackets is description. */
const BARE_ANNOTATIONS = [
  'required',
  'repeatable',
  'ditto',
  'undocumented',
  'nocase',
  'strict',
  'tight',
  'debug',
];

export function readClade(text: string, reader: Reader): PerlDeclaration {
  const entries: Entry[] = [];
  let indentation = Infinity;

  for (const line of linesOf(text).filter(({ text }) => text.trim())) {
    atLine(line, reader, () => {
      const body = line.text.trim();
      const depth = line.text.search(/\S/);
      const last = entries.at(-1);
      if (last && depth > indentation && !/^[-<{]/.test(body)) return describe(last, body, line);

      indentation = depth;
      const [head = ''] = HEAD.exec(body) ?? [];
      const entry = entryOf(head, line);
      const description = body.slice(head.length).trim();
      if (!/\[ *ditto *\]/.test(description)) entries.push(entry);
      else if (last) addAlternative(last, entry);
      else throw new SyntaxError('[ditto] needs an option before it');
      describe(entries.at(-1) ?? entry, description, line);
    });
  }
  return declarationOf(entries, reader);
}

function entryOf(head: string, line: Line): Entry {
  const form = readForm(head.replace(PLACEHOLDER, '<$1>'));
  const types = new Set([...head.matchAll(PLACEHOLDER)].flatMap(([, , type]) => type ?? []));
  const [type, another] = types;
  if (another) throw new SyntaxError('give each of its alternatives the same type');
  return {
    line,
    form,
    ...(type && { valueType: { line, value: readValueType(type.trim(), 'value') } }),
  };
}

/** `[ditto]` gives the option before it more names. */
function addAlternative(last: Entry, { form, valueType }: Entry): void {
  if (last.form.names.length === 0 || form.names.length === 0) {
    throw new SyntaxError('[ditto] is for options, not arguments');
  }
  if (valueType && JSON.stringify(valueType.value) !== JSON.stringify(last.valueType?.value)) {
    throw new SyntaxError('give each of its alternatives the same type');
  }
  last.form = joinForms(last.form, form);
}

function describe(entry: Entry, description: string, line: Line): void {
  const words = description.replace(
    ANNOTATION,
    (whole, name: string | undefined, value: string, bare: string | undefined) => {
      if (bare && !BARE_ANNOTATIONS.includes(bare)) return whole;
      if (bare === 'required' || bare === 'repeatable') entry[bare] = true;
      else if (name === 'default') {
        if (!entry.form.placeholder) throw new SyntaxError('only a placeholder has a default');
        entry.default = { line, value: readLiteral(value.trim()) };
      } else if (bare !== 'ditto') {
        throw new SyntaxError(
          'the annotations are [default: X], [required], [repeatable] and [ditto]',
        );
      }
      return '';
    },
  );
  if (/\[ *default *:/.test(words)) throw new SyntaxError('close [default: X] on its line');
  entry.help = `${entry.help ?? ''} ${words}`.replace(/\s+/g, ' ').trim();
}
