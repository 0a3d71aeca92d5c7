// Reads match results from CSV, as spreadsheets save it.

import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { CsvError, parse, type Info } from 'csv-parse/sync';
import { moan, ScriptError } from 'std-cli/script';

export interface Match {
  readonly league: string;
  readonly home: string;
  readonly away: string;
  readonly homeGoals: number;
  readonly awayGoals: number;
}

interface Row {
  readonly cells: readonly string[];
  /** `results.csv:3` */
  readonly where: string;
}

const COLUMNS = ['league', 'home', 'away', 'home goals', 'away goals'];

export async function readMatches(file: string): Promise<Match[]> {
  const rows = rowsOf(decode(await bytesOf(file)), file === '-' ? 'stdin' : file);
  // A title may stand above the header. Joined files repeat the header, perhaps in another order.
  const header = rows.find(isHeader);
  const titles = header ? rows.slice(0, rows.indexOf(header)).filter(isTitle) : [];
  let order = COLUMNS.map(simplify);

  return rows.flatMap((row) => {
    if (isHeader(row)) order = row.cells.map(simplify);
    return isHeader(row) || titles.includes(row) ? [] : matchOf(row, order);
  });
}

function matchOf({ cells, where }: Row, order: readonly string[]): Match {
  if (cells.slice(order.length).some(Boolean)) {
    throw new ScriptError(`${where}: expected ${order.length} columns, but got ${cells.length}`);
  }
  const text = (column: string): string => {
    const cell = cells[order.indexOf(simplify(column))];
    if (cell) return cell;
    throw new ScriptError(`${where}: '${column}' is missing; a row has ${COLUMNS.join(', ')}`);
  };
  const goals = (column: string): number => {
    if (/^\d{1,6}(?:[.,]00?)?$/.test(text(column))) return parseInt(text(column));
    throw new ScriptError(
      `${where}: '${column}' must be a whole number, but got '${text(column)}'`,
    );
  };

  const [league, home, away] = [text('league'), text('home'), text('away')];
  if (home === away) throw new ScriptError(`${where}: ${home} cannot play itself`);
  return { league, home, away, homeGoals: goals('home goals'), awayGoals: goals('away goals') };
}

function isHeader({ cells }: Row): boolean {
  return COLUMNS.every((column) => cells.some((cell) => simplify(cell) === simplify(column)));
}

function isTitle({ cells }: Row): boolean {
  return cells.filter(Boolean).length <= 2;
}

/** `Home Goals`, `home_goals` and `homeGoals` are one column. */
function simplify(heading: string): string {
  return heading.toLowerCase().replace(/[\s_-]/g, '');
}

function rowsOf(text: string, name: string): Row[] {
  const options = {
    delimiter: delimiterOf(text),
    info: true,
    relax_column_count: true,
    trim: true,
  };
  try {
    const records = parse(text, options) as unknown as { record: string[]; info: Info }[];
    return records
      .map(({ record, info }) => ({
        cells: record.map((cell) => cell.replace(/\s+/g, ' ').trim().normalize()),
        where: `${name}:${info.lines}`,
      }))
      .filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new ScriptError(`${name}:${String(error['lines'])}: ${error.message}`);
  }
}

/** The one that parts the first line with five fields. */
function delimiterOf(text: string): string {
  return /^[^\n]*?([,;\t|])(?:[^\n]*?\1){3}/m.exec(text.slice(0, 1000))?.[1] ?? ',';
}

async function bytesOf(file: string): Promise<Buffer> {
  if (file === '-' && process.stdin.isTTY) moan('reading from the terminal; Ctrl-D ends the input');
  try {
    return await (file === '-' ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    throw new ScriptError(`cannot read '${file}': ${(error as Error).message}`);
  }
}

/** Excel saves UTF-8, UTF-16 with a BOM, or else the code page of Western Windows. */
function decode(bytes: Buffer): string {
  const utf16 = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const encoding = utf16 ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  return new TextDecoder(encoding)
    .decode(bytes, { stream: true })
    .replace(/\r+\n|\r/g, '\n')
    .replaceAll('\ufeff', '');
}
