// Asks before a destructive step. Only a person at a terminal, or `--yes`, can agree to it.

import { quote } from '../../messages/wording.js';
import { state } from '../../process/state.js';
import { ScriptError } from '../reporting/failure.js';
import { stdinIsTerminal } from './answers.js';
import { promptYesNo } from './questions.js';

/**
 * Adds `-y/--yes`, which answers every `confirm`. No config file or prefixed variable can set it.
 *
 * @example
 * const opts = stdGetOptions({ ...confirmOptions }, { args: { '<service>': 'What to delete' } });
 */
export const confirmOptions = {
  'y|yes': { help: 'Do not ask for confirmation', role: 'yes', rc: false },
} as const;

/**
 * Gives `true` if the user agrees or has given `--yes`, and otherwise throws a `ScriptError`.
 * Without a terminal it reads nothing, and fails at once.
 *
 * @example
 * await confirm(`Delete ${service}?`);
 */
export async function confirm(question: string): Promise<true> {
  const { command, values = {} } = state();
  const yes = command?.options.find(({ details }) => details.role === 'yes');
  if (yes && Reflect.get(values, yes.key)) return true;

  // With stderr redirected, the tool would wait for the answer to a question that nobody sees.
  if (!stdinIsTerminal() || !process.stderr.isTTY) {
    const lacksYes = command && !command.options.some(({ names }) => names.includes('yes'));
    const advice = lacksYes ? 'this tool has no --yes' : 'give --yes to go ahead';
    const cause = `${stdinIsTerminal() ? 'stderr' : 'stdin'} is not a terminal`;
    throw new ScriptError(`cannot ask ${quote(question)}, because ${cause}; ${advice}`);
  }
  if (await promptYesNo(question, false)) return true;
  throw new ScriptError('cancelled');
}
