// Splits a Perl file into its code, as a tree of tokens, and its POD.

import { CLOSERS, heredoc, matchAt } from './quotes.js';
import { tokenAt } from './tokens.js';
import { symbolOf, type Group, type Node } from './tree.js';

export interface Syntax {
  readonly source: string;
  readonly root: Group;
  /** The source with all but its POD blanked, so that lines keep their numbers. */
  readonly pod: string;
  /** The line of the first quote or bracket that has no partner. */
  readonly unmatched: number | undefined;
}

const POD = /=[a-zA-Z][^]*?(?:\n=cut\b.*|$)/y;
const ALL_POD = /(?<=^|\n)=(?!cut\b)[a-zA-Z][^]*?(?:\n=cut\b.*|$)/g;
const FORMAT = /format(?:[ \t]+[\w:]+)?[ \t]*=[ \t]*\n(?:.*\n)*?\.[ \t]*(?=\n|$)/y;
const END = /__(?:END|DATA)__\b(?!\s*(?:=>|\}))/y;
/** What a shell runs before `perl -x` takes over. */
const SHELL_PREAMBLE = /#!(?!.*perl).*\n[^]*?(?=^#!.*perl)/my;
const DEEPEST = 200;

export function parsePerl(source: string): Syntax {
  const file = { at: 0, end: source.length, line: 1, index: 0, parent: undefined };
  const root: Group = { ...file, kind: '{', nodes: [] };
  const open = [root];
  const pods: [at: number, text: string][] = [];
  let [at, line] = [0, 1];
  let unmatched: number | undefined;
  /** Where code goes on after this line, if the line opened here-documents. */
  let resume: number | undefined;
  const advance = (to: number): void => {
    for (; at < to; at++) if (source[at] === '\n') line++;
  };

  advance(matchAt(SHELL_PREAMBLE, source, 0).length);
  while (at < source.length && !matchAt(END, source, at)) {
    const parent = open.at(-1) ?? root;
    const before = parent.nodes.at(-1);
    const character = source.charAt(at);
    const pod = at === 0 || source[at - 1] === '\n' ? matchAt(POD, source, at) : '';
    const skipped = pod || matchAt(/[^\S\n]+|#[^\n]*/y, source, at) || matchAt(FORMAT, source, at);

    if (character === '\n') {
      advance(Math.max(resume ?? 0, at + 1));
      resume = undefined;
    } else if (skipped) {
      // A stray =cut starts no POD worth keeping.
      if (pod && !pod.startsWith('=cut')) pods.push([at, pod]);
      advance(at + skipped.length);
    } else if (')]}'.includes(character)) {
      if (parent !== root && CLOSERS[parent.kind] === character) {
        parent.end = at + 1;
        open.pop();
      } else unmatched ??= line;
      at++;
    } else {
      const index = parent.nodes.length;
      const document =
        character === '<' && canOpenHeredoc(before) ? heredoc(source, at, resume) : undefined;
      const token = document ?? tokenAt(source, at, before);
      if (!token || open.length > DEEPEST) {
        unmatched ??= line;
        break;
      }
      const { kind, text, end } = token;
      if (kind === 'operator' && (text === '(' || text === '[' || text === '{')) {
        const group: Group = { kind: text, nodes: [], at, end: source.length, line, parent, index };
        parent.nodes.push(group);
        open.push(group);
      } else parent.nodes.push({ kind, text, at, end, line, parent, index });
      resume = document?.resume ?? resume;
      advance(end);
    }
  }

  // pod2usage goes by lines alone, so it also finds a manual that is kept in a here-document.
  const isInString = pods.length === 0 && /^=head1 NAME/m.test(source.slice(0, at));
  const rest = isInString ? 0 : at;
  for (const found of source.slice(rest).matchAll(ALL_POD)) {
    pods.push([rest + found.index, found[0]]);
  }
  return { source, root, pod: blankAllBut(pods, source), unmatched: unmatched ?? open[1]?.line };
}

/** After a number or a bracket, `<<` is a shift. After a variable it may be `print $out <<END`. */
function canOpenHeredoc(before: Node | undefined): boolean {
  return before?.kind !== 'number' && before?.kind !== '(' && symbolOf(before) !== '->';
}

function blankAllBut(pods: readonly [at: number, text: string][], source: string): string {
  let [kept, from] = ['', 0];
  for (const [at, text] of pods) {
    kept += source.slice(from, at).replace(/[^\n]+/g, '') + text;
    from = at + text.length;
  }
  return kept;
}
