// The rules of a confirmation. Only a person at a terminal, or `--yes`, can agree to it.

import { ScriptError } from '../messages/script-error.js';
import { quote } from '../messages/wording.js';
import { state } from './state.js';
import { stdinIsTerminal } from './terminal.js';

/** With stderr redirected, the tool would wait for the answer to a question that nobody sees. */
export function checkCanAsk(question: string): void {
  if (stdinIsTerminal() && process.stderr.isTTY) return;
  const { command } = state();
  const lacksYes = command && !command.options.some(({ names }) => names.includes('yes'));
  const advice = lacksYes ? 'this tool has no --yes' : 'give --yes to go ahead';
  const cause = `${stdinIsTerminal() ? 'stderr' : 'stdin'} is not a terminal`;
  throw new ScriptError(`cannot ask ${quote(question)}, because ${cause}; ${advice}`);
}

/** An empty answer gives the default, if there is one. */
export function yesOrNo(answer: string, fallback?: boolean): boolean {
  if (answer.trim() === '' && fallback !== undefined) return fallback;
  if (/^\s*(?:y|yes|n|no)\s*$/i.test(answer)) return /y/i.test(answer);
  throw new Error(`expected yes or no, but got ${quote(answer)}`);
}
