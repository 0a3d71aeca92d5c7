export { configure, defineSuite, parseOptions, stdGetOptions, usage } from './api.js';
export type { UsageRequest } from './api.js';
export { CliExit, UsageError } from './messages/errors.js';
export type { ConfigureWord } from './spec/dialect.js';
export type { ArgumentTable, Details, Options, Settings } from './spec/types/declaration.js';
export type { ParseOptions, StdGetOptions, Suite } from './spec/types/signatures.js';
