// Questions for the user. They go to stderr, and are asked again after a bad answer.

import { quote } from '../../messages/wording.js';
import { state } from '../../process/state.js';
import { answers } from './load.js';

/**
 * Asks until `parse` accepts an answer. It refuses one by throwing, or by returning `undefined`.
 *
 * @example
 * const url = await promptWith('Server:', (answer) => new URL(answer));
 */
export function promptWith<Value>(
  question: string,
  parse: (answer: string) => Value | undefined | Promise<Value | undefined>,
): Promise<Value> {
  return answers().ask(question, parse);
}

/**
 * Asks for a line of text. An empty answer gives the default, if there is one.
 *
 * @example
 * const league = await promptString('League:', 'north');
 */
export function promptString(question = 'Value:', fallback?: string): Promise<string> {
  return promptWith(withHint(question, fallback), (answer) => answer || (fallback ?? ''));
}

/**
 * Asks for an integer. An empty answer gives the default, if there is one.
 *
 * @example
 * const week = await promptInt('Week:', 1);
 */
export function promptInt(question = 'Integer:', fallback?: number): Promise<number> {
  return promptWith(withHint(question, fallback), (answer) => {
    if (answer.trim() === '' && fallback !== undefined) return fallback;
    if (/^\s*[-+]?\d+\s*$/.test(answer) && Number.isSafeInteger(Number(answer))) {
      return Number(answer);
    }
    throw new Error(`expected an integer, but got ${quote(answer)}`);
  });
}

/**
 * Asks until the answer matches. It gives the first group if the pattern has one, or else the answer.
 *
 * @example
 * const year = await promptRegex('Season:', /^(\d{4})/);
 */
export function promptRegex(question: string, pattern: RegExp): Promise<string> {
  return promptWith(question, (answer) => {
    // A copy, since a pattern with the g flag remembers where it stopped.
    const match = new RegExp(pattern).exec(answer);
    if (match) return match[1] ?? answer;
    throw new Error(`expected a match for ${pattern}, but got ${quote(answer)}`);
  });
}

/**
 * Asks without showing what is typed. The answer is then masked as a `secret` option is.
 *
 * @example
 * const password = await promptPassword();
 */
export async function promptPassword(question = 'Password:'): Promise<string> {
  const password = await answers().ask(question, (answer) => answer, 'password');
  state().secrets = [...state().secrets, password];
  return password;
}

/**
 * Asks for yes or no. An empty answer gives the default, if there is one.
 *
 * @example
 * if (await promptYesNo('Overwrite?', false)) await restore();
 */
export function promptYesNo(question = 'Continue?', fallback?: boolean): Promise<boolean> {
  const hint = fallback === undefined ? 'y/n' : fallback ? 'Y/n' : 'y/N';
  return promptWith(withHint(question, hint), (answer) => answers().yesOrNo(answer, fallback));
}

const PROMPTS = {
  string: promptString,
  int: promptInt,
  password: promptPassword,
  yesNo: promptYesNo,
};

type Answers = { [Kind in keyof typeof PROMPTS]: Awaited<ReturnType<(typeof PROMPTS)[Kind]>> };

/**
 * Asks `Value for WHAT:`, as a string unless another kind is named.
 *
 * @example
 * const week = await promptFor('the week', 'int', 1);
 */
export function promptFor<Kind extends keyof Answers = 'string'>(
  what: string,
  kind: Kind = 'string' as Kind,
  fallback?: Answers[Kind],
): Promise<Answers[Kind]> {
  const prompt: (question: string, fallback: never) => unknown = PROMPTS[kind];
  return prompt(`Value for ${what}:`, fallback as never) as Promise<Answers[Kind]>;
}

function withHint(question: string, hint: string | number | undefined): string {
  return hint === undefined || hint === '' ? question : `${question.trimEnd()} [${hint}]`;
}
