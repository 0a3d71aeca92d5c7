// Builds dist/: the entries in both module formats, the parts that load on demand, and the types.

import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { noticesFor } from './notices.js';
import { builtins, onDemand, partsIn, trimLibraries } from './plugins.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const ENTRIES = {
  index: 'index',
  script: 'script/index',
  commander: 'commander/index',
  perl: 'perl/index',
};

/** Whatever the source loads by `require` is a part that loads on demand, from a file of its own. */
const ON_DEMAND = partsIn(join(root, 'src'));

// An ES module has no `require`. Bundlers never see this one: their condition leads them to the
// CommonJS build, whose calls they can follow.
const REQUIRE =
  "const require=(id)=>process.getBuiltinModule('module').createRequire(import.meta.url)(id);";

async function bundle(sources, format, options = {}) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: Object.entries(sources).map(([out, source]) => ({ out, in: `src/${source}.ts` })),
    outdir: dist,
    outExtension: { '.js': format === 'esm' ? '.mjs' : '.cjs' },
    format,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    minify: true,
    // Node prints the whole line of source above an uncaught error.
    lineLimit: 100,
    metafile: true,
    external: ['std-cli', 'std-cli/script'],
    plugins: [onDemand(root, ON_DEMAND), trimLibraries(root), builtins()],
    ...options,
  });
  return metafile;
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

function writeBundlerEntries({ outputs }) {
  for (const name of Object.keys(ENTRIES)) {
    const names = outputs[`dist/${name}.mjs`].exports.join(', ');
    writeFileSync(join(dist, `${name}.bundler.mjs`), `export { ${names} } from './${name}.cjs';\n`);
  }
}

rmSync(dist, { recursive: true, force: true });
const [modules, commonJs] = await Promise.all([
  bundle({ ...ENTRIES, cli: 'cli/main' }, 'esm', { banner: { js: REQUIRE } }),
  bundle({ ...ENTRIES, ...ON_DEMAND }, 'cjs'),
]);
writeBundlerEntries(modules);
writeFileSync(
  join(dist, 'THIRD-PARTY-NOTICES.txt'),
  noticesFor(root, Object.keys(commonJs.inputs)),
);
// The types take most of the time, and most tests do without.
if (!process.argv.includes('--no-types')) writeTypes();
