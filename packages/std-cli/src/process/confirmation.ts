// The rules of a confirmation. Only a person at a terminal, or `--yes`, can agree to it.

import { commandLineOf, isAgreed, isDryRun, questionOf } from '../evaluate/question.js';
import type { Accepted } from '../evaluate/question.js';
import { CliExit, UsageError } from '../messages/errors.js';
import { STYLE } from '../messages/palette.js';
import { ScriptError } from '../messages/script-error.js';
import { causeOf, harmless, quote } from '../messages/wording.js';
import { requested } from '../parse/assignment.js';
import { state } from './state.js';
import { report } from './streams.js';
import { askAtOnce, discardInput, promptOf, stdinIsTerminal } from './terminal.js';

/**
 * Lets a destructive command go on, or throws. It waits without the event loop, since the work of a
 * tool with no handler is the code after a synchronous call.
 */
export function confirmWork(
  accepted: Accepted,
  { isCalled, ownsProcess }: { isCalled: boolean; ownsProcess: boolean },
): void {
  const { line, settings } = accepted;
  if (requested(line.assignments, 'show-question')) {
    throw new CliExit(0, `${harmless(questionOf(accepted).join('\n').replace(STYLE, ''))}\n`);
  }
  if (ownsProcess) state().isAgreed = isAgreed(settings);
  if (!isCalled || line.command.confirm === false || isAgreed(settings) || isDryRun(settings)) {
    return;
  }
  if (!ownsProcess) {
    if (line.command.run) throw new UsageError('this is destructive; give --yes to go ahead');
    return;
  }

  const lines = questionOf(accepted);
  const question = lines.at(-1) ?? '';
  checkCanAsk(line.command.confirm ? question : `Run ${commandLineOf(accepted)}?`);
  for (let prompt = lines.join('\n'); ; prompt = question) {
    discardInput();
    const answer = askAtOnce(promptOf(`${prompt} [y/N]`)) ?? '';
    try {
      if (yesOrNo(answer, false)) return;
      break;
    } catch (error) {
      report('stderr', causeOf(error));
    }
  }
  throw new ScriptError('cancelled');
}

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
