// Package managers and packed copies of the library, far from the checkout.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { LIBRARY } from './sandbox.js';

export const base = mkdtempSync(join(tmpdir(), 'std-cli-install-'));
process.on('exit', () => rmSync(base, { recursive: true, force: true }));

const QUIET_NPM = { npm_config_audit: 'false', npm_config_fund: 'false' };

/** Gives stdout, and fails with all the output unless the status is 0. */
export function exec(cwd, [command, ...args], env = {}) {
  // A package manager hands its scripts variables that would point the next one at the checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_registry)|pnpm_|NODE_PATH$)/.test(name),
  );
  const all = { ...Object.fromEntries(inherited), ...QUIET_NPM, ...env };
  const options = { cwd, encoding: 'utf8', env: all };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  expect(status, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`).to.equal(0);
  return stdout;
}

export function tarball() {
  const file = join(base, 'std-cli.tgz');
  if (existsSync(file)) return file;
  const printed = exec(LIBRARY, ['npm', 'pack', '--silent', '--pack-destination', base]);
  renameSync(join(base, printed.trim()), file);
  return file;
}

/** A folder with these files, where npm has installed the library and these packages. */
export function project(name, files, packages) {
  const folder = join(base, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries({ 'package.json': '{ "private": true }', ...files })) {
    writeFileSync(join(folder, file), text);
  }
  exec(folder, ['npm', 'install', tarball(), ...packages]);
  return folder;
}
