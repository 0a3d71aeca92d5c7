// Writes text and numbers as JavaScript's literals, in the quotes that Prettier would choose.

import { harmlessJson } from '../../messages/wording.js';

export function stringOf(text: string): string {
  const json = harmlessJson(JSON.stringify(text));
  if (text.split("'").length > text.split('"').length) return json;
  const swapped = json
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found);
  return `'${swapped}'`;
}

export function scalarOf(value: string | number): string {
  return typeof value === 'string' ? stringOf(value) : String(value);
}

/** Text as it must stand between backticks. */
export function inTemplate(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|[`$]/g, (found) =>
      found === '\\"' ? '"' : found.length > 1 ? found : `\\${found}`,
    );
}
