// Puts a confirmation and a suite's hooks around a program's work, once commander has accepted the line.

import { keyOf } from '../model/grammar.js';
import { fieldsOf } from '../model/model.js';
import { isPromise } from '../messages/guards.js';
import { invocationOf } from '../process/dispatch.js';
import { runWithHooks } from '../process/hooks.js';
import { knownSecrets } from '../process/known-secrets.js';
import { confirmation, results } from '../process/load.js';
import { ancestryOf, optionValuesOf } from './internals/inspect.js';
import { patched } from './internals/patch.js';
import type { CommanderCommand } from './internals/types.js';
import { endingAsCommander } from './output/redirect.js';
import type { Run } from './run.js';

/** The programs whose `parseAsync` is under way, which can wait for a hook even without an action. */
const awaited = new WeakSet<CommanderCommand>();

export function noteParseAsync(program: CommanderCommand): void {
  const parseAsync = program.parseAsync.bind(program);
  program.parseAsync = (...parameters) => {
    awaited.add(program);
    return parseAsync(...parameters).finally(() => awaited.delete(program));
  };
}

export function surroundWork(command: CommanderCommand, current: () => Run): void {
  const parse = command._parseCommand.bind(command);
  command._parseCommand = (operands, unknown) => {
    const start = (work?: () => unknown): unknown => withHooks(command, current(), work);
    const parseHere = (): unknown => parse(operands, unknown);
    if (command._actionHandler) {
      return patched(command, aroundAction(command, start, current), parseHere);
    }

    // The old way to give a command its work is a listener on its parent.
    const [parent, event] = [command.parent, `command:${command.name()}`];
    if (parent?.listenerCount(event)) {
      const emit = parent.emit.bind(parent);
      const emitInHooks = (name: string, ...values: unknown[]): boolean => {
        if (name !== event) return emit(name, ...values);
        start(() => emit(name, ...values));
        return true;
      };
      return patched(parent, { emit: emitInHooks }, parseHere);
    }
    const result = parseHere();
    return command.commands.length > 0 ? result : start();
  };
}

/** commander calls its own hooks beside the action, so they are moved inside the suite's. */
function aroundAction(
  command: CommanderCommand,
  start: (work: () => unknown) => unknown,
  current: () => Run,
): Partial<CommanderCommand> {
  const original = command._actionHandler?.bind(command);
  const callHooks = command._chainOrCallHooks?.bind(command);
  const action = (values: unknown): unknown => {
    const returned = original?.(values) ?? resultsOf(command)?.pop();
    // An action may also call `printResult` itself, from a callback that nobody waits for.
    return current().line.command.result ? results().printReturned(returned, false) : returned;
  };
  const work = (values: unknown): unknown => {
    if (!callHooks) return action(values);
    const before = callHooks(undefined, 'preAction');
    const result = isPromise(before) ? before.then(() => action(values)) : action(values);
    return callHooks(result, 'postAction');
  };
  return {
    _actionHandler: (values) => start(() => work(values)),
    _chainOrCallHooks: (promise) => promise,
  };
}

function withHooks(command: CommanderCommand, run: Run, handler?: () => unknown): unknown {
  const { tool, line, settings } = run;
  const values = valuesForHooks(command, run);
  const accepted = { tool, line, settings, values, secrets: knownSecrets() };
  if (line.command.effect === 'destructive') {
    const how = { isCalled: true, ownsProcess: true };
    endingAsCommander(command, run, () => confirmation().confirmWork(accepted, how));
  }
  const levels = tool.suites;
  const result = runWithHooks({
    levels,
    values,
    invocation: () => invocationOf(accepted),
    handler,
    mayWait: awaited.has(run.program) ? levels : [],
    ownsProcess: true,
    warn: run.context.warn,
  });
  resultsOf(command)?.push(result);
  return result;
}

/** commander 7 waits for what is in this list, and not for what a handler returns. */
function resultsOf(command: CommanderCommand): unknown[] | undefined {
  return ancestryOf(command)[0]?._actionResults;
}

/** In the shape and with the keys that the hook gets from the suite's native tools. */
function valuesForHooks(command: CommanderCommand, run: Run): object {
  const { model } = run.commands.get(command) ?? run.found.last;
  const named = model.arguments ?? [];
  const given = command.processedArgs ?? command.args;
  const options = optionValuesOf(command);
  const pairs = fieldsOf(model).map((field) => {
    const value = named.includes(field) ? given[named.indexOf(field)] : options[field.key];
    return [keyOf(field.name, run.suiteKeys), value] as const;
  });
  return {
    ...Object.fromEntries(pairs.filter(([, value]) => value !== undefined)),
    _: named.length > 0 ? [] : [...command.args],
    ...(run.program.commands.length > 0 && { command: model.path.join(' ') }),
  };
}
