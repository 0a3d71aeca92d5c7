// The small files that package.json's `exports` lead Node and the compiler to.

import { loadLibrary } from './loader.js';

/**
 * Both formats hand on Node's one copy. Bun resolves packages just as Node does, so it is the one
 * bundler that gets these files. It cannot follow the loader, and does follow the `require`.
 */
export function entryFiles(name, source, exported) {
  const names = exported.join(', ');
  const types = `export * from '${source.replace(/^src(.*)\.ts$/, './types$1.js')}';\n`;
  const load = (dist) => `loadLibrary(${dist}, '${name}.cjs') ?? require('./bundlers/${name}.mjs')`;
  return {
    mjs: `export const { ${names} } = ${load('import.meta.dirname')};\n\n${loadLibrary}\n`,
    cjs: `// Under Jest, only its own loader gives a module the test's \`process\`.
const isSandboxed = !(require('node:fs').readFileSync instanceof Function);
const { ${names} } = isSandboxed
  ? module.require(['./for-node', '${name}.cjs'].join('/'))
  : ${load('module.path')};
module.exports = { ${names} };\n\n${loadLibrary}\n`,
    'd.mts': types,
    'd.cts': types,
  };
}

export const commandFile = `loadLibrary(module.path, 'cli.cjs');\n\n${loadLibrary}\n`;
