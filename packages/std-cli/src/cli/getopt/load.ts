// Each run of a shell script pays for `getopt`, so it skips its program's own options and files.

import type * as Getopt from './index.js';

/** What runs `getopt`, if that is what the process was started for. */
export function requestedGetopt(): (() => Promise<void>) | undefined {
  const [command, ...words] = process.argv.slice(2);
  if (command !== 'getopt' || /^(?:-h|--help|-H|--man|--usage)$/.test(words.join(' '))) {
    return undefined;
  }
  return (require('./index.js') as typeof Getopt).prepareGetopt(words);
}
