// Holds tools to the rules of their suite.

import { isDeepStrictEqual } from 'node:util';
import {
  interfaceOf,
  type OptionInterface,
  type ToolInterface,
} from '../../documents/interface.js';
import type { AnySuiteSettings } from '../../model/declaration.js';
import { keyOf } from '../../model/grammar.js';
import { groupBy } from '../../model/group-by.js';
import { flagOf } from '../../model/model.js';
import { buildTool, declare } from '../../model/tool.js';
import { finding, type Finding, type Rule } from './findings.js';
import { allNamesOf, andAllBelow, below, doesWork, scopeOf, type Scope } from './scopes.js';

const STRICT_WORDS = { strictValues: 'strict_values', strictArgs: 'strict_args' } as const;
const LIKE_A_SECRET =
  /(?:^|-)(?:pass|pwd|(?:token|pass(?:word|wd|phrase)|secret|credential|(?:api|access|secret|private)-?key)s?)$/;
const LIKE_A_GO_AHEAD =
  /(?:^|-)(?:force(?!-colou?r)|yes|assume-?yes|(?:no|skip)-?confirm(?:ation)?|auto-approve)(?:-|$)/;
/** The details that a tool cannot change when it restates a shared option. */
const FIXED = [
  ...(['choices', 'min', 'max', 'pattern', 'path', 'unit', 'secret'] as const),
  ...(['split', 'merge', 'rc', 'placeholder', 'group', 'hidden'] as const),
];

/** What a tool of the suite has before it declares anything. */
export function suiteInterface(lineage: readonly AnySuiteSettings[]): ToolInterface {
  const identity = { name: () => lineage.at(-1)?.name ?? '', version: () => undefined };
  return interfaceOf(buildTool(declare([], {}, lineage), identity));
}

export function suiteFindings(tools: readonly ToolInterface[], suite: ToolInterface): Finding[] {
  // The shared options are the suite's to mend, and so are reported once.
  const isOwn = (option: OptionInterface): boolean =>
    option.owner === 'tool' || !suite.suites.includes(option.suite ?? '');
  const ofCommand = (scope: Scope, tool: ToolInterface): Finding[] => [
    ...clashes(scope, tool, suite),
    ...scope.command.options.filter(isOwn).flatMap((option) => riskOf(option, scope, tool)),
    ...undeclaredWork(scope, tool),
  ];
  const ofTool = (tool: ToolInterface): Finding[] => [
    ...membership(tool, suite),
    ...andAllBelow(scopeOf(tool)).flatMap((scope) => ofCommand(scope, tool)),
  ];
  return [
    ...suite.options.flatMap((option) => riskOf(option, scopeOf(suite), suite)),
    ...tools.filter(({ kind }) => kind !== 'suite').flatMap(ofTool),
  ];
}

export function sharedNames(tools: readonly ToolInterface[]): Finding[] {
  return [...groupBy(tools, ({ name }) => name)].flatMap(([name, { length }]) =>
    length > 1
      ? finding('name', [name], `${length} tools are named ${name}, and so share one rc file`)
      : [],
  );
}

/** `suite` may be a version that the tools have not been built with yet. */
export function unawaitedHooks(tools: readonly ToolInterface[], suite?: ToolInterface): Finding[] {
  const why =
    'it has no handler to wait for an asynchronous hook, so it cannot run; put its work in run';
  return tools.flatMap((tool) => {
    const bySuite = suite?.needsHandler && tool.suites.includes(suite.name);
    return andAllBelow(scopeOf(tool))
      .filter(doesWork)
      .filter(({ command }) => command.handler === false && (command.needsHandler ?? bySuite))
      .map((scope) => about(scope, 'hooks', [], why));
  });
}

function membership(tool: ToolInterface, suite: ToolInterface): Finding[] {
  if (!tool.suites.includes(suite.name)) {
    return [about(scopeOf(tool), 'member', [], `it is not in the suite ${suite.name}`)];
  }
  const keys = (['strictValues', 'strictArgs'] as const).filter((key) => suite[key]);
  // What a command merely inherits is reported once, for the parent.
  const offIn = (scope: Scope, key: keyof typeof STRICT_WORDS): Finding[] =>
    scope.command[key] === false
      ? [
          about(
            scope,
            'member',
            [STRICT_WORDS[key]],
            `the suite's ${STRICT_WORDS[key]} is turned off in it`,
          ),
        ]
      : scope.command.commands.flatMap((child) => offIn(below(scope, child), key));
  return keys.flatMap((key) => offIn(scopeOf(tool), key));
}

function clashes(scope: Scope, { kind }: ToolInterface, suite: ToolInterface): Finding[] {
  const shared = suite.options.filter(({ owner }) => owner === 'suite');
  const { options, arguments: named = [] } = scope.command;
  const haveOneKey = (a: { name: string }, b: { name: string }): boolean =>
    keyOf(a.name, 'camel') === keyOf(b.name, 'camel');
  const collides = (own: OptionInterface, other: OptionInterface): boolean => {
    const isRestated =
      kind === 'commander'
        ? haveOneKey(own, other) && (own.values.max === 0) === (other.values.max === 0)
        : own.spec === other.spec &&
          FIXED.every((key) => own[key] === undefined || isDeepStrictEqual(own[key], other[key]));
    const sharesName = allNamesOf(own).some((name) => allNamesOf(other).includes(name));
    return !isRestated && (sharesName || haveOneKey(own, other));
  };
  const found = (spec: string, part: string, other: OptionInterface | undefined): Finding[] =>
    other
      ? [about(scope, 'clash', [part], `'${spec}' collides with the suite's '${other.spec}'`)]
      : [];
  return [
    ...options
      .filter(({ owner }) => owner === 'tool')
      .flatMap((own) =>
        found(
          own.spec,
          flagOf(own.name),
          shared.find((other) => collides(own, other)),
        ),
      ),
    ...named.flatMap((own) =>
      found(
        own.spec,
        own.name,
        shared.find((other) => haveOneKey(own, other)),
      ),
    ),
  ];
}

function riskOf(option: OptionInterface, scope: Scope, { files }: ToolInterface): Finding[] {
  const { name, names, type, secret, path, rc } = option;
  const isLike = (pattern: RegExp): boolean =>
    names.some((next) => pattern.test(next.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase()));
  const flag = flagOf(name);
  if (type === 'string' && !secret && !path && isLike(LIKE_A_SECRET)) {
    return [about(scope, 'secret', [flag], `${flag} looks like a secret; give it secret: true`)];
  }
  if (
    (type === 'flag' || type === 'count') &&
    rc !== false &&
    files.length > 0 &&
    isLike(LIKE_A_GO_AHEAD)
  ) {
    return [about(scope, 'safety', [flag], `a config file can set ${flag}; give it rc: false`)];
  }
  return [];
}

function undeclaredWork(scope: Scope, { kind }: ToolInterface): Finding[] {
  if (!doesWork(scope)) return [];
  const { effect, result } = scope.command;
  const promisesJson =
    kind === 'shell' && scope.options.some(({ role, name }) => role === 'json' || name === 'json');
  return [
    ...(effect
      ? []
      : [about(scope, 'effect', [], 'it has no effect; declare it read, write or destructive')]),
    ...(promisesJson && !result
      ? [about(scope, 'result', [], 'it offers --json, and has no result')]
      : []),
  ];
}

function about({ path }: Scope, rule: Rule, parts: readonly string[], why: string): Finding {
  return finding(rule, [...path, ...parts], `${path.join(' ')}: ${why}`);
}
