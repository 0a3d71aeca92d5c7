// Finds the changes to a tool and its commands that would break a script or a config file.

import type { CommandInterface, ToolInterface } from '../../documents/interface.js';
import { argumentBreaks } from './argument-breaks.js';
import { finding, type Finding, type Rule } from './findings.js';
import { oneOfBreaks } from './one-of-breaks.js';
import { optionBreaks } from './option-breaks.js';
import { below, doesWork, implied, named, scopeOf, type Scope } from './scopes.js';
import { workBreaks } from './work-breaks.js';

const IGNORING_CASE = ['never', 'long', 'always'];

/** The ways for parsing to get stricter. Releases before 0.3 recorded none of these settings. */
const STRICTER: readonly {
  readonly name: string;
  readonly words: string;
  readonly applies: (old: CommandInterface, next: CommandInterface) => boolean;
}[] = [
  {
    name: 'strict-values',
    words: 'strict_values now refuses a value that looks like an option',
    applies: (old, next) => !old.strictValues && next.strictValues === true,
  },
  {
    name: 'abbreviations',
    words: 'options can no longer be abbreviated',
    applies: (old, next) => old.abbreviations === true && next.abbreviations === false,
  },
  {
    name: 'case',
    words: 'the case of options now matters',
    applies: ({ ignoreCase: old = 'never' }, { ignoreCase: next = 'always' }) =>
      IGNORING_CASE.indexOf(next) < IGNORING_CASE.indexOf(old),
  },
];

export function breaksOf(before: ToolInterface, now: ToolInterface): Finding[] {
  const { name } = before;
  // The other files differ with the system that the interface was written on.
  const lost = before.files.filter((file) => file.startsWith('~') && !now.files.includes(file));
  const dashes = `-name is now ${now.singleDashNames ? 'one name' : 'a bundle of letters'}`;
  const changed = (part: string, why: string): Finding[] => [
    finding('changed', [name, part], `${name}: ${why}`),
  ];
  return [
    ...lost.map((file) =>
      finding('gone', [name, file.slice(2)], `${name} no longer reads ${file}`),
    ),
    ...(before.singleDashNames === now.singleDashNames ? [] : changed('bundling', dashes)),
    ...(before.project && before.project !== now.project && now.project !== 'repository'
      ? changed('project', 'it reads fewer project files')
      : []),
    ...commandBreaks(scopeOf(before), scopeOf(now)),
  ];
}

function commandBreaks(before: Scope, now: Scope, parents?: readonly [Scope, Scope]): Finding[] {
  const { path, command } = before;
  const ran = doesWork(before);
  // What a tool did without commands may have become its default command.
  const runner = ran ? implied(now) : now;
  const found = (rule: Rule, part: string, why: string): Finding =>
    finding(rule, [...path, part], `${path.join(' ')}: ${why}`);

  const children = command.commands.flatMap((child) => {
    const next = [child.name, ...(child.aliases ?? [])]
      .map((word) => named(now, word))
      .find(Boolean);
    if (!next) return found('gone', child.name, `the command ${child.name} is gone`);
    const lost = [child.name, ...(child.aliases ?? [])].filter(
      (word) => named(now, word)?.command !== next.command,
    );
    return [
      ...lost.map((word) => found('gone', word, `${word} no longer runs ${next.command.name}`)),
      ...(child.default && !next.command.default
        ? [found('changed', 'default', `${child.name} is no longer the default command`)]
        : []),
      ...commandBreaks(below(before, child), next, [before, now]),
    ];
  });

  const { runs = true, requireOrder, passThrough } = runner.command;
  const parsing = [
    ran && !runs && found('required', 'command', 'it now needs a command'),
    ran &&
      command.requireOrder === !requireOrder &&
      found(
        'changed',
        'order',
        `options ${requireOrder ? 'no longer' : 'now'} count after an argument`,
      ),
    command.passThrough &&
      passThrough === false &&
      found('changed', 'pass-through', 'unknown options are no longer passed on'),
  ];
  return [
    ...parsing.filter((change) => typeof change === 'object'),
    ...strictnessBreaks(before, runner, parents),
    ...oneOfBreaks(before, runner, parents),
    ...optionBreaks(before, runner, parents),
    ...(ran && runs ? argumentBreaks(before, runner) : []),
    ...(ran && runs ? workBreaks(before, runner) : []),
    ...children,
  ];
}

/** What a command merely inherits is reported once, for the parent. */
function strictnessBreaks(before: Scope, now: Scope, parents?: readonly [Scope, Scope]): Finding[] {
  return STRICTER.filter(({ applies }) => applies(before.command, now.command))
    .filter(({ applies }) => !parents || !applies(parents[0].command, parents[1].command))
    .map(({ name, words }) =>
      finding('narrower', [...before.path, name], `${before.path.join(' ')}: ${words}`),
    );
}
