// Reads Getopt::Euclid's POD as a declaration. `fromEuclid` and `std-cli port` both start here.

import { declarationOf, type PerlDeclaration } from '../declaration.js';
import type { Entry } from '../entries.js';
import { readForm } from '../forms.js';
import { atLine, linesOf, type Line, type Reader } from '../reader.js';
import { itemsOf, podLines, type Item } from './items.js';
import { helpOf, withDefault } from './prose.js';
import { readRule, withBrackets } from './rules.js';

const VERSION_SECTION = /^=head1[ \t]+VERSION[ \t]*$([^]*?)(?=^=head1|(?![^]))/im;

/** `text` is POD, or a whole Perl script with POD in it. */
export function readEuclid(text: string, reader: Reader): PerlDeclaration {
  const lines = podLines(linesOf(text));
  const filledIn = new Map<Line, string>();
  const entries = itemsOf(lines, reader).flatMap((item) => {
    const entry = entryOf(item, reader);
    if (!entry) return [];
    const prose = item.prose.map((line) => {
      const shown = atLine(line, reader, () => withDefault(line, entry)) ?? line.text;
      filledIn.set(line, shown);
      return shown;
    });
    return { ...entry, help: helpOf(prose) };
  });

  const [options, settings] = declarationOf(entries, reader);
  const manual = lines.map((line) => filledIn.get(line) ?? line.text).join('\n');
  const [version] = /\d+(?:[._]\d+)+/.exec(VERSION_SECTION.exec(manual)?.[1] ?? '') ?? [];
  return [options, { ...settings, ...(version && { version }), manual }];
}

function entryOf({ line, required, rules }: Item, reader: Reader): Entry | undefined {
  const form = atLine(line, reader, () => readForm(withBrackets(line.text).slice(5).trim()));
  if (!form) return undefined;
  return rules.reduce<Entry>(
    (entry, rule) => ({ ...entry, ...atLine(rule, reader, () => readRule(rule, entry)) }),
    { line, form, required },
  );
}
