// The edge between the library and the process: one function that prints and exits, and one that does not.

import type { Context } from '../config/context.js';
import type { Display } from '../documents/index.js';
import { dispatch } from '../evaluate/dispatch.js';
import { evaluate } from '../evaluate/evaluate.js';
import { CliExit, UsageError } from '../messages/errors.js';
import { readCommandLine, type CommandLine } from '../parse/command-line.js';
import { requested } from '../parse/assignment.js';
import type { Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import { buildTool, type Declaration } from '../model/tool.js';
import { displayOf } from './display.js';
import { exitWithMistake, pointerToHelp, speakFor, usageOf } from './exit.js';
import { identify, processArguments } from './identity.js';
import { page } from './pager.js';
import { state } from './state.js';
import { expectDocument, guardStreams, warn, write } from './streams.js';

export function parseQuietly(declaration: Declaration): unknown {
  const { tool, line, context, handle } = prepare(declaration, () => undefined);
  const outcome = evaluate(tool, line, context, () => displayOf(context.env));
  void handle(outcome.values);
  return outcome.values;
}

export function parseOrExit(declaration: Declaration): unknown {
  const { tool, line, context, handle } = prepare(declaration, warn);
  const { env } = context;
  guardStreams();
  speakFor(tool, line.command, env);

  const display = (): Display => displayOf(env, process.stdout);
  const finish = (error: unknown): never => {
    if (error instanceof UsageError) {
      exitWithMistake(error.message, pointerToHelp(tool, line.command));
    }
    if (!(error instanceof CliExit)) throw error;
    const isManual = requested(line.assignments, 'man') && !requested(line.assignments, 'help');
    expectDocument();
    process.exitCode = error.exitCode;
    if (!isManual || !page(error.output, env)) write('stdout', error.output);
    process.exit();
  };

  try {
    const { values, verbosity, secrets } = evaluate(tool, line, context, display);
    Object.assign(state(), { values, verbosity, secrets: [...state().secrets, ...secrets] });
    handle(values).catch(finish);
    return values;
  } catch (error) {
    return finish(error);
  }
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
  readonly handle: (values: Record<string, unknown>) => Promise<void>;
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
  const called = declaration.settings.dispatch === false ? [] : lineageOf(tool.root, line.command);
  return {
    tool,
    line,
    context: { env, cwd, warn: onWarning, texts: [] },
    handle: (values) => (line.command === tool.root ? Promise.resolve() : dispatch(called, values)),
  };
}
