// Finds and reads a shell script, and tells whether its shell can run its `eval` line.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { UsageError } from '../../messages/errors.js';
import { causeOf, quote } from '../../messages/wording.js';

export type Shell = 'bash' | 'zsh' | 'sh';

/** What each shell calls the file that it is reading. `$0` is the caller's in a sourced file. */
const OWN_FILE = { bash: '"${BASH_SOURCE:-$0}"', zsh: '"${(%):-%x}"', sh: '--posix "$0"' };

export const HEADER = /^#( ?)std-cli:(?:[ \t\r]|$)/m;
const CALL = /^[^#\n]*\bgetopt[ \t]+(?:--posix[ \t]+)?"?\$.*\r?/m;
const SHELL_NAME = /^-?(?:(?:ba|z|da|a|m?k)?sh|busybox)$/;
/** The bytes of the no-break and other wide spaces of pasted text. */
const ODD_SPACE = /\xc2?\xa0|\xe2\x80[\x80-\x8a\xaf]|\xe3\x80\x80/g;
const INDENTATION = new RegExp(`^#(?:[ \\t]|${ODD_SPACE.source})+|(?<=^#.*:)\\xc2\\xa0`, 'gm');

export function evalLine(shell: Shell, command = 'std-cli'): string {
  const call = `${command} getopt ${OWN_FILE[shell]} -- "$@"`;
  // To any other shell zsh's word is an error, which would end the subshell before its `||`.
  return `eval "$(${shell === 'zsh' ? ` (${call})` : call} || echo exit 1)"`;
}

/** For a message to a script whose `$0` may be something else. */
export const OTHER_LINES = `in a sourced file or a function, write ${OWN_FILE.bash} for bash, or ${OWN_FILE.zsh} for zsh, in place of "$0"`;

/** `bash NAME` looks in PATH, and leaves `$0` as it was typed. */
export function findScript(given: string): string {
  const isFile = statSync(given || '.', { throwIfNoEntry: false, bigint: true })?.isFile();
  if (
    SHELL_NAME.test(basename(given)) ||
    given === 'main' ||
    (!isFile && /^\/(?:dev|proc)\//.test(given))
  ) {
    if (!isFile || !isShellTool(given)) {
      throw new UsageError(
        `the script is ${quote(given)}, so it was piped to the shell or sourced, and its comment cannot be read; run it from a file`,
      );
    }
  }
  if (isFile || given.includes('/')) return given;
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return folders.map((folder) => join(folder, given)).find(isShellTool) ?? given;
}

export function isShellTool(file: string): boolean {
  try {
    // Also in a form that `readSource` refuses, so that it gets to say why.
    const source = withPlainSpaces(
      readFileSync(file, 'latin1').replaceAll('\0', '').replaceAll('\r', '\n'),
    );
    return (
      HEADER.test(source) && (CALL.test(source) || SHELL_NAME.test(interpreterOf(source) ?? ''))
    );
  } catch {
    return false;
  }
}

/** One character for each byte, since the rest of a script need not be text. */
export function readSource(script: string): string {
  let source: string;
  try {
    source = withPlainSpaces(readFileSync(script, 'latin1'));
  } catch (error) {
    const advice = existsSync(script) ? '' : `; ${OTHER_LINES}, and call it before any cd`;
    throw new UsageError(`cannot read the script ${quote(script)}: ${causeOf(error)}${advice}`);
  }
  if (/^(?:\xff\xfe|\xfe\xff|.\0.\0|\0.\0.)/s.test(source)) {
    throw new UsageError(
      `${quote(script)} is in UTF-16, which a shell cannot run; save it as UTF-8`,
    );
  }
  // A shell would add the CR to the last argument. Those of Windows know to drop it.
  const hasCrlf = process.platform !== 'win32' && CALL.exec(source)?.[0].endsWith('\r');
  if (hasCrlf || /^[^\n]*\r[^\n]/.test(source)) {
    throw new UsageError(
      `${quote(script)} has CR in its line ends, which a shell takes for text; save it with LF alone`,
    );
  }
  return source;
}

export function whyCannotRun(script: string): string | undefined {
  const source = readSource(script);
  const [call] = CALL.exec(source) ?? [];
  if (!call) {
    const mayBeElsewhere = /^[^#\n]*(?:^|[\s;])(?:\.|source)\s/m.test(source);
    return mayBeElsewhere ? undefined : `it never calls getopt; add ${evalLine('bash')}`;
  }
  const interpreter = interpreterOf(source);
  if (interpreter === undefined) return undefined;
  if (!SHELL_NAME.test(interpreter)) {
    return `its #! line names ${interpreter}, which cannot run the code of getopt`;
  }
  const shell = interpreter === 'bash' || interpreter === 'zsh' ? interpreter : 'sh';
  const fits =
    /\s--\s|\\$/.test(call) &&
    (shell !== 'sh' || (call.includes('--posix') && !call.includes('BASH_SOURCE['))) &&
    (shell === 'zsh' || !call.includes('${('));
  return fits ? undefined : `${interpreter} cannot run its eval line; write ${evalLine(shell)}`;
}

/** `bash`, for `#!/bin/bash -e` and for `#!/usr/bin/env -S bash -e`. */
function interpreterOf(source: string): string | undefined {
  const words = /^#!(.*)/.exec(source)?.[1]?.trim().split(/\s+/) ?? [];
  return words.map((word) => basename(word)).find((word) => !/^env$|^-|=/.test(word));
}

function withPlainSpaces(source: string): string {
  return source.replace(INDENTATION, (spaces) => spaces.replace(ODD_SPACE, ' '));
}
