import { defineCommand, defineSuite, parseOptions, stdGetOptions } from 'std-cli';
import { expectType } from './expect.js';

const acme = defineSuite({ name: 'acme', options: { 'token=s': { required: true } } });

acme.parseOptions([], {
  dispatch: false,
  before: async (values) => {
    expectType(values.command).toBe<'login' | 'exec' | 'remote add'>();
    expectType(values.token).toBe<string | undefined>();
    if (values.command !== 'login') expectType(values.token).toBe<string>();
  },
  commands: {
    login: { options: { 'token=s': { required: false } }, default: true, deprecated: 'use sso' },
    exec: {
      aliases: ['x'],
      configure: ['require_order'],
      manual: new URL('exec.md', import.meta.url),
      args: { '<words...>': '' },
      before: ({ words }) => expectType(words).toBe<string[]>(),
    },
    remote: {
      hidden: true,
      before: ({ command }) => expectType(command).toBe<'remote add'>(),
      commands: { add: { summary: 'Add one', run: ({ token }) => token } },
    },
  },
});

// A hook that needs no typing is inferred before the commands are.
parseOptions([], { before: () => undefined, commands: { go: { run: (values) => values } } });
parseOptions([], {
  before: (values: { all?: boolean }) => values,
  commands: { list: { options: ['all'], run: (values) => values } },
});

// A suite's hooks get what the suite declares, and the command if the tool has one.
const audited = defineSuite({
  name: 'audited',
  extends: acme,
  keys: 'camel',
  options: { 'n|dry-run': '', 'since=s': { validate: (text) => new Date(text) } },
  before: async (values) => {
    expectType(values).toBe<{
      command?: string;
      dryRun?: boolean;
      since?: Date;
      token: string;
      verbose: number;
      _: string[];
    }>();
  },
  after: ({ token }, { status, error }) => {
    expectType([token, status, error] as const).toBe<readonly [string, number, unknown]>();
  },
});
expectType(audited.stdGetOptions().since).toBe<Date | undefined>();
defineSuite({
  name: 'by-hand',
  options: { 'since=s': { validate: (text) => new Date(text) } },
  before: (values: { since?: Date }) => values,
  after: () => undefined,
});

// A flat tool has no command, and has `handled` only if it has a handler.
type Flat = { top?: number; file: string; verbose: number; _: string[] };
const flat = stdGetOptions(['top=i'], {
  args: { '<file>': '' },
  before: (values) => expectType(values).toBe<Flat>(),
  run: async (values) => expectType(values).toBe<Flat>(),
  after: (values, { status }) => {
    expectType(values).toBe<Flat>();
    expectType(status).toBe<number>();
  },
});
expectType(flat.handled).toBe<Promise<void>>();
expectType(parseOptions([], { run: () => undefined }).handled).toBe<Promise<void>>();
expectType(parseOptions([], { after: (values) => values })).toBe<{
  verbose: number;
  _: string[];
}>();

// Beside commands, a tool's own handler runs when none is named.
const both = stdGetOptions([], {
  after: ({ command }) => expectType(command).toBe<'' | 'db:migrate' | 'undo'>(),
  run: ({ verbose }) => verbose,
  commands: {
    'db:migrate': {
      group: 'Database',
      options: ['all'],
      after: ({ all }, { status }) => [all, status],
    },
    undo: defineCommand({ group: 'Database', after: ({ verbose }, { error }) => [verbose, error] }),
  },
});
expectType(both.command).toBe<'' | 'db:migrate' | 'undo'>();
