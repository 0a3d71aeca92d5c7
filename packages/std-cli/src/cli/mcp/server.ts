// Puts the offered commands on the SDK's server, which speaks both generations of the protocol.

import { constants } from 'node:os';
import type * as Mcp from '@modelcontextprotocol/server';
import type { serveStdio } from '@modelcontextprotocol/server/stdio';
import { ScriptError, useJson } from 'std-cli/script';
import { withNotes } from '../../documents/fields.js';
import { deprecation, either, quote } from '../../messages/wording.js';
import { identify } from '../../process/identity.js';
import { toolName } from '../../process/state.js';
import { call, questionFor, resultOption, type Limits } from './call.js';
import type { Offer } from './offers.js';
import { inputSchema, outputSchema, type Schema } from './schemas.js';
import type { Inputs } from './words.js';

type Sdk = typeof Mcp & { readonly serveStdio: typeof serveStdio };
type Validator = ReturnType<typeof Mcp.fromJsonSchema<Inputs>>;

/** What the user has been asked and has not answered yet, by the token that comes back with the answer. */
const asked = new Map<string, string>();
/** Clients wait two seconds for a server to end, and then kill it. */
const LEAVING_MS = 1500;

export function listen(sdk: Sdk, offers: readonly Offer[], limits: Limits): void {
  // From here on stdout is the protocol's, and messages go to stderr.
  useJson();
  const bounded = { ...limits, signal: whenClientLeaves() };
  sdk.serveStdio(() => {
    const about = { name: toolName(), version: identify().version() ?? '0.0.0' };
    const server = new sdk.McpServer(about, { capabilities: { tools: {} } });
    for (const offer of offers) register(sdk, server, offer, bounded);
    return server;
  });
}

/** A tool that ignores SIGTERM is killed as we exit, so we must exit before we are killed ourselves. */
function whenClientLeaves(): AbortSignal {
  const left = new AbortController();
  const leave = (): void => {
    left.abort();
    process.stdin.destroy();
    setTimeout(() => process.exit(), LEAVING_MS).unref();
  };
  process.stdin.once('end', leave);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      process.exitCode = 128 + constants.signals[signal];
      leave();
    });
  }
  return left.signal;
}

function register(sdk: Sdk, server: Mcp.McpServer, offer: Offer, limits: Required<Limits>): void {
  const { summary, deprecated, result } = offer.scope.command;
  const settings = {
    description: withNotes(summary ?? `Run ${offer.scope.path.join(' ')}`, [
      deprecation(deprecated),
    ]),
    inputSchema: validatorOf(sdk, inputSchema(offer), [...offer.inputs.keys()]),
    ...(result && resultOption(offer) && { outputSchema: validatorOf(sdk, outputSchema(result)) }),
    annotations: {
      readOnlyHint: offer.effect === 'read',
      destructiveHint: offer.effect === 'destructive',
    },
  };
  // The SDK makes a tool error of whatever this throws.
  server.registerTool(offer.name, settings, async (inputs, context) => {
    const bounded = { ...limits, signal: AbortSignal.any([limits.signal, context.mcpReq.signal]) };
    if (offer.effect !== 'destructive') return call(offer, inputs, bounded);
    if (!canAsk(sdk, server, context)) {
      throw new ScriptError(
        'refused: this needs the consent of the user, and the client cannot ask for it',
      );
    }
    const question = await questionFor(offer, inputs, bounded);
    const subject = JSON.stringify([offer.name, inputs, question]);
    return askFirst(sdk, context, question, subject) ?? call(offer, inputs, bounded);
  });
}

function canAsk(sdk: Sdk, { server }: Mcp.McpServer, { mcpReq }: Mcp.ServerContext): boolean {
  const envelope = mcpReq.envelope as
    Record<string, Mcp.ClientCapabilities | undefined> | undefined;
  return (
    (envelope?.[sdk.CLIENT_CAPABILITIES_META_KEY] ?? server.getClientCapabilities())
      ?.elicitation !== undefined
  );
}

/** Gives the request for an answer, or nothing once the user has accepted. An answer serves one call, once. */
function askFirst(
  sdk: Sdk,
  { mcpReq }: Mcp.ServerContext,
  message: string,
  subject: string,
): Mcp.InputRequiredResult | undefined {
  const token = String(mcpReq.requestState<string>());
  const answer = sdk.inputResponse(mcpReq.inputResponses, 'consent');
  const isForThis = asked.get(token) === subject;
  asked.delete(token);
  if (answer.kind === 'elicit' && answer.action !== 'accept') {
    throw new ScriptError('the user did not agree, so nothing was run');
  }
  if (answer.kind === 'elicit' && isForThis) return undefined;
  const requestState = crypto.randomUUID();
  asked.set(requestState, subject);
  const consent = sdk.inputRequired.elicit({
    message,
    requestedSchema: { type: 'object', properties: {} },
  });
  return sdk.inputRequired({ inputRequests: { consent }, requestState });
}

/** It is compiled at the first call, so that a large suite is listed quickly. `offered` are the only keys. */
function validatorOf(sdk: Sdk, given: Schema, offered?: readonly string[]): Validator {
  const schema = JSON.parse(JSON.stringify(given)) as Schema;
  let compiled: Validator | undefined;
  const validate: Validator['~standard']['validate'] = (data) => {
    const odd = Object.keys(data ?? {}).find((key) => offered && !offered.includes(key));
    if (odd === undefined) {
      return (compiled ??= sdk.fromJsonSchema<Inputs>(schema))['~standard'].validate(data);
    }
    return {
      issues: [
        {
          message: `${quote(odd)} is not offered; it takes ${either(offered ?? []) || 'no input'}`,
        },
      ],
    };
  };
  const jsonSchema = { input: () => schema, output: () => schema };
  return { '~standard': { version: 1, vendor: 'std-cli', validate, jsonSchema } };
}
