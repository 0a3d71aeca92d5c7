// `std-cli getopt SCRIPT -- WORDS`: evaluates a shell script's command line as that of any tool, and
// prints the code that the script then evaluates.
//
// Our stdout is the pipe of `$(...)`, so the help cannot go there, nor could it tell a terminal's
// width. For such a request the code starts `getopt --answer`, which has the script's own stdout.
// The function `print_result` starts `getopt --rows` in the same way.

import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { FLAG, VARIABLE } from '../../documents/completion/protocol.js';
import { UsageError } from '../../messages/errors.js';
import { isFailure } from '../../messages/script-error.js';
import { printable } from '../../messages/wording.js';
import type { DeclaredResult } from '../../model/model.js';
import { readCommandLine, type CommandLine } from '../../parse/command-line.js';
import { parseOrExit } from '../../process/get-options.js';
import { knownSecrets } from '../../process/known-secrets.js';
import { state } from '../../process/state.js';
import { write } from '../../process/streams.js';
import { orUnfinished } from '../../process/unfinished.js';
import type * as Rows from './rows.js';
import { readScript } from './script.js';
import { assignments, guards, handOver, resultFunction } from './shell-code.js';
import { evalLine, findScript } from './source.js';
import { reserveStdout } from './stdout.js';

/** The standard options that change a run, where the others take its place. */
const PART_OF_A_RUN = ['rc', 'no-rc', 'no-color'];

let code: string | undefined;

/** From here on, nothing else that the process prints can reach the script. */
export function prepareGetopt(given: readonly string[]): () => Promise<void> {
  if (given[0] === '--rows') return (require('./rows.js') as typeof Rows).printRows;
  if (given[0] !== '--answer') {
    const descriptor = reserveStdout();
    // However else we end, even by a hook's `process.exit(0)`, the script ends with us.
    process.on('exit', (status) => writeFileSync(descriptor, code ?? `exit ${status}\n`));
  }
  return () => getopt(given[0]?.startsWith('--') ? given : ['', ...given]);
}

async function getopt([mode, named, dashes, ...words]: readonly string[]): Promise<void> {
  const [isAnswer, isPosix] = [mode === '--answer', mode === '--posix'];
  const self = [...process.argv.slice(0, 2), 'getopt'];
  try {
    if (named === undefined || dashes !== '--' || (mode && !isAnswer && !isPosix)) {
      throw new UsageError(
        isPosix ? `write: ${evalLine('sh')}` : `in a bash script, write: ${evalLine('bash')}`,
      );
    }
    const script = findScript(named);
    const finish = (lines: readonly string[]): never => {
      code = [...guards(script, isPosix), ...lines, ''].join('\n');
      // A connection that a hook has opened for its `after` must not keep the script waiting.
      process.exit(0);
    };
    // From here on the script is the tool: its name, its version and what its hooks see.
    process.argv = [process.execPath, resolve(script), ...words];
    const { tool, declaration } = await orUnfinished(readScript(script), "the suite's module");
    if (!isAnswer && asksForOutput(readCommandLine(tool, words))) {
      finish(handOver([...self, '--answer', script, '--', ...words]));
    }
    parseOrExit(declaration, (accepted) => {
      checkEncoding(words);
      const { result } = accepted.line.command;
      const functions = result ? [resultFunction([...self, '--rows'], requestFor(result))] : [];
      finish(assignments(accepted, functions, isPosix));
    });
  } catch (error) {
    if (!(error instanceof UsageError || isFailure(error))) throw error;
    fail(error.message);
  }
}

function requestFor(result: DeclaredResult): Rows.ResultRequest {
  const { name, json, form, fields, noColor } = state();
  return { result, name, json, form, fields, noColor, secrets: knownSecrets('result') };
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
