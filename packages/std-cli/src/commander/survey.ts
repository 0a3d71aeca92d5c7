// A dry run of commander's own tokenizer: which command will run and which options were typed.

import type { Command, Option } from 'commander';

export interface Survey {
  /** The program, then each command down to the one that runs. */
  readonly lineage: Command[];
  readonly typed: { readonly option: Option; readonly value: string | undefined }[];
  readonly asksForHelp: boolean;
}

/** Each command's `parseOptions` as it was before we wrapped it. */
export const tokenizers = new WeakMap<Command, Command['parseOptions']>();

export function survey(program: Command, args: string[]): Survey {
  const lineage: Command[] = [];
  const typed: Survey['typed'] = [];
  let operands: string[] = [];
  let unknown = args;

  for (let command: Command | undefined = program; command;) {
    const parsed = dryRun(command, unknown, typed);
    lineage.push(command);
    operands = [...operands, ...parsed.operands];
    unknown = parsed.unknown;

    const [name = ''] = operands;
    const named: Command | undefined = command.commands.find((child) =>
      [child.name(), ...child.aliases()].includes(name),
    );
    if (named) operands.shift();
    else if (name === 'help' && command.commands.length > 0) {
      return { lineage, typed, asksForHelp: true };
    }
    command = named ?? defaultCommandOf(command);
  }
  const words = unknown.includes('--') ? unknown.slice(0, unknown.indexOf('--')) : unknown;
  return { lineage, typed, asksForHelp: words.includes('-h') || words.includes('--help') };
}

/** The tokenizer acts only by emitting events, so a stand-in that keeps them has no effects. */
function dryRun(
  command: Command,
  args: string[],
  typed: Survey['typed'],
): ReturnType<Command['parseOptions']> {
  const emit = (event: string, value?: string | null): void => {
    const option = command.options.find((next) => event === `option:${next.name()}`);
    if (option) typed.push({ option, value: value ?? undefined });
  };
  const standIn = Object.assign(Object.create(command) as Command, { emit });
  return tokenizers.get(command)?.call(standIn, args) ?? { operands: [], unknown: args };
}

function defaultCommandOf(command: Command): Command | undefined {
  // commander has no public way to ask.
  const { _defaultCommandName: name } = command as { _defaultCommandName?: string };
  return command.commands.find((child) => child.name() === name);
}
