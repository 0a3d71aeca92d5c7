// The esbuild plugins that keep start-up short and the output fit for bundling again.

import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';

/**
 * Takes Node's modules from `process.getBuiltinModule`. Importing one runs all its lazy getters,
 * which for `node:fs` loads streams and promises, and requiring one fails in an ES module bundle.
 */
export function builtins() {
  return plugin('builtins', (build) => {
    build.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      isBuiltin(path) ? { path: path.replace(/^node:/, ''), namespace: kind } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'require-call' }, ({ path }) => ({
      contents: `module.exports = ${path === 'process' ? path : `process.getBuiltinModule('${path}')`}`,
    }));
    // An export for each name, marked as pure, so that only those in use are left in the bundle.
    build.onLoad({ filter: /./, namespace: 'import-statement' }, ({ path }) => {
      const names = Object.keys(process.getBuiltinModule(path));
      const lines = names.map((name) => `export const ${name} = /* @__PURE__ */ take('${name}');`);
      const take = `const take = (name) => process.getBuiltinModule('${path}')[name];`;
      return { contents: [take, ...lines].join('\n') };
    });
  });
}

/** commander does not export its typo finder. */
export function typoFinder(root) {
  const commander = dirname(createRequire(join(root, 'package.json')).resolve('commander'));
  return plugin('typo-finder', (build) => {
    const path = join(commander, 'lib/suggestSimilar.js');
    build.onResolve({ filter: /^#commander\/suggest$/ }, () => ({ path }));
  });
}

/**
 * Leaves out the packages behind cosmiconfig's own loaders, which we never call. A bundler that
 * meets them fails where TypeScript is not installed, and bundles all of it where it is.
 */
export function withoutLoaders() {
  return plugin('without-loaders', (build) => {
    build.onResolve({ filter: /^(?:typescript|import-fresh|parse-json|js-yaml)$/ }, (found) =>
      /[/\\]cosmiconfig[/\\]/.test(found.importer)
        ? { path: found.path, namespace: 'empty' }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  });
}

function plugin(name, setup) {
  return { name, setup };
}
