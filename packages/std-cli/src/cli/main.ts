// The `std-cli` command. It uses only what any other tool could.

import { stdGetOptions } from 'std-cli';
import { scriptOptions } from 'std-cli/script';
import { check } from './check.js';
import { writeDocs } from './docs.js';
import { MANUAL } from './manual.js';
import { writeStarter } from './new.js';
import { port } from './port/command.js';

const tools = { '<tools...>': 'Scripts or commands that are written with std-cli' } as const;

stdGetOptions(
  { 'q|quiet': scriptOptions['q|quiet'] },
  {
    name: 'std-cli',
    summary: 'Start, check and document tools that are written with std-cli',
    manual: MANUAL,
    commands: {
      new: {
        summary: 'Write a starter tool',
        options: {
          'd|description=s': { help: 'What the tool does, in one line', default: 'Greet someone' },
          'f|force': 'Overwrite the file if it is there',
        },
        args: { '<name>': 'The name of the tool, or the path of its file' },
        run: ({ name, description, force }) => writeStarter(name, description, force ?? false),
      },
      port,
      check: {
        summary: 'Fail if the tools are not consistent with each other',
        args: tools,
        run: (values) => check(values.tools),
      },
      docs: {
        summary: "Write the tools' man pages, completions and Markdown reference",
        options: {
          'o|out=s': { help: 'The folder to write to', placeholder: 'DIR', required: true },
        },
        args: tools,
        run: (values) => writeDocs(values.tools, values.out),
      },
    },
  },
);
