import { defineSuite } from 'std-cli';
import { expectType } from './expect.js';

const { stdGetOptions } = defineSuite({ name: 'desk', options: ['n|dry-run'] });

const opts = stdGetOptions(
  { 'store=s': { default: '.' } },
  {
    commands: {
      create: {
        summary: 'Make one',
        options: { 'pack=s': { choices: ['gzip', 'none'], default: 'gzip' } },
        args: { '<folder>': 'What to save' },
        run: async (values) => {
          expectType(values).toBe<{
            pack: 'gzip' | 'none';
            folder: string;
            store: string;
            dry_run?: boolean;
            verbose: number;
            _: string[];
          }>();
        },
      },
      list: {
        run(values) {
          expectType(values.store).toBe<string>();
        },
      },
      remote: {
        options: ['timeout=i'],
        commands: {
          add: {
            options: { 'since=s': { validate: (text: string) => new Date(text) } },
            args: { '<port>': { type: 'integer' } },
            run: ({ timeout, port, since, store }) => {
              expectType([timeout, port, since, store] as const).toBe<
                readonly [number | undefined, number, Date | undefined, string]
              >();
            },
          },
          prune: {},
        },
      },
    },
  },
);

expectType(opts.command).toBe<'create' | 'list' | 'remote add' | 'remote prune'>();
expectType(opts.handled).toBe<Promise<void>>();
if (opts.command === 'create') expectType(opts.folder).toBe<string>();
if (opts.command === 'remote prune') expectType(opts.timeout).toBe<number | undefined>();
