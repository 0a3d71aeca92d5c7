// Takes a file's lines through an edit, and keeps every byte that the edit leaves alone.

import { createReadStream } from 'node:fs';
import { authorMistake, quote } from '../../messages/wording.js';
import { moan } from '../reporting/messages.js';
import { toBytes, toText } from './lossless-text.js';
import { checkLength, CONVERT, encodingByBom, encodingByLook } from './text-form.js';

/** Gets a line without its ending, and returns its new text, or `null` to remove it. */
export type Edit = (
  line: string,
  where: { readonly file: string; readonly lineNumber: number },
) => string | null;

/** Tells an error of the author's edit from one of the file, which is only reported. */
export class EditFailed extends Error {}

/** A handler of signals runs only between turns of the event loop, so a slow edit must give way. */
const LONGEST_TURN_MS = 20;

/** Only the first `size` bytes, since a file that keeps growing would have no end. */
export async function* editedPieces(
  file: string,
  path: string,
  size: number,
  edit: Edit,
): AsyncGenerator<{ before: Buffer; after: Buffer }> {
  if (size === 0) return;
  const chunks = (): AsyncIterable<Buffer> => createReadStream(path, { end: size - 1 });
  const mark = await lineEndOf(chunks());
  const editLine = lineEditor(file, edit, mark);
  let lineNumber = 0;
  let isUtf8 = true;
  let turnStart = Date.now();

  for await (const before of wholeLinesOf(chunks(), mark, () => lineNumber + 1)) {
    const text = toText(before);
    const hasOddBytes = isUtf8 && !text.isWellFormed();
    let edited = '';
    for (let start = 0; start < text.length;) {
      const line = text.slice(start, text.indexOf(mark, start) + 1 || text.length);
      start += line.length;
      edited += editLine(line, ++lineNumber);
      if (hasOddBytes && isUtf8 && !(isUtf8 = line.isWellFormed())) warnOfBytes(file, lineNumber);
      if (Date.now() - turnStart < LONGEST_TURN_MS) continue;
      await new Promise(setImmediate);
      turnStart = Date.now();
    }
    yield { before, after: edited === text ? before : toBytes(edited) };
  }
}

function warnOfBytes(file: string, lineNumber: number): void {
  const where = `${quote(file)} has bytes that are not UTF-8, from line ${lineNumber} on`;
  moan(`${where}, which are kept but match no letter; ${CONVERT}`);
}

/** \r ends lines only in a file that has no \n. */
async function lineEndOf(chunks: AsyncIterable<Buffer>): Promise<'\n' | '\r'> {
  let isFirst = true;
  let hasReturn = false;
  for await (const chunk of chunks) {
    const encoding = isFirst && (encodingByBom(chunk) ?? encodingByLook(chunk));
    if (encoding) {
      throw new Error(`it is ${encoding}, which an edit would garble; convert it to UTF-8`);
    }
    isFirst = false;
    if (chunk.includes('\n')) return '\n';
    hasReturn ||= chunk.includes('\r');
  }
  return hasReturn ? '\r' : '\n';
}

/** The file in pieces that each end where a line does. */
async function* wholeLinesOf(
  chunks: AsyncIterable<Buffer>,
  mark: string,
  nextLineNumber: () => number,
): AsyncGenerator<Buffer> {
  const held: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(mark) + 1;
    checkLength(length + (end > 0 ? chunk.indexOf(mark) : chunk.length), nextLineNumber());
    if (end > 0) yield Buffer.concat([...held.splice(0), chunk.subarray(0, end)]);
    if (end < chunk.length) held.push(chunk.subarray(end));
    length = (end > 0 ? 0 : length) + chunk.length - end;
  }
  if (held.length > 0) yield Buffer.concat(held.splice(0));
}

function lineEditor(
  file: string,
  edit: Edit,
  mark: string,
): (whole: string, lineNumber: number) => string {
  let usualEnding = mark;
  return (whole, lineNumber) => {
    const bom = lineNumber === 1 && whole.startsWith('\ufeff') ? '\ufeff' : '';
    const ending = whole.endsWith('\r\n') ? '\r\n' : whole.endsWith(mark) ? mark : '';
    usualEnding = ending || usualEnding;
    try {
      const line = whole.slice(bom.length, whole.length - ending.length);
      const edited: unknown = edit(line, { file, lineNumber });
      if (edited === null) return bom;
      if (typeof edited !== 'string') {
        throw authorMistake('an edit must return the line, or null to remove it');
      }
      // Lines that the edit adds end as their neighbours do.
      return (
        bom + (edited.includes('\n') ? edited.replace(/\r?\n/g, usualEnding) : edited) + ending
      );
    } catch (cause) {
      throw new EditFailed('the edit failed', { cause });
    }
  };
}
