// Turns the rows of a CSV file into match results.

import { ScriptError } from 'std-cli/script';
import { readRows, type Row } from './csv.js';

export interface Match {
  readonly league: string;
  readonly home: string;
  readonly away: string;
  readonly homeGoals: number;
  readonly awayGoals: number;
}

const COLUMNS = ['league', 'home', 'away', 'home goals', 'away goals'];

/** The first spelling of each name, so that `St. Ives` and `st ives` are one team. */
const spellings = new Map<string, string>();

export async function readMatches(file: string): Promise<Match[]> {
  const rows = await readRows(file);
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
  const name = (column: string): string => usualSpelling(text(column));

  const [league, home, away] = [name('league'), name('home'), name('away')];
  if (home === away) throw new ScriptError(`${where}: ${home} cannot play itself`);
  return { league, home, away, homeGoals: goals('home goals'), awayGoals: goals('away goals') };
}

function isHeader({ cells }: Row): boolean {
  const headings = cells.map(simplify);
  return COLUMNS.filter((column) => headings.includes(simplify(column))).length >= 3;
}

function isTitle({ cells }: Row): boolean {
  return cells.filter(Boolean).length <= 2;
}

export function usualSpelling(name: string): string {
  const usual = spellings.get(simplify(name)) ?? name;
  spellings.set(simplify(name), usual);
  return usual;
}

/** `Home Goals`, `home_goals` and `homeGoals` all give `homegoals`. */
function simplify(text: string): string {
  return text.toLowerCase().replace(/[\s_.-]/g, '');
}
