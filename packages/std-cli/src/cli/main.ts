// Starts the `std-cli` command.

import type * as Commands from './commands.js';
import type * as Getopt from './getopt/index.js';

const [command, ...words] = process.argv.slice(2);

// Each run of a shell script pays for `getopt`, so it skips the command's own options and files.
if (command === 'getopt' && !/^(?:-h|--help|-H|--man|--usage)$/.test(words.join(' '))) {
  void (require('./getopt/index.js') as typeof Getopt).getopt(words);
} else {
  (require('./commands.js') as typeof Commands).runCommand();
}
