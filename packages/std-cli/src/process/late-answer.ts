// Waits for the candidates of an asynchronous `complete`, without letting the tool's work begin.

import type { CliExit } from '../messages/errors.js';
import { write } from './streams.js';

/**
 * A synchronous call can keep the code after it from running only by throwing. So it throws, and
 * keeps the process alive whatever the author's `catch` or handlers make of that.
 */
export function answerLater(request: CliExit, answer: Promise<string>): never {
  const exit = process.exit.bind(process);
  const unwind = (): never => {
    throw request;
  };
  process.exit = unwind;
  process.setUncaughtExceptionCaptureCallback(null);
  process.setUncaughtExceptionCaptureCallback(() => undefined);
  void answer.then((output) => {
    process.exit = exit;
    write('stdout', output);
    exit(0);
  });
  return unwind();
}
