import { guardStreams } from '../process/streams.js';
import { reportUncaughtFailures } from './failure.js';

export { editInPlace, type EditOptions } from './edit-in-place.js';
export type { RunOptions } from './execute.js';
export { ScriptError } from './failure.js';
export { inputLines, type InputLines, type InputOptions } from './input-lines.js';
export { abort, barf, moan, mutter, protest, say, verbosity, whisper } from './messages.js';
export { scriptOptions } from './options.js';
export {
  promptFor,
  promptInt,
  promptPassword,
  promptRegex,
  promptString,
  promptWith,
  promptYesNo,
} from './prompts.js';
export type { Redirect } from './redirects.js';
export { RunError } from './run-error.js';
export { capture, captureErr, hushExec, run, runErr, unhushExec } from './run.js';
export { showDelta, showElapsed, startTimer } from './timers.js';
export { anyDump, sciUnit, timeUnit } from './units.js';

guardStreams();
reportUncaughtFailures();
