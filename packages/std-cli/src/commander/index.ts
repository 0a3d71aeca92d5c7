// 'std-cli/commander': the standard options and config files for a program on commander.

export type {
  CommanderProgram,
  StandardizeDetails,
  StandardizeSettings,
  StandardizeWork,
} from './settings.js';
export { standardize } from './standardize.js';
