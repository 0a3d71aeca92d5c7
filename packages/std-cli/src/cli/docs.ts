// `std-cli docs`: writes a suite's documents, in the folders where man and the shells look for them.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineCommand } from 'std-cli';
import { mutter, say, ScriptError } from 'std-cli/script';
import { oneLine } from '../documents/document.js';
import type { ToolInterface } from '../documents/interface.js';
import { escape } from '../documents/render/markdown-text.js';
import { causeOf, quote } from '../messages/wording.js';
import { FORMATS, type Format } from '../model/standard.js';
import { generate, interfacesOf, toolsArgument } from './tools.js';

const FILES: Record<Format, (name: string) => string> = {
  man: (name) => `man/man1/${name}.1`,
  markdown: (name) => `reference/${name}.md`,
  json: (name) => `reference/${name}.json`,
  bash: (name) => `completions/bash/${name}`,
  zsh: (name) => `completions/zsh/_${name}`,
  fish: (name) => `completions/fish/${name}.fish`,
  rc: (name) => `config/${name}.rc`,
  schema: (name) => `config/${name}.schema.json`,
};

export const docs = defineCommand({
  summary: "Write the tools' man pages, completions, reference, and config starters and schemas",
  manual: `
    # EXAMPLES

        std-cli docs bin/*.mjs --out site
  `,
  options: {
    'o|out=s': { help: 'The folder to write to', complete: 'folder', required: true },
  },
  args: toolsArgument,
  run: ({ tools, out }) => writeDocs(tools, out),
});

async function writeDocs(paths: readonly string[], out: string): Promise<void> {
  // All is gathered first, so that a tool that fails leaves the folder as it was.
  const files = new Map<string, string>();
  const tools = await interfacesOf(paths);
  for (const [index, tool] of tools.entries()) {
    if (tools.findIndex(({ name }) => name === tool.name) < index) {
      throw new ScriptError(`two tools are named ${quote(tool.name)}`);
    }
    await Promise.all(
      formatsOf(tool).map(async (format) =>
        files.set(FILES[format](tool.name), await generate(paths[index] ?? '', format)),
      ),
    );
  }
  files.set('index.md', indexOf(tools));

  for (const [name, text] of files) save(join(out, name), text);
  say(`wrote ${files.size} files; the index is ${join(out, 'index.md')}`);
}

/** A tool on an earlier release has fewer, and one that reads no config file has none for that. */
function formatsOf({ options, files }: ToolInterface): Format[] {
  const known = options.find(({ name }) => name === 'generate')?.choices ?? [];
  return FORMATS.filter(
    (format) => known.includes(format) && (files.length > 0 || !['rc', 'schema'].includes(format)),
  );
}

function indexOf(tools: readonly ToolInterface[]): string {
  const [suite, another] = new Set(tools.map(({ suites }) => suites.at(-1)));
  const title = suite && another === undefined ? `The ${escape(suite)} tools` : 'Tools';
  const rows = tools
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(
      ({ name, summary = '' }) =>
        `| [${escape(name)}](${FILES.markdown(encodeURIComponent(name))}) | ${escape(oneLine(summary))} |`,
    );
  return [`# ${title}`, '', '| Tool | What it does |', '| --- | --- |', ...rows, ''].join('\n');
}

function save(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new ScriptError(`cannot write ${quote(file)}: ${causeOf(error)}`);
  }
  mutter(`wrote ${file}`);
}
