// Uses of the exported types, and calls whose arguments are not literals.
import { defineSuite, parseOptions, stdGetOptions } from 'std-cli';
import type { Details, Options, ParseOptions, Settings, Suite } from 'std-cli';
import { expectType } from './expect.js';

const camel = defineSuite({ name: 'desk', keys: 'camel', options: ['n|dry-run'] });
export const suites: Suite[] = [
  camel,
  defineSuite({ name: 'loose', configure: ['allow_preset_override'] }),
];
export const parsers: ParseOptions[] = [parseOptions, stdGetOptions];
const settings: Parameters<typeof parseOptions>[1] = { argv: [] };
expectType(parseOptions(['top=i'], settings).top).toBe<number | undefined>();

function extend<Shared, Keys extends 'snake' | 'camel'>(suite: Suite<Shared, Keys>) {
  return defineSuite({ name: 'more', extends: suite, options: ['top-rows=i'] });
}
expectType(extend(camel).parseOptions([]).topRows).toBe<number | undefined>();

const top: Details<number> = { default: 1 };
expectType(parseOptions({ 'top=i': top }).top).toBe<number | undefined>();

const specs = ['top=i', 'all'] as const;
expectType(stdGetOptions('name=s', ...specs).all).toBe<boolean | undefined>();
declare const named: ReturnType<typeof parseOptions<typeof specs>>;
expectType(named.top).toBe<number | undefined>();

declare const declaration: [Options, Settings];
expectType(stdGetOptions(...declaration)['anything']).toBe<unknown>();
stdGetOptions(JSON.parse('[]'), { name: 'tool' });

declare const isAdmin: boolean;
const opts = parseOptions([], {
  commands: { list: { run: console.log }, ...(isAdmin && { wipe: { options: specs } }) },
});
if (opts.command === 'wipe') expectType(opts.all).toBe<boolean | undefined>();

declare const plugins: Record<string, { run: (values: Record<string, unknown>) => void }>;
expectType(parseOptions([], { commands: plugins }).command).toBe<string>();

// Only a tool with commands has these keys already.
expectType(parseOptions(['handled'], { args: { '<command...>': '' } }).command).toBe<string[]>();

expectType(stdGetOptions<['top=i', 'all']>('top=i', 'all').top).toBe<number | undefined>();
const byHand = { stdGetOptions: camel.stdGetOptions, parseOptions, lineage: camel.lineage };
expectType(defineSuite({ name: 'more', extends: byHand }).stdGetOptions().dryRun).toBe<
  boolean | undefined
>();
