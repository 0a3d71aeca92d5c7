import { defineSuite } from 'std-cli';
import { expectType } from './expect.js';

export const company = defineSuite({ name: 'company', options: ['n|dry-run'], keys: 'camel' });
export const { stdGetOptions, parseOptions } = defineSuite({
  name: 'desk',
  extends: company,
  options: { 'l|league-name=s': { default: 'north' } },
});

expectType(stdGetOptions('top-rows=i')).toBe<{
  topRows?: number;
  leagueName: string;
  dryRun?: boolean;
  verbose: number;
  _: string[];
}>();

expectType(
  parseOptions({ 'league-name=i': '' }, { keys: 'snake', configure: ['allow_preset_override'] }),
).toBe<{
  league_name?: number;
  dry_run?: boolean;
  verbose: number;
  _: string[];
}>();

expectType(defineSuite({ name: 'bare' }).stdGetOptions()).toBe<{ verbose: number; _: string[] }>();
