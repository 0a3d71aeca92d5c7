// Runs the real tool for one call, and turns what it prints into the call's result.

import { devNull } from 'node:os';
import { delimiter, dirname } from 'node:path';
import { Writable } from 'node:stream';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { runErr, RunError, ScriptError } from 'std-cli/script';
import type { OptionInterface } from '../../documents/interface.js';
import { shellQuote } from '../../messages/shell-quote.js';
import { printable } from '../../messages/wording.js';
import { commandFor } from '../tools.js';
import type { Offer } from './offers.js';
import { commandLineFor, type Inputs, type OptionUse } from './words.js';

export interface Limits {
  readonly timeout: number;
  /** In bytes, for stdout and for stderr. */
  readonly maxOutput: number;
  readonly signal?: AbortSignal;
}

interface Printed {
  readonly text: string;
  readonly isCut: boolean;
}

/** What a terminal would ask. A tool can say so only for a command that it knows to be destructive. */
export async function questionFor(offer: Offer, inputs: Inputs, limits: Limits): Promise<string> {
  const request = withRole(offer, 'question');
  if (!request) {
    const line = [offer.tool.name, ...commandLineFor(offer, inputs, [])].map(shellQuote).join(' ');
    return `About to run: ${printable(line)}\nIt does not declare its effect. Continue?`;
  }
  const { stdout } = await runTool(offer, commandLineFor(offer, inputs, [[request, true]]), limits);
  if (stdout.isCut) throw new ScriptError('the question is too long to ask');
  return stdout.text.trimEnd();
}

/** The option that prints the declared result as JSON. Of lines, as many as fit can be kept. */
export function resultOption(offer: Offer): OptionInterface | undefined {
  return offer.scope.command.result && (withRole(offer, 'jsonl') ?? withRole(offer, 'json'));
}

/** For a destructive command, the user has accepted by now. */
export async function call(offer: Offer, inputs: Inputs, limits: Limits): Promise<CallToolResult> {
  const { options, command } = offer.scope;
  const [json, fields] = [resultOption(offer), withRole(offer, 'fields')];
  const yes =
    withRole(offer, 'yes') ??
    options.find(({ names, type }) => names.includes('yes') && type === 'flag');
  const own: OptionUse[] = [];
  // The user may have saved a choice of fields.
  if (json && fields) own.push([fields, fields.choices]);
  if (json) own.push([json, true]);
  if (yes && offer.effect === 'destructive') own.push([yes, true]);

  const { stdout, stderr } = await runTool(offer, commandLineFor(offer, inputs, own), limits);
  const messages = stderr.text ? [shown(stderr, limits)] : [];
  if (!json) {
    const output = stdout.text || !stderr.text ? [shown(stdout, limits)] : [];
    return { content: asContent([...output, ...messages]) };
  }
  const data = dataIn(stdout, json.role === 'jsonl', command.result?.shape === 'list');
  if (!data) {
    throw new ScriptError(
      `the command has run, but its result cannot be read:\n${shown(stdout, limits)}`,
    );
  }
  const notes = stdout.isCut ? [cutNote(limits)] : [];
  return {
    structuredContent: data,
    content: asContent([JSON.stringify(data), ...notes, ...messages]),
  };
}

async function runTool(
  offer: Offer,
  words: readonly string[],
  limits: Limits,
): Promise<{ stdout: Printed; stderr: Printed }> {
  const [program, ...start] = commandFor(offer.path);
  const [out, err] = [collector(limits.maxOutput, 'start'), collector(limits.maxOutput, 'end')];
  // A client's PATH is often bare, and a shell script must find Node and its getopt.
  const folders = [
    process.env['PATH'] ?? [],
    process.argv.slice(0, 2).map((file) => dirname(file)),
  ];
  const status = await runErr(program, [...start, ...words], {
    redirect: { 0: { from: devNull }, 1: { to: out.stream }, 2: { to: err.stream } },
    env: { PATH: folders.flat().join(delimiter), FORCE_COLOR: undefined },
    timeout: limits.timeout,
    signal: limits.signal,
  }).catch((error: unknown) => {
    if (!(error instanceof RunError)) throw error;
    throw new ScriptError(error.message.replace(error.command, () => offer.scope.path.join(' ')));
  });
  const [stdout, stderr] = [out.printed(), err.printed()];
  if (status === 0) return { stdout, stderr };
  const parts = [failureIn(stderr.text) ?? shown(stderr, limits), shown(stdout, limits)];
  throw new ScriptError(
    [...parts.map((part) => part.trimEnd()), `(exit status ${status})`].filter(Boolean).join('\n'),
  );
}

/** Of stderr it keeps the end, where the error is. The tool is never held up or stopped by the limit. */
function collector(
  limit: number,
  kept: 'start' | 'end',
): { stream: Writable; printed: () => Printed } {
  let [bytes, size] = [Buffer.alloc(0), 0];
  const stream = new Writable({
    write(chunk: Buffer, _, done) {
      size += chunk.length;
      if (kept === 'end') bytes = Buffer.concat([bytes, chunk]).subarray(-limit);
      else if (bytes.length < limit) bytes = Buffer.concat([bytes, chunk]).subarray(0, limit);
      done();
    },
  });
  return { stream, printed: () => ({ text: bytes.toString(), isCut: size > limit }) };
}

function dataIn(
  { text, isCut }: Printed,
  isLines: boolean,
  isList: boolean,
): Record<string, unknown> | undefined {
  try {
    if (!isList) return JSON.parse(text) as Record<string, unknown>;
    if (!isLines) return { items: JSON.parse(text) as unknown };
    const whole = isCut ? text.slice(0, text.lastIndexOf('\n') + 1) : text;
    const items = whole
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line) as unknown);
    return { items, ...(isCut && { cut: true }) };
  } catch {
    return undefined;
  }
}

/** Under `--json`, a tool ends with its error as one line. */
function failureIn(stderr: string): string | undefined {
  try {
    const { error } = JSON.parse(stderr.trimEnd().split('\n').at(-1) ?? '') as {
      error: { message: string; hint?: string };
    };
    return error.hint ? `${error.message}\nhint: ${error.hint}` : error.message;
  } catch {
    return undefined;
  }
}

function withRole({ scope }: Offer, role: OptionInterface['role']): OptionInterface | undefined {
  return scope.options.find((option) => option.role === role);
}

function shown({ text, isCut }: Printed, limits: Limits): string {
  return isCut ? `${text}\n${cutNote(limits)}` : text;
}

function cutNote({ maxOutput }: Limits): string {
  return `[The output was cut at ${maxOutput} bytes.]`;
}

function asContent(texts: readonly string[]): CallToolResult['content'] {
  return texts.map((text) => ({ type: 'text', text }));
}
