// Asks before a destructive step. Only a person at a terminal, or `--yes`, can agree to it.

import { ScriptError } from '../../messages/script-error.js';
import { state } from '../../process/state.js';
import { answers } from './load.js';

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
  const { command, values = {}, isAgreed } = state();
  const yes = command?.options.find(({ details }) => details.role === 'yes');
  if (isAgreed || (yes && Reflect.get(values, yes.key))) return true;

  const { ask, checkCanAsk, yesOrNo } = answers();
  checkCanAsk(question);
  const prompt = `${question.trimEnd()} [y/N]`;
  if (await ask(prompt, (answer) => yesOrNo(answer, false), 'confirmation')) return true;
  throw new ScriptError('cancelled');
}
