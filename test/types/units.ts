import { defineCommand, parseOptions, type Options } from 'std-cli';
import { expectType } from './expect.js';

expectType(
  parseOptions(
    {
      'timeout=s': { type: 'duration', default: '90s', min: '1s', max: '1h' },
      'limit=s': { type: 'size', choices: ['1M', '1G'] },
      'waits=s@': { type: 'duration', default: ['1s'], validate: (waits) => new Set(waits) },
      'quota=s%': { type: 'size', validate: (sizes) => Object.values(sizes) },
      'until=s': { type: 'duration', validate: (milliseconds) => new Date(milliseconds + 1) },
      'out=s': { type: 'path', validate: (path) => path.split('/') },
    },
    {
      args: {
        '<age>': { type: 'duration', min: '1d', validate: (age) => age.toFixed() },
        '[sizes...]': { type: 'size', default: ['1k'] },
      },
    },
  ),
).toBe<{
  timeout: number;
  limit?: number;
  waits: Set<number>;
  quota?: number[];
  until?: Date;
  out?: string[];
  age: string;
  sizes: number[];
  verbose: number;
  _: string[];
}>();

// An option that is restated keeps its unit.
const shared = { 'timeout=s': { type: 'duration', min: '1s' } } as const satisfies Options;
parseOptions(shared, {
  commands: {
    wait: {
      options: {
        'timeout=s': { default: '1h' },
        'every=s': { type: 'duration', validate: (every: number) => every > 0 },
      },
      run: ({ timeout, every }) => {
        expectType(timeout).toBe<number>();
        expectType(every).toBe<number | undefined>();
      },
    },
  },
});
defineCommand({
  options: { 'limit=s': { type: 'size', default: '1G', validate: (bytes) => BigInt(bytes) } },
  run: ({ limit }) => expectType(limit).toBe<bigint>(),
});

// `complete` gets the numbers too.
parseOptions(
  {
    'timeout=s': { type: 'duration' },
    'host=s': {
      complete: ({ timeout, limit }) => {
        expectType([timeout, limit]).toBe<(number | undefined)[]>();
        return [];
      },
    },
  },
  { args: { '<limit>': { type: 'size' } } },
);
