// The `std-cli` command. It uses only what any other tool could.

import { stdGetOptions } from 'std-cli';
import { scriptOptions } from 'std-cli/script';
import { check } from './check/command.js';
import { docs } from './docs.js';
import { starter } from './new.js';
import { port } from './port/command.js';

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
