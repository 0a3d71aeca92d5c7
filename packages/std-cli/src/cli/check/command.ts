// `std-cli check`: fails if the tools disagree with each other, or would break those who use them.

import { defineCommand } from 'std-cli';
import { barf, moan, mutter, protest, say } from 'std-cli/script';
import { didYouMean } from '../../messages/suggest.js';
import { either, printable } from '../../messages/wording.js';
import { interfacesOf, toolsArgument } from '../tools.js';
import { breaksSince, readBaselines } from './baselines.js';
import { inconsistencies } from './consistency.js';
import { BREAKS, INCONSISTENCIES, ruleOf, waives, type Finding } from './findings.js';

const RULES: readonly string[] = [...INCONSISTENCIES, ...BREAKS];

export const check = defineCommand({
  summary: "Fail if the tools disagree with each other, or break their users' scripts",
  manual: `
    It exits with 1 when it finds any of these:

    - one letter with two meanings, or one name with two types
    - an overridden preset
    - an option with no help
    - an option that the manual documents but the tool does not accept
    - with \`--against\`: a tool, command, option, alias, variable or choice that is gone, a changed
      type or default, narrower bounds, stricter parsing, or a new requirement

    Each finding ends with its name for \`--allow\`, which can also stand under \`[check]\` in a
    repository's .std-clirc.

    # EXAMPLES

        std-cli check bin/*.mjs --against site --allow letter:-f
  `,
  options: {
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
  async run({ tools: paths, against, allow = [] }) {
    const baselines = against === undefined ? undefined : readBaselines(against);
    const tools = await interfacesOf(paths);
    const findings = [
      ...inconsistencies(tools),
      ...(baselines ? breaksSince(baselines, tools, paths) : []),
    ];
    const applied: readonly string[] = baselines ? RULES : INCONSISTENCIES;
    report(
      findings,
      allow.filter((name) => applied.includes(ruleOf(name))),
      tools.length,
    );
  },
});

function checkRule(name: string): void {
  if (RULES.includes(ruleOf(name))) return;
  const hint = didYouMean(ruleOf(name), RULES);
  throw new Error(`a finding's name starts with ${either(RULES)}, as its message shows${hint}`);
}

function report(findings: readonly Finding[], allowed: readonly string[], tools: number): void {
  let problems = 0;
  for (const next of findings) {
    if (allowed.some((name) => waives(name, next))) {
      mutter(`allowed: ${printable(next.message)}`);
    } else {
      protest(`${printable(next.message)} [--allow ${next.name}]`);
      problems++;
    }
  }
  // One that is left in a project file would waive the next such break unseen.
  const idle = allowed.filter((name) => !findings.some((next) => waives(name, next)));
  for (const name of idle) moan(`--allow ${printable(name)} waives nothing`);

  const waived = findings.length > problems ? ` (${findings.length - problems} allowed)` : '';
  if (problems > 0) barf(`found ${count(problems, 'problem')}${waived}`);
  say(`found no problems in ${count(tools, 'tool')}${waived}`);
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
