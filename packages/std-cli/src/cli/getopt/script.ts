// Reads a shell script as a tool, and finds the line of a mistake in its declaration.

import { realpathSync } from 'node:fs';
import { causeOf, userMistake } from '../../messages/wording.js';
import type { AnyCommand, AnySuiteSettings, AnyValues } from '../../model/declaration.js';
import type { Tool } from '../../model/model.js';
import { buildTool, declare, type Declaration } from '../../model/tool.js';
import { identify } from '../../process/identity.js';
import { readComment } from './comment.js';
import { declarationOf, type ScriptDeclaration } from './declaration.js';
import { checkVariables } from './shell-code.js';
import { loadSuite } from './suite.js';

export interface ScriptTool {
  readonly declaration: Declaration;
  readonly tool: Tool;
}

type Handler = (values: AnyValues) => void;

/** `run` becomes the handler of the tool, or of each of its commands. */
export async function readScript(script: string, run: Handler): Promise<ScriptTool> {
  const lines = readComment(script);
  const file = realpathSync.native(script);
  const declaredIn = (count: number): ScriptDeclaration =>
    declarationOf(lines.slice(0, count), script, file);
  let suites: readonly AnySuiteSettings[] = [];
  try {
    const declared = declaredIn(lines.length);
    if (declared.suite) suites = await loadSuite(declared.suite, file);
    return toolOf(declared, suites, run);
  } catch (error) {
    const mistake = causeOf(error);
    if (!mistake.startsWith('std-cli: ')) throw error;
    // The model knows no lines, so the mistake is on the first one that is enough to cause it.
    const index = lines.findIndex(
      (_, last) => failureOf(() => toolOf(declaredIn(last + 1), suites, run)) === mistake,
    );
    if (index < 0) throw error;
    throw userMistake(`${script}:${index + 1}`, mistake.replace('std-cli: ', ''));
  }
}

function toolOf(
  declared: ScriptDeclaration,
  suites: readonly AnySuiteSettings[],
  run: Handler,
): ScriptTool {
  const identity = identify();
  const { options = {}, name = identity.name().replace(/(?<=.)\.(?:ba|z)?sh$/, '') } = declared;
  const own = Object.entries(declared).filter(([key]) => key !== 'options' && key !== 'suite');
  const settings = { ...withHandler(Object.fromEntries(own), run), name };
  // We have exited long before the script's work ends, so `after` could only be told a guess.
  const lineage = suites.map((suite) => ({ ...suite, after: undefined }));
  const declaration = declare(options, settings, lineage);
  const tool = buildTool(declaration, identity);
  checkVariables(tool.root);
  return { declaration, tool };
}

function withHandler(command: AnyCommand, run: Handler): AnyCommand {
  const children = Object.entries(command.commands ?? {}) as [string, AnyCommand][];
  if (children.length === 0) return { ...command, run };
  const commands = children.map(([name, child]) => [name, withHandler(child, run)]);
  return { ...command, commands: Object.fromEntries(commands) as object };
}

function failureOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    return causeOf(error);
  }
}
