export { standardize, type StandardizeSettings } from './standardize.js';
