// YAML and JSON mappings. Loaded only when one is in play.

export { documentOf, load, type ConfigDocument } from './document.js';
export { readMapping } from './read.js';
