// `std-cli check`: fails if the tools disagree with each other, or would break those who use them.

import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defineCommand, UsageError } from 'std-cli';
import { barf, moan, mutter, printResult, protest, say } from 'std-cli/script';
import type { ToolInterface } from '../../documents/interface.js';
import { didYouMean } from '../../messages/suggest.js';
import { either, printable, quote } from '../../messages/wording.js';
import { state } from '../../process/state.js';
import { whyCannotRun } from '../getopt/source.js';
import { loadSuite } from '../getopt/suite.js';
import { readSaved, savedFilesIn } from '../saved.js';
import { inPath, interfacesOf, isFile, isFolder, toolsArgument, toolsOrBins } from '../tools.js';
import { breaksSince, readBaselines } from './baselines.js';
import { inconsistencies } from './consistency.js';
import { BREAKS, finding, INCONSISTENCIES, ruleOf, SUITE_RULES, waives } from './findings.js';
import type { Finding } from './findings.js';
import { sharedNames, suiteFindings, suiteInterface, unawaitedHooks } from './suite-rules.js';

const RULES: readonly string[] = [...INCONSISTENCIES, ...SUITE_RULES, ...BREAKS];

export const check = defineCommand({
  summary: "Fail if the tools disagree with each other, or break their users' scripts",
  manual: `
    It exits with 1 when it finds any of these:

    - one letter with two meanings, or one name with two types
    - an overridden preset
    - an option with no help
    - an option that the manual documents but the tool does not accept
    - a tool that an asynchronous hook, or its own shell, keeps from running
    - with \`--suite\`: a tool outside the suite, an option that collides with the suite's, a token
      that is not secret, a \`--force\` that can be saved, or work with no declared effect
    - with \`--against\`: a tool, command, option, choice or field that is gone, a changed type or
      default, stricter parsing, a new requirement, or a stronger effect

    A saved JSON interface, or a folder of them, may stand in for a tool.

    Each finding ends with its name for \`--allow\`, which can also stand under \`[check]\` in a
    repository's .std-clirc.

    # EXAMPLES

        std-cli check --suite dist/suite.js --against site --allow letter:-f
  `,
  options: {
    // It is run, so a file in the working directory must not choose it.
    'suite=s': {
      help: 'Hold the tools to the suite that this module exports',
      placeholder: 'FILE',
      rc: false,
      validate: checkIsNoTool,
    },
    'against=s': {
      help: 'Compare with what std-cli docs wrote to this folder',
      type: 'path',
      complete: 'folder',
    },
    'allow=s@': {
      help: 'Waive the finding with this name, or all whose names start with these parts',
      placeholder: 'NAME',
      validate: (names) => names.forEach(checkRule),
    },
  },
  args: toolsArgument,
  effect: 'read',
  result: [
    {
      'rule=s': 'The rule that found it',
      'name=s': 'What --allow takes',
      'message=s': 'What is wrong',
    },
  ],
  async run({ tools: named, suite: module, against, allow = [] }) {
    const baselines = against === undefined ? undefined : readBaselines(against);
    const lineage =
      module !== undefined &&
      (await loadSuite({ module, origin: '--suite' }, resolve('package.json')));
    const suite = lineage ? suiteInterface(lineage) : undefined;
    const { tools, scripts } = await readTools(toolsOrBins(named));
    const elsewhere = (lineage && named.length === 0 && lineage.at(-1)?.tools) || [];
    for (const name of elsewhere) {
      moan(`${printable(name)} is not checked; name it, or its saved interface`);
    }
    if (!suite) for (const { message } of sharedNames(tools)) moan(printable(message));
    const findings = [
      ...inconsistencies(tools),
      ...unawaitedHooks(tools, suite),
      ...scripts,
      ...(suite ? [...suiteFindings(tools, suite), ...sharedNames(tools)] : []),
      ...(baselines ? breaksSince(baselines, tools, named) : []),
    ];
    const applied: readonly string[] = [
      ...INCONSISTENCIES,
      ...(suite ? SUITE_RULES : []),
      ...(baselines ? BREAKS : []),
    ];
    return report(
      findings,
      allow.filter((name) => applied.includes(ruleOf(name))),
      tools.length,
    );
  },
});

/** `scripts` are the findings that only the text of a shell script can give. */
async function readTools(
  given: readonly string[],
): Promise<{ tools: ToolInterface[]; scripts: Finding[] }> {
  const paths = given.filter((path) => savedAs(path).length === 0);
  const saved = given.flatMap(savedAs).map(readSaved);
  const running = await interfacesOf(paths);
  const scripts = running.flatMap(({ name, kind }, index) => {
    const path = paths[index] ?? '';
    const why = kind === 'shell' && isFile(path) && whyCannotRun(path);
    return why ? finding('shell', [name], `${name}: ${why}`) : [];
  });
  return { tools: [...running, ...saved], scripts };
}

/** The saved interfaces that a word stands for. A command in PATH comes before a folder of its name. */
function savedAs(word: string): string[] {
  if (word.endsWith('.json')) return [word];
  if (!isFolder(word) || (basename(word) === word && isFile(inPath(word)))) return [];
  const files = savedFilesIn(word);
  if (files.length > 0) return files;
  throw new UsageError(`${quote(word)} is a folder with no saved interface; name the tools in it`);
}

/** A tool would be run as it is loaded, and would answer in place of this command. */
function checkIsNoTool(module: string): void {
  if (isFile(module) && readFileSync(module, 'latin1').startsWith('#!')) {
    throw new Error('that is a tool; name the module that calls defineSuite');
  }
}

function checkRule(name: string): void {
  if (RULES.includes(ruleOf(name))) return;
  const hint = didYouMean(ruleOf(name), RULES);
  throw new Error(`a finding's name starts with ${either(RULES)}, as its message shows${hint}`);
}

/** It returns only if there is no problem. */
function report(findings: readonly Finding[], allowed: readonly string[], tools: number): [] {
  const isWaived = (next: Finding): boolean => allowed.some((name) => waives(name, next));
  const problems = findings.filter((next) => !isWaived(next));
  // People get the findings as errors, and programs as the result.
  const wantsResult = state().form ?? state().fields;
  for (const next of findings) {
    if (isWaived(next)) mutter(`allowed: ${printable(next.message)}`);
    else if (!wantsResult) protest(`${printable(next.message)} [--allow ${next.name}]`);
  }
  // One that is left in a project file would waive the next such break unseen.
  const idle = allowed.filter((name) => !findings.some((next) => waives(name, next)));
  for (const name of idle) moan(`--allow ${printable(name)} waives nothing`);

  const waived =
    findings.length > problems.length ? ` (${findings.length - problems.length} allowed)` : '';
  if (problems.length > 0) {
    if (wantsResult) printResult(problems.map((next) => ({ rule: ruleOf(next.name), ...next })));
    barf(`found ${count(problems.length, 'problem')}${waived}`);
  }
  say(`found no problems in ${count(tools, 'tool')}${waived}`);
  return [];
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
