import { parseOptions, stdGetOptions, usage } from 'std-cli';
import { fromEuclid } from 'std-cli/perl';
import { scriptOptions } from 'std-cli/script';
import { expectType } from './expect.js';

const opts = stdGetOptions('l|league-name=s', 'n|dry-run');
expectType(opts).toBe<{ league_name?: string; dry_run?: boolean; verbose: number; _: string[] }>();
if (!opts.league_name) usage('which league?');
expectType(opts.league_name).toBe<string>();

expectType(stdGetOptions()).toBe<{ verbose: number; _: string[] }>();

expectType(
  stdGetOptions(
    'color!',
    'q|quiet+',
    'top=i',
    'mode=o',
    'ratio:f',
    'tag:s',
    'jobs:4',
    'level:+',
    'about|?',
  ),
).toBe<{
  color?: boolean;
  quiet?: number;
  top?: number;
  mode?: number;
  ratio?: number;
  tag?: string;
  jobs?: number;
  level?: number;
  about?: boolean;
  verbose: number;
  _: string[];
}>();

expectType(
  parseOptions(['team=s@', 'define=s%', 'score=i%{2}', 'point=f{2}', 'size:-5@', 'more:s@{,3}']),
).toBe<{
  team?: string[];
  define?: Record<string, string>;
  score?: Record<string, number>;
  point?: number[];
  size?: number[];
  more?: string[];
  verbose: number;
  _: string[];
}>();

// Perl's other spellings.
expectType(
  parseOptions(['--dry-run', '-l|--league=s', 'top=n@', 'mode:0644', 'mask:0xFF', 'bits:0b11%'], {
    configure: ['no_ignorecase', 'nopermute', 'passthrough', 'posix_defaults', 'auto_help'],
  }),
).toBe<{
  dry_run?: boolean;
  league?: string;
  top?: number[];
  mode?: number;
  mask?: number;
  bits?: Record<string, number>;
  verbose: number;
  _: string[];
}>();

// What `std-cli port` writes for a preset's alias, and for a letter with no long name.
expectType(parseOptions({ '?|help': { request: 'help' }, 'x=i': { letterOnly: true } })).toBe<{
  x?: number;
  verbose: number;
  _: string[];
}>();

// The longest name is the key, and the first on a tie.
expectType(stdGetOptions('league-id|league-name|l', 'left-id|side-id=i')).toBe<{
  league_name?: boolean;
  left_id?: number;
  verbose: number;
  _: string[];
}>();

expectType(parseOptions(['l|league-name=s', 'base_url=s'], { keys: 'camel' })).toBe<{
  leagueName?: string;
  baseUrl?: string;
  verbose: number;
  _: string[];
}>();

expectType(parseOptions(['verbose!'], { configure: ['allow_preset_override'] })).toBe<{
  verbose?: boolean;
  _: string[];
}>();

expectType(stdGetOptions({ ...scriptOptions, 'top=i': '' })).toBe<{
  quiet?: boolean;
  debug?: boolean;
  top?: number;
  verbose: number;
  _: string[];
}>();

declare const computed: string[];
expectType(stdGetOptions(...computed)['anything']).toBe<unknown>();
expectType(parseOptions(computed).verbose).toBe<number>();
expectType(parseOptions(computed)._).toBe<string[]>();
expectType(stdGetOptions(...fromEuclid())['infile']).toBe<unknown>();
