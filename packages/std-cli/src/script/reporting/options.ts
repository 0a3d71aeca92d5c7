// The options that Scriptalicious gives every script.

/**
 * Adds `-q/--quiet`, `-d/--debug`, and `-V` for `--version`.
 *
 * @example
 * const opts = stdGetOptions({ ...scriptOptions, 'top=i': 'Rows to show' });
 */
export const scriptOptions = {
  'q|quiet': { help: 'Print only warnings and errors', verbosity: 'quiet' },
  'd|debug': { help: 'Print what helps to debug, as -vv does', verbosity: 'debug' },
  'V|version': { help: 'Show the version', request: 'version' },
} as const;
