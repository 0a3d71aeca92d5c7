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

/** Reaches into commander for two small files, and cuts what the libraries load but we never use. */
export function trimLibraries(root) {
  const commander = dirname(createRequire(join(root, 'package.json')).resolve('commander'));
  const parts = { suggest: 'suggestSimilar.js', help: 'help.js' };
  return plugin('trim-libraries', (build) => {
    build.onResolve({ filter: /^#commander\// }, ({ path }) => ({
      path: join(commander, 'lib', parts[path.split('/')[1]]),
    }));
    // The package's own entry also creates a program, and exports what we do not need.
    build.onResolve({ filter: /^commander$/ }, () => ({ path: join(commander, 'lib/command.js') }));

    const unused = (filter, inside) =>
      build.onResolve({ filter }, ({ path, importer }) =>
        inside.test(importer) ? { path, namespace: 'unused' } : undefined,
      );
    // For subcommands that are programs of their own, and for the help, which loads on demand.
    unused(/^(?:node:child_process|\.\/help\.js)$/, /commander[/\\]lib/);
    // Its default loaders, which bring TypeScript and crypto with them, and its global folder.
    unused(/^(?:\.\/loaders|env-paths|os)$/, /cosmiconfig[/\\]dist/);
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {}' }));
  });
}

function plugin(name, setup) {
  return { name, setup };
}
