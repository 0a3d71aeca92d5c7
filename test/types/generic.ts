// Calls in generic functions, whose types the checks cannot read.
import { defineSuite, parseOptions } from 'std-cli';
import type { ConfigureWord, Details, Options, Settings, Suite } from 'std-cli';
import { expectType } from './expect.js';

export function inSuite<Shared, Keys extends 'snake' | 'camel'>(suite: Suite<Shared, Keys>): void {
  suite.stdGetOptions({ all: { default: true, conflicts: 'dry-run' } }, { args: { '<file>': '' } });
  suite.parseOptions([], { commands: { go: { options: ['f|force'] } } });
  defineSuite({ name: 'more', extends: suite, options: { 'zone=s': { default: 'eu' } } });
}

export function withDetails<Output, Choice extends string>(
  validate: (text: string) => Output,
  choices: readonly Choice[],
): void {
  parseOptions({ 'since=s': { validate }, 'side=s': { choices } });
}

export function withSettings<Own extends Settings<'snake'>, Words extends readonly ConfigureWord[]>(
  settings: Own,
  configure: Words,
): void {
  expectType(parseOptions(['top=i'], settings).top).toBe<number | undefined>();
  parseOptions([], { configure, commands: { go: { options: ['a|all'] } } });
}

declare const text: Details<string>;
export const table: Options = { 'name=s': text };
parseOptions({ 'name=s': JSON.parse('{}'), 'data=s': { validate: JSON.parse } });
parseOptions({ all: { conflicts: 'file' } }, JSON.parse('{}'));
