// The spaces and line ends that editors and web pages put in, and that YAML and JSON take for text.

const ODD = /[^\S\n\t ]|[\x85\u200b]/g;

/** The text with a plain space or line end for each odd one, so that every offset stays. */
export function withPlainSpaces(text: string): string {
  return text.replace(ODD, (odd) => ('\x85\u2028\u2029'.includes(odd) ? '\n' : ' '));
}
