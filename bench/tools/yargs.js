import yargs from 'yargs';

const opts = yargs(process.argv.slice(2))
  .options({
    'league-name': { alias: 'l', type: 'string', describe: 'League to work on' },
    user: { alias: 'u', type: 'string', describe: 'Who runs it' },
    week: { alias: 'w', type: 'number', describe: 'Week of the season' },
    'dry-run': { alias: 'n', type: 'boolean', describe: 'Change nothing' },
    color: { type: 'boolean', describe: 'Highlight the leader' },
    team: { alias: 't', type: 'array', describe: 'Teams to show' },
    top: { type: 'number', describe: 'Rows to show' },
    format: { alias: 'f', type: 'string', describe: 'Output format' },
    out: { alias: 'o', type: 'string', describe: 'Where to write' },
    quiet: { alias: 'q', type: 'boolean', describe: 'Say less' },
  })
  .parseSync();
console.log(`week ${opts.week} for ${opts.user}`);
