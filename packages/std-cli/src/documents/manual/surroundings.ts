// The parts of the manual about what surrounds a run: variables, files and the exit status.

import { placesOf, projectFileNames } from '../../config/files/places.js';
import { fieldsOf, flagFor, type Tool } from '../../model/model.js';
import { paragraph, type Block } from '../document.js';
import { define, visible } from '../fields.js';
import { documentedCommands } from './generated.js';

type Entry = readonly [term: string, meaning: string];

export function environmentBlocks(tool: Tool): Block[] {
  const fields = visible(documentedCommands(tool.root).flatMap(fieldsOf));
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

function glossary(entries: readonly Entry[]): Block[] {
  const items = entries.map(([text, meaning]) => define([{ text, bold: true }], meaning));
  return [{ kind: 'definitions', items }];
}
