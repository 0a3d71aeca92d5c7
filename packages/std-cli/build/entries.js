// The small files that package.json's `exports` lead Node and the compiler to.

import { loadLibrary } from './loader.js';

/**
 * Both formats hand on Node's one copy. Bun resolves packages just as Node does, so it is the one
 * bundler that gets these files. It cannot follow the loader, and does follow the `require`.
 */
export function entryFiles(name, source, exported) {
  const names = exported.join(', ');
  const types = `export * from '${source.replace(/^src(.*)\.ts$/, './types$1.js')}';\n`;
  const fallback = `require('./bundlers/${name}.mjs')`;
  return {
    mjs: `export const { ${names} } = loadLibrary(import.meta.dirname, '${name}.cjs') ?? ${fallback};

${loadLibrary}\n`,
    cjs: `const { ${names} } = loadLibrary(module.path, '${name}.cjs', module) ?? ${fallback};
module.exports = { ${names} };

${loadLibrary}\n`,
    'd.mts': types,
    'd.cts': types,
  };
}

export const commandFile = `loadLibrary(module.path, 'cli.cjs', module);\n\n${loadLibrary}\n`;
