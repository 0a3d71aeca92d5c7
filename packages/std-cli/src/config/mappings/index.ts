// YAML and JSON mappings: all that the rest of the library asks of them.

export { documentOf, packagePart, withImports, withRoot } from './document.js';
export { parseTree } from './parse.js';
export { readMapping } from './read.js';
