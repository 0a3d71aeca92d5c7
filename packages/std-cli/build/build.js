// Builds dist/: the library for Node, the library for bundlers, and the types.
// docs/architecture.md says why there are two copies.

import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { entryFiles } from './entries.js';
import { groups } from './groups.js';
import { noticesFor } from './notices.js';
import { builtins, onDemand, withoutLoaders } from './plugins.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const ENTRIES = {
  index: 'src/index.ts',
  script: 'src/script/index.ts',
  commander: 'src/commander/index.ts',
  perl: 'src/perl/index.ts',
  testing: 'src/testing/index.ts',
};

/** It runs the tools of its package, so it is never bundled, and is only in Node's copy. */
const SUITE = 'src/suite/index.ts';

/** Gives the files that it wrote. */
async function bundle(options, output) {
  const written = await build({
    cwd: root,
    platform: 'node',
    // Of a library with both, the ES module is the one whose unused code can be left out.
    resolve: { mainFields: ['module', 'main'] },
    transform: { target: 'node20.19' },
    experimental: { attachDebugInfo: 'none' },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    ...options,
    output: { comments: false, minifyInternalExports: false, ...output },
  });
  return written.output;
}

/** CommonJS, which alone can be loaded on demand without waiting. Each module is in one file. */
const forNode = () =>
  bundle(
    {
      input: { ...ENTRIES, suite: SUITE, cli: 'src/cli/main.ts' },
      external: [/^(?:std-cli|commander|cosmiconfig|@modelcontextprotocol)(?:\/|$)/],
      preserveEntrySignatures: 'allow-extension',
      plugins: [onDemand(join(root, 'src'))],
    },
    {
      dir: join(dist, 'for-node'),
      format: 'cjs',
      strict: true,
      generatedCode: { symbols: false },
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
      codeSplitting: { groups },
    },
  );

/** ES modules that hold all their dependencies, and leave nothing to load. */
const forBundlers = () =>
  bundle(
    // For Node, the bundler's own helpers would import node:module, which `builtins` then replaces.
    { input: ENTRIES, platform: 'neutral', plugins: [builtins(), withoutLoaders()] },
    {
      dir: join(dist, 'bundlers'),
      format: 'esm',
      entryFileNames: '[name].mjs',
      chunkFileNames: 'shared-[name].mjs',
    },
  );

function writeTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const outDir = join(dist, 'types');
  const flags = ['-p', root, '--declaration', '--emitDeclarationOnly', '--outDir', outDir];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  // One set of types serves both formats, since an ES module can re-export CommonJS.
  writeFileSync(join(outDir, 'package.json'), '{ "type": "commonjs" }\n');
}

const withTypes = !process.argv.includes('--no-types');
for (const folder of withTypes ? [''] : ['for-node', 'bundlers']) {
  rmSync(join(dist, folder), { recursive: true, force: true });
}
const files = (await Promise.all([forNode(), forBundlers()])).flat();
for (const [name, source] of Object.entries({ ...ENTRIES, suite: SUITE })) {
  const bundled = files.find(({ fileName }) => fileName === `${name}.mjs`);
  const entry = entryFiles(name, source, bundled?.exports ?? ['runSuite'], Boolean(bundled));
  for (const [extension, text] of Object.entries(entry)) {
    writeFileSync(join(dist, `${name}.${extension}`), text);
  }
}
const modules = files.flatMap(({ moduleIds }) => moduleIds);
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), noticesFor(root, modules));
if (withTypes) writeTypes();
