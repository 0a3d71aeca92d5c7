// Parses YAML, and JSON as a part of it, into a tree. It works from the parser's events because
// they keep what a loaded value has lost: its line, and the difference between 007 and 7.

import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Event, ScalarEvent } from 'js-yaml';
import { quote, userMistake, type Origin } from '../../messages/wording.js';
import { MEBIBYTE, type ConfigFile } from '../files/read.js';
import { DEEPEST, type Pair, type TreeNode } from './tree.js';

const ODD_SPACE = /[^\S\n\t ]|\u200b/g;
const CORE_TAG = /^!!(?:str|int|float|bool|seq|map)$/;

export function parseTree(file: ConfigFile): TreeNode {
  // Each odd space becomes a plain one for the parser. Values are cut from the text as it was.
  const spaced = file.text.replace(ODD_SPACE, ' ');
  const originAt = locator(file);
  const isJson =
    /^\s*\{/.test(spaced) && (file.path.endsWith('.json') || /^\s*\{\s*["/]/.test(spaced));
  if (isJson) checkJson(spaced, originAt);

  // JSON may be indented in ways that YAML forbids; it has no tab or line end inside a string.
  const events = eventsOf(isJson ? spaced.replace(/[\t\n]/g, ' ') : spaced, originAt);
  const [root, another] = buildDocuments(events, { ...file, spaced, isJson }, originAt).filter(
    (node) => node.kind !== 'text' || node.text !== '',
  );
  if (another) {
    throw userMistake(another.origin, "a second YAML document starts here; remove the '---'");
  }
  return root ?? { kind: 'map', pairs: new Map(), origin: file.name };
}

type Locator = (offset: number) => Origin;
type Source = ConfigFile & { readonly spaced: string; readonly isJson: boolean };

/** Offsets mostly come in rising order, so counting on from the last one keeps this linear. */
function locator({ name, text }: ConfigFile): Locator {
  let [at, line] = [0, 1];
  return (offset) => {
    for (; at < offset; at++) if (text[at] === '\n') line++;
    return `${name}:${line}`;
  };
}

/** YAML would take a `// comment` in JSON for a part of the next key, and so lose that setting. */
function checkJson(text: string, originAt: Locator): void {
  try {
    JSON.parse(text);
  } catch (error) {
    // Some of these messages quote the text, which may hold a secret.
    const [, reason, position] =
      /^([^"]*?)(?: in JSON)? at position (\d+)/.exec((error as Error).message) ?? [];
    const offset = position ? Number(position) : firstStrayInJson(text);
    const cause =
      reason?.replace(/^\w/, (letter) => letter.toLowerCase()) ?? 'unexpected text or end';
    throw userMistake(originAt(offset), `invalid JSON: ${cause}`);
  }
}

function firstStrayInJson(text: string): number {
  const token = /"(?:[^"\\]|\\.)*"|true|false|null|,(?!\s*[\]}])|[-+.\deE\s:[\]{}]/y;
  let at = 0;
  while (token.test(text)) at = token.lastIndex;
  return Math.min(at, text.trimEnd().length);
}

function eventsOf(text: string, originAt: Locator): Event[] {
  try {
    return parseEvents(text, { maxDepth: DEEPEST });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = Math.min(error.mark?.position ?? 0, text.trimEnd().length);
    const tooDeep = error.reason.includes('maxDepth');
    const cause = tooDeep
      ? `it nests more than ${DEEPEST} levels deep`
      : `invalid YAML: ${error.reason.replace(/: .*/s, '')}`;
    throw userMistake(originAt(offset), cause);
  }
}

function buildDocuments(events: readonly Event[], source: Source, originAt: Locator): TreeNode[] {
  const anchors = new Map<string, { node: TreeNode; size: number }>();
  let next = 0;
  /** The characters so far, with every alias written out, and the aliases' share of them. */
  let [size, aliased] = [0, 0];

  const children = (): TreeNode[] => {
    const nodes: TreeNode[] = [];
    for (let event = events[next++]; event && event.type !== EVENT_ID.POP; event = events[next++]) {
      if (event.type === EVENT_ID.DOCUMENT) nodes.push(...children());
      else if (event.type === EVENT_ID.ALIAS) {
        nodes.push(follow(event.anchorStart, event.anchorEnd));
      } else nodes.push(build(event));
    }
    return nodes;
  };

  const follow = (start: number, end: number): TreeNode => {
    const anchor = anchors.get(source.text.slice(start, end));
    if (!anchor) {
      throw userMistake(
        originAt(start),
        'this alias has no anchor before it; quote a value that starts with *',
      );
    }
    size += anchor.size;
    aliased += anchor.size;
    if (aliased > MEBIBYTE) {
      throw userMistake(originAt(start), 'its aliases expand to more than 1 MiB');
    }
    return anchor.node;
  };

  const build = (event: Extract<Event, { tagStart: number }>): TreeNode => {
    const origin = originAt(event.type === EVENT_ID.SCALAR ? event.valueStart : event.start);
    if (event.tagStart >= 0 && !CORE_TAG.test(source.text.slice(event.tagStart, event.tagEnd))) {
      throw userMistake(origin, 'YAML tags have no meaning here; quote a value that starts with !');
    }
    const before = size++;
    let node: TreeNode;
    if (event.type === EVENT_ID.SCALAR) node = scalarOf(event, source, origin);
    else if (event.type === EVENT_ID.SEQUENCE) node = { kind: 'list', items: children(), origin };
    else node = { kind: 'map', pairs: pairsOf(children()), origin };

    if (node.kind === 'text') size += node.text.length;
    if (event.anchorStart >= 0) {
      anchors.set(source.text.slice(event.anchorStart, event.anchorEnd), {
        node,
        size: size - before,
      });
    }
    return node;
  };

  return children();
}

function scalarOf(event: ScalarEvent, source: Source, origin: Origin): TreeNode {
  const quoted = event.style !== SCALAR_STYLE.PLAIN;
  const isOneLine = !source.text.slice(event.valueStart, event.valueEnd).includes('\n');
  const text = getScalarValue(isOneLine ? source.text : source.spaced, event);
  if (!quoted && /^[\u2018-\u201e]/.test(text)) {
    throw userMistake(origin, 'a curly quote does not quote; write a straight one (")');
  }
  if (source.isJson && !quoted && text === 'null') return { kind: 'null', origin };
  return { kind: 'text', text, quoted, origin };
}

function pairsOf(nodes: readonly TreeNode[]): Map<string, Pair> {
  const pairs = new Map<string, Pair>();
  const merged = new Map<string, Pair>();
  nodes.forEach((key, index) => {
    const value = nodes[index + 1];
    if (index % 2 === 1 || !value) return;
    if (key.kind !== 'text') throw userMistake(key.origin, 'a key must be plain text');
    if (pairs.has(key.text)) {
      throw userMistake(key.origin, `the key ${quote(key.text)} is given twice`);
    }
    if (key.text !== '<<' || key.quoted) {
      return void pairs.set(key.text, { origin: key.origin, value });
    }

    for (const base of value.kind === 'list' ? value.items.toReversed() : [value]) {
      if (base.kind !== 'map') throw userMistake(key.origin, "'<<' merges only mappings");
      for (const [name, pair] of base.pairs) merged.set(name, pair);
    }
  });
  return new Map([...merged, ...pairs]);
}
