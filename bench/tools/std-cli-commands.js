import { stdGetOptions } from 'std-cli';

const commands = {};
for (let number = 1; number <= 30; number++) {
  commands[`job-${number}`] = {
    summary: `Do job ${number}`,
    options: {
      'w|week=i': 'Week of the season',
      'n|dry-run': 'Change nothing',
      't|team=s@': 'Teams to show',
    },
    args: { '[file]': 'What to read' },
    run: ({ week, user }) => console.log(`week ${week} for ${user}`),
  };
}
stdGetOptions(
  {
    'l|league-name=s': 'League to work on',
    'u|user=s': 'Who runs it',
    'color!': 'Highlight the leader',
    'top=i': 'Rows to show',
  },
  { commands },
);
