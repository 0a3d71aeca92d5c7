export type { StandardizeDetails } from './details.js';
export { standardize, type CommanderProgram, type StandardizeSettings } from './standardize.js';
