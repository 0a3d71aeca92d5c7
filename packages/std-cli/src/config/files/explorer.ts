// The one way into cosmiconfig, which stays in node_modules and is loaded only through this file.

// cosmiconfig's factory functions read package.json and run .config/config.js in the working
// directory. The explorer that they wrap does neither.
import { ExplorerSync } from 'cosmiconfig/dist/ExplorerSync.js';
import { basename, extname } from 'node:path';

export interface Exploring {
  /** What a file holds. cosmiconfig follows its `$import`, and joins the lists of all that it meets. */
  readonly load: (path: string) => object;
  /** For a search: the file to take from a folder, if any. */
  readonly choose?: (folder: string) => string | undefined;
}

export function explorerFor({ load, choose }: Exploring): ExplorerSync {
  class Explorer extends ExplorerSync {
    /** cosmiconfig reads a file whole and skips one that it may not read, so `choose` vets it first. */
    protected override getSearchPlacesForDir({ path }: { path: string }): string[] {
      return [choose?.(path) ?? []].flat();
    }
  }
  return new Explorer({
    moduleName: 'config',
    searchPlaces: [],
    searchStrategy: 'project',
    ignoreEmptySearchPlaces: false,
    mergeImportArrays: true,
    mergeSearchPlaces: false,
    metaConfigFilePath: null,
    cache: false,
    transform: (result) => result,
    // From a file named `package`, cosmiconfig takes the module's property alone.
    loaders: {
      default: (path) =>
        basename(path, extname(path)) === 'package' ? { config: load(path) } : load(path),
    },
  });
}
