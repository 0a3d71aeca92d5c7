import { stdGetOptions } from 'std-cli';

stdGetOptions(
  {
    'l|league-name=s': 'League to work on',
    'u|user=s': 'Who runs it',
    'w|week=i': 'Week of the season',
    'n|dry-run': 'Change nothing',
    'color!': 'Highlight the leader',
    't|team=s@': 'Teams to show',
    'top=i': 'Rows to show',
    'f|format=s': 'Output format',
    'o|out=s': 'Where to write',
    'q|quiet': 'Say less',
  },
  {
    effect: 'read',
    result: [{ 'week=i': 'The week', 'user=s': 'Who asked' }],
    run: ({ week = 0, user = '' }) => [{ week, user }],
  },
);
