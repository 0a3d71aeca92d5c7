export {
  configure,
  defineCommand,
  defineSuite,
  parseOptions,
  stdGetOptions,
  usage,
} from './api.js';
export type { UsageRequest } from './api.js';
export { CliExit, UsageError } from './messages/errors.js';
export type { ConfigureWord } from './model/dialect.js';
export type { Details, Settings } from './model/declaration.js';
export type { ArgumentTable, Options } from './types/tables.js';
export type { DefineCommand, Values } from './types/define-command.js';
export type { ParseOptions, StdGetOptions, Suite } from './types/signatures.js';
