// Asks a tool for one of its generated documents.

import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { capture, ScriptError } from 'std-cli/script';
import type { ToolInterface } from '../documents/interface.js';
import { quote } from '../messages/wording.js';
import type { Format } from '../model/standard.js';

export function generate(tool: string, format: Format): Promise<string> {
  const isScript = /\.[cm]?js$/.test(tool);
  const stats = existsSync(tool) ? statSync(tool) : undefined;
  const isFile = stats?.isFile();
  if (isScript && !isFile) throw new ScriptError(`cannot run ${quote(tool)}: no such file`);
  if (stats?.isFile() && /\.[cm]?ts$/.test(tool) && (stats.mode & 0o111) === 0) {
    throw new ScriptError(
      `cannot run ${quote(tool)}: name the built script, or make this one executable`,
    );
  }
  const args = ['--generate', format];
  // Something that is no std-cli tool should not sit and wait for input.
  const options = { redirect: { 0: { text: '' } } };
  return isScript
    ? capture(process.execPath, [resolve(tool), ...args], options)
    : capture(isFile ? resolve(tool) : tool, args, options);
}

export async function interfaceOf(tool: string): Promise<ToolInterface> {
  const json = await generate(tool, 'json');
  try {
    const described = JSON.parse(json) as ToolInterface;
    if (described.interfaceVersion === 1 && /^[^/\\]+$/.test(described.name)) return described;
  } catch {
    // The message below covers this too.
  }
  throw new ScriptError(`${quote(tool)} did not answer --generate json as a std-cli tool does`);
}
