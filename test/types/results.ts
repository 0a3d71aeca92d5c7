// What a handler may return for a declared result, and what confirm and the hooks are given.
import { defineCommand, defineSuite, stdGetOptions, type Effect } from 'std-cli';
import { printResult } from 'std-cli/script';
import { expectType } from './expect.js';

interface Service {
  name: string;
  replicas: number;
  tags: readonly string[];
  healthy: boolean;
  note: string | null;
  created: Date;
  passwordHash: string;
}
declare const api: { all(env?: string): Promise<Service[]>; events(): AsyncIterable<Service> };
const fields = {
  'name=s': '',
  'replicas=i': '',
  'tags=s@': '',
  healthy: '',
  'note:s': '',
  'created=s': '',
};

const show = defineCommand({
  effect: 'read',
  args: { '<name>': '' },
  result: { 'name=s': '', 'load=f%': '', 'port:i': '' },
  run: ({ name }) => ({ name, load: { web: 0.5 } }),
});

stdGetOptions(['e|env=s'], {
  configure: ['strict_args'],
  commands: {
    show,
    list: { effect: 'read', result: [fields], run: ({ env }) => api.all(env) },
    watch: { result: [fields], run: () => api.events() },
    count: {
      result: [{ 'number=i': '' }],
      async *run({ verbose }) {
        yield { number: verbose };
      },
    },
    none: { result: [{ 'name=s': '' }], run: () => [] },
    literal: { result: [{ 'name=s': '' }], run: () => [{ name: 'web' }] },
    delete: {
      effect: 'destructive',
      args: { '<service>': '' },
      confirm({ service, env }) {
        expectType(service).toBe<string>();
        return `Delete ${service} in ${env}?`;
      },
      run: ({ service }) => console.log(service),
    },
    quiet: { effect: 'destructive', confirm: false, run() {} },
  },
});

stdGetOptions(['top=i'], {
  effect: 'destructive',
  confirm: ({ top }) => `Drop ${expectType(top).toBe<number | undefined>()}?`,
  result: { 'count=i': '' },
  run: async ({ top = 0 }) => ({ count: top }),
});

defineSuite({
  name: 'acme',
  before: (_, { tool, effect }) => [
    expectType(tool).toBe<string>(),
    expectType(effect).toBe<Effect | undefined>(),
  ],
  after: (_, { status, commandLine }) => [
    expectType(status).toBe<number>(),
    expectType(commandLine).toBe<string>(),
  ],
});

expectType(printResult(api.events())).toBe<Promise<void>>();
