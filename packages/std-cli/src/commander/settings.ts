// The types of what `standardize` takes. They name nothing of commander's, so any version fits.

import type { Settings, WorkSettings } from '../model/declaration.js';
import type { Suite } from '../types/signatures/functions.js';

/** A `Command` of commander 7 or later, or of `@commander-js/extra-typings`. */
export interface CommanderProgram {
  parseOptions(argv: string[]): { operands: string[]; unknown: string[] };
}

/** The settings of `stdGetOptions` that a commander program has no way of its own to make. */
export interface StandardizeSettings
  extends
    StandardizeWork,
    Pick<
      Settings,
      | 'name'
      | 'version'
      | 'manual'
      | 'footer'
      | 'configureHelp'
      | 'oneOf'
      | 'rc'
      | 'envPrefix'
      | 'env'
      | 'cwd'
      | 'onWarning'
    > {
  /** What `defineSuite` returned. The program gets its options, files, hooks and help. */
  readonly suite?: Pick<Suite, 'lineage'> | undefined;
  /** What commander cannot say about options and arguments, by their names in camel case. */
  readonly details?: Readonly<Record<string, StandardizeDetails>> | undefined;
}

/**
 * What the program or one of its commands does and gives.
 *
 * @example
 * standardize(program, { commands: { delete: { effect: 'destructive' } } });
 */
export interface StandardizeWork extends WorkSettings {
  /** The question of a destructive command, or `false` where its action asks by itself. */
  readonly confirm?: string | false | Asker['ask'] | undefined;
  /** The same for the commands below it, by a name or by a path such as `'db migrate'`. */
  readonly commands?: Readonly<Record<string, StandardizeWork>> | undefined;
}

/**
 * What commander has no way to say about an option or an argument.
 *
 * @example
 * standardize(program, { details: { token: { secret: true }, exclude: { merge: 'replace' } } });
 */
export interface StandardizeDetails {
  /** Masks the value wherever it would be printed. */
  readonly secret?: boolean;
  /** A stronger layer's values replace the weaker ones', and do not add to them. */
  readonly merge?: 'replace';
  /** `false` keeps it out of config files and `envPrefix`, as a `--yes` or a `--force` should be. */
  readonly rc?: boolean;
  /** Names that an option used to have. They still work everywhere, with a warning. */
  readonly formerly?: readonly string[];
  /** The program gets an option's `1h30m` as milliseconds, or its `10MB` as bytes. */
  readonly type?: 'duration' | 'size';
  /** What Tab offers: folders, nothing, or what a function makes of the unchecked values so far. */
  readonly complete?: 'folder' | false | Completer['offer'];
}

/** As a method, so that an author may give `values` a narrower type. */
interface Completer {
  offer(
    values: Readonly<Record<string, unknown>>,
  ): readonly string[] | PromiseLike<readonly string[]>;
}

interface Asker {
  ask(values: Readonly<Record<string, unknown>>): string;
}
