#!/usr/bin/env node
/**
 * @manual
 *
 * # DESCRIPTION
 *
 * **rewrite** replaces each match of a regular expression, line by line, and lists the lines that
 * changed. In the replacement, `$1` is the first group and `$&` the whole match.
 *
 * Each file is replaced in one step, so a failure leaves it as it was. Its mode, its line endings
 * and every byte outside the matches are kept.
 *
 * # EXAMPLES
 *
 *     rewrite --dry-run '(\d+)-(\d+)' '$1:$2' report.txt
 *     rewrite --backup --literal 'St. Ives' 'Saint Ives' *.csv
 */
import { abort, editInPlace, printResult, verbosity } from 'std-cli/script';
import { stdGetOptions } from './desk.js';

const opts = stdGetOptions(
  {
    'n|dry-run': 'List the changes, but make none',
    'b|backup': 'Keep the original of each changed file as FILE.bak',
    'i|ignore-case': 'Match letters in either case',
    'F|literal': 'Take the pattern and the replacement as plain text',
  },
  {
    summary: 'Substitute text in files, in place',
    args: {
      '<pattern>': 'A regular expression',
      '<replacement>': 'What each match becomes',
      '<files...>': 'Files to change',
    },
    effect: 'write',
    result: [
      { 'file=s': 'The file', 'line=i': 'The number of the line', 'text=s': 'Its new text' },
    ],
  },
);

const pattern = compile(
  opts.literal ? opts.pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : opts.pattern,
);
const replacement = opts.literal ? opts.replacement.replaceAll('$', '$$$$') : opts.replacement;

const changes: { file: string; line: number; text: string }[] = [];
const changed = await editInPlace(
  opts.files,
  (before, { file, lineNumber }) => {
    const text = before.replace(pattern, replacement);
    if (text !== before) changes.push({ file, line: lineNumber, text });
    return text;
  },
  { dryRun: opts.dry_run, backup: opts.backup ? '.bak' : undefined },
);

// A file that could not be saved has changed nothing.
const made = changes.filter(({ file }) => changed.includes(file));
if (verbosity() >= 0) printResult(made);

function compile(source: string): RegExp {
  if (source === '') abort('the pattern is empty, so it would match everywhere');
  try {
    return new RegExp(source, opts.ignore_case ? 'giu' : 'gu');
  } catch (error) {
    abort(error);
  }
}
