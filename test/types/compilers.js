// Runs each major version of the TypeScript compiler.

import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, sandbox } from '../support/sandbox.js';

export const VERSIONS = [5, 6, 7];

/** The errors, each with its further lines. */
export function compile(version, ...flags) {
  const tsc = join(ROOT, `test/node_modules/typescript-${version}/bin/tsc`);
  const args = [tsc, ...flags, '--pretty', 'false'];
  const { stdout, stderr } = sandbox().node(args, { timeout: 300_000 });
  expect(stderr).to.equal('');
  return stdout.split(/^(?=\S)/m).filter(Boolean);
}
