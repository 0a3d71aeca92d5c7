import { defineCommand, defineSuite, stdGetOptions, type Values } from 'std-cli';
import { expectType } from './expect.js';

const acme = defineSuite({
  name: 'acme',
  keys: 'camel',
  options: { 'n|dry-run': '', 'token=s': { required: true } },
});
const shared = { 'e|env=s': { choices: ['dev', 'prod'], default: 'dev' } } as const;

export const logs = acme.defineCommand({
  summary: 'Show the logs',
  aliases: ['log'],
  inherits: shared,
  options: { 'since=s': { validate: (text) => new Date(text) } },
  args: { '<service-name>': { complete: ({ env = 'dev' }) => [env] } },
  // lazy.ts names the type of this very command.
  run: (values) => import('./lazy.js').then(({ showLogs }) => showLogs(values)),
});

declare const values: Values<typeof logs>;
expectType(values).toBe<{
  serviceName: string;
  since?: Date;
  env: 'dev' | 'prod';
  dryRun?: boolean;
  token: string;
  verbose: number;
  _: string[];
}>();

const remote = acme.defineCommand({
  options: { 'time-out=i': { default: 5 } },
  before(values) {
    if (values.command === 'remote add') expectType(values.url).toBe<string>();
  },
  commands: {
    add: { args: { '<url>': '' }, run: ({ timeOut }) => expectType(timeOut).toBe<number>() },
    prune: acme.defineCommand({ inherits: ['time-out=i'], run: ({ timeOut }) => timeOut }),
  },
});

// A tool's option whose function needs a type is inferred late, and the mounted ones must wait for it.
export const opts = acme.stdGetOptions(
  { ...shared, 'region=s': { complete: ({ env }) => [`${env}-1`] } },
  { commands: { logs, remote, tail: { ...logs, aliases: [], hidden: true } } },
);
expectType(opts.command).toBe<'logs' | 'remote add' | 'remote prune' | 'tail'>();
if (opts.command === 'logs') {
  expectType([opts.serviceName, opts.region] as const).toBe<
    readonly [string, string | undefined]
  >();
}

// Without a suite, `keys` gives the style. A command whose keys are alike in both fits either.
const remove = defineCommand({
  keys: 'camel',
  options: ['n|dry-run'],
  run: (values) => expectType(values).toBe<{ dryRun?: boolean; verbose: number; _: string[] }>(),
});
const list = defineCommand({ options: ['all'], run: ({ all }) => all });
stdGetOptions([], { keys: 'camel', commands: { remove, list } });
acme.stdGetOptions([], { commands: { list } });

// A handler that is typed by hand may name any of the keys.
defineCommand({
  options: { 'since=s': { validate: (text) => new Date(text) } },
  run: (values: { since?: Date; command: string }) => values,
});
