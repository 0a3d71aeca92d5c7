import { program } from 'commander';

program
  .option('-l, --league-name <name>', 'League to work on')
  .option('-u, --user <name>', 'Who runs it')
  .option('--color', 'Highlight the leader')
  .option('--top <number>', 'Rows to show');
for (let number = 1; number <= 30; number++) {
  program
    .command(`job-${number}`)
    .summary(`Do job ${number}`)
    .option('-w, --week <number>', 'Week of the season')
    .option('-n, --dry-run', 'Change nothing')
    .option('-t, --team <name>', 'Teams to show')
    .argument('[file]', 'What to read')
    .action((file, { week }) => console.log(`week ${week} for ${program.opts().user}`));
}
program.parse();
