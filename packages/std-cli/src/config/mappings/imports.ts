// Follows `$import` through cosmiconfig, within bounds.

import { dirname, resolve } from 'node:path';
import { UsageError } from '../../messages/errors.js';
import { causeOf, quote, userMistake, type Origin } from '../../messages/wording.js';
import { expandHome } from '../../values/home.js';
import { homeOf, type Context } from '../context.js';
import { MEBIBYTE } from '../files/bounded-read.js';
import type * as Explorer from '../files/explorer.js';
import { readConfigFile, type ConfigDocument, type ConfigFile } from '../files/read.js';

const explorer = (): typeof Explorer => require('../files/explorer.js') as typeof Explorer;

interface Target {
  readonly path: string;
  readonly origin: Origin;
}

const MOST_FILES = 64;
const MOST_TEXT = 4 * MEBIBYTE;

/** A file that is reached twice counts at its first place, so that each importer overrides it. */
export function followImports(
  own: ConfigDocument,
  documentOf: (file: ConfigFile) => ConfigDocument,
  context: Context,
): ConfigDocument[] {
  const byId = new Map([[own.id, own]]);
  /** Nothing stands for an empty file, on which cosmiconfig would fail. */
  const byPath = new Map<string, ConfigDocument | undefined>([[own.path, own]]);
  const followed = new Set<ConfigDocument>();
  let size = own.text.length;

  const reach = ({ path, origin }: Target): ConfigDocument | undefined => {
    if (byPath.has(path)) return byPath.get(path);
    if (byPath.size > MOST_FILES) {
      throw userMistake(own.name, `it imports more than ${MOST_FILES} files`);
    }
    const file = readImport(path, origin, context);
    if (!byId.has(file.id) && file.isRegular && file.text.trim() !== '') {
      size += file.text.length;
      if (size > MOST_TEXT) {
        throw userMistake(own.name, 'with its imports it holds more than 4 MiB');
      }
      byId.set(file.id, documentOf(file));
    }
    return byPath.set(path, byId.get(file.id)).get(path);
  };

  // Each document stays whole, as an item of the list that cosmiconfig joins.
  const load = (path: string): object => {
    const document = byPath.get(path) ?? own;
    if (followed.has(document)) return {};
    followed.add(document);
    const paths = targetsOf(document, context).flatMap((target) => reach(target)?.path ?? []);
    return { $import: [...new Set(paths)], documents: [document] };
  };

  if (!own.isRegular) {
    if (targetsOf(own, context).length === 0) return [own];
    throw userMistake(own.name, 'only a regular file can use $import');
  }
  try {
    const joined = explorer().explorerFor({ load }).load(own.path)?.config as {
      documents: ConfigDocument[];
    };
    return joined.documents;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const isCycle = /^(?:Self-import|Circular import) detected/.test(causeOf(error));
    const names = [...followed].map(({ name }) => name).join(', ');
    throw userMistake(own.name, isCycle ? `its imports form a cycle: ${names}` : causeOf(error));
  }
}

function targetsOf(from: ConfigDocument, context: Context): Target[] {
  const node = from.root?.pairs.get('$import')?.value;
  if (!node) return [];
  return (node.kind === 'list' ? node.items : [node]).map((item) => {
    if (item.kind !== 'text' || item.text === '') {
      throw userMistake(item.origin, '$import takes a file name, or a list of them');
    }
    const { text, origin } = item;
    const path = expandHome(text, homeOf(context), (why) => {
      throw userMistake(origin, `cannot import ${quote(text)}: ${why}`);
    });
    return { path: resolve(dirname(from.path), path), origin };
  });
}

function readImport(path: string, origin: Origin, context: Context): ConfigFile {
  try {
    return readConfigFile(path, context);
  } catch (error) {
    throw userMistake(origin, `cannot import ${causeOf(error)}`);
  }
}
