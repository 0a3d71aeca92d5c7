import { guardStreams } from '../process/streams.js';
import { watchForCrashes } from '../process/uncaught.js';

export { editInPlace, type EditOptions } from './files/edit-in-place.js';
export type { RunOptions } from './subprocesses/execute.js';
export { ScriptError, type ScriptErrorOptions } from '../messages/script-error.js';
export { interruptSignal } from './interrupt.js';
export { withProgress, type ProgressOptions } from './progress/with-progress.js';
export { confirm, confirmOptions } from './prompts/confirm.js';
export { outputOptions, printResult, useJson, type ResultOptions } from './results.js';
export { inputLines, type InputLines, type InputOptions } from './files/input-lines.js';
export {
  abort,
  barf,
  moan,
  mutter,
  protest,
  say,
  verbosity,
  whisper,
} from './reporting/messages.js';
export { scriptOptions } from './reporting/options.js';
export {
  promptFor,
  promptInt,
  promptPassword,
  promptRegex,
  promptString,
  promptWith,
  promptYesNo,
} from './prompts/questions.js';
export type { Redirect } from './subprocesses/redirects.js';
export { RunError } from './subprocesses/run-error.js';
export { capture, captureErr, hushExec, run, runErr, unhushExec } from './subprocesses/run.js';
export { showDelta, showElapsed, startTimer } from './measures/timers.js';
export { anyDump, sciUnit, timeUnit } from './measures/units.js';

guardStreams();
watchForCrashes();
