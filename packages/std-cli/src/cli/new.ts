// `std-cli new`: writes a starter tool.

import { stringOf } from './port/writing/literals.js';
import { toolFile, writeTool } from './tool-file.js';

export function writeStarter(path: string, description: string, force: boolean): void {
  const file = toolFile(path);
  writeTool(file, starter(file.name, description), force);
}

/** The description stands only in a string literal, where nothing in it can become code. */
function starter(name: string, description: string): string {
  return `/**
 * @manual
 *
 * # DESCRIPTION
 *
 * Say here what **${name}** is for. The options, files and variables are added for you.
 *
 * # EXAMPLES
 *
 *     ${name} --greeting Hi Ada
 */
import { stdGetOptions } from 'std-cli';
import { mutter, scriptOptions } from 'std-cli/script';

const opts = stdGetOptions(
  {
    'g|greeting=s': { help: 'The word to greet with', default: 'Hello' },
    ...scriptOptions,
  },
  {
    summary: ${stringOf(description)},
    args: { '[name]': { help: 'Whom to greet', default: 'world' } },
  },
);

mutter('the options are', opts);
console.log(\`\${opts.greeting}, \${opts.name}!\`);
`;
}
