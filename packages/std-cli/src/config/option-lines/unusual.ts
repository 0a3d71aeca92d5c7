// What reads, warns of or refuses a line that is more than plain options. `unusual()` in load.ts loads it.

export { whyForeignHeading } from './foreign-formats.js';
export { asDeclared, takingAnyValue } from './ignored-options.js';
export { splitWithInnerQuotes } from './inner-quotes.js';
export { refuse } from './mistakes.js';
export { warnOfPassedWord, warnOfValue } from './warnings.js';
