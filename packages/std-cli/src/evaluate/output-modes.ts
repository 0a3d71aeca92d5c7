// Tells whether the user has asked for JSON or CSV, or for no colour.

import { flagOf, type Option } from '../model/model.js';
import { usableCommands } from '../model/tree.js';
import type { Assignment } from '../parse/assignment.js';
import type { CommandLine } from '../parse/command-line.js';

export interface OutputModes {
  /** Under `--jsonl` too. */
  readonly json: boolean;
  readonly form: 'json' | 'jsonl' | 'csv' | undefined;
  readonly noColor: boolean;
}

/** `assignments` are those of all layers, once the files have been read. */
export function outputModesOf(
  line: Pick<CommandLine, 'argv' | 'command' | 'assignments' | 'mistake'>,
  assignments: readonly Assignment[] = line.assignments,
): OutputModes {
  let forms: OutputModes['form'][] = [];
  let noColor = false;
  for (const next of assignments) {
    const { names = [], details } = next.field as Option;
    const isOn = next.action !== 'reset' && next.value !== false && !next.fault;
    const { role } = details;
    if (role === 'json' || role === 'jsonl' || role === 'csv') {
      forms = isOn ? [...forms, role] : forms.filter((other) => other !== role);
    }
    if (names.includes('color')) noColor = !isOn;
    if (names.includes('no-color')) noColor = isOn;
  }
  const form = forms.at(-1);
  const json = form === 'json' || form === 'jsonl';
  if (!line.mistake) return { json, form, noColor };

  // Reading stopped at the mistake, but the words after it still say how to report it.
  const end = line.argv.indexOf('--');
  const words = end < 0 ? line.argv : line.argv.slice(0, end);
  return {
    json: json || jsonFlagsFrom(line.command).some((flag) => words.includes(flag)),
    form,
    noColor: noColor || words.includes('--no-color'),
  };
}

/** The mistake may be in the name of the very command that has `--json`. */
function jsonFlagsFrom(command: CommandLine['command']): string[] {
  return usableCommands(command)
    .flatMap(({ options }) => options)
    .flatMap(({ names, details }) => (details.role?.startsWith('json') ? names.map(flagOf) : []));
}
