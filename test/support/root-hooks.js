// What mocha does around each test file.

import { statSync } from 'node:fs';

export const mochaHooks = {
  // After a test's `stat` of a pipe, Node 20 would not find the packages that the next file imports.
  afterAll: () => void statSync('.'),
};
