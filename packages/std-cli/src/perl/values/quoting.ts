// Writes text and numbers as JavaScript's literals, in the quotes that Prettier would choose.

export function stringOf(text: string): string {
  const json = JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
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
