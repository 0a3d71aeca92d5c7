// Loads mappings with their `$import`s, and searches for a project's file, through cosmiconfig.

import { basename, dirname, extname, resolve } from 'node:path';
// cosmiconfig's factory functions read package.json and run .config/config.js in the working
// directory. The explorer that they wrap does neither.
import { ExplorerSync } from 'cosmiconfig/dist/ExplorerSync.js';
import { UsageError } from '../../messages/errors.js';
import { causeOf, userMistake } from '../../messages/wording.js';
import type { Tool } from '../../model/model.js';
import { homeOf, type Context } from '../context.js';
import { exists, isMapping, MEBIBYTE, readConfigFile, type ConfigFile } from '../files/read.js';
import { projectFileNames } from '../files/places.js';
import { treeOfValue, type MapNode, type TreeNode } from './tree.js';
import { parseTree } from './yaml.js';

/** A file of option lines, still as text, or a mapping. */
export type ConfigDocument = ConfigFile | { readonly path: string; readonly root: MapNode };

/** cosmiconfig joins the lists of a file and its imports, so each document stays whole, in order. */
interface Loaded {
  readonly $import: string[];
  readonly documents: ConfigDocument[];
}

const MOST_FILES = 64;
const MOST_TEXT = 4 * MEBIBYTE;

export function load(file: ConfigFile, tool: Tool, context: Context): ConfigDocument[] {
  const explorer = new Explorer(tool, new Map(), context);
  if (file.isRegular) return explorer.documents(() => explorer.load(file.path));
  const { $import, documents } = explorer.parse(file);
  if ($import.length > 0) throw userMistake(file.name, 'only a regular file can use $import');
  return documents;
}

/** Skips the files in `looked`, so that a search through the home folder reads none twice. */
export function searchProject(
  tool: Tool,
  looked: Map<string, boolean>,
  context: Context,
): ConfigDocument[] {
  const explorer = new Explorer(tool, looked, context);
  return explorer.documents(() => explorer.search(context.cwd));
}

class Explorer extends ExplorerSync {
  readonly #tool: Tool;
  readonly #looked: Map<string, boolean>;
  readonly #context: Context;
  /** The files that the search found to be code. No other is ever run, whatever its name. */
  readonly #code = new Set<string>();
  readonly #read: ConfigFile[] = [];
  #imports = 0;

  constructor(tool: Tool, looked: Map<string, boolean>, context: Context) {
    super({
      moduleName: tool.name,
      packageProp: ['config'],
      searchPlaces: projectFileNames(tool),
      searchStrategy: 'project',
      ignoreEmptySearchPlaces: false,
      mergeImportArrays: true,
      mergeSearchPlaces: false,
      metaConfigFilePath: null,
      cache: false,
      transform: (result) => result,
      loaders: {
        default: (path) => {
          const loaded = this.parse(readConfigFile(path, context));
          // From a file named `package`, cosmiconfig takes one property.
          return isPackage(path) ? { config: loaded } : loaded;
        },
      },
    });
    this.#tool = tool;
    this.#looked = looked;
    this.#context = context;
  }

  documents(explore: () => ReturnType<ExplorerSync['load']>): ConfigDocument[] {
    try {
      return (explore()?.config as Loaded | undefined)?.documents ?? [];
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const names = this.#read.map(({ name }) => name);
      const isCycle = /^(?:Self-import|Circular import) detected/.test(causeOf(error));
      const cause = isCycle
        ? `its imports form a cycle: ${[...new Set(names)].join(', ')}`
        : causeOf(error);
      throw userMistake(names[0] ?? 'the search for a project file', cause);
    }
  }

  parse(file: ConfigFile): Loaded {
    this.#count(file);
    const isCode = this.#code.has(file.path);
    if (!isCode && !isMapping(file)) return { $import: [], documents: [file] };

    const whole = isCode ? this.#run(file) : parseTree(file);
    const root =
      isPackage(file.path) && whole.kind === 'map'
        ? whole.pairs.get(this.#tool.name)?.value
        : whole;
    if (!root) return { $import: [], documents: [] };
    if (root.kind !== 'map') {
      throw userMistake(root.origin, "expected 'name: value' pairs, with a space after each colon");
    }
    const imports = root.pairs.get('$import')?.value;
    return {
      $import: imports ? this.#importsOf(imports, file) : [],
      documents: [{ path: file.path, root }],
    };
  }

  /** cosmiconfig reads a file whole and skips one that it may not read, so each is vetted first. */
  protected override getSearchPlacesForDir(
    ...folder: Parameters<ExplorerSync['getSearchPlacesForDir']>
  ): string[] {
    for (const path of super.getSearchPlacesForDir(...folder)) {
      if (this.#looked.has(path)) continue;
      const found = exists(path) && (!isPackage(path) || this.#hasSettings(path));
      this.#looked.set(path, found);
      if (!found) continue;
      if (!readConfigFile(path, this.#context).isRegular) return [];
      if (/\.[cm]?js$/.test(path)) this.#code.add(path);
      return [path];
    }
    return [];
  }

  /** A package.json that is broken or huge is someone else's problem, unless it names this tool. */
  #hasSettings(path: string): boolean {
    let file: ConfigFile;
    try {
      file = readConfigFile(path, this.#context);
    } catch {
      return false;
    }
    if (!file.text.includes(JSON.stringify(this.#tool.name))) return false;
    const tree = parseTree(file);
    return tree.kind === 'map' && tree.pairs.has(this.#tool.name);
  }

  #importsOf(node: TreeNode, from: ConfigFile): string[] {
    return (node.kind === 'list' ? node.items : [node]).flatMap((item) => {
      if (item.kind !== 'text' || item.text === '') {
        throw userMistake(item.origin, '$import takes a file name, or a list of them');
      }
      const path = item.text.startsWith('~/')
        ? resolve(homeOf(this.#context) ?? '~', item.text.slice(2))
        : resolve(dirname(from.path), item.text);
      const file = this.#vet(path, item.origin);
      // cosmiconfig fails on an empty import.
      return file.isRegular && file.text.trim() !== '' ? path : [];
    });
  }

  #vet(path: string, origin: string): ConfigFile {
    if (++this.#imports > MOST_FILES) {
      throw userMistake(this.#read[0]?.name ?? origin, `it imports more than ${MOST_FILES} files`);
    }
    try {
      return readConfigFile(path, this.#context);
    } catch (error) {
      throw userMistake(origin, `cannot import ${causeOf(error)}`);
    }
  }

  #count(file: ConfigFile): void {
    this.#read.push(file);
    if (this.#read.reduce((sum, { text }) => sum + text.length, 0) > MOST_TEXT) {
      throw userMistake(
        this.#read[0]?.name ?? file.name,
        'with its imports it holds more than 4 MiB',
      );
    }
  }

  #run({ path, name }: ConfigFile): TreeNode {
    let exported: unknown;
    try {
      exported = process.getBuiltinModule('node:module').createRequire(path)(path);
    } catch (error) {
      throw userMistake(name, `running it failed: ${causeOf(error).split('\n', 1).join('')}`);
    }
    const isModule = Object.prototype.toString.call(exported) === '[object Module]';
    return treeOfValue(isModule ? (exported as { default?: unknown }).default : exported, name);
  }
}

function isPackage(path: string): boolean {
  return basename(path, extname(path)) === 'package';
}
