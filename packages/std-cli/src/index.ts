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
export type {
  Details,
  Effect,
  HelpStyles,
  Invocation,
  Outcome,
  Settings,
} from './model/declaration.js';
export type { ArgumentTable, Options } from './types/signatures/tables.js';
export type { DefineCommand, Values } from './types/signatures/define-command.js';
export type { ParseOptions, StdGetOptions, Suite } from './types/signatures/functions.js';
