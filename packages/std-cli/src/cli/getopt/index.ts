// `std-cli getopt SCRIPT -- WORDS`: evaluates a shell script's command line as that of any tool, and
// prints the code that the script then evaluates.
//
// Our stdout is the pipe of `$(...)`, so the help cannot go there, nor could it tell a terminal's
// width. For such a request the code starts `getopt --answer`, which has the script's own stdout.

import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { FLAG, VARIABLE } from '../../documents/completion/protocol.js';
import { UsageError } from '../../messages/errors.js';
import { printable } from '../../messages/wording.js';
import { readCommandLine, type CommandLine } from '../../parse/command-line.js';
import { parseOrExit } from '../../process/get-options.js';
import { write } from '../../process/streams.js';
import { EVAL_LINE } from './comment.js';
import { readScript } from './script.js';
import { assignments, handOver } from './shell-code.js';
import { reserveStdout } from './stdout.js';

/** The standard options that change a run, where the others take its place. */
const PART_OF_A_RUN = ['rc', 'no-rc', 'no-color'];

export async function getopt(given: readonly string[]): Promise<void> {
  const isAnswer = given[0] === '--answer';
  const [script, dashes, ...words] = given.slice(isAnswer ? 1 : 0);
  const [node = '', self = ''] = process.argv;

  let code: string | undefined;
  const finish = (made: string): never => {
    code = made;
    // A connection that a hook has opened for its `after` must not keep the script waiting.
    process.exit(0);
  };
  if (!isAnswer) {
    const descriptor = reserveStdout();
    // However else we end, even by a hook's `process.exit(0)`, the script ends with us.
    process.on('exit', (status) => writeFileSync(descriptor, code ?? `exit ${status}\n`));
  }
  process.on('beforeExit', () =>
    fail("the suite's module or hook gave a promise that never settled"),
  );

  try {
    if (!script || dashes !== '--') throw new UsageError(`in a script, write: ${EVAL_LINE}`);
    // From here on the script is the tool: its name, its version and what its hooks see.
    process.argv = [node, resolve(script), ...words];
    const { tool, declaration } = await readScript(script, (values) => {
      checkEncoding(words);
      finish(assignments(tool.root, line.command, values));
    });
    const line = readCommandLine(tool, words);
    if (!isAnswer && asksForOutput(line)) {
      finish(handOver([node, self, 'getopt', '--answer', script, '--', ...words]));
    }
    parseOrExit(declaration);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    fail(error.message);
  }
}

/** For the script's author, so the status is not the 2 of a user's mistake. */
function fail(message: string): never {
  write('stderr', `std-cli: ${printable(message)}\n`);
  process.exit(1);
}

function asksForOutput({ argv, assignments }: CommandLine): boolean {
  const isTab = Boolean(process.env[VARIABLE]) && argv.includes(FLAG);
  const requests = assignments.flatMap(({ field }) => field.details.request ?? []);
  return isTab || requests.some((request) => !PART_OF_A_RUN.includes(request));
}

/** Node has replaced any byte that is not UTF-8, and the script would get another file's name. */
function checkEncoding(words: readonly string[]): void {
  if (!words.some((word) => word.includes('\ufffd')) || process.platform !== 'linux') return;
  if (process.getBuiltinModule('node:buffer').isUtf8(readFileSync('/proc/self/cmdline'))) return;
  throw new UsageError('an argument is not valid UTF-8, and would not reach the script unchanged');
}
