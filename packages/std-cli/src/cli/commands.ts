// The `std-cli` command's own interface. It uses only what any other tool could.

import { stdGetOptions } from 'std-cli';
import { scriptOptions } from 'std-cli/script';
import { check } from './check/command.js';
import { docs } from './docs.js';
import { getoptCommand } from './getopt/command.js';
import { mcp } from './mcp/command.js';
import { starter } from './new.js';
import { port } from './port.js';
import { setup } from './setup/command.js';

// It is text and not a comment, because the command is bundled.
const manual = `
  **check**, **docs**, **setup** and **mcp** run each tool with \`--generate\`. A file that ends in .js, .mjs or .cjs is
  run with Node, any other file as a program, and a name that is no file as a command in PATH. Of a
  shell script with a \`# std-cli:\` comment, only that comment is read.
`;

export function runCommand(): void {
  stdGetOptions(
    { 'q|quiet': scriptOptions['q|quiet'] },
    {
      name: 'std-cli',
      summary: 'Start, check, document, set up and serve tools that are written with std-cli',
      manual,
      rc: { project: 'repository' },
      commands: { new: starter, port, check, docs, setup, mcp, getopt: getoptCommand('std-cli') },
    },
  );
}
