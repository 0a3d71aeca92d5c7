// Calls parseOptions for a tool named doit, cut off from the real process.

import { expect } from 'chai';
import { CliExit, parseOptions, UsageError } from 'std-cli';
import { sandbox } from './sandbox.js';

export const SPECS = [
  'l|league-name=s',
  'u|user=s',
  'w|week=i',
  'n|dry-run',
  'color!',
  't|team=s@',
  'D|define=s%',
  'tag:s',
];

/** `argv` may be one string of words. `files` go in a new home folder, and `using` is a suite. */
export function parse(
  options,
  argv = [],
  { files, env, using = { parseOptions }, ...settings } = {},
) {
  const home = files && sandbox(files).home;
  const words = typeof argv === 'string' ? argv.split(' ').filter(Boolean) : argv;
  return using.parseOptions(options, {
    name: 'doit',
    argv: words,
    cwd: home,
    env: { HOME: home, ...env },
    ...settings,
  });
}

/** The values without the two that are always there, as long as those two are empty. */
export function set(...args) {
  const values = { ...parse(...args) };
  if (values.verbose === 0) delete values.verbose;
  if (values._.length === 0) delete values._;
  return values;
}

export function mistake(...args) {
  return thrown(UsageError, args).message;
}

export function output(...args) {
  const exit = thrown(CliExit, args);
  expect(exit.exitCode).to.equal(0);
  return exit.output;
}

function thrown(type, args) {
  let values;
  try {
    values = parse(...args);
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
  expect.fail(`expected a ${type.name}, but got ${JSON.stringify(values)}`);
}

/** Seeded, so that a failure can be repeated. SEED and RUNS in the environment look further. */
export function seeded(numRuns) {
  return { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? numRuns) };
}
