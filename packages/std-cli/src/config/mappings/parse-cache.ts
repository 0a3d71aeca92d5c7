// Keeps a parser's latest result, since a save reads its old text three times, and then its new one.

import type { FileText } from '../files/read.js';

/** What `parse` gives must follow from the file's name and text alone. */
export function keepingLatest<Rest extends unknown[], Result>(
  parse: (file: FileText, ...rest: Rest) => Result,
): (file: FileText, ...rest: Rest) => Result {
  let latest: (FileText & { result: Result }) | undefined;
  return ({ name, exact }, ...rest) => {
    if (latest?.name !== name || latest.exact !== exact) {
      latest = { name, exact, result: parse({ name, exact }, ...rest) };
    }
    return latest.result;
  };
}
