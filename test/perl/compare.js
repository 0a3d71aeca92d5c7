// Runs seeded command lines through fromEuclid and through Getopt::Euclid itself. The lines leave
// out the differences that docs/migration/euclid.md lists.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import { UsageError } from 'std-cli';
import { fromEuclid } from 'std-cli/perl';
import { seeded, set } from '../support/parse.js';
import { ROOT } from '../support/sandbox.js';

export function needsEuclid() {
  before(function () {
    if (spawnSync('perl', ['-e', 'require Getopt::Euclid']).status === 0) return;
    if (process.env.STD_CLI_NO_SKIP) throw new Error('Getopt::Euclid is not installed');
    console.log(`\n  skipping "${this.test.parent.fullTitle()}": Getopt::Euclid is not installed`);
    this.skip();
  });
}

/** Perl's values are all text, and it has no key for an empty list of arguments. */
function asText(values) {
  const text = (value) => String(value === true ? 1 : value);
  const pairs = Object.entries(values).map(([key, value]) => [key, [value].flat().map(text)]);
  return Object.fromEntries(pairs.filter(([, texts]) => texts.length > 0));
}

function ours([options, settings], argv, cwd) {
  try {
    return asText(set(options, argv, { ...settings, cwd }));
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

/** Euclid has a key for each name of an option. */
function underLongestNames(values, options) {
  const names = Object.keys(options).flatMap((spec) =>
    spec
      .split(/[=+]/)[0]
      .replaceAll('-', '_')
      .split('|')
      .sort((a, b) => b.length - a.length)
      .slice(1),
  );
  return asText(Object.fromEntries(Object.entries(values).filter(([key]) => !names.includes(key))));
}

/** `anyLine` gives lists of words. Both outcomes must be common, or little has been compared. */
export function expectAgreement(box, file, anyLine, runs) {
  const declaration = fromEuclid(pathToFileURL(box.path(file)));
  const lines = fc.sample(anyLine, seeded(runs));
  const perl = box.exec('perl', [join(ROOT, 'test/perl/getopt-euclid.pl'), file], {
    input: JSON.stringify(lines),
    env: { HOME: process.env.HOME },
  });
  expect(perl).to.include({ status: 0, stderr: '' });

  const results = JSON.parse(perl.stdout);
  results.forEach((theirs, index) => {
    expect(ours(declaration, lines[index], box.home), lines[index].join(' ')).to.eql(
      theirs && underLongestNames(theirs, declaration[0]),
    );
  });
  expect(results.filter(Boolean).length).to.be.within(lines.length / 20, lines.length * 0.95);
}

/** Some of the uses, each at most once and in any order. A use is a list of choices for each word. */
export function anyUses(uses, most) {
  const words = (use) => fc.tuple(...use.map((choices) => fc.constantFrom(...choices)));
  return fc
    .shuffledSubarray(uses, { maxLength: Math.min(most, uses.length) })
    .chain((chosen) => fc.tuple(...chosen.map(words)))
    .map((groups) => groups.flat());
}
