// Runs each major version of the TypeScript compiler.

import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, sandbox } from '../support/sandbox.js';

export const VERSIONS = [5, 6, 7];

/** The errors in a project, each with its further lines. */
export function compile(version, project, ...flags) {
  const tsc = join(ROOT, `test/node_modules/typescript-${version}/bin/tsc`);
  const args = [tsc, '--pretty', 'false', '-p', project, ...flags];
  const { stdout, stderr } = sandbox().node(args, { timeout: 300_000 });
  expect(stderr).to.equal('');
  return stdout.split(/^(?=\S)/m).filter(Boolean);
}
