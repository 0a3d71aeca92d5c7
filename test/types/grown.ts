import { defineCommand, defineSuite, parseOptions, stdGetOptions, type Values } from 'std-cli';
import { expectType } from './expect.js';
export const acme = defineSuite({
  name: 'acme',
  keys: 'camel',
  rc: { profiles: true },
  options: { 'n|dry-run': '', 'token=s': { required: true, complete: (v) => [v.token ?? ''] } },
});
export const toolOptions = { 'e|env=s': { choices: ['dev', 'prod'], default: 'dev' } } as const;
export const logs = acme.defineCommand({
  summary: 'x',
  aliases: ['l'],
  inherits: toolOptions,
  options: { 'since=s': { validate: (text) => new Date(text) } },
  args: { '<service>': { complete: (v) => [v.env ?? '', v.since ?? '', v.service ?? ''] } },
  run: (values) => import('./heavy.js').then((m) => m.heavy(values)),
});
export const login = acme.defineCommand({
  options: { 'token=s': { required: false } },
  run(v) {
    expectType(v.token).toBe<string | undefined>();
  },
});
export const o = acme.stdGetOptions(toolOptions, {
  before: (v) => {
    if (v.command !== 'login') expectType(v.token).toBe<string>();
  },
  commands: {
    logs,
    login,
    x: {
      summary: '',
      args: { '<a>': { help: '', complete: (v) => [v.a ?? ''] } },
      run: (v) => {
        expectType(v.a).toBe<string>();
      },
    },
  },
});
stdGetOptions([], {
  commands: { a: { run: (v) => v.verbose }, b: { commands: { c: { run: (v) => v.verbose } } } },
});
