// Runs commander programs in this process, plain or adopted, and records all that they do.

import { standardize } from 'std-cli/commander';
import { sandbox } from './sandbox.js';

/** The modules by major version. commander 15 is left out only where Node cannot load it. */
export const COMMANDERS = new Map();
for (let major = 7; major <= 15; major++) {
  try {
    const loaded = await import(major === 14 ? 'commander' : `commander-${major}`);
    COMMANDERS.set(major, loaded.default ?? loaded);
  } catch (error) {
    if (major < 15 || parseInt(process.versions.node) >= 22) throw error;
  }
}

const STATE = Symbol.for('std-cli.state');
const emptyHome = sandbox();

/**
 * `define(program, commander, log)` makes the program. Each of `lines` is parsed in turn. Without
 * `settings` the program stays plain. `box` is the home folder, or `rc` the text of its one file.
 */
export function observe(define, lines, { major = 14, settings, rc, box, env = {} } = {}) {
  const home = box ?? (rc === undefined ? emptyHome : sandbox({ '.doitrc': rc }));
  const seen = { log: [], warnings: [], stdout: '', stderr: '' };
  const program = new (COMMANDERS.get(major).Command)('doit').exitOverride().configureOutput({
    writeOut: (text) => (seen.stdout += text),
    writeErr: (text) => (seen.stderr += text),
  });
  define(program, COMMANDERS.get(major), (...entry) => seen.log.push(structuredClone(entry)));

  // The library must leave the streams of the test run alone.
  const state = process[STATE];
  process[STATE] = { verbosity: 0, secrets: [], streamsAreGuarded: true, pointer: '' };
  Object.assign(process.env, env);
  try {
    const world = {
      env: { HOME: home.home, ...env },
      cwd: home.home,
      onWarning: (text) => seen.warnings.push(text),
    };
    if (settings) standardize(program, { ...world, ...settings });
    for (const line of lines) program.parse(wordsOf(line), { from: 'user' });
  } catch (error) {
    if (error.name !== 'CommanderError' && !/parse again/.test(error.message)) throw error;
    Object.assign(seen, { status: error.exitCode, code: error.code ?? error.message });
  } finally {
    process[STATE] = state;
    for (const name of Object.keys(env)) delete process.env[name];
  }
  return { ...seen, program };
}

/** One line, for an adopted program. `values` are the program's, without a `verbose` of 0. */
export function adopted(define, line = '', { settings = {}, ...options } = {}) {
  const seen = observe(define, [line], { settings, ...options });
  const values = { ...seen.program.opts() };
  if (values.verbose === 0) delete values.verbose;
  return { ...seen, values, mistake: seen.stderr.split('\n')[0] };
}

function wordsOf(line) {
  return typeof line === 'string' ? line.split(' ').filter(Boolean) : line;
}
