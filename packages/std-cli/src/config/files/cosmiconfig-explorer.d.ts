// cosmiconfig ships this class without its types. This is the part of it that we use.
declare module 'cosmiconfig/dist/ExplorerSync.js' {
  import type { CosmiconfigResult, OptionsSync } from 'cosmiconfig';

  export class ExplorerSync {
    constructor(options: OptionsSync & { moduleName: string; metaConfigFilePath: null });
    load(path: string): CosmiconfigResult;
    search(from: string): CosmiconfigResult;
    protected getSearchPlacesForDir(folder: { path: string }, globalPlaces: string[]): string[];
  }
}
