#!/usr/bin/env node
/*
=head1 DESCRIPTION

B<tally> counts the lines of each file, or its words, or the matches of a
pattern. It reads a line at a time, so a file may be of any size.

A file that cannot be read is reported, and the others are still counted.

=head1 EXAMPLES

=over

=item tally --words F<report.txt>

How long is the report?

=item tally -i --pattern 'goals?' F<*.txt>

Which report has the most goals in it?

=back

=head1 SEE ALSO

L<wc(1)>, L<grep(1)>

=cut
*/
import { inputLines, withProgress } from 'std-cli/script';
import { stdGetOptions } from './desk.js';

stdGetOptions(
  {
    'w|words': { help: 'Count words', conflicts: 'pattern' },
    'e|pattern=s': {
      help: 'Count the matches of a regular expression',
      placeholder: 'REGEX',
      validate: (source) => new RegExp(source, 'u'),
    },
    'i|ignore-case': 'Match letters in either case',
    'z|null': 'Lines end with NUL, as those of find -print0 do',
  },
  {
    summary: 'Count lines, words or matches in each file',
    args: { '[files...]': { help: 'Files to count, or - for stdin', default: ['-'] } },
    effect: 'read',
    result: [{ 'count=i': 'How many there are', 'file=s': 'The file, or - for stdin' }],
    async *run(opts) {
      const counted = opts.words ? /\S+/ : opts.pattern;
      const pattern = counted && new RegExp(counted, opts.ignore_case ? 'giu' : 'gu');
      // A bar would be in the way of text that is typed at the terminal.
      const files = opts.files.includes('-') ? opts.files : withProgress(opts.files, 'Counting');
      for (const file of files) {
        const lines = inputLines([file], { separator: opts.null ? '\0' : undefined });
        let count = 0;
        for await (const line of lines) {
          count += pattern ? (line.match(pattern)?.filter(Boolean).length ?? 0) : 1;
        }
        if (lines.unreadable.length === 0) yield { count, file };
      }
    },
  },
);
