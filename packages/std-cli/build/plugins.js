// The esbuild plugins that keep start-up short and the output fit for bundling again.

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** The modules that the source requires, each under the name of its file in dist/. */
export function partsIn(source) {
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const parts = files.flatMap((file) =>
    [...readFileSync(join(source, file), 'utf8').matchAll(/\brequire\('(\..*?)\.js'\)/g)].map(
      ([, path]) => join(dirname(file), path),
    ),
  );
  return Object.fromEntries(parts.map((part) => [part.replace(/[/\\]/g, '-'), part]));
}

/** Leaves each `require` of an on-demand part in place, pointed at that part's own file. */
export function onDemand(root, parts) {
  const files = new Map(
    Object.entries(parts).map(([name, source]) => [
      join(root, 'src', `${source}.js`),
      `./${name}.cjs`,
    ]),
  );
  return plugin('on-demand', (build) => {
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const file = kind === 'require-call' && files.get(resolve(resolveDir, path));
      return file ? { path: file, external: true } : undefined;
    });
  });
}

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

/** commander does not export its typo finder, nor its help layout without all the rest. */
export function commanderParts(root) {
  const commander = dirname(createRequire(join(root, 'package.json')).resolve('commander'));
  const parts = { suggest: 'suggestSimilar.js', help: 'help.js' };
  return plugin('commander-parts', (build) => {
    build.onResolve({ filter: /^#commander\// }, ({ path }) => ({
      path: join(commander, 'lib', parts[path.split('/')[1]]),
    }));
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
