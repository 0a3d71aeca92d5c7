// Writes POD from its items, and runs command lines against a declaration.

import { fromEuclid } from 'std-cli/perl';
import * as support from '../support/parse.js';

/** An item is its form, or its form and then its rules. */
export function section(title, items) {
  const paragraphs = items.flatMap((item) => {
    const [form, ...rules] = [item].flat();
    const euclid = rules.length > 0 ? [['=for Euclid:', ...rules].join('\n    ')] : [];
    return [`=item ${form}`, 'Some words.', ...euclid];
  });
  return [`=head1 ${title}`, '=over', ...paragraphs, '=back', ''].join('\n\n');
}

export const options = (...items) => section('OPTIONS', items);
export const required = (...items) => section('REQUIRED ARGUMENTS', items);

/** `set`, `mistake` and `output` of support/parse.js, for one tool. */
export function tool([declared, settings]) {
  const bound = (run) => (argv, more) => run(declared, argv, { ...settings, ...more });
  return {
    set: bound(support.set),
    mistake: bound(support.mistake),
    output: bound(support.output),
  };
}

export const euclid = (...items) => tool(fromEuclid(options(...items)));
