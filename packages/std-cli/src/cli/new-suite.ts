// `std-cli new NAME --suite`: writes a package with a suite, its own command, two tools and their tests.

import { basename, join, resolve } from 'node:path';
import { UsageError } from 'std-cli';
import { say } from 'std-cli/script';
import { shellQuote } from '../messages/shell-quote.js';
import { quote } from '../messages/wording.js';
import { evalLine } from './getopt/source.js';
import { checkIsNew, writeFile } from './write-file.js';

export function writeSuite(folder: string, overwrite: boolean): void {
  const name = basename(resolve(folder));
  if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name) || name === 'std-cli') {
    throw new UsageError(`${quote(name)} cannot name a suite: use small letters, digits and -`);
  }
  const files = Object.entries(filesOf(name)).map(
    ([file, text]) => [join(folder, file), text] as const,
  );
  if (!overwrite) for (const [path] of files) checkIsNew(path);
  for (const [path, text] of files) writeFile(path, text);
  say(`wrote the suite ${name}. The name std-cli on the public registry is not ours, so install your own copy:
  cd ${shellQuote(folder)}
  cp /path/to/std-cli-VERSION.tgz . && npm install ./std-cli-VERSION.tgz
  npm test`);
}

function filesOf(name: string): Record<string, string> {
  return {
    'package.json': json({
      name,
      version: '0.1.0',
      private: true,
      type: 'module',
      exports: './dist/suite.js',
      bin: {
        [name]: 'dist/main.js',
        [`${name}-fleet`]: 'dist/fleet.js',
        [`${name}-usage`]: 'bin/usage.sh',
      },
      files: ['bin', 'dist'],
      scripts: {
        build: 'tsc',
        check: 'std-cli check --suite dist/suite.js $(test -d site && echo --against site)',
        test: 'npm run build && node --test && npm run check',
        docs: 'npm run build && std-cli docs --out site',
        prepack: 'npm run build',
      },
      // It is not under `dependencies` yet, since a plain `npm install` would then fetch that name.
      bundleDependencies: ['std-cli'],
      devDependencies: { '@types/node': '^20.19.0', typescript: '^6.0.0' },
    }),
    'tsconfig.json': json({
      compilerOptions: {
        module: 'nodenext',
        strict: true,
        declaration: true,
        skipLibCheck: true,
        types: ['node'],
        rootDir: 'src',
        outDir: 'dist',
      },
      include: ['src'],
    }),
    '.gitignore': `node_modules\ndist\n${name}-[0-9]*.tgz\n`,
    '.github/workflows/ci.yml': `on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: npm ci && npm test
`,
    'src/suite.ts': `// What all the tools share. Each imports its functions from here.
import { defineSuite } from 'std-cli';

export const suite = defineSuite({
  name: '${name}',
  options: {
    'url=s': { help: 'Server to talk to', default: 'http://localhost' },
    'token=s': { help: 'Access token', secret: true },
  },
  keys: 'camel',
  envPrefix: '${name.toUpperCase().replaceAll('-', '_')}',
  configure: ['strict_values', 'strict_args'],
  rc: { profiles: true },
});

export const { stdGetOptions, defineCommand } = suite;
`,
    'src/main.ts': `#!/usr/bin/env node
import { runSuite } from 'std-cli/suite';
import { suite } from './suite.js';

runSuite(suite);
`,
    'src/fleet.ts': `#!/usr/bin/env node
import { say } from 'std-cli/script';
import { stdGetOptions } from './suite.js';

const services = [
  { name: 'web', replicas: 12 },
  { name: 'billing', replicas: 3 },
];

stdGetOptions([], {
  summary: 'Manage the services',
  commands: {
    list: {
      summary: 'List the services',
      effect: 'read',
      result: [{ 'name=s': 'The service', 'replicas=i': 'How many run' }],
      run: () => services,
    },
    delete: {
      summary: 'Delete a service',
      effect: 'destructive',
      args: { '<service>': 'Which one' },
      run: ({ service, url }) => say(\`deleted \${service} from \${url}\`),
    },
  },
});
`,
    'bin/usage.sh': `#!/bin/sh
# std-cli:
#   name: ${name}-usage
#   summary: Show how much space a folder takes
#   suite: ../dist/suite.js
#   effect: read
#   args:
#     '[folder]': { help: Which one, default: ., type: readable }
#   result:
#     kilobytes=i: Its size
#     folder=s: Its path

# shellcheck disable=SC2154 # The eval sets the opt_ variables.
set -eu
${evalLine('sh', name)}

du -sk -- "$opt_folder" | print_result
`,
    'test/tools.test.js': `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runTool } from 'std-cli/testing';

test('delete asks first', async () => {
  assert.equal((await runTool('dist/fleet.js', ['delete', 'web'])).status, 1);
  assert.equal((await runTool('dist/fleet.js', ['delete', 'web', '--yes'])).status, 0);
});

test('usage gives a size', async () => {
  const { stdout } = await runTool('bin/usage.sh', ['--json']);
  assert.equal(typeof JSON.parse(stdout).kilobytes, 'number');
});
`,
  };
}

function json(data: object): string {
  return `${JSON.stringify(data, undefined, 2)}\n`;
}
