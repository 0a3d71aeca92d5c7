import { defineSuite, parseOptions } from 'std-cli';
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
