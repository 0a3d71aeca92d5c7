// Options that a condition chooses give a union, which code can narrow.
import { defineSuite, parseOptions, stdGetOptions } from 'std-cli';
import { expectType } from './expect.js';

declare const isLocal: boolean;
const local = { 'port=i': { default: 80 }, watch: '' } as const;
const remote = { 'host-name=s': { required: true } } as const;

expectType(stdGetOptions(isLocal ? local : remote)).toBe<
  | { port: number; watch?: boolean; verbose: number; _: string[] }
  | { host_name: string; verbose: number; _: string[] }
>();

const { parseOptions: inSuite } = defineSuite({ name: 'acme', options: ['n|dry-run'] });
expectType(inSuite(isLocal ? local : remote, { keys: 'camel', args: { '<file>': '' } })).toBe<
  | { port: number; watch?: boolean; dryRun?: boolean; file: string; verbose: number; _: string[] }
  | { hostName: string; dryRun?: boolean; file: string; verbose: number; _: string[] }
>();

// The same specs with other details.
const json = { 'format=s': { choices: ['json'], default: 'json' } } as const;
const text = { 'format=s': { choices: ['text'], default: 'text' } } as const;
expectType(parseOptions(isLocal ? json : text).format).toBe<'json' | 'text'>();

const spread = parseOptions({ ...(isLocal ? local : remote), all: '' });
if (!('port' in spread)) expectType(spread.host_name).toBe<string>();

const opts = stdGetOptions(isLocal ? local : remote, {
  commands: {
    start: { run: (values) => ('port' in values ? values.port.toFixed() : values.host_name) },
  },
});
if (!('port' in opts)) expectType(opts.host_name).toBe<string>();
