// Lists what a script does, out of the reader's sight, to its specs, its command line and its config.

import type { Report } from '../notes.js';
import { runsBefore } from '../reading/order.js';
import { placeOf } from '../reading/places.js';
import { excerptOf, imports, sameVariable, type Program } from '../reading/program.js';
import { writesBefore } from '../reading/variables.js';
import { sibling, splitAt, statementOf, symbolOf, type Node } from '../syntax/tree.js';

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
  const written = (program.writes.get('@ARGV') ?? []).map(({ place }) => place.first);
  for (const node of written.filter((next) => runsBefore(program, next, call))) {
    const code = excerptOf(program, statementOf(node));
    report(node, `the command line is changed before it is parsed: ${code}`);
  }
}

/** Whether the script has a `~/.NAMErc` of its own, which std-cli would read by other rules. */
export function hasOwnConfig(program: Program, tool: string, report: Report): boolean {
  const getconf = imports(program, 'Scriptalicious')
    ? program.words.get('getconf')?.[0]
    : undefined;
  const own = getconf ?? program.tokens.find(({ text }) => text.endsWith(`.${tool}rc`));
  if (own) {
    report(own, 'the script reads a config file by its own rules, so the tool has rc: false');
  }
  return own !== undefined;
}
