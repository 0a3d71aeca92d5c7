// Reads the rows of a CSV file, however a spreadsheet saved it.

import { isUtf8 } from 'node:buffer';
import { fstatSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { stripVTControlCharacters } from 'node:util';
import { CsvError, parse, type Info } from 'csv-parse/sync';
import { moan, ScriptError } from 'std-cli/script';

export interface Row {
  readonly cells: readonly string[];
  /** `results.csv:3` */
  readonly where: string;
}

/** The rows that are not empty. `-` is stdin. */
export async function readRows(file: string): Promise<Row[]> {
  const name = file === '-' ? 'stdin' : file;
  const text = decode(await bytesOf(file), name);
  const options = {
    delimiter: delimiterOf(text),
    info: true,
    relax_column_count: true,
    trim: true,
  };
  try {
    const records = parse(text, options) as unknown as { record: string[]; info: Info }[];
    return records
      .map(({ record, info }) => ({ cells: record.map(tidy), where: `${name}:${info.lines}` }))
      .filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new ScriptError(`${name}:${String(error['lines'])}: ${error.message}`);
  }
}

async function bytesOf(file: string): Promise<Buffer> {
  if (file === '-' && process.stdin.isTTY) moan('reading from the terminal; Ctrl-D ends the input');
  // Node would give a folder as an empty stream.
  if (file === '-' && fstatSync(0).isDirectory()) throw new ScriptError('stdin is a folder');
  try {
    return await (file === '-' ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    throw new ScriptError(`cannot read '${file}': ${(error as Error).message}`);
  }
}

/** Excel saves UTF-8, UTF-16, or else the code page of Western Windows. */
function decode(bytes: Buffer, name: string): string {
  const start = bytes.toString('hex', 0, 2);
  const utf16 = /fffe|^..00/.test(start)
    ? 'utf-16le'
    : /feff|^00/.test(start)
      ? 'utf-16be'
      : undefined;
  const encoding = utf16 ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  if (encoding === 'windows-1252') moan(`${name} is not UTF-8, so it is read as Windows-1252`);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  return new TextDecoder(encoding)
    .decode(bytes, { stream: true })
    .replace(/\r+\n|\r/g, '\n')
    .replaceAll('\ufeff', '');
}

/** The one that separates the first line with five fields. */
function delimiterOf(text: string): string {
  return /^[^\n]*?([,;\t|])(?:[^\n]*?\1){3}/m.exec(text.slice(0, 1000))?.[1] ?? ',';
}

function tidy(cell: string): string {
  return stripVTControlCharacters(cell)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFKC');
}
