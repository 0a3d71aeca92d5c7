// The declaration of `getopt`. It is for the help alone, since the command runs before any parsing.

import { defineCommand, UsageError } from 'std-cli';
import { evalLine } from './source.js';

/** `program` is `std-cli`, or a suite's own command. */
export function getoptCommand(program: string): object {
  return defineCommand({
    summary: "Parse a shell script's options, and print code that sets its variables",
    manual: `
    A shell script declares its options in a comment, as YAML, and evaluates what this command
    prints. Each value is then in a variable: \`--dry-run\` in \`$opt_dry_run\`.

    # EXAMPLES

        # std-cli:
        #   options:
        #     n|dry-run: Change nothing

    In bash, in zsh, and in any POSIX shell:

        ${evalLine('bash', program)}
        ${evalLine('zsh', program)}
        ${evalLine('sh', program)}
  `,
    options: { posix: 'Print code for any POSIX shell, with a list as one text of quoted words' },
    args: { '<script>': "The script's file", '[words...]': 'Its arguments, after --' },
    run() {
      throw new UsageError(`getopt must be the first word after ${program}`);
    },
  });
}
