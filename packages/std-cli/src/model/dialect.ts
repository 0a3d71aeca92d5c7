// Turns Getopt::Long's configuration words into the rules that the scanner follows.

import { didYouMean } from '../messages/suggest.js';
import { authorMistake } from '../messages/wording.js';

/** One of Getopt::Long's configuration words, `strict_values`, `strict_args`, `allow_preset_override`, or a `no_` form. */
export type ConfigureWord = `${'' | 'no_' | 'no'}${Switch | OtherSpelling}`;

type OtherSpelling =
  | 'autoabbrev'
  | `ignorecase${'' | '_always'}`
  | 'passthrough'
  | `${'' | 'posix_'}defaults`
  | `${'' | 'auto'}${'help' | 'version'}`;

type Switch =
  | 'bundling'
  | 'bundling_override'
  | 'bundling_values'
  | 'auto_abbrev'
  | 'ignore_case'
  | 'ignore_case_always'
  | 'permute'
  | 'require_order'
  | 'pass_through'
  | 'getopt_compat'
  | 'gnu_compat'
  | 'gnu_getopt'
  | 'posix_default'
  | 'default'
  | 'auto_help'
  | 'auto_version'
  | 'debug'
  | 'strict_values'
  | 'strict_args'
  | 'allow_preset_override';

export interface Dialect {
  /** What `-abc` is: three letters, the same unless it is a long name, `-a bc`, or one name. */
  readonly singleDash: 'bundle' | 'name-or-bundle' | 'letter-and-value' | 'name';
  /** Whether `-name=value` is split at the `=`, as `--name=value` always is. */
  readonly singleDashEquals: boolean;
  /** Whether `+name` is an option. */
  readonly plus: boolean;
  readonly abbreviate: boolean;
  /** `long` leaves bundled letters alone. */
  readonly ignoreCase: 'never' | 'long' | 'always';
  readonly permute: boolean;
  readonly passThrough: boolean;
  /** Whether `--name=` gives a number 0. */
  readonly emptyIsZero: boolean;
  /** Whether an option in the place of a value is a mistake, and not only a warning. */
  readonly strictValues: boolean;
  /** Whether a command that names no arguments takes none, and not any. */
  readonly strictArgs: boolean;
  readonly allowOverride: boolean;
}

const STANDARD = {
  singleDash: 'bundle',
  singleDashEquals: false,
  plus: false,
  abbreviate: false,
  ignoreCase: 'never',
  permute: true,
  passThrough: false,
  emptyIsZero: false,
} as const;

const POSIX = { ...STANDARD, singleDash: 'name', ignoreCase: 'long', permute: false } as const;
const PERL = { ...POSIX, singleDashEquals: true, plus: true, abbreviate: true, permute: true };

type Effect = (on: boolean, before: Dialect) => Partial<Dialect>;

function bundling(style: Dialect['singleDash']): Effect {
  return (on, { singleDash }) => {
    if (on) return { singleDash: style };
    // Perl keeps bundling_values in a switch of its own, which only its own no_ form turns off.
    const sameSwitch = (style === 'letter-and-value') === (singleDash === 'letter-and-value');
    return sameSwitch ? { singleDash: 'name' } : {};
  };
}

const EFFECTS: Record<Switch, Effect> = {
  bundling: bundling('bundle'),
  bundling_override: bundling('name-or-bundle'),
  bundling_values: bundling('letter-and-value'),
  auto_abbrev: (on) => ({ abbreviate: on }),
  ignore_case: (on) => ({ ignoreCase: on ? 'long' : 'never' }),
  ignore_case_always: (on) => ({ ignoreCase: on ? 'always' : 'never' }),
  permute: (on) => ({ permute: on }),
  require_order: (on) => ({ permute: !on }),
  pass_through: (on) => ({ passThrough: on }),
  getopt_compat: (on) => ({ plus: on, singleDashEquals: on }),
  gnu_compat: (on) => ({ emptyIsZero: on, singleDash: 'letter-and-value' }),
  gnu_getopt: (on) =>
    on
      ? {
          emptyIsZero: true,
          singleDash: 'bundle',
          singleDashEquals: false,
          plus: false,
          permute: true,
        }
      : {},
  posix_default: (on) => (on ? POSIX : PERL),
  default: (on) => (on ? PERL : STANDARD),
  // Every tool has --help and --version, and the scanner has no trace to print.
  auto_help: () => ({}),
  auto_version: () => ({}),
  debug: () => ({}),
  strict_values: (on) => ({ strictValues: on }),
  strict_args: (on) => ({ strictArgs: on }),
  allow_preset_override: (on) => ({ allowOverride: on }),
};

export function dialectOf(
  words: readonly string[],
  before: Dialect = { ...STANDARD, strictValues: false, strictArgs: false, allowOverride: false },
): Dialect {
  if (typeof words === 'string') throw authorMistake('configure is a list of words');
  return words.reduce((dialect, word) => {
    const [name, on] = switchOf(word);
    return { ...dialect, ...EFFECTS[name](on, dialect) };
  }, before);
}

/** A suite that turns bundling off asks for Getopt::Euclid's style, which has `-len=24` too. */
export function suiteDialectOf(words: readonly string[], before: Dialect): Dialect {
  const dialect = dialectOf(words, before);
  const off = words.map(switchOf).flatMap(([name, on]) => (on ? [] : name));
  const euclid = off.includes('bundling') && !off.includes('getopt_compat');
  return euclid ? { ...dialect, singleDashEquals: true } : dialect;
}

/** The switch that a word names in any of Perl's spellings, and whether it turns it on. */
export function switchOf(word: string): [name: Switch, on: boolean] {
  const [, no = '', written = ''] = /^(no_?)?(.*)/s.exec(String(word).toLowerCase()) ?? [];
  const name = written
    .replace(/^(?:auto_?)?(?=help$|version$)|^auto(?=abbrev)/, 'auto_')
    .replace(/^(ignore|pass)(?=case|through)/, '$1_')
    .replace(/defaults$/, 'default');
  if (Object.hasOwn(EFFECTS, name)) return [name as Switch, no === ''];
  const hint = name.includes('prefix')
    ? ': options start with - or --, or under getopt_compat with +'
    : didYouMean(name, Object.keys(EFFECTS), (near) => (no ? `no_${near}` : near));
  throw authorMistake(`unknown configuration word '${word}'${hint}`);
}
