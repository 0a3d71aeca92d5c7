// The small files that package.json's `exports` lead Node and the compiler to.

/**
 * Both formats hand on the one CommonJS copy. Bun resolves packages just as Node does, so it is the
 * one bundler that gets these files. It cannot follow the joined path, and does follow the other.
 */
export function entryFiles(name, source, exported) {
  const load = (fromDisk) => `let library;
try {
  library = ${fromDisk}(['./for-node', '${name}.cjs'].join('/'));
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND' || typeof require !== 'function') throw error;
  library = require('./bundlers/${name}.mjs');
}`;
  const names = exported.join(', ');
  const types = `export * from '${source.replace(/^src(.*)\.ts$/, './types$1.js')}';\n`;
  return {
    mjs: `${load("process.getBuiltinModule('module').createRequire(import.meta.url)")}
export const { ${names} } = library;\n`,
    cjs: `${load('module.require')}
const { ${names} } = library;
module.exports = { ${names} };\n`,
    'd.mts': types,
    'd.cts': types,
  };
}
