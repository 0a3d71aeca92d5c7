// The one place that every error and warning of parsing passes, to leave it short, safe for a
// terminal and free of secrets.

import type { Context } from '../config/context.js';
import { CliExit, UsageError } from '../messages/errors.js';
import { harmless, shortened } from '../messages/wording.js';
import { fieldsOf, type Command } from '../model/model.js';
import { requested, type Layer } from '../parse/assignment.js';
import type { CommandLine } from '../parse/command-line.js';
import type * as PossibleSecrets from './possible-secrets.js';

const LONGEST_MESSAGE = 2000;

const possibleSecrets = (): typeof PossibleSecrets =>
  require('./possible-secrets.js') as typeof PossibleSecrets;

export function withSafeMessages<Result>(
  line: CommandLine,
  world: Context,
  work: (context: Context) => Result,
): Result {
  try {
    return work({ ...world, warn: (message) => world.warn(safeMessage(message, line, world)) });
  } catch (error) {
    if (error instanceof UsageError) {
      const message = safeMessage(error.message, line, world);
      // A new error, since the old one's stack holds the old message.
      throw message === error.message ? error : Object.assign(new UsageError(message), error);
    }
    const showsValues = requested(line.assignments, 'show-config', 'save-defaults');
    if (error instanceof CliExit && showsValues) {
      throw new CliExit(0, mask(error.output, line, world));
    }
    throw error;
  }
}

export function safeMessage(message: string, line: CommandLine, world: Context): string {
  return shortened(harmless(mask(message, line, world)), LONGEST_MESSAGE);
}

function mask(text: string, line: CommandLine, world: Context): string {
  const { command } = line;
  // A line that fails before a command's name may hold a secret of that command.
  const mayHaveSecrets = command.commands.size > 0 || hasSecrets(command);
  return mayHaveSecrets ? possibleSecrets().maskPossibleSecrets(text, line, world) : text;
}

/** Every value that a secret was given, also where it was overruled or taken for another's. */
export function secretsOf(line: CommandLine, layers: readonly Layer[]): string[] {
  const fields = fieldsOf(line.command).filter(({ details }) => details.secret);
  const set = layers
    .flatMap(({ assignments }) => assignments)
    .filter((next) => next.action === 'set')
    .filter(({ fault, value }) => !fault && value !== true);
  const given = set.filter(({ field }) => field.details.secret).map(({ value }) => value);
  const defaults = fields.flatMap(({ shape, details }): unknown[] =>
    shape === 'single' ? [details.default ?? ''] : Object.values(details.default ?? {}),
  );
  const argv = [
    ...line.argv,
    ...set.map(({ value }) => String(value)).filter((text) => /^-.*=/.test(text)),
  ];
  const isAstray = argv.some((word) => fields.some(({ name }) => word.includes(name)));
  const astray = isAstray ? possibleSecrets().possibleSecretsInWords({ ...line, argv }) : [];
  return [...new Set([...given, ...defaults, ...astray].map(String))].filter(Boolean);
}

export function hasSecrets(command: Command): boolean {
  return fieldsOf(command).some(({ details }) => details.secret);
}
