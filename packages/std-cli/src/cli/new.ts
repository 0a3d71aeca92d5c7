// `std-cli new`: writes a starter tool.

import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { UsageError } from 'std-cli';
import { moan, say, ScriptError } from 'std-cli/script';
import { shellQuote } from '../messages/shell-quote.js';
import { causeOf, codeOf, quote } from '../messages/wording.js';

const EXTENSION = /\.m?[jt]s$/;

export function writeStarter(path: string, description: string, force: boolean): void {
  if (/\.c[jt]s$/.test(path)) {
    throw new UsageError('the starter is an ES module: name it .mjs or .ts');
  }
  const file = EXTENSION.test(path) ? path : `${path}.mjs`;
  const name = basename(file).replace(EXTENSION, '');
  if (!/^\w[\w.-]*$/.test(name)) {
    throw new UsageError(`${quote(name)} cannot name a tool: use letters, digits, - and _`);
  }
  const runner = file.endsWith('ts') ? 'npx tsx' : 'node';
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, starter(name, description, runner), {
      flag: force ? 'w' : 'wx',
      mode: 0o777,
    });
  } catch (error) {
    const isTaken = codeOf(error) === 'EEXIST' && !force;
    throw new ScriptError(
      `cannot write ${quote(file)}: ${isTaken ? 'it already exists (--force overwrites it)' : causeOf(error)}`,
    );
  }
  say(`wrote ${file}; try: ${runner} ${shellQuote(file)} --help`);
  if (!findsLibrary(file)) {
    moan(`${file} needs std-cli, which is not installed in its folder or above`);
  }
}

function findsLibrary(file: string): boolean {
  try {
    return Boolean(createRequire(resolve(file)).resolve('std-cli'));
  } catch {
    return false;
  }
}

/** The description stands only in a string literal, where nothing in it can become code. */
function starter(name: string, description: string, runner: string): string {
  const summary = JSON.stringify(description).slice(1, -1).replaceAll("'", "\\'");
  return `#!/usr/bin/env ${runner === 'node' ? runner : `-S ${runner}`}
/**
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
    summary: '${summary}',
    args: { '[name]': { help: 'Whom to greet', default: 'world' } },
  },
);

mutter('the options are', opts);
console.log(\`\${opts.greeting}, \${opts.name}!\`);
`;
}
