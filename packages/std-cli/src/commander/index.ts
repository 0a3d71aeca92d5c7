export type { CommanderProgram, StandardizeDetails, StandardizeSettings } from './settings.js';
export { standardize } from './standardize.js';
