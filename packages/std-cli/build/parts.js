// The parts that load on demand: whatever the source loads by `require`.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Each part's module, under the name of its file in dist/. */
export function partsIn(source) {
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const parts = files.flatMap((file) =>
    [...readFileSync(join(source, file), 'utf8').matchAll(/\brequire\('(\..*?)\.js'\)/g)].map(
      ([, path]) => join(dirname(file), path).replaceAll('\\', '/'),
    ),
  );
  return Object.fromEntries(parts.map((part) => [part.replaceAll('/', '-'), part]));
}

/**
 * What each of Node's files loads a part with. Bun resolves packages just as Node does, so it is the
 * one bundler that gets these files. It cannot follow the first call, and does follow the second.
 */
export function loaderFor(format) {
  const fromDisk =
    format === 'esm'
      ? "process.getBuiltinModule('module').createRequire(import.meta.url)"
      : 'module.require';
  return `function loadPart(file) {
  try {
    return ${fromDisk}(file);
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND' || typeof require !== 'function') throw error;
    return require('./bundlers/parts.mjs').parts[file]();
  }
}`;
}

/** The source of that parts.mjs. */
export function listOf(parts) {
  const lines = Object.entries(parts).map(
    ([name, source]) => `'./${name}.cjs': () => require('./src/${source}.ts'),`,
  );
  return `export const parts = {\n${lines.join('\n')}\n};`;
}

/** Turns each `require` of a part into a call of `loadPart`. */
export function onDemand(root, parts) {
  const files = new Map(
    Object.entries(parts).map(([name, source]) => [join(root, 'src', `${source}.js`), name]),
  );
  const setup = (build) => {
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const name = kind === 'require-call' && files.get(resolve(resolveDir, path));
      return name ? { path: name, namespace: 'part' } : undefined;
    });
    build.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
      contents: `module.exports = loadPart('./${path}.cjs');`,
    }));
  };
  return { name: 'on-demand', setup };
}
