// The function of the zsh script that completes in one command.

import { shellQuote } from '../../../messages/shell-quote.js';
import type { Flag, Source } from '../fields.js';
import type { Scope } from '../model.js';

/** What the script calls its other functions. */
export interface Names {
  readonly tool: string;
  readonly scope: (id: string) => string;
  readonly action: (source: Source) => string;
}

export function scopeFunction(scope: Scope, names: Names): string {
  const specs = (isImplied: boolean): string[] =>
    scope.flags
      .filter((flag) => Boolean(flag.isImplied) === isImplied)
      .map((flag) => flagSpec(flag, names));
  // A blank action shows a hint, which would keep zsh from inserting an option there.
  const action = (source: Source): string => names.action(source).trim() || '()';
  const positionals = [
    ...scope.arguments.map((source) => `:argument:${action(source)}`),
    `*:argument:${action(scope.rest)}`,
  ];
  const hasCommands = scope.commands.length > 0;
  const lines = [
    `local context state state_descr line _std_cli_ordered=${Number(scope.isOrdered)}`,
    'local -A opt_args',
    `local -a specs=${array(specs(false))}`,
    `[[ $PREFIX == --no* ]] && specs+=${array(specs(true))}`,
    `${names.tool}_tolerate`,
    ...(hasCommands ? commandLines(scope, names) : []),
    `specs+=${array(positionals)}`,
    `_arguments -s -S ${scope.isOrdered ? "-A '-*' " : ''}: $specs`,
  ];
  return `${names.scope(scope.id)}() {\n${lines.map((line) => `  ${line}`).join('\n')}\n}`;
}

/** They return, unless the word in a command's place is an argument of the default command. */
function commandLines({ commands }: Scope, names: Names): string[] {
  const offered = commands
    .filter(({ hidden }) => !hidden)
    .map(({ name, help }) => `${escape(name)}:${help.replaceAll('\\', '\\\\')}`);
  return [
    `local -a subcommands=${array(offered)} whole=("\${words[@]}")`,
    'local cursor=$CURRENT',
    // Without -A, the options after a command's name would be taken for this level's.
    `_arguments -s -S -A '-*' : $specs ':command:->command' '*:: :->rest' && return`,
    'case $state:${(Q)words[1]} in',
    '  command:*) _describe command subcommands ;;',
    ...commands.map(
      ({ name, target }) => `  rest:${shellQuote(name)}) ${names.scope(target)}; return ;;`,
    ),
    '  rest:*) words=("${whole[@]}") CURRENT=$cursor ;;',
    '  *) return 1 ;;',
    'esac',
  ];
}

/** Every option may be repeated, hence the `*`. A `!` keeps one out of the list. */
function flagSpec({ flag, help, value, hidden }: Flag, names: Names): string {
  const joint = value ? (flag.startsWith('--') ? '=' : '+') : '';
  const explanation = help && `[${escape(help)}]`;
  const argument = value
    ? `${value.needed ? ':' : '::'}${escape(value.name)}:${names.action(value.source)}`.repeat(
        value.needed || 1,
      )
    : '';
  return `${hidden ? '!' : ''}*${flag}${joint}${explanation}${argument}`;
}

function escape(text: string): string {
  return text.replace(/[\\[\]:]/g, '\\$&');
}

function array(words: readonly string[]): string {
  return `(\n${words.map((word) => `    ${shellQuote(word)}\n`).join('')}  )`;
}
