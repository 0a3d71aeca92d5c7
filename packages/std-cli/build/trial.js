// Finds which functions of the built library a usual run calls, by running a small tool.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const OPTIONS = { 'u|user=s': 'Who', 'top=i': { help: 'Rows', default: 1 } };

/** For each file of dist/ that was loaded, the offsets at which the called functions end. */
export async function trialRuns(dist) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage');

  const calls = new Map();
  /** A file's first run decides, so that an entry compiles nothing for the help's sake. */
  const record = async () => {
    const { result } = await session.post('Profiler.takePreciseCoverage');
    for (const { url, functions } of result) {
      const file = url.startsWith('file:') ? fileURLToPath(url) : url;
      const called = functions.map(({ ranges }) => ranges[0]).filter(({ count }) => count > 0);
      if (!file.startsWith(dist) || calls.has(file)) continue;
      calls.set(file, new Set(called.map(({ endOffset }) => endOffset)));
    }
  };

  const home = mkdtempSync(join(tmpdir(), 'std-cli-build-'));
  // Finding the tool's name is a part of each run, so it is given a script to be named for.
  process.argv[1] = join(home, 'std-cli-trial.js');
  writeFileSync(process.argv[1], '');
  const settings = (rc, ...argv) => {
    writeFileSync(join(home, '.std-cli-trialrc'), `# Mine\n${rc}\n`);
    return { argv, env: { HOME: home } };
  };
  // The two share their state, so only the first sets up the streams.
  for (const entry of ['index.mjs', 'index.cjs']) {
    const { stdGetOptions, parseOptions, CliExit } = await import(pathToFileURL(join(dist, entry)));
    stdGetOptions(OPTIONS, settings('--user web', '-v', '--top', '3'));
    process.stdout.write('');
    await record();
    parseOptions(OPTIONS, settings('user: web'));
    try {
      parseOptions(OPTIONS, settings('', '--help'));
    } catch (error) {
      if (!(error instanceof CliExit)) throw error;
    }
    await record();
  }
  rmSync(home, { recursive: true });
  session.disconnect();
  return calls;
}
