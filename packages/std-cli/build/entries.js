// The small files that package.json's `exports` lead Node and the compiler to.

/**
 * Both formats hand on Node's one copy. Bun resolves packages just as Node does, so it is the one
 * bundler that gets these files. It follows only the plain `require`, to the bundlers' copy.
 */
export function entryFiles(name, source, exported, canBeBundled) {
  const names = `{ ${exported.join(', ')} }`;
  const types = `export * from '${source.replace(/^src(.*)\.ts$/, './types$1.js')}';\n`;
  const fallback = `return require('./bundlers/${name}.mjs');`;
  const library = (isBundled, here) => `function library() {
  ${canBeBundled ? `if (${isBundled}) ${fallback}` : ''}
  const nodeRequire = createRequire(${here});
  return nodeRequire('./for-node/${name}.cjs');
}
`;
  return {
    mjs: `import { createRequire } from 'node:module';

export const ${names} = library();

${library("typeof require === 'function' && require !== globalThis.require", 'import.meta.url')}`,
    cjs: `const { createRequire } = require('node:module');

const ${names} = library();
module.exports = ${names};

${library('!module.path', '__filename')}`,
    'd.mts': types,
    'd.cts': types,
  };
}
