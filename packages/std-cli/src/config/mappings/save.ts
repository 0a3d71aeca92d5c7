// `--save-defaults` for YAML and JSON. The libraries' own writers lay a file out afresh, so this
// splices text at the places that the parser gives, and then reads the result to be sure of it.

import { UsageError } from '../../messages/errors.js';
import { quote, userMistake } from '../../messages/wording.js';
import { isMapping, type ConfigFile } from '../files/read.js';
import type { Edit } from '../saving/edit.js';
import { difference, expected, type Difference } from './editing/compare.js';
import { layoutOf, type Layout } from './editing/layout.js';
import { prune } from './editing/prune.js';
import { put } from './editing/put.js';
import type { Style } from './editing/render.js';
import { spliced } from './editing/splices.js';
import { patchOf } from './editing/plan.js';
import { opensAsJson, parse, parseTree } from './parse.js';
import { withPlainSpaces } from './spaces.js';
import { rootOf } from './tree.js';

/** The file's text with the edit made. */
export function editMapping(file: ConfigFile, edit: Edit): string {
  const { name } = file;
  const { tree, isJson } = parse(file);
  const patch = patchOf(rootOf(tree), edit);
  const layout = layoutOf(file, isJson);

  let fault: Difference | undefined;
  try {
    const grown = spliced(file.exact, put({ ...layout, ...styleOf(file, layout, isJson) }, patch));
    const next = layoutOf({ name, exact: grown }, isJson);
    const exact = next.root ? spliced(grown, prune(next, next.root, patch)) : grown;
    const result = parseTree({ name, exact });
    fault = difference(expected(tree, patch, name), result, { key: '', origin: name });
    // Once its first key is gone, a file may open with one that passes for an option line.
    const needsMark =
      rootOf(result).pairs.size > 0 && !isMapping({ ...file, text: withPlainSpaces(exact) });
    if (!fault) return needsMark ? `---\n${exact}` : exact;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  throw refusal(name, fault, layout);
}

/** An empty file is JSON by its name. Any other keeps to what it has. */
function styleOf(file: ConfigFile, { text, code }: Layout, wasJson: boolean): Style {
  const isJson = text.trim() === '' ? /\.jsonc?$/i.test(file.path) : wasJson || opensAsJson(file);
  const step = (isJson ? /^[ \t]+(?=")/m : /:[ ]*\n+( +)(?=[^\s-])/).exec(code)?.at(-1);
  return { isJson, step: step ?? '  ' };
}

function refusal(name: string, fault: Difference | undefined, { code }: Layout): UsageError {
  const what = fault?.key ? quote(fault.key) : 'a value';
  const cause = /(?<![^\s,[{])(?:\*\S|<<\s*:)/.test(code)
    ? `${what} is shared through a YAML anchor or '<<', so another value would change`
    : `${what} would not keep its meaning in this layout`;
  return userMistake(fault?.origin ?? name, `cannot save: ${cause}; edit the file by hand`);
}
