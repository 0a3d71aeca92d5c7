import { mutter, outputOptions, scriptOptions } from 'std-cli/script';
import { desk } from './suite.js';

const opts = desk.stdGetOptions({
  ...scriptOptions,
  ...outputOptions,
  'w|week=i': 'Week of the season',
  'n|dry-run': 'Change nothing',
  'color!': 'Highlight the leader',
  't|team=s@': 'Teams to show',
  'top=i': 'Rows to show',
});
mutter('only under -v');
console.log(`week ${opts.week} for ${opts.user}`);
