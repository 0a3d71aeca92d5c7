// Files that a release has read. Neither they nor the values expected here may ever change.

import { join } from 'node:path';
import { expect } from 'chai';
import { parseOptions } from 'std-cli';
import { ROOT } from '../support/sandbox.js';

const OPTION_LINES = {
  league_name: 'North East',
  team: ["St-John's", 'a $b', 'say "hi"', 'C:\\teams', 'no#comment'],
  out: '/home/ada/tables/2026.txt',
  top: 3,
  color: false,
  goals: { home: 2, away: 1 },
  verbose: 2,
  years: 2,
};

const MEANINGS = {
  'option-lines.rc': OPTION_LINES,
  'mapping.yaml': {
    ...OPTION_LINES,
    league_name: '007',
    team: [...OPTION_LINES.team, 'no', 'null', '$SEASON'],
    top: 10,
    color: true,
    goals: { home: 2, away: 5 },
    verbose: 3,
    years: 4,
  },
  'mapping.json': {
    ...OPTION_LINES,
    league_name: '1.10',
    team: ['all'],
    out: '~/table.txt',
    color: true,
    years: 5,
  },
};

describe('a released config file', () => {
  for (const [file, meaning] of Object.entries(MEANINGS)) {
    it(`keeps its meaning: ${file}`, () => {
      const values = parseOptions(
        {
          'league-name=s': {},
          't|team=s@': { default: ['all'] },
          'out=s': {},
          'top=i': { default: 10 },
          'color!': {},
          'goals=o%': {},
        },
        {
          name: 'roster',
          commands: { sign: { options: ['years=i'] } },
          argv: ['sign', '--rc', join(ROOT, 'test/config/released', file)],
          env: { HOME: '/home/ada', SEASON: '2026', YEARS: '2' },
          onWarning: expect.fail,
        },
      );
      expect(values).to.eql({ ...meaning, command: 'sign', _: [] });
    });
  }

  it('keeps its meaning: profiles.rc', () => {
    const values = parseOptions(['league-name=s', 't|team=s@', 'out=s', 'top=i'], {
      name: 'roster',
      rc: { profiles: true },
      commands: { sign: { aliases: ['s'], options: ['years=i'] } },
      argv: ['sign', '--rc', join(ROOT, 'test/config/released/profiles.rc')],
      env: {},
      onWarning: expect.fail,
    });
    expect(values).to.eql({
      league_name: 'one\ntwo',
      team: [',', 'tool:-a 1', "music/'90s", "O'Day"],
      out: 'here',
      top: 3,
      years: 2,
      profile: 'home',
      verbose: 0,
      command: 'sign',
      _: [],
    });
  });
});
