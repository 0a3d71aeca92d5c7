// Loads the reading of answers, which a run that asks nothing never needs.

import type * as Answers from './answers.js';

export function answers(): typeof Answers {
  return require('./answers.js') as typeof Answers;
}
