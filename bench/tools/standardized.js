import { program } from 'commander';
import { standardize } from 'std-cli/commander';

program
  .option('-l, --league-name <name>', 'League to work on')
  .option('-u, --user <name>', 'Who runs it')
  .option('-w, --week <number>', 'Week of the season')
  .option('-n, --dry-run', 'Change nothing')
  .option('--color', 'Highlight the leader')
  .option('-t, --team <name>', 'Teams to show')
  .option('--top <number>', 'Rows to show')
  .option('-f, --format <format>', 'Output format')
  .option('-o, --out <file>', 'Where to write')
  .option('-q, --quiet', 'Say less');
const opts = standardize(program).parse().opts();
console.log(`week ${opts.week} for ${opts.user}`);
