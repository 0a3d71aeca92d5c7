// The options that every tool has.

import type { RcSettings } from './declaration.js';
import { parseOptionSpec } from './grammar.js';
import type { FieldDetails, Option } from './model.js';

export const FORMATS = [
  'man',
  'markdown',
  'json',
  'bash',
  'zsh',
  'fish',
  'rc',
  'schema',
  'skill',
] as const;
export type Format = (typeof FORMATS)[number];

export const STANDARD_OPTIONS: readonly Option[] = [
  option('preset', 'h|help', { help: 'Show this help', request: 'help' }),
  option('preset', 'H|man', { help: 'Show the whole manual', request: 'man' }),
  option('preset', 'v|verbose+', {
    help: 'Say more; repeat for more still',
    default: 0,
    verbosity: 'verbose',
  }),
  option('preset', 'version', { help: 'Show the version', request: 'version' }),
  standardOption('usage', { help: 'Show the synopsis', request: 'usage' }),
  standardOption('rc=s', {
    help: 'Take defaults from this file alone',
    placeholder: 'FILE',
    request: 'rc',
  }),
  standardOption('no-rc', { help: 'Take no defaults from files', request: 'no-rc' }),
  standardOption('show-config', {
    help: 'Show each value and where it came from',
    request: 'show-config',
  }),
  standardOption('save-defaults', {
    help: 'Store the options typed here as your defaults, and do not run',
    request: 'save-defaults',
  }),
  standardOption('profile=s', {
    help: 'Take the defaults of this profile; --no-profile takes none',
    placeholder: 'NAME',
  }),
  standardOption('no-color', { help: 'Print no colours', request: 'no-color' }),
  standardOption('generate=s', {
    help: 'Print a document, a completion script, or a starter or schema for a config file',
    placeholder: 'FORMAT',
    choices: FORMATS,
    request: 'generate',
  }),
];

/** Those that a tool has. The ones about files go with the settings that they serve. */
export function standardOptions(rc: RcSettings | false): Option[] {
  return STANDARD_OPTIONS.filter(({ name }) =>
    name === 'profile' ? rc && rc.profiles : rc || !['rc', 'no-rc', 'save-defaults'].includes(name),
  );
}

export function standardOption(spec: string, details: FieldDetails): Option {
  return option('standard', spec, details);
}

function option(owner: Option['owner'], spec: string, details: FieldDetails): Option {
  return { ...parseOptionSpec(spec), owner, details };
}
