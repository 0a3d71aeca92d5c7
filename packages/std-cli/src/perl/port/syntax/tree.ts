// Perl code as tokens inside their brackets, and the ways to move about in it.

interface Located {
  /** Offsets in the source. */
  readonly at: number;
  readonly end: number;
  readonly line: number;
  readonly parent: Group | undefined;
  /** Its place among the parent's nodes. */
  readonly index: number;
}

/** A `template` is a string that interpolates, and `words` is `qw`. Patterns are `opaque`. */
export interface Token extends Located {
  readonly kind:
    'word' | 'variable' | 'number' | 'string' | 'template' | 'words' | 'operator' | 'opaque';
  /** Of a string, what stands between its quotes. */
  readonly text: string;
}

/** Brackets with what they hold. The file itself is a `{` without a parent. */
export interface Group extends Located {
  readonly kind: '(' | '[' | '{';
  readonly nodes: Node[];
  end: number;
}

export type Node = Token | Group;

export function isGroup(node: Node | undefined, kind?: Group['kind']): node is Group {
  return node !== undefined && 'nodes' in node && (kind === undefined || node.kind === kind);
}

/** The text of a word or an operator, which a string with the same text must not pass for. */
export function symbolOf(node: Node | undefined): string {
  return node?.kind === 'word' || node?.kind === 'operator' ? node.text : '';
}

export function sibling(node: Node | undefined, distance: number): Node | undefined {
  return node?.parent?.nodes[node.index + distance];
}

export function isMethod(node: Node): boolean {
  return symbolOf(sibling(node, -1)) === '->';
}

export function descendantsOf({ nodes }: Group, found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    if (isGroup(node)) descendantsOf(node, found);
  }
  return found;
}

/** The braces around a node, innermost first. */
export function blocksAround({ parent }: Node): Group[] {
  if (!parent) return [];
  return parent.kind === '{' ? [parent, ...blocksAround(parent)] : blocksAround(parent);
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.at <= inner.at && inner.end <= outer.end;
}

/** The name of the sub that this is the body of: empty if it has none, absent if it is no body. */
export function subNameOf(block: Node): string | undefined {
  const before = sibling(block, -1);
  // A signature is in brackets, and a prototype is one opaque token.
  const head = before?.kind === '(' || before?.kind === 'opaque' ? before : block;
  if (symbolOf(sibling(head, -1)) === 'sub') return '';
  return symbolOf(sibling(head, -2)) === 'sub' ? symbolOf(sibling(head, -1)) : undefined;
}

/** A `;`, or a block that needs none after it. */
export function endsStatement(node: Node | undefined): boolean {
  if (!isGroup(node, '{')) return symbolOf(node) === ';';
  if (node.parent?.kind !== '{') return false;
  const name = subNameOf(node);
  if (name !== undefined) return name !== '';
  const before = sibling(node, -1);
  const opensBlock = /^(?:else|continue|BEGIN|END|INIT|CHECK)$/.test(symbolOf(before));
  const isPackage = symbolOf(sibling(node, -2)) === 'package';
  return !before || before.kind === '(' || opensBlock || isPackage || endsStatement(before);
}

/** The nodes of the statement that holds this one, without the `;`. */
export function statementOf(node: Node): Node[] {
  const { parent, index } = node;
  if (!parent) return [];
  if (parent.kind !== '{') return statementOf(parent);
  let [first, last] = [index, index];
  while (first > 0 && !endsStatement(parent.nodes[first - 1])) first--;
  while (last < parent.nodes.length - 1 && !endsStatement(parent.nodes[last])) last++;
  return parent.nodes.slice(first, symbolOf(parent.nodes[last]) === ';' ? last : last + 1);
}

/** What follows a node, up to the end of the expression or to one of the `more` operators. */
export function operandsAfter(node: Node, ...more: string[]): Node[] {
  const operands: Node[] = [];
  for (let next = sibling(node, 1); next; next = sibling(next, 1)) {
    const symbol = symbolOf(next);
    const isLow = /^(?:or|and|xor|if|unless|while|until|for|foreach)$/.test(symbol);
    const isKey = symbolOf(sibling(next, 1)) === '=>';
    if (symbol === ';' || (isLow && !isKey) || more.includes(symbol)) break;
    operands.push(next);
  }
  return operands;
}

/** The arguments of the function that a word names, in parentheses or without. */
export function argumentsOf(name: Node): Node[] {
  const next = sibling(name, 1);
  return isGroup(next, '(') ? next.nodes : operandsAfter(name);
}

/** The items of a list, each as its nodes. */
export function splitAt(nodes: readonly Node[], ...separators: string[]): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (separators.includes(symbolOf(node))) parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts.filter((part) => part.length > 0);
}
