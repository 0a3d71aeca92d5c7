// The `std-cli` command's own interface. It uses only what any other tool could.

import { defineCommand, stdGetOptions, UsageError } from 'std-cli';
import { scriptOptions } from 'std-cli/script';
import { check } from './check/command.js';
import { docs } from './docs.js';
import { EVAL_LINE } from './getopt/comment.js';
import { starter } from './new.js';
import { port } from './port.js';

// It is text and not a comment, because the command is bundled.
const manual = `
  **check** and **docs** run each tool with \`--generate\`. A file that ends in .js, .mjs or .cjs is
  run with Node, any other file as a program, and a name that is no file as a command in PATH. Of a
  shell script with a \`# std-cli:\` comment, only that comment is read.
`;

/** For the help alone, since main.ts runs it. */
const getopt = defineCommand({
  summary: "Parse a shell script's options, and print code that sets its variables",
  manual: `
    A bash or zsh script declares its options in a comment, as YAML, and evaluates what this
    command prints. Each value is then in a variable: \`--dry-run\` in \`$opt_dry_run\`.

    # EXAMPLES

        # std-cli:
        #   options:
        #     n|dry-run: Change nothing
        ${EVAL_LINE}
  `,
  args: { '<script>': 'The script, as "$0"', '[words...]': 'Its arguments, after --' },
  run() {
    throw new UsageError('getopt must be the first word after std-cli');
  },
});

export function runCommand(): void {
  stdGetOptions(
    { 'q|quiet': scriptOptions['q|quiet'] },
    {
      name: 'std-cli',
      summary: 'Start, port, check and document tools that are written with std-cli',
      manual,
      rc: { project: 'repository' },
      commands: { new: starter, port, check, docs, getopt },
    },
  );
}
