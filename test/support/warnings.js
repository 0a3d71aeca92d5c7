// Collects the warnings of a call, which `parseOptions` would otherwise drop.

/** `call` is one of those in parse.js. */
export function withWarnings(call, options, argv, settings) {
  const warnings = [];
  const result = call(options, argv, { ...settings, onWarning: (text) => warnings.push(text) });
  return { result, warnings };
}
