// Builds dist/: the library for Node, the library for bundlers, and the types.
// docs/architecture.md says why there are two.

import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compileEagerly } from './eager.js';
import { noticesFor } from './notices.js';
import { listOf, loaderFor, onDemand, partsIn } from './parts.js';
import { builtins, typoFinder, withoutLoaders } from './plugins.js';
import { trialRuns } from './trial.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const ENTRIES = {
  index: 'index',
  script: 'script/index',
  commander: 'commander/index',
  perl: 'perl/index',
};

const PARTS = partsIn(join(root, 'src'));

async function bundle(sources, format, { plugins, ...options }) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: Object.entries(sources).map(([out, source]) => ({ out, in: `src/${source}.ts` })),
    outExtension: { '.js': format === 'esm' ? '.mjs' : '.cjs' },
    format,
    bundle: true,
    platform: 'node',
    // Of a library with both, the ES module is the one whose unused code can be left out.
    mainFields: ['module', 'main'],
    target: 'node20.19',
    legalComments: 'none',
    metafile: true,
    plugins: [...plugins, typoFinder(root), builtins()],
    ...options,
  });
  return Object.keys(metafile.inputs);
}

function writeTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const outDir = join(dist, 'types');
  const flags = ['-p', root, '--declaration', '--emitDeclarationOnly', '--outDir', outDir];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  // One set of types serves both formats, since an ES module can re-export CommonJS.
  writeFileSync(join(outDir, 'package.json'), '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(ENTRIES)) {
    for (const extension of ['d.mts', 'd.cts']) {
      writeFileSync(join(dist, `${name}.${extension}`), `export * from './types/${source}.js';\n`);
    }
  }
}

const forNode = (format) => ({
  outdir: dist,
  external: ['std-cli', 'cosmiconfig'],
  banner: { js: `${format === 'cjs' ? "'use strict';\n" : ''}${loaderFor(format)}` },
  plugins: [onDemand(join(root, 'src'))],
});
const forBundlers = {
  outdir: join(dist, 'bundlers'),
  splitting: true,
  stdin: { contents: listOf(PARTS), resolveDir: root },
  // An `import()` in cosmiconfig's loaders would make a bundler write a second file.
  supported: { 'dynamic-import': false },
  plugins: [withoutLoaders()],
};

rmSync(dist, { recursive: true, force: true });
const inputs = await Promise.all([
  bundle({ ...ENTRIES, cli: 'cli/main' }, 'esm', forNode('esm')),
  bundle({ ...ENTRIES, ...PARTS }, 'cjs', forNode('cjs')),
  bundle(ENTRIES, 'esm', forBundlers),
]);
for (const [file, called] of await trialRuns(dist)) compileEagerly(file, called);
renameSync(join(dist, 'bundlers/stdin.mjs'), join(dist, 'bundlers/parts.mjs'));
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), noticesFor(root, inputs.flat()));
// The types take most of the time, and most tests do without.
if (!process.argv.includes('--no-types')) writeTypes();
