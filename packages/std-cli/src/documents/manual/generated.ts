// The parts of the manual that come from the declaration.

import { placesOf, projectFileNames } from '../../config/files/places.js';
import {
  allCommands,
  fieldsOf,
  flagFor,
  type Command,
  type Option,
  type Tool,
} from '../../model/model.js';
import { paragraph, plainText, type Block, type Definition } from '../document.js';
import {
  define,
  defineArgument,
  defineOption,
  groupOptions,
  ownOptions,
  synopsisOf,
  visible,
} from '../fields.js';

type Entry = readonly [term: string, meaning: string];

export function synopsisBlocks(tool: Tool): Block[] {
  const runnable = allCommands(tool.root).filter(({ commands, run }) => commands.size === 0 || run);
  const spans = runnable.flatMap((command, index) => [
    ...(index > 0 ? [{ text: '\n' }] : []),
    ...synopsisOf(tool, command),
  ]);
  return [{ kind: 'paragraph', spans }];
}

export function argumentBlocks(command: Command): Block[] {
  return definitions(visible(command.arguments).map(defineArgument));
}

export function optionBlocks(tool: Tool, command: Command, options: readonly Option[]): Block[] {
  return groupOptions(tool, command, options).flatMap(({ title, options }) => [
    ...(title === 'Options' ? [] : [heading(title, command === tool.root ? 2 : 3)]),
    ...definitions(options.map(defineOption)),
  ]);
}

export function commandBlocks(tool: Tool): Block[] {
  return allCommands(tool.root)
    .slice(1)
    .flatMap((command): Block[] => [
      heading(plainText(synopsisOf(tool, command)), 2),
      ...(command.summary ? [paragraph(command.summary)] : []),
      ...argumentBlocks(command),
      ...optionBlocks(tool, command, ownOptions(tool, command)),
    ]);
}

export function environmentBlocks(tool: Tool): Block[] {
  const fields = visible(allCommands(tool.root).flatMap(fieldsOf));
  const own = fields.flatMap(({ details, label }) =>
    details.env ? [[details.env, `Sets ${label}.`] as const] : [],
  );
  return glossary([
    ...new Map(own),
    ...(tool.rc ? [['HOME, XDG_CONFIG_HOME', 'Where ~ and ~/.config are.'] as const] : []),
    ['MANPAGER, PAGER', 'The program that shows this manual on a terminal; less by default.'],
    ['NO_COLOR, FORCE_COLOR', 'Turn the styles of the help and of this manual off, or on.'],
    ['COLUMNS', 'The width that they are wrapped to.'],
  ]);
}

export function fileBlocks(tool: Tool): Block[] {
  if (!tool.rc) return [];
  const places = placesOf(tool).map(({ path, owner, suite }): Entry => {
    const whose = owner === 'system' ? 'Defaults for everyone on this machine' : 'Your defaults';
    const which = suite ? ` for the options that all ${suite.name} tools share` : '';
    return [path, `${whose}${which}.`];
  });
  const project = projectFileNames(tool).join(', ');
  if (project) {
    places.push([
      project,
      "A project's defaults: the nearest, from the working directory upwards.",
    ]);
  }
  const showConfig = flagFor(tool.root, 'show-config');
  return [
    ...glossary(places),
    paragraph(
      'A file holds options as you would type them, or a YAML or JSON mapping, and those in ' +
        'your home folder may also end in .yaml, .yml or .json. Later files win over earlier ' +
        'ones, variables over files, and the command line over all.' +
        (showConfig ? ` ${showConfig} tells where each value came from.` : ''),
    ),
  ];
}

export function exitStatusBlocks(): Block[] {
  return glossary([
    ['0', 'Success.'],
    ['1', 'The work failed.'],
    ['2', 'A mistake on the command line, in a variable or in a config file.'],
  ]);
}

function heading(text: string, level: number): Block {
  return { kind: 'heading', level, spans: [{ text }] };
}

function glossary(entries: readonly Entry[]): Block[] {
  return definitions(entries.map(([text, meaning]) => define([{ text, bold: true }], meaning)));
}

function definitions(items: readonly Definition[]): Block[] {
  return items.length > 0 ? [{ kind: 'definitions', items }] : [];
}
