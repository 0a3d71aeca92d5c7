// Reads a shell script as a tool, and finds the line of a mistake in its declaration.

import { realpathSync } from 'node:fs';
import { causeOf, userMistake } from '../../messages/wording.js';
import type { AnySuiteSettings } from '../../model/declaration.js';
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

export async function readScript(script: string): Promise<ScriptTool> {
  const lines = readComment(script);
  const file = realpathSync.native(script);
  const declaredIn = (count: number): ScriptDeclaration =>
    declarationOf(lines.slice(0, count), script, file);
  let suites: readonly AnySuiteSettings[] = [];
  try {
    const declared = declaredIn(lines.length);
    if (declared.suite) suites = await loadSuite(declared.suite, file);
    return toolOf(declared, suites);
  } catch (error) {
    const mistake = causeOf(error);
    if (!mistake.startsWith('std-cli: ')) throw error;
    // The model knows no lines, so the mistake is on the first one that is enough to cause it.
    const index = lines.findIndex(
      (_, last) => failureOf(() => toolOf(declaredIn(last + 1), suites)) === mistake,
    );
    if (index < 0) throw error;
    throw userMistake(`${script}:${index + 1}`, mistake.replace('std-cli: ', ''));
  }
}

function toolOf(declared: ScriptDeclaration, suites: readonly AnySuiteSettings[]): ScriptTool {
  const identity = identify();
  const { options = {}, name = identity.name().replace(/(?<=.)\.(?:ba|z)?sh$/, '') } = declared;
  const own = Object.entries(declared).filter(([key]) => key !== 'options' && key !== 'suite');
  const settings = { ...Object.fromEntries(own), name };
  // We have exited long before the script's work ends, so `after` could only be told a guess.
  const lineage = suites.map((suite) => ({ ...suite, after: undefined }));
  const declaration: Declaration = { ...declare(options, settings, lineage), kind: 'shell' };
  const tool = buildTool(declaration, identity);
  checkVariables(tool.root);
  return { declaration, tool };
}

function failureOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    return causeOf(error);
  }
}
