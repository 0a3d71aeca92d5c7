// The official MCP clients of both protocol generations, connected to a server in a sandbox.

import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Client as EarlierClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport as EarlierTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js';

export const GENERATIONS = {
  '2026-07-28': {
    Client,
    // The client would start a second server to probe its own class of transport.
    Transport: class extends StdioClientTransport {},
    settings: { versionNegotiation: { mode: { pin: '2026-07-28' } } },
    elicit: 'elicitation/create',
  },
  '2025-11-25': { Client: EarlierClient, Transport: EarlierTransport, elicit: ElicitRequestSchema },
};

/** `args` are Node's. A client that `canAsk` notes each question, and gives `agent.answer`. */
export async function connect(box, args, { generation = '2026-07-28', canAsk = true } = {}) {
  const { Client, Transport, settings, elicit } = GENERATIONS[generation];
  const capabilities = canAsk ? { elicitation: {} } : {};
  const client = new Client({ name: 'test', version: '1' }, { ...settings, capabilities });
  const start = { command: process.execPath, args, cwd: box.home, env: box.env, stderr: 'pipe' };
  const transport = new Transport(start);
  const agent = {
    stderr: '',
    questions: [],
    answer: 'accept',
    close: () => client.close(),
    tools: async () =>
      Object.fromEntries((await client.listTools()).tools.map((tool) => [tool.name, tool])),
    async call(name, inputs = {}, options) {
      const rest = Client === EarlierClient ? [undefined, options] : [options];
      const result = await client.callTool({ name, arguments: inputs }, ...rest);
      const text = result.content.map(({ text }) => text).join('\n');
      return { failed: result.isError ?? false, text, data: result.structuredContent };
    },
  };
  if (canAsk) {
    client.setRequestHandler(elicit, ({ params }) => {
      agent.questions.push(params.message);
      return { action: agent.answer, ...(agent.answer === 'accept' && { content: {} }) };
    });
  }
  transport.stderr.on('data', (text) => (agent.stderr += text));
  await client.connect(transport);
  return agent;
}
