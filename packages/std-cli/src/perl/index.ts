// 'std-cli/perl': tools that are declared by their documentation.

import { blamingCaller } from '../messages/errors.js';
import { authorMistake } from '../messages/wording.js';
import type { Manual } from '../model/declaration.js';
import { readClade } from './clade/read.js';
import type { PerlDeclaration } from './declaration.js';
import { readEuclid } from './euclid/read.js';
import { givenPod, ownPod } from './euclid/source.js';
import { strictReader } from './reader.js';

export type { PerlDeclaration, PerlSettings } from './declaration.js';

/**
 * Declares a tool from POD, as Getopt::Euclid does. By default that is the POD comment of the file
 * that calls it, or else of the running script.
 *
 * @example
 * const opts = stdGetOptions(...fromEuclid());
 */
export const fromEuclid: (pod?: Manual) => PerlDeclaration = blamingCaller((pod?: Manual) => {
  const source = pod === undefined ? ownPod(fromEuclid) : givenPod(pod);
  return readEuclid(source.pod, strictReader(source.place));
});

/**
 * Declares a tool from lines of usage text, as Getopt::Clade does.
 *
 * @example
 * const opts = stdGetOptions(...fromClade('-t[op] [=] <n:+int>  Rows to show [default: 10]'));
 */
export const fromClade: (text: string) => PerlDeclaration = blamingCaller((text: string) => {
  if (typeof text !== 'string') throw authorMistake('fromClade takes text, with one option a line');
  return readClade(
    text,
    strictReader(({ number }) => `line ${number}`),
  );
});
