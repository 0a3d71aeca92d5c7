// Writes the code that a script evaluates: for bash 3.2 and zsh, or for any POSIX shell.

import type { Accepted } from '../../evaluate/question.js';
import { UsageError } from '../../messages/errors.js';
import { authorMistake } from '../../messages/wording.js';
import type { AnyValues } from '../../model/declaration.js';
import { fieldsOf, servesWork, type Command, type Field, type Option } from '../../model/model.js';
import { allCommands } from '../../model/tree.js';
import { settingValue, type Settings } from '../../values/merge.js';
import { OTHER_LINES } from './source.js';

/** How the words of one kind of shell are written. */
interface Syntax {
  readonly quote: (text: string) => string;
  readonly list: (variable: string, words: readonly string[]) => string[];
}

/** All but printable ASCII is escaped, so that no locale or shell option can change the reading. */
const WITH_ARRAYS: Syntax = {
  quote(text) {
    if (/^[ -&(-~]*$/.test(text)) return `'${text}'`;
    const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `$'${Buffer.from(text)
      .toString('latin1')
      .replace(/[^ -~]|[!'\\]/g, octal)}'`;
  },
  // Inside `name=(...)`, bash 3.2 adds a \001 to an item that has one.
  list: (variable, words) => [`${variable}=()`, ...words.map((word) => `${variable}+=(${word})`)],
};

const POSIX: Syntax = {
  quote: quoted,
  list: (variable, words) => [`${variable}=${quoted(words.join(' '))}`],
};

/** What must hold before any other code runs. Any POSIX shell can read these lines. */
export function guards(script: string, isPosix: boolean): string[] {
  const needsPosix =
    'std-cli getopt needs bash or zsh; for this shell, give it --posix before "$0"';
  return [
    ...(isPosix ? [] : [`[ -n "\${BASH_VERSION-}\${ZSH_VERSION-}" ] || ${failure(needsPosix)}`]),
    // A sourced file with no comment of its own is a helper, which parses for its caller.
    `[ -z "\${BASH_SOURCE-}" ] || [ "$BASH_SOURCE" -ef ${quoted(script)} ] ||`,
    `  ! grep -qs '^#.\\{0,2\\}std-cli:' -- "$BASH_SOURCE" ||`,
    `  ${failure(`a sourced script was given the options of its caller; ${OTHER_LINES}`)}`,
  ];
}

/** Sets the variables of all the tool's commands, so that `set -u` holds whichever one runs. */
export function assignments(
  { tool, line, values, settings }: Accepted,
  functions: readonly string[],
  isPosix: boolean,
): string[] {
  const syntax = isPosix ? POSIX : WITH_ARRAYS;
  const known = values as AnyValues;
  const variables = new Map([
    ['opt_command', [`opt_command=${syntax.quote(line.command.path.join(' '))}`]],
  ]);
  for (const field of allCommands(tool.root).flatMap(valueFields)) {
    if (!variables.has(variableOf(field))) {
      variables.set(variableOf(field), assignment(field, undefined, syntax));
    }
  }
  for (const [field, setting] of settings) {
    const value = servesWork(field) ? settingValue(setting) : known[field.key];
    variables.set(variableOf(field), assignment(field, value, syntax));
  }
  return [
    // Unsetting ends an export from the environment, and `set -a` would start a new one.
    `unset -v ${[...variables.keys()].join(' ')}`,
    'set -- "$-"; set +a',
    ...[...variables.values()].flat(),
    givenFunction(tool.root, settings),
    ...functions,
    'case $1 in *a*) set -a ;; esac',
    [
      'set --',
      ...(known['_'] as string[]).map((word) => syntax.quote(checked(word, 'an argument'))),
    ].join(' '),
  ];
}

/** Runs a program in the script's place. Ctrl-C is left to it, since it may be showing a pager. */
export function handOver(words: readonly string[]): string[] {
  return ['trap : INT', `${words.map(quoted).join(' ')} || exit`, 'exit 0'];
}

/** The request has the secrets that are to be masked, so it goes through the pipe, ahead of the rows. */
export function resultFunction(words: readonly string[], request: object): string {
  const input = `{ printf '%s\\n' ${quoted(JSON.stringify(request))}; command -p cat; }`;
  return `print_result() { ${input} | ${words.map(quoted).join(' ')}; }`;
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

/** `opt_given dry-run`, `opt_given dry_run` or `opt_given n`. A misspelt name must not pass for "no". */
function givenFunction(root: Command, settings: Settings): string {
  const branch = (fields: readonly Field[], status: number): string => {
    const names = new Set(
      fields.flatMap((field) => [
        ...((field as Partial<Option>).names ?? [field.name]),
        variableOf(field).slice('opt_'.length),
      ]),
    );
    return names.size > 0 ? `${[...names].map(quoted).join('|')}) return ${status} ;; ` : '';
  };
  const given = [...settings.values()].flatMap(({ field, layer }) => (layer < 0 ? [] : field));
  const unknown = `printf '%s: opt_given: there is no option %s\\n' "$0" "\${1-}" >&2; exit 1`;
  const all = allCommands(root).flatMap(valueFields);
  return `opt_given() { case \${1-} in ${branch(given, 0)}${branch(all, 1)}*) ${unknown} ;; esac; }`;
}

function failure(message: string): string {
  return `{ printf '%s: %s\\n' "$0" ${quoted(message)} >&2; exit 1; }`;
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
function assignment(field: Field, value: unknown, { quote, list }: Syntax): string[] {
  const variable = variableOf(field);
  const word = (item: unknown): string => quote(checked(shellText(item), field.label));
  if (Array.isArray(value)) return list(variable, value.map(word));
  if (field.shape === 'single' || (value && typeof value !== 'object')) {
    return [`${variable}=${word(value)}`];
  }
  return list(
    variable,
    Object.entries(value ?? {}).map(([key, item]) => word(`${key}=${shellText(item)}`)),
  );
}

function shellText(value: unknown): string {
  if (typeof value === 'boolean') return value ? '1' : '';
  // Neither a shell nor bc reads 1e-7.
  if (typeof value === 'number' && String(value).includes('e')) {
    return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });
  }
  if (typeof value !== 'object') return String((value as string | undefined) ?? '');
  // A date or a URL is text in JSON, and anything else is passed on as JSON.
  const json = JSON.stringify(value ?? '');
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}

function checked(text: string, label: string): string {
  if (!text.includes('\0')) return text;
  throw new UsageError(`${label} has a NUL character, which a shell variable cannot hold`);
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
