// `std-cli docs`: writes a suite's documents, in the folders where man and the shells look for them.

import { join } from 'node:path';
import { defineCommand } from 'std-cli';
import { mutter, say, ScriptError } from 'std-cli/script';
import { oneLine } from '../documents/document.js';
import type { ToolInterface } from '../documents/interface.js';
import { escape } from '../documents/render/markdown-text.js';
import { skillName } from '../documents/skill.js';
import { quote } from '../messages/wording.js';
import { FORMATS, type Format } from '../model/standard.js';
import { readSaved, savedFilesIn } from './saved.js';
import { askToGenerate, inParallel, interfacesOf, toolsArgument, toolsOrBins } from './tools.js';
import { writeFile } from './write-file.js';

const FILES: Record<Format, (name: string) => string> = {
  man: (name) => `man/man1/${name}.1`,
  markdown: (name) => `reference/${name}.md`,
  json: (name) => `reference/${name}.json`,
  bash: (name) => `completions/bash/${name}`,
  zsh: (name) => `completions/zsh/_${name}`,
  fish: (name) => `completions/fish/${name}.fish`,
  rc: (name) => `config/${name}.rc`,
  schema: (name) => `config/${name}.schema.json`,
  skill: (name) => `skills/${skillName(name)}/SKILL.md`,
};

export const docs = defineCommand({
  summary: "Write the tools' man pages, completions, reference, skills and config files",
  manual: `
    # EXAMPLES

        std-cli docs bin/*.mjs --out site
  `,
  options: {
    'o|out=s': { help: 'The folder to write to', complete: 'folder', required: true },
  },
  args: toolsArgument,
  effect: 'write',
  run: ({ tools, out }) => writeDocs(toolsOrBins(tools), out),
});

async function writeDocs(paths: readonly string[], out: string): Promise<void> {
  const tools = await interfacesOf(paths);
  const wanted = tools.flatMap((tool, index) => {
    if (tools.findIndex(({ name }) => name === tool.name) < index) {
      throw new ScriptError(`two tools are named ${quote(tool.name)}`);
    }
    return formatsOf(tool).map((format) => ({
      path: paths[index] ?? '',
      format,
      file: FILES[format](tool.name),
    }));
  });
  // All is gathered first, so that a tool that fails leaves the folder as it was.
  const files = new Map(
    await inParallel(
      wanted,
      async ({ path, format, file }) => [file, await askToGenerate(path, format)] as const,
    ),
  );
  const rewritten = [...files.keys()].map((file) => join(out, file));
  const others = savedFilesIn(join(out, 'reference')).filter((file) => !rewritten.includes(file));
  files.set('index.md', indexOf([...tools, ...others.map(readSaved)]));

  for (const [name, text] of files) {
    writeFile(join(out, name), text);
    mutter(`wrote ${join(out, name)}`);
  }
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
  const [suite, another] = new Set(
    tools.map(({ kind, name, suites }) => (kind === 'suite' ? name : suites.at(-1))),
  );
  const title = suite && another === undefined ? `The ${escape(suite)} tools` : 'Tools';
  const rows = tools
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(
      ({ name, summary = '' }) =>
        `| [${escape(name)}](${FILES.markdown(encodeURIComponent(name))}) | ${escape(oneLine(summary))} |`,
    );
  return [`# ${title}`, '', '| Tool | What it does |', '| --- | --- |', ...rows, ''].join('\n');
}
