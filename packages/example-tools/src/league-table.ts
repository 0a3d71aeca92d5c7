// Ranks a league's teams by their results.

import type { Match } from './matches.js';

export interface Standing {
  league: string;
  rank: number;
  team: string;
  played: number;
  won: number;
  drawn: number;
  lost: number;
  for: number;
  against: number;
  points: number;
}

/** The same, as the tool's result. */
export const ROW = {
  'league=s': 'The league',
  'rank=i': 'The place in it',
  'team=s': 'The team',
  'played=i': 'Matches played',
  'won=i': 'Matches won',
  'drawn=i': 'Matches drawn',
  'lost=i': 'Matches lost',
  'for=i': 'Goals scored',
  'against=i': 'Goals conceded',
  'points=i': 'Points',
};

const NO_MATCHES = { played: 0, won: 0, drawn: 0, lost: 0, for: 0, against: 0, points: 0 };

export function leagueTable(league: string, matches: readonly Match[]): Standing[] {
  const teams = new Map<string, Standing>();
  const record = (team: string, scored: number, conceded: number): void => {
    const row = teams.get(team) ?? { league, rank: 0, team, ...NO_MATCHES };
    row[scored > conceded ? 'won' : scored < conceded ? 'lost' : 'drawn']++;
    row.played++;
    row.for += scored;
    row.against += conceded;
    row.points = 3 * row.won + row.drawn;
    teams.set(team, row);
  };

  for (const match of matches.filter((match) => match.league === league)) {
    record(match.home, match.homeGoals, match.awayGoals);
    record(match.away, match.awayGoals, match.homeGoals);
  }
  return [...teams.values()].sort(byRank).map((row, index) => ({ ...row, rank: index + 1 }));
}

function byRank(a: Standing, b: Standing): number {
  const difference = (row: Standing): number => row.for - row.against;
  return (
    b.points - a.points ||
    difference(b) - difference(a) ||
    b.for - a.for ||
    a.team.localeCompare(b.team, 'en')
  );
}
