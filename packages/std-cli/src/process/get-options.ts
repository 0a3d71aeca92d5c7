// The edge between the library and the process: one function that prints and exits, and one that does not.

import type { Context } from '../config/context.js';
import type { Display } from '../documents/index.js';
import { evaluate } from '../evaluate/evaluate.js';
import { outputModesOf } from '../evaluate/output-modes.js';
import type { Accepted } from '../evaluate/question.js';
import { CliExit, PendingAnswer, UsageError } from '../messages/errors.js';
import { isFailure } from '../messages/script-error.js';
import { readCommandLine, type CommandLine } from '../parse/command-line.js';
import { requested, type Assignment } from '../parse/assignment.js';
import { MISSING_COMMAND } from '../parse/load.js';
import type { Tool } from '../model/model.js';
import { buildTool, type Declaration } from '../model/tool.js';
import { chosenFields } from '../values/result.js';
import { dispatch } from './dispatch.js';
import { displayOf } from './display.js';
import { exitWithMistake, missingCommandText, pointerToHelp, speakFor, usageOf } from './exit.js';
import { reportFailure } from './failure.js';
import { identify, processArguments } from './identity.js';
import { knownSecrets } from './known-secrets.js';
import { answerLater } from './late-answer.js';
import { page } from './pager.js';
import { state } from './state.js';
import { expectDocument, guardStreams, warn, write } from './streams.js';

export function parseQuietly(declaration: Declaration): unknown {
  const { tool, line, context, isCalled } = prepare(declaration, () => undefined);
  const display = (): Display => ({
    ...displayOf(context.env),
    ...(outputModesOf(line).noColor && { color: false }),
  });
  const { values, settings, secrets } = evaluate(tool, line, context, display);
  const how = { isCalled, ownsProcess: false, warn: context.warn };
  void dispatch({ tool, line, settings, values, secrets }, how);
  return values;
}

/** `work` stands for the handler of a shell script, whose model has none. */
export function parseOrExit(
  declaration: Declaration,
  work?: (accepted: Accepted) => unknown,
): unknown {
  const run = prepare(declaration, warn);
  const { tool, line, context, isCalled } = run;
  const setModes = (assignments?: readonly Assignment[]): void =>
    void Object.assign(state(), outputModesOf(line, assignments));
  guardStreams();
  speakFor(tool, line.command, context.env);
  setModes();

  try {
    const display = (): Display => displayOf(context.env, process.stdout);
    const { values, settings, verbosity, secrets } = evaluate(
      tool,
      line,
      context,
      display,
      setModes,
    );
    const fields = line.command.result && chosenFields(settings);
    Object.assign(state(), {
      values,
      fields,
      verbosity,
      secrets: [...state().secrets, ...secrets],
    });
    const accepted = { tool, line, settings, values, secrets: knownSecrets() };
    dispatch(accepted, { isCalled, ownsProcess: true, warn, work })?.catch((error) =>
      finish(error, run),
    );
    return values;
  } catch (error) {
    return finish(error, run);
  }
}

/** Prints what ended the run, and exits. An error that is not the library's is thrown again. */
function finish(error: unknown, { tool, line, context: { env } }: Run): never {
  if (error instanceof UsageError) {
    if (isFailure(error)) process.exit(reportFailure(error.message, error));
    const isBare = line.command.commands.size > 0 && error.message.startsWith(MISSING_COMMAND);
    if (!isBare) exitWithMistake(error.message, pointerToHelp(tool, line.command));
    write('stderr', missingCommandText(tool, line.command, env));
    process.exit(2);
  }
  if (error instanceof PendingAnswer) answerLater(error, error.answer);
  if (!(error instanceof CliExit)) throw error;
  const isManual = requested(line.assignments, 'man') && !requested(line.assignments, 'help');
  expectDocument();
  process.exitCode = error.exitCode;
  if (!isManual || !page(error.output, env)) write('stdout', error.output);
  process.exit();
}

/** The usage of a tool that has declared nothing yet. */
export function bareUsage(declaration: Declaration, level: 0 | 1 | 2): string {
  const { tool, context } = prepare(declaration, () => undefined);
  return usageOf(tool, tool.root, context.env, level);
}

interface Run {
  readonly tool: Tool;
  readonly line: CommandLine;
  readonly context: Context;
  /** Whether hooks and handlers are to be called. */
  readonly isCalled: boolean;
}

function prepare(declaration: Declaration, byDefault: Context['warn']): Run {
  const {
    argv = processArguments(),
    env = process.env,
    cwd = '.',
    onWarning = byDefault,
  } = declaration.settings;
  const tool = buildTool(declaration, identify());
  const line = readCommandLine(tool, argv);
  return {
    tool,
    line,
    context: { env, cwd, warn: onWarning, texts: [] },
    isCalled: declaration.settings.dispatch !== false,
  };
}
