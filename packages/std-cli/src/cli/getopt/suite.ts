// Loads the suite that a script's comment names.

import { existsSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeOf, codeOf, quote, userMistake } from '../../messages/wording.js';
import type { AnySuiteSettings } from '../../model/declaration.js';
import type { ScriptDeclaration } from './declaration.js';

type Lineage = readonly AnySuiteSettings[];
type Exports = { readonly default?: unknown } | undefined;

/** A module with a top-level `await`, or a package that only `import` can find. */
const NEEDS_IMPORT = /^ERR_(?:REQUIRE_(?:ASYNC_MODULE|ESM)|PACKAGE_PATH_NOT_EXPORTED)$/;
const NOT_FOUND = /^(?:ERR_)?(?:MODULE_NOT_FOUND|PACKAGE_|UNKNOWN_FILE_EXTENSION)/;

/** From the suite that extends none to the one that the module exports. */
export async function loadSuite(
  { module, origin }: NonNullable<ScriptDeclaration['suite']>,
  script: string,
): Promise<Lineage> {
  const exported = await load(module, script).catch((error: unknown) => {
    // An error in the suite's own code needs its stack.
    if (!NOT_FOUND.test(codeOf(error) ?? '')) throw error;
    const [cause] = causeOf(error).split('\n');
    throw userMistake(origin, `cannot load the suite ${quote(module)}: ${cause}`);
  });

  const values = [exported, exported?.default].flatMap((next): unknown[] => [
    next,
    ...(Object.values(next ?? {}) as unknown[]),
  ]);
  const [lineage, another] = new Set(values.map(lineageOf).filter(Array.isArray) as Lineage[]);
  if (lineage && !another) return lineage;
  throw userMistake(
    origin,
    `${quote(module)} must export one suite, as in 'export const suite = defineSuite(...)', ` +
      `and it exports ${lineage ? 'several' : 'none'}`,
  );
}

/** `require` is tried first, since it starts some milliseconds sooner. */
async function load(module: string, script: string): Promise<Exports> {
  const path = resolve(dirname(script), module);
  const isPath = /^[./]/.test(module) || (/\.[cm]?[jt]s$/.test(module) && existsSync(path));
  try {
    return createRequire(script)(isPath ? path : module) as Exports;
  } catch (error) {
    if (!NEEDS_IMPORT.test(codeOf(error) ?? '')) throw error;
    return importFrom(script, isPath ? pathToFileURL(path).href : module);
  }
}

/** Node has no public way to find a package as `import` would in another file. */
function importFrom(file: string, specifier: string): Promise<Exports> {
  const importer = new Module(file) as Module & { _compile(code: string, file: string): void };
  importer._compile('module.exports = (specifier) => import(specifier);', file);
  return (importer.exports as (specifier: string) => Promise<Exports>)(specifier);
}

function lineageOf(value: unknown): unknown {
  return (value as { lineage?: unknown } | null | undefined)?.lineage;
}
