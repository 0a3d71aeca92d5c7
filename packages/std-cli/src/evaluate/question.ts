// Words what is about to run, for a confirmation and for an audit log.

import { masked } from '../messages/mask-secrets.js';
import { shellQuote } from '../messages/shell-quote.js';
import { authorMistake, COMMAND_LINE, DEFAULT, MASK, printable } from '../messages/wording.js';
import { servesWork, takesValue, type Option, type Tool } from '../model/model.js';
import { requested } from '../parse/assignment.js';
import type { CommandLine } from '../parse/command-line.js';
import { isOn, type Entry, type Setting, type Settings } from '../values/merge.js';
import { possibleSecretsInWords } from './possible-secrets.js';

/** A command line that has been read and accepted. */
export interface Accepted {
  readonly tool: Tool;
  readonly line: CommandLine;
  readonly settings: Settings;
  readonly values: object;
  readonly secrets: readonly string[];
}

export function commandLineOf({ tool, line, secrets }: Accepted): string {
  // A secret may have been typed otherwise than it was read: as `0x1f`, or as a part of `a,b`.
  const typed = [...secrets, ...possibleSecretsInWords(line)].filter(Boolean);
  // The question that is printed on request is the one that the run itself would ask.
  const request = requested(line.assignments, 'show-question')
    ? line.argv.indexOf('--show-question')
    : -1;
  const shown = line.argv
    .filter((_, at) => at !== request)
    .map((word) => {
      const attached = word.startsWith('-') && typed.find((secret) => endsInValue(word, secret));
      const safe = attached ? word.slice(0, -attached.length) + MASK : masked(word, typed);
      // The mask alone is no reason for quotes.
      const unmasked = safe.replaceAll(MASK, 'x');
      return shellQuote(unmasked) === unmasked ? safe : shellQuote(safe);
    });
  return printable([tool.name, ...shown].join(' '));
}

/** `-pVALUE` or `--pin=VALUE` */
function endsInValue(word: string, value: string): boolean {
  return word.endsWith(value) && /^-(?:\w+|.*=)$/.test(word.slice(0, -value.length));
}

/** The command as it was typed, each value that was not, and then the question itself. */
export function questionOf(accepted: Accepted): string[] {
  const { line, settings, values, secrets } = accepted;
  const { confirm } = line.command;
  const question: unknown =
    typeof confirm === 'function' ? confirm(values as never) : confirm || 'Continue?';
  if (typeof question !== 'string') {
    throw authorMistake('confirm must return the question, as text');
  }
  const untyped = [...settings.values()].flatMap((setting) =>
    setting.entries
      .filter(
        ({ origin }) => origin !== COMMAND_LINE && origin !== DEFAULT && !servesWork(setting.field),
      )
      .map((entry) => `  ${useOf(setting, entry)} (from ${entry.origin})`),
  );
  return [
    `About to run: ${commandLineOf(accepted)}`,
    ...[...new Set(untyped)].map((text) => printable(masked(text, secrets))),
    masked(question.trimEnd(), secrets),
  ];
}

function useOf({ field }: Setting, { key, value }: Entry): string {
  if (value === false) return `--no-${field.name}`;
  if (!takesValue(field)) return field.label;
  const text = key === undefined ? String(value) : `${key}=${value}`;
  return `${field.label} ${field.details.secret ? MASK : shellQuote(text)}`;
}

/** A tool's own `--yes` may be in a file, so it counts only where it is typed. */
export function isAgreed(settings: Settings): boolean {
  return [...settings.values()].some((setting) => {
    const { field, entries } = setting;
    const isTyped = isFlag(setting, 'yes') && entries.at(-1)?.origin === COMMAND_LINE;
    return isOn(setting) && (field.details.role === 'yes' || isTyped);
  });
}

export function isDryRun(settings: Settings): boolean {
  return [...settings.values()].some((setting) => isFlag(setting, 'dry-run') && isOn(setting));
}

function isFlag({ field }: Setting, name: string): boolean {
  return !takesValue(field) && (field as Option).names.includes(name);
}
