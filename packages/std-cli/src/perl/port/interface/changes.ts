// Lists what a script does, out of the reader's sight, to its specs, its command line and its config.

import type { Report } from '../notes.js';
import { runsBefore } from '../reading/order.js';
import { placeOf, type Place } from '../reading/places.js';
import {
  excerptOf,
  imports,
  isSubstituted,
  sameVariable,
  sourceLine,
  type Program,
} from '../reading/program.js';
import { writesBefore } from '../reading/variables.js';
import {
  blocksAround,
  isGroup,
  isMethod,
  sibling,
  splitAt,
  statementOf,
  subNameOf,
  symbolOf,
  type Node,
  type Token,
} from '../syntax/tree.js';

/** A list of specs can also be changed through a reference, or by a sub that is called through one. */
export function reportChanges(program: Program, nodes: readonly Node[], report: Report): void {
  for (const list of splitAt(nodes, ',', '=>').flatMap((item) => placeOf(item) ?? [])) {
    if (list.sigil === '$') continue;
    const seen = writesBefore(program, list, list.first);
    const unseen = program.writes.get(list.variable)?.filter((write) => !seen.includes(write));
    const changes = [
      ...(unseen ?? []).map(({ place }) => place).filter(({ first }) => first.at < list.first.at),
      ...(program.mentions.get(list.variable) ?? []).filter(({ first }) =>
        /^(?:\\|delete|splice|pop|shift)$/.test(symbolOf(sibling(first, -1))),
      ),
    ];
    for (const change of changes.filter((place) => sameVariable(program, place, list))) {
      report(change.first, `the specs in ${list.variable} may be changed here`);
    }
  }
}

export function reportArgvChanges(program: Program, call: Node, report: Report): void {
  const changes = [
    ...(program.writes.get('@ARGV') ?? []).map(({ place }) => place.first),
    ...(program.mentions.get('@ARGV') ?? [])
      .filter((place) => isChangedAt(program, place))
      .map(({ first }) => first),
    ...(program.words.get('shift') ?? []).filter(shiftsArgv),
  ];
  for (const node of changes.filter((next) => runsBefore(program, next, call))) {
    const code = excerptOf(program, statementOf(node));
    report(node, `the command line is changed before it is parsed: ${code}`);
  }
  const argvFile = program.tokens.find(({ text }) => /^(?:\w+ )?&?Getopt::ArgvFile\b/.test(text));
  if (argvFile) {
    report(argvFile, 'Getopt::ArgvFile read options from files; here only --rc FILE names one');
  }
}

/** Whether the script may have a `~/.NAMErc` of its own, which std-cli would read by other rules. */
export function hasOwnConfig(program: Program, tool: string, report: Report): boolean {
  const getconf = imports(program, 'Scriptalicious')
    ? program.words.get('getconf')?.[0]
    : undefined;
  const own =
    getconf ??
    program.tokens.find(({ text }) => text.endsWith(`.${tool}rc`)) ??
    program.tokens.find(isComputedRcName);
  if (own) {
    report(own, 'the script reads a config file by its own rules, so the tool has rc: false');
  }
  return own !== undefined;
}

/** `".${name}rc"`, `'.%src'`, `$name . 'rc'`, or the setting by which Getopt::ArgvFile takes a name. */
function isComputedRcName(token: Token): boolean {
  if (/^-?startupFilename$/.test(token.text)) return true;
  if (token.kind !== 'string' && token.kind !== 'template') return false;
  const isJoined = token.text === 'rc' && symbolOf(sibling(token, -1)) === '.';
  return isJoined || /(?:^|\/)\.(?:[$@]\{.+\}|%s)rc$/.test(token.text);
}

/** `shift @ARGV`, `$ARGV[0] =~ s/a/b/`, or a substitution in a loop over it. */
function isChangedAt(program: Program, { first, last }: Place): boolean {
  const operand = first.index === 0 && first.parent?.kind === '(' ? first.parent : first;
  const before = symbolOf(sibling(operand, -1));
  if (/^(?:shift|pop|splice)$/.test(before)) return true;
  const statement = statementOf(first);
  if (statement.some((node) => /^(?:for|foreach|map)$/.test(symbolOf(node)))) {
    return /(?:^|[{;~]) ?(?:s|tr)[^\w\s}]/.test(sourceLine(program, statement));
  }
  return isSubstituted(program, last);
}

/** Outside a sub, a bare `shift` takes from the command line. */
function shiftsArgv(token: Token): boolean {
  const next = sibling(token, 1);
  const isBare = isGroup(next, '(')
    ? next.nodes.length === 0
    : /^(?:;|\|\||\/\/|or|if|unless)$/.test(symbolOf(next));
  const isInSub = blocksAround(token).some((block) => subNameOf(block) !== undefined);
  return isBare && !isInSub && !isMethod(token);
}
