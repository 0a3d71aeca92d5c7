// Runs one command with pipes, and writes down how it ended. Node cannot open Wine's own stdout.

const { spawnSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');

const file = process.argv[2];
const { command, args, options } = JSON.parse(readFileSync(file, 'utf8'));
const { SystemRoot, ComSpec, PATHEXT } = process.env;
const { status, stdout, stderr, error } = spawnSync(command, args, {
  ...options,
  encoding: 'utf8',
  timeout: 120_000,
  env: {
    SystemRoot,
    ComSpec,
    PATHEXT,
    ...options.env,
    Path: `${options.env.Path};${SystemRoot}\\system32`,
  },
});
writeFileSync(file, JSON.stringify({ status, stdout, stderr: error?.message ?? stderr }));
