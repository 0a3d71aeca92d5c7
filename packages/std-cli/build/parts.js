// The parts that load on demand: whatever the source loads by `require`.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const REQUIRE = /\brequire\('(\..*?)\.js'\)/g;

const nameOf = (part) => part.replace(/[/\\]/g, '-');

/** Each part's module, under the name of its file in dist/. */
export function partsIn(source) {
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const parts = files.flatMap((file) =>
    [...readFileSync(join(source, file), 'utf8').matchAll(REQUIRE)].map(([, path]) =>
      join(dirname(file), path).replaceAll('\\', '/'),
    ),
  );
  return Object.fromEntries(parts.map((part) => [nameOf(part), part]));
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
    return (loadPart[file] ??= ${fromDisk}(file));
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
export function onDemand(source) {
  const setup = (build) =>
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const load = (_, part) =>
        `loadPart('./${nameOf(relative(source, join(path, '..', part)))}.cjs')`;
      return { loader: 'ts', contents: readFileSync(path, 'utf8').replace(REQUIRE, load) };
    });
  return { name: 'on-demand', setup };
}
