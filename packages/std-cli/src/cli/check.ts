// `std-cli check`: finds what makes a suite inconsistent.

import { barf, protest, say } from 'std-cli/script';
import type { CommandInterface, OptionInterface, ToolInterface } from '../documents/interface.js';
import { flagOf } from '../model/model.js';
import { interfaceOf } from './tools.js';

/** An option, and the tool or command that has it. */
interface Use {
  readonly where: string;
  readonly option: OptionInterface;
}

export async function check(paths: readonly string[]): Promise<void> {
  const tools: ToolInterface[] = [];
  for (const path of paths) tools.push(await interfaceOf(path));

  const commands = tools.flatMap((tool) => commandsOf(tool, tool.name));
  const uses = commands.flatMap(([where, { options }]) =>
    options.map((option) => ({ where, option })),
  );
  const problems = [
    ...disagreements(uses, (name) => name.length === 1, meaningOf, 'means different things'),
    ...disagreements(
      uses.filter(({ option }) => option.owner !== 'standard'),
      (name) => name.length > 1,
      typeOf,
      'has different types',
    ),
    ...commands.flatMap(([where, { overrides }]) =>
      overrides.map((flag) => `${where} overrides the preset ${flag}`),
    ),
    ...uses.filter(lacksHelp).map(({ where, option }) => `${where}: --${option.name} has no help`),
    ...tools.flatMap(unacceptedFlags),
  ];

  for (const problem of problems) protest(problem);
  if (problems.length > 0) barf(`found ${count(problems.length, 'problem')}`);
  say(`found no problems in ${count(tools.length, 'tool')}`);
}

function commandsOf(command: CommandInterface, where: string): [string, CommandInterface][] {
  return [
    [where, command],
    ...command.commands.flatMap((child) => commandsOf(child, `${where} ${child.name}`)),
  ];
}

/** One problem for each name whose uses are not all described alike. */
function disagreements(
  uses: readonly Use[],
  concerns: (name: string) => boolean,
  describe: (option: OptionInterface) => string,
  complaint: string,
): string[] {
  const names = new Set(uses.flatMap(({ option }) => option.names.filter(concerns)));
  return [...names].flatMap((name) => {
    const sides = new Map<string, string[]>();
    for (const { where, option } of uses.filter((use) => use.option.names.includes(name))) {
      sides.set(describe(option), [...(sides.get(describe(option)) ?? []), where]);
    }
    const told = [...sides].map(
      ([description, places]) => `${description} in ${places.join(', ')}`,
    );
    return told.length > 1 ? `${flagOf(name)} ${complaint}: ${told.join('; ')}` : [];
  });
}

function meaningOf({ name }: OptionInterface): string {
  return `--${name}`;
}

function typeOf({ type, shape }: OptionInterface): string {
  return shape === 'single' ? type : `${type} ${shape}`;
}

function lacksHelp({ option }: Use): boolean {
  return !option.help?.trim() && !option.inManual && !option.hidden;
}

function unacceptedFlags(tool: ToolInterface): string[] {
  const names = commandsOf(tool, '').flatMap(([, { options }]) =>
    options.flatMap(({ names, negatable }) =>
      names.flatMap((name) => [name, `no-${name}`, ...(negatable ? [`no${name}`] : [])]),
    ),
  );
  const accepts = (flag: string): boolean => {
    const name = flag.replace(/^--?/, '');
    const isName = flag.startsWith('--') || tool.singleDashNames;
    return isName ? names.includes(name) : [...name].every((letter) => names.includes(letter));
  };
  return (tool.documentedFlags ?? [])
    .filter((flag) => !accepts(flag))
    .map((flag) => `${tool.name}: ${flag} is documented but not accepted`);
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
