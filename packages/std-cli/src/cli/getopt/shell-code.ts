// Writes the code that a script evaluates. It works in bash 3.2 and in zsh.

import { UsageError } from '../../messages/errors.js';
import { authorMistake } from '../../messages/wording.js';
import type { AnyValues } from '../../model/declaration.js';
import { fieldsOf, type Command, type Field } from '../../model/model.js';
import { allCommands } from '../../model/tree.js';

/** Any POSIX shell can read this line, and stops before it reads the next. */
const SHELL_CHECK =
  '[ -n "${BASH_VERSION-}${ZSH_VERSION-}" ] || ' +
  `{ printf '%s: std-cli getopt needs bash or zsh; start the script with #!/usr/bin/env bash\\n' "$0" >&2; exit 1; }`;

/** Sets the variables of all the tool's commands, so that `set -u` holds whichever one runs. */
export function assignments(root: Command, command: Command, values: AnyValues): string {
  const variables = new Map([['opt_command', quoted(command.path.join(' '))]]);
  for (const field of allCommands(root).flatMap(valueFields)) {
    if (!variables.has(variableOf(field))) variables.set(variableOf(field), valueOf(field));
  }
  for (const field of valueFields(command)) {
    variables.set(variableOf(field), valueOf(field, values[field.key]));
  }
  return script(
    // Unsetting ends an export from the environment, and `set -a` would start a new one.
    `unset -v ${[...variables.keys()].join(' ')}`,
    'set -- "$-"; set +a',
    ...[...variables].map(([name, value]) => `${name}=${value}`),
    'case $1 in *a*) set -a ;; esac',
    ['set --', ...(values['_'] as string[]).map((word) => quoted(word))].join(' '),
  );
}

/** Runs a program in the script's place. Ctrl-C is left to it, since it may be showing a pager. */
export function handOver(words: readonly string[]): string {
  return script('trap : INT', `${words.map((word) => quoted(word)).join(' ')} || exit`, 'exit 0');
}

/** Finds the fields that would share a variable. */
export function checkVariables(root: Command): void {
  for (const command of allCommands(root)) {
    const owners = new Map(command.path.length > 0 ? [['opt_command', 'the command']] : []);
    for (const field of valueFields(command)) {
      const [variable, owner] = [variableOf(field), owners.get(variableOf(field))];
      if (owner) throw authorMistake(`${owner} and ${field.label} would both set $${variable}`);
      owners.set(variable, field.label);
    }
  }
}

function script(...lines: string[]): string {
  return [SHELL_CHECK, ...lines, ''].join('\n');
}

function valueFields(command: Command): Field[] {
  return fieldsOf(command).filter(({ details }) => !details.fileOf);
}

/** `dry-run` and `dryRun` are both `opt_dry_run`. */
function variableOf({ name }: Field): string {
  return `opt_${name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W/g, '_')
    .toLowerCase()}`;
}

/** A suite's `validate` may have turned the value into anything. */
function valueOf({ shape, label }: Field, value?: unknown): string {
  const word = (item: unknown): string => quoted(textOf(item), label);
  if (Array.isArray(value)) return `(${value.map(word).join(' ')})`;
  if (shape === 'single' || (value && typeof value !== 'object')) return word(value);
  const pairs = Object.entries(value ?? {}).map(([key, item]) => word(`${key}=${textOf(item)}`));
  return `(${pairs.join(' ')})`;
}

function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? '1' : '';
  if (typeof value !== 'object') return String((value as string | undefined) ?? '');
  // A date or a URL is text in JSON, and anything else is passed on as JSON.
  const json = JSON.stringify(value ?? '');
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}

/** All but printable ASCII is escaped, so that no locale or shell option can change the reading. */
function quoted(text: string, label = 'an argument'): string {
  if (text.includes('\0')) {
    throw new UsageError(`${label} has a NUL character, which a shell variable cannot hold`);
  }
  if (/^[ -&(-~]*$/.test(text)) return `'${text}'`;
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `$'${Buffer.from(text)
    .toString('latin1')
    .replace(/[^ -~]|[!'\\]/g, octal)}'`;
}
