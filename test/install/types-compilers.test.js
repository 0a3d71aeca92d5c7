// The types under the older compilers, which are too slow for every run of the tests.

import { checkTypesUnder } from '../types/fixtures.js';

checkTypesUnder(5);
checkTypesUnder(6);
