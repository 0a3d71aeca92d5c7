// Keeps a parser's latest result, since a save reads its old text thrice, and then its new one.

import type { Source } from './parse.js';

/** What `parse` gives must follow from the file's name and text alone. */
export function keepingLatest<Rest extends unknown[], Result>(
  parse: (file: Source, ...rest: Rest) => Result,
): (file: Source, ...rest: Rest) => Result {
  let latest: (Source & { result: Result }) | undefined;
  return ({ name, exact }, ...rest) => {
    if (latest?.name !== name || latest.exact !== exact) {
      latest = { name, exact, result: parse({ name, exact }, ...rest) };
    }
    return latest.result;
  };
}
