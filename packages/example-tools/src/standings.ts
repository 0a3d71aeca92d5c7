#!/usr/bin/env node
/**
 * @manual
 *
 * # DESCRIPTION
 *
 * **standings** reads match results as CSV and prints each league's table. A win is worth three
 * points and a draw one. Teams that are level are ranked by goal difference, then by goals scored.
 *
 * The columns are *league*, *home*, *away*, *home goals* and *away goals*. Under a header they may
 * come in any order. Commas, semicolons or tabs may separate them. Names that differ only in case,
 * spaces, dots or hyphens are one name.
 *
 * # EXAMPLES
 *
 *     standings --league-name north --top 3 results.csv
 *     cat week-*.csv | standings --json
 */
import { barf, mutter } from 'std-cli/script';
import { stdGetOptions } from './desk.js';
import { leagueTable, ROW } from './league-table.js';
import { readMatches, usualSpelling, type Match } from './matches.js';

stdGetOptions(
  {
    'l|league-name=s': { help: 'Show only this league', placeholder: 'NAME' },
    'top=i': { help: 'Rows to show for each league', min: 1 },
  },
  {
    summary: 'Print league tables from match results',
    args: { '[files...]': { help: 'Result files, or - for stdin', default: ['-'] } },
    effect: 'read',
    result: [ROW],
    async run({ files, league_name, top }) {
      let matches: Match[] = [];
      for (const file of files) {
        mutter(`reading ${file}`);
        matches = matches.concat(await readMatches(file));
      }
      const leagues = [...new Set(matches.map(({ league }) => league))].sort();
      if (leagues.length === 0) barf('there are no matches in the input');

      const chosen = league_name && usualSpelling(league_name);
      if (chosen && !leagues.includes(chosen)) {
        barf(`no league '${chosen}'; there are: ${leagues.join(', ')}`);
      }
      return (chosen ? [chosen] : leagues).flatMap((league) =>
        leagueTable(league, matches).slice(0, top),
      );
    },
  },
);
