import { defineSuite, stdGetOptions, type Options } from 'std-cli';
import { expectType } from './expect.js';

const opts = stdGetOptions(
  {
    'e|env=s': { choices: ['dev', 'prod'], default: 'dev' },
    'since=s': { validate: (text) => new Date(text) },
    'host-name=s': {
      complete: (values) => {
        expectType(values).toBe<{
          env?: string;
          since?: string;
          hostName?: string;
          port?: number;
          files?: string[];
          verbose?: number;
          command?: string;
          _?: string[];
        }>();
        return [];
      },
    },
  },
  {
    keys: 'camel',
    args: {
      '<port>': { type: 'integer', complete: false },
      '[files...]': { complete: ({ port }) => [`${port}.log`] },
    },
  },
);
expectType(opts).toBe<{
  env: 'dev' | 'prod';
  since?: Date;
  hostName?: string;
  port: number;
  files: string[];
  verbose: number;
  _: string[];
}>();

const acme = defineSuite({
  name: 'acme',
  options: { 'team=s': { complete: ({ team = '' }) => [team] } },
});

acme.stdGetOptions(
  { 'store=s': { default: '.', complete: 'folder' } },
  {
    commands: {
      restore: {
        options: { all: 'Every file', 'pack=s': { choices: ['gz'], complete: (so) => so._ ?? [] } },
        args: { '<name>': { help: 'Which', complete: ({ store, team }) => [`${store}${team}`] } },
        run: (values) =>
          expectType(values).toBe<{
            name: string;
            all?: boolean;
            pack?: 'gz';
            store: string;
            team?: string;
            verbose: number;
            _: string[];
          }>(),
      },
    },
  },
);

// A table that stands alone knows no tool, so there the values are unknown.
const table = { 'host=s': { complete: (values) => [String(values['env'])] } } satisfies Options;
expectType(stdGetOptions(table).host).toBe<string | undefined>();

// The type of what these functions return depends on their context, which must not be circular.
const literal = stdGetOptions([], {
  args: {
    '<host>': { complete: () => ['web'] },
    '<pair>': { validate: (text: string) => [text, text] },
  },
});
expectType(literal.pair).toBe<string[]>();

stdGetOptions([], {
  commands: {
    go: {
      options: {
        'host=s': { complete: () => ['web'] },
        'tag=s': { validate: (text: string): string[] => [text] },
      },
      run: ({ tag }) => expectType(tag).toBe<string[] | undefined>(),
    },
  },
});
