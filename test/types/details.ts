import { stdGetOptions } from 'std-cli';
import { z } from 'zod';
import { expectType } from './expect.js';

expectType(
  stdGetOptions(
    {
      'top=i': { help: 'Rows to show', default: 10, min: 1 },
      'f|format=s': { choices: ['table', 'json'], default: 'table' },
      'side=s@': { choices: ['home', 'away'], default: [] },
      'points=i': { choices: [2, 3] },
      'user=s': { required: true },
      'define=s%': { default: { a: 'b' } },
      'color!': { default: true },
      'n|dry-run': 'Change nothing',
    },
    { summary: 'Print a league table', args: { '[files...]': 'Result files' } },
  ),
).toBe<{
  top: number;
  format: 'table' | 'json';
  side: ('home' | 'away')[];
  points?: 2 | 3;
  user: string;
  define: Record<string, string>;
  color: boolean;
  dry_run?: boolean;
  files: string[];
  verbose: number;
  _: string[];
}>();

expectType(
  stdGetOptions({
    'since=s': { validate: (text) => new Date(text.trim()), default: '2020-01-01' },
    'week=i@': { validate: (weeks) => new Set(weeks) },
    'even=i': {
      validate: (number) => {
        if (number % 2) throw new Error('it is odd');
      },
    },
    'port=i': { validate: (port) => port > 0 },
    'user=s': { default: 'me' as string | undefined },
    'words=s': { validate: z.string().transform((text) => text.split(' ')) },
  }),
).toBe<{
  since: Date;
  week?: Set<number>;
  even?: number;
  port?: number;
  user?: string;
  words?: string[];
  verbose: number;
  _: string[];
}>();

expectType(
  stdGetOptions([], {
    keys: 'camel',
    args: {
      '<source-url>': { validate: (text) => new URL(text.trim()) },
      '<count>': { type: 'integer', min: 1 },
      '[mode]': { choices: ['fast', 'safe'], default: 'safe' },
      '[target]': '',
      '[ratios...]': { type: 'number' },
    },
  }),
).toBe<{
  sourceUrl: URL;
  count: number;
  mode: 'fast' | 'safe';
  target?: string;
  ratios: number[];
  verbose: number;
  _: string[];
}>();

expectType(
  stdGetOptions({
    'week=i@': { merge: 'replace', split: ',' },
    'out=s': { type: 'path', env: false, abbreviate: true, error: 'cannot write {value}' },
  }),
).toBe<{ week?: number[]; out?: string; verbose: number; _: string[] }>();

expectType(
  stdGetOptions(
    {
      'tag=s': { formerly: ['label'], complete: async ({ sha = '' }) => [sha] },
      'sha=s': { rc: false },
    },
    { oneOf: [['tag', 'sha']], configureHelp: { styleTitle: (title) => title.toUpperCase() } },
  ),
).toBe<{ tag?: string; sha?: string; verbose: number; _: string[] }>();
