// The colours of help and messages, named for what they mark. The caller decides whether to use them.

type Style = (text: string) => string;

/** Only the basic colours, which a terminal's theme keeps readable on its own background. */
const style =
  (codes: string): Style =>
  (text) =>
    text && `\x1b[${codes}m${text}\x1b[0m`;

export const palette = {
  heading: style('1;32'),
  /** What is typed as it stands: a flag or a command. */
  literal: style('1;36'),
  placeholder: style('36'),
  error: style('1;31'),
  warning: style('1;33'),
  hint: style('1;36'),
  badWord: style('33'),
  suggestion: style('32'),
} as const;

/** Any colour or style. `split` keeps the matches, at the odd places. */
// eslint-disable-next-line no-control-regex
export const STYLE = /(\x1b\[[\d;:]*m)/g;

/** Whether a style makes text invisible. In `38;5;8` and `38;2;8;8;8`, the 8 is part of a colour. */
export function conceals(style: string): boolean {
  return /[[;]0*8[;:m]/.test(style.replace(/[345]8;(?:5;\d*|2;\d*;\d*;\d*)/g, ''));
}
