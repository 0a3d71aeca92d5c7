// Starts the `std-cli` command.

import type * as Commands from './commands.js';
import { requestedGetopt } from './getopt/load.js';

const getopt = requestedGetopt();
if (getopt) void getopt();
else (require('./commands.js') as typeof Commands).runCommand();
