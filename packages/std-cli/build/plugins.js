// What the bundler must be told about loading on demand, Node's own modules and cosmiconfig.

import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';

/** Gives each module that the source loads by `require` a file of its own. */
export function onDemand(source) {
  const emitted = new Set();
  return {
    name: 'on-demand',
    resolveId(path, importer, { kind }) {
      if (kind !== 'require-call' || !importer.startsWith(source) || path[0] !== '.') return null;
      const id = join(importer, '..', path.replace(/js$/, 'ts'));
      const name = relative(source, id).replace(/(?:.index)?\.ts$/, '');
      const fileName = `${name.replace(/[/\\]/g, '-')}.cjs`;
      if (!emitted.has(id)) {
        this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'allow-extension' });
      }
      emitted.add(id);
      return { id: `./${fileName}`, external: 'absolute' };
    },
  };
}

/** Takes Node's modules from `process`, since requiring one fails in a bundle that is an ES module. */
export function builtins() {
  const PREFIX = '\0builtin:';
  return {
    name: 'builtins',
    resolveId: (path) => (isBuiltin(path) ? PREFIX + path.replace(/^node:/, '') : null),
    load: (id) =>
      id.startsWith(PREFIX)
        ? `module.exports = process.getBuiltinModule('${id.slice(PREFIX.length)}');`
        : null,
  };
}

/**
 * Leaves out the packages behind cosmiconfig's own loaders, which we never call. A bundler that
 * meets them fails where TypeScript is not installed, and bundles all of it where it is.
 */
export function withoutLoaders() {
  const LOADERS = ['typescript', 'import-fresh', 'parse-json', 'js-yaml'];
  const isCosmiconfig = (file) => /[/\\]cosmiconfig[/\\]/.test(file);
  return {
    name: 'without-loaders',
    resolveId: (path, importer) =>
      LOADERS.includes(path) && isCosmiconfig(importer) ? '\0empty' : null,
    load: (id) => (id === '\0empty' ? '' : null),
    // An `import()` of a config file would make a bundler warn, or write a second file.
    transform: (code, id) =>
      isCosmiconfig(id) ? code.replace(/\bimport\(/g, 'Promise.reject(') : null,
  };
}
