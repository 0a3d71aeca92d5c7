// Mistakes, surprises and the rare corners of quoting and expansion. Loaded only when one is met.

export { innerQuotation } from './apostrophes.js';
export { curlyQuote, refuse, unclosed, wrongDash } from './mistakes.js';
export { escaped, fillOut, unset } from './placeholders.js';
export { warnOfSurprise } from './warnings.js';
