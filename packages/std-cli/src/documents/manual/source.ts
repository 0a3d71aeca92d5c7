// Finds the manual that the author wrote: in the settings, in a file or in a comment of the script.

import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { decode, decodeAs } from '../../config/files/decode.js';
import { UsageError } from '../../messages/errors.js';
import { causeOf } from '../../messages/wording.js';
import type * as Manuals from './read.js';
import type { Command, Tool } from '../../model/model.js';
import { dedent, type Section } from '../document.js';

const manuals = (): typeof Manuals => require('./read.js') as typeof Manuals;

/** A larger script is a bundle or an executable, and reading it would hold up the help. */
const LARGEST_SCRIPT = 32 * 2 ** 20;
/** A smaller one is quicker to read whole than to sample first. */
const SAMPLED_FROM = 2 ** 18;
const HEADER_BYTES = 512;

/** Spares most scripts the search for comments. A zero may be UTF-16. */
const MANUAL_MARK = /@manual|=(?:pod|head\d|encoding|over|begin|for)\b|\0/;
const MANUAL_TAG = /^[\s*!]*@manual\b[ \t]*/;
const POD_START = /^[\s*!]*=(?:pod|head\d|encoding|over|begin|for)\b/;
const HEADING_FOR_HELP =
  /^[ \t]*(?:=head\d|#+)?[\w *`-]*?(?:usage|synopsis|option(?:s|al)|required|mandatory|arg(?:ument)?s?|param(?:eter)?s?)[\w *`:#]*$/im;
const NAME_HEADING = /^[ \t]*(?:=head\d|#+)?[ \tA-Z<*_`]*name[ \t>*_`:#]*$/im;

/** A command's manual is in its settings alone. The script's comments speak of the whole tool. */
export function writtenSections(tool: Tool, command = tool.root): Section[] {
  const text = textOf(tool, command);
  return text ? manuals().readManual(text, [tool.name, ...command.path].join(' ')) : [];
}

/** The same, except that the parsers are not loaded for a manual that has nothing for the help. */
export function sectionsForHelp(tool: Tool, command: Command): Section[] {
  try {
    if (command !== tool.root) return writtenSections(tool, command);
    const text = textOf(tool, command);
    const givesSummary = text && command.summary === undefined && NAME_HEADING.test(text);
    const matters = text && (givesSummary || HEADING_FOR_HELP.test(text));
    return matters ? manuals().readManual(text, tool.name) : [];
  } catch (error) {
    // The help does without a manual that cannot be read; --man says what is wrong.
    if (error instanceof UsageError) return [];
    throw error;
  }
}

function textOf({ root, script }: Tool, command: Command): string {
  return manualText({ manual: command.manual, script: command === root ? script : undefined });
}

export function manualText({
  manual,
  script,
}: Pick<Command, 'manual'> & Pick<Tool, 'script'>): string {
  if (typeof manual === 'string') {
    return dedent(manual.replace(/\r\n?/g, '\n')).replace(MANUAL_TAG, '');
  }
  if (manual) {
    try {
      return readText(new URL(manual.href));
    } catch (error) {
      throw new UsageError(`cannot read the manual ${manual.href}: ${causeOf(error)}`);
    }
  }
  try {
    return script && mayHaveManual(script) ? manualComments(readText(script)).join('\n\n') : '';
  } catch {
    // A script that is gone, or that cannot be read as text, has no comments.
    return '';
  }
}

function mayHaveManual(script: string): boolean {
  const stats = statSync(script);
  if (!stats.isFile() || stats.size > LARGEST_SCRIPT) return false;
  if (stats.size >= SAMPLED_FROM && isExecutable(script)) return false;
  return MANUAL_MARK.test(readFileSync(script, 'utf8'));
}

/** An executable's header has runs of zeros, which text has not, even in UTF-16. */
function isExecutable(script: string): boolean {
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(script, 'r');
  try {
    return header.subarray(0, readSync(descriptor, header)).includes('\0\0\0');
  } finally {
    closeSync(descriptor);
  }
}

function readText(file: string | URL): string {
  const bytes = readFileSync(file);
  const [, encoding = 'utf8'] =
    /^[ \t*]*=encoding[ \t]+(\S+)/m.exec(bytes.toString('latin1')) ?? [];
  const text = decode(bytes, String(file));
  // A compiler saves its output as UTF-8, whatever the POD inside says of itself.
  if (process.getBuiltinModule('node:buffer').isUtf8(bytes) || /^utf/i.test(encoding)) return text;
  return decodeAs(encoding.replace(/^latin-/i, 'latin'), bytes).replace(/\r\n?/g, '\n');
}

/** Only a comment that starts its line counts, which passes over nearly all look-alikes in strings. */
function manualComments(source: string): string[] {
  const comments = [...source.matchAll(/^[ \t]*\/\*([^]*?)(?:\*\/|(?![^]))/gm)].map(
    ([, body = '']) => body,
  );
  return comments.flatMap((body) => {
    const [first = '', ...others] = body.replaceAll('*\\/', '*/').trimEnd().split('\n');
    const hasGutter = others.every((line) => /^\s*(?:\*|$)/.test(line));
    const lines = hasGutter ? others.map((line) => line.replace(/^\s*\* ?/, '')) : others;
    const text = `${first.replace(/^[*!]*\s*/, '')}\n${dedent(lines.join('\n'))}`.trim();

    const tagged = text.search(/^@manual\b/m);
    if (tagged >= 0) return dedent(text.slice(tagged).replace(MANUAL_TAG, ''));
    return POD_START.test(text) ? text : [];
  });
}
