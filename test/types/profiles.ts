import { defineSuite, parseOptions, type Values } from 'std-cli';
import { expectType } from './expect.js';

type Plain = { verbose: number; _: string[] };
type WithProfile = { profile?: string; verbose: number; _: string[] };

expectType(parseOptions([], { rc: { profiles: true } })).toBe<WithProfile>();
expectType(parseOptions([], { rc: { project: 'repository' } })).toBe<Plain>();

const acme = defineSuite({ name: 'acme', rc: { profiles: true } });
expectType(acme.stdGetOptions()).toBe<WithProfile>();
expectType(acme.parseOptions([], { rc: { project: true } })).toBe<WithProfile>();
expectType(acme.parseOptions([], { rc: { profiles: false } })).toBe<Plain>();
expectType(acme.parseOptions([], { rc: false })).toBe<Plain>();
expectType(defineSuite({ name: 'heir', extends: acme }).parseOptions([])).toBe<WithProfile>();

export const command = acme.defineCommand({});
declare const values: Values<typeof command>;
expectType(values).toBe<WithProfile>();

// A tool's own --profile keeps its type.
expectType(acme.stdGetOptions('profile').profile).toBe<boolean | undefined>();
expectType(acme.parseOptions({ 'profile=s': { default: 'cpu' } }).profile).toBe<string>();
expectType(parseOptions(['profile=i'], { rc: { profiles: true } }).profile).toBe<
  number | undefined
>();
