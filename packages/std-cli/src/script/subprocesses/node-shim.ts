// Sees through the `.cmd` files that npm and pnpm write to start a Node script. Without
// cmd.exe in between, an argument may have any length and any character.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface NodeShim {
  /** The programs that it would take for Node, in its order. */
  readonly nodes: readonly string[];
  readonly script: string;
  /** pnpm's value for the variable, where it is not set and where it is. */
  readonly nodePaths: readonly string[];
}

const NODE = /"?((?:%~?dp0%?|\w:)[^"%]*(?<=[\\0%])node\.exe|(?<=^|")node(?:\.exe)?)"?/;
const SCRIPT = /"((?:%~?dp0%?|\w:)[^"%]+)"/;
const START = new RegExp(
  `^(?:endlocal & goto .* & "%_prog%"|${NODE.source}) +${SCRIPT.source} %\\*$`,
  'i',
);
const PROGRAM = /^set "_prog=((?:%dp0%\\)?node(?:\.exe)?)"$/i;
const NODE_PATH = /^set "NODE_PATH=((?:[^"%]|%NODE_PATH%)*)"$/i;
const BOILERPLATE = [
  /^(?:|echo off|setlocal|goto start|:start|(?:call )?:find_dp0|exit \/b|\)(?: else \()?)$/i,
  /^set (?:dp0=%~dp0|PATHEXT=%PATHEXT:;\.JS;=;%)$/i,
  /^if (?:exist "%~?dp0%?\\node\.exe"|not defined NODE_PATH) \($/i,
];

/** `undefined` for a batch file that does anything else, or more. */
export function readNodeShim(file: string): NodeShim | undefined {
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .map((line) => line.trim().replace(/^@/, ''));
  const known = [START, PROGRAM, NODE_PATH, ...BOILERPLATE];
  if (!lines.every((line) => known.some((pattern) => pattern.test(line)))) return undefined;

  const all = (pattern: RegExp, group: number): string[] =>
    lines.flatMap((line) => pattern.exec(line)?.[group] ?? []);
  const resolved = (path: string): string =>
    /^%/.test(path) ? join(dirname(file), path.replace(/^%~?dp0%?/i, '')) : path;
  // Two starts are the two branches of an IF, unless there is none.
  const [script, ...others] = all(START, 2);
  const isOneStart = others.length === 0 || lines.some((line) => /^if exist/i.test(line));
  if (!script || !isOneStart || others.some((other) => other !== script)) return undefined;
  return {
    nodes: [...all(PROGRAM, 1), ...all(START, 1)].map(resolved),
    script: resolved(script),
    nodePaths: all(NODE_PATH, 1),
  };
}
