// Decides how wide documents are, and whether they have colour.

import type { Environment } from '../config/context.js';
import type { Display } from '../documents/index.js';
import { state } from './state.js';

/** Without a stream, as for `parseOptions`, the variables alone decide. */
export function displayOf(env: Environment, stream?: NodeJS.WriteStream): Display {
  const terminal = stream?.isTTY ? stream : undefined;
  const isRefused = stream && state().noColor;
  const asked = Number(env['COLUMNS']);
  const columns = Number.isInteger(asked) && asked > 0 ? asked : terminal?.columns || 80;
  return { columns, color: !isRefused && wantsColor(env, terminal !== undefined) };
}

/** As in Node itself, FORCE_COLOR wins where both it and NO_COLOR are set. */
function wantsColor(env: Environment, isTerminal: boolean): boolean {
  const forced = env['FORCE_COLOR'];
  if (forced) return forced !== '0' && forced !== 'false';
  return isTerminal && !env['NO_COLOR'] && env['TERM'] !== 'dumb';
}
