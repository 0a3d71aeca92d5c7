// The types under the quickest compiler. The install tests have the older ones.

import { checkTypesUnder } from './fixtures.js';

checkTypesUnder(7);
