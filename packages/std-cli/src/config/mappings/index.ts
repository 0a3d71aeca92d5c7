// YAML and JSON mappings, and the search for a project's file. Loaded only when one is in play.

export { load, searchProject, type ConfigDocument } from './explorer.js';
export { readMapping } from './read.js';
