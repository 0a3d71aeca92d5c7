// Loads the YAML and JSON parsers, which a file of option lines never needs.

import type { Tool } from '../../model/model.js';
import type { Context } from '../context.js';
import { isMapping, type ConfigDocument, type ConfigFile } from '../files/read.js';
import type * as Mappings from './index.js';

export function mappings(): typeof Mappings {
  return require('./index.js') as typeof Mappings;
}

/** The file's imports in their order, and then the file. */
export function documentsOf(file: ConfigFile, tool: Tool, context: Context): ConfigDocument[] {
  if (!isMapping(file)) return [file];
  const { documentOf, withImports } = mappings();
  return withImports(documentOf(file, tool, context), tool, context);
}
