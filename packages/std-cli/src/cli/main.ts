// The `std-cli` command. It uses only what any other tool could.

import { defineCommand, stdGetOptions } from 'std-cli';
import { scriptOptions } from 'std-cli/script';
import { check } from './check/command.js';
import { docs } from './docs.js';
import { writeStarter } from './new.js';
import { port } from './port/command.js';

const starter = defineCommand({
  summary: 'Write a starter tool',
  manual: `
    It writes *name*.mjs, which runs at once wherever std-cli is installed. A name that ends in .ts,
    .mts, .js or .mjs is used as it is.

    # EXAMPLES

        std-cli new greet -d "Say hello"
  `,
  options: {
    'd|description=s': { help: 'What the tool does, in one line', default: 'Greet someone' },
    'f|force': 'Overwrite the file if it is there',
  },
  args: { '<name>': 'The name of the tool, or the path of its file' },
  run: ({ name, description, force }) => writeStarter(name, description, force ?? false),
});

// It is text and not a comment, because the command is bundled.
const manual = `
  **check** and **docs** run each tool with \`--generate\`. A file that ends in .js, .mjs or .cjs is
  run with Node, any other file as a program, and a name that is no file as a command in PATH.
`;

stdGetOptions(
  { 'q|quiet': scriptOptions['q|quiet'] },
  {
    name: 'std-cli',
    summary: 'Start, port, check and document tools that are written with std-cli',
    manual,
    rc: { project: 'repository' },
    commands: { new: starter, port, check, docs },
  },
);
