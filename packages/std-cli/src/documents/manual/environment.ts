// The manual's ENVIRONMENT, FILES and EXIT STATUS.

import { extensionsOf, placesOf } from '../../config/files/places.js';
import { projectFileNames } from '../../config/project/names.js';
import { fieldsOf, flagFor, type Tool } from '../../model/model.js';
import { paragraph, type Block } from '../document.js';
import { define, visible } from '../fields.js';
import { acceptedOptions } from '../groups.js';
import { documentedCommands } from './generated.js';

type Entry = readonly [term: string, meaning: string];

const PROFILES =
  'A profile is a named set of defaults: the lines below [profile NAME], or an entry of $profiles ' +
  'in a mapping. The chosen profile overrides everything else in the files, and if it was chosen ' +
  'on the command line, it overrides variables too.';

export function environmentBlocks(tool: Tool): Block[] {
  const fields = visible(documentedCommands(tool.root).flatMap(fieldsOf));
  const own = fields.flatMap(({ details: { env, formerEnv = [] }, label }): Entry[] => {
    const former = formerEnv.length > 0 ? ` Formerly ${formerEnv.join(', ')}.` : '';
    return env ? [[env, `Sets ${label}.${former}`]] : [];
  });
  return glossary([
    ...new Map(own),
    ...(tool.rc ? folderVariables(tool) : []),
    ['MANPAGER, PAGER', 'The program that shows this manual on a terminal; less by default.'],
    ['NO_COLOR, FORCE_COLOR', 'Turn the colours of the help and of this manual off, or on.'],
    ['COLUMNS', 'The width that they are wrapped to.'],
  ]);
}

export function fileBlocks(tool: Tool): Block[] {
  if (!tool.rc) return [];
  const places = placesOf(tool).map(({ path, owner, suite }): Entry => {
    const whose = owner === 'system' ? 'Defaults for everyone on this machine' : 'Your defaults';
    const which = suite ? `, for the options that all ${suite.name} tools share` : '';
    return [path, `${whose}${which}.`];
  });
  const exact = placesOf(tool).find((place) => extensionsOf(place).length === 1);
  const showConfig = flagFor(tool.root, 'show-config');
  const save = acceptedOptions(tool.root).find(
    ({ details }) => details.request === 'save-defaults',
  );
  const rules = [
    'A file holds options as you would type them, or a YAML or JSON mapping. Each name',
    exact && `but ${exact.path}`,
    'may also end in .yaml, .yml or .json. Later files override earlier ones,',
    'variables override files, and the command line overrides them all.',
    showConfig && `${showConfig} tells where each value came from.`,
    save && `${save.label} stores the options typed with it.`,
  ];
  return [
    ...glossary([...places, ...projectEntries(tool)]),
    paragraph(rules.filter(Boolean).join(' ')),
    ...(tool.rc.profiles ? [paragraph(PROFILES)] : []),
  ];
}

function projectEntries({ name, suites, rc }: Tool): Entry[] {
  if (!rc || !rc.project) return [];
  const names = (name: string): string => projectFileNames({ name, rc }).join(', ');
  if (rc.project !== 'repository') {
    return [
      [names(name), "A project's defaults: the nearest, from the working directory upwards."],
    ];
  }
  const shared = suites
    .filter((suite) => suite.name !== name)
    .map((suite): Entry => [
      names(suite.name),
      `A repository's defaults for the options that all ${suite.name} tools share, found in the same way as the next.`,
    ]);
  const rule =
    "A repository's defaults: the first of these in each folder, from the repository's root down " +
    'to the working directory, where nearer files override farther ones. A file of another user is ignored.';
  return [...shared, [names(name), rule]];
}

function folderVariables(tool: Tool): Entry[] {
  const isWindows = placesOf(tool).some(({ path }) => path.startsWith('%APPDATA%'));
  const system = "The folders of the machine's files, the most important first";
  return isWindows
    ? [
        ['HOME, USERPROFILE, XDG_CONFIG_HOME, APPDATA', 'Where ~, ~/.config and %APPDATA% are.'],
        ['XDG_CONFIG_DIRS', `${system}, separated by semicolons.`],
      ]
    : [
        ['HOME, XDG_CONFIG_HOME', 'Where ~ and ~/.config are.'],
        ['XDG_CONFIG_DIRS', `${system}, separated by colons; /etc/xdg by default.`],
      ];
}

export function exitStatusBlocks(): Block[] {
  return glossary([
    ['0', 'Success.'],
    ['1', 'The work failed.'],
    ['2', 'A mistake on the command line, in a variable or in a config file.'],
    ['141', 'The reader of the output closed the pipe before the work was done.'],
  ]);
}

function glossary(entries: readonly Entry[]): Block[] {
  const items = entries.map(([text, meaning]) => define([{ text, bold: true }], meaning));
  return [{ kind: 'definitions', items }];
}
