// Builds the tree of a YAML file, with its aliases and merge keys followed.

import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event, type ScalarEvent } from 'js-yaml';
import { userMistake, type Origin } from '../../messages/wording.js';
import { MEBIBYTE } from '../files/bounded-read.js';
import type { FileText } from '../files/read.js';
import { keepingLatest } from './parse-cache.js';
import { givenTwice, type Pair, type TreeNode } from './tree.js';
import { scanYaml, type Scan } from './yaml-events.js';

const CORE_TAG = /^!(?:!|<tag:yaml\.org,2002:)(?:str|int|float|bool|seq|map|timestamp)>?$/;
/** Curly quotes around a whole value, or one that is left open. `’Tis` and `“Hi” there` are text. */
const CURLY_QUOTED = /^[\u2018-\u201e](?:.*[\u2018-\u201e]|(?<!\u2019)[^\u2018-\u201e]*)$/s;
/** What YAML makes of JSON with a comment in it, or with a comma missing. */
const BROKEN_JSON = /"|(?:^|\s)\/[/*]|\/\*.*\*\//s;
const JSON_LITERAL = /^(?:true|false|null|-?\d[-+.\deE]*)$/;

export const parseYaml = keepingLatest(treeOf);

/** A file that opens as JSON does has JSON's `null`, and is not let off JSON's mistakes. */
function treeOf(file: FileText, opensAsJson?: boolean): TreeNode {
  const scan = scanYaml(file);
  // There, a bare word such as `undefined` is a slip. The name refuses it, and changes no meaning.
  const isNamedJson = file.name.endsWith('.json');
  // Between the first and the last character of a line, every space is as it was written.
  const written =
    scan.text === file.exact
      ? scan.text
      : scan.text.replace(/\S[^\n]*\S/g, (line, at: number) =>
          file.exact.slice(at, at + line.length),
        );

  const scalarOf = (event: ScalarEvent, origin: Origin): TreeNode => {
    const text = getScalarValue(written, event);
    if (event.style !== SCALAR_STYLE.PLAIN) return { kind: 'text', text, quoted: true, origin };
    if (CURLY_QUOTED.test(text)) {
      throw userMistake(origin, 'a curly quote does not quote; write a straight one (")');
    }
    if (opensAsJson && (isNamedJson ? !JSON_LITERAL.test(text) : BROKEN_JSON.test(text))) {
      throw userMistake(origin, 'invalid JSON');
    }
    if (opensAsJson && text === 'null') return { kind: 'null', origin };
    return { kind: 'text', text, quoted: false, origin };
  };

  const [root, another] = documentsOf(scan, file.name, scalarOf).filter(
    (node) => node.kind !== 'text' || node.text !== '',
  );
  if (another) {
    throw userMistake(another.origin, "a second YAML document starts here; remove the '---'");
  }
  return root ?? { kind: 'map', pairs: new Map(), origin: file.name };
}

function documentsOf(
  { events, text }: Scan,
  name: string,
  scalarOf: (event: ScalarEvent, origin: Origin) => TreeNode,
): TreeNode[] {
  const anchors = new Map<string, { node: TreeNode; size: number }>();
  let [next, counted, line] = [0, 0, 1];
  /** The characters so far, with every alias written out, and the aliases' share of them. */
  let [size, aliased] = [0, 0];

  // Offsets come in rising order, so counting on from the last one keeps this linear.
  const originAt = (offset: number): Origin => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return `${name}:${line}`;
  };

  const children = (): TreeNode[] => {
    const nodes: TreeNode[] = [];
    for (let event = events[next++]; event && event.type !== EVENT_ID.POP; event = events[next++]) {
      if (event.type === EVENT_ID.DOCUMENT) nodes.push(...children());
      else nodes.push(event.type === EVENT_ID.ALIAS ? follow(event) : build(event));
    }
    return nodes;
  };

  const follow = ({ anchorStart, anchorEnd }: Extract<Event, { anchorEnd: number }>): TreeNode => {
    const origin = originAt(anchorStart);
    const anchor = anchors.get(text.slice(anchorStart, anchorEnd));
    if (!anchor) {
      throw userMistake(
        origin,
        'this alias has no anchor before it; quote a value that starts with *',
      );
    }
    size += anchor.size;
    aliased += anchor.size;
    if (aliased > MEBIBYTE) throw userMistake(origin, 'its aliases expand to more than 1 MiB');
    return anchor.node;
  };

  const build = (event: Extract<Event, { tagStart: number }>): TreeNode => {
    const origin = originAt(event.type === EVENT_ID.SCALAR ? event.valueStart : event.start);
    if (event.tagStart >= 0 && !CORE_TAG.test(text.slice(event.tagStart, event.tagEnd))) {
      throw userMistake(origin, 'YAML tags have no meaning here; quote a value that starts with !');
    }
    const before = size++;
    let node: TreeNode;
    if (event.type === EVENT_ID.SCALAR) node = scalarOf(event, origin);
    else if (event.type === EVENT_ID.SEQUENCE) node = { kind: 'list', items: children(), origin };
    else node = { kind: 'map', pairs: pairsOf(children()), origin };

    if (node.kind === 'text') size += node.text.length;
    if (event.anchorStart >= 0) {
      anchors.set(text.slice(event.anchorStart, event.anchorEnd), { node, size: size - before });
    }
    return node;
  };

  return children();
}

function pairsOf(nodes: readonly TreeNode[]): Map<string, Pair> {
  const pairs = new Map<string, Pair>();
  const merged = new Map<string, Pair>();
  nodes.forEach((key, index) => {
    const value = nodes[index + 1];
    if (index % 2 === 1 || !value) return;
    if (key.kind !== 'text') throw userMistake(key.origin, 'a key must be plain text');
    if (pairs.has(key.text)) throw givenTwice(key.text, key.origin);
    if (key.text !== '<<' || key.quoted) {
      return void pairs.set(key.text, { origin: key.origin, value });
    }

    for (const base of value.kind === 'list' ? value.items.toReversed() : [value]) {
      if (base.kind !== 'map') throw userMistake(key.origin, "'<<' merges only mappings");
      for (const [name, pair] of base.pairs) merged.set(name, pair);
    }
  });
  return merged.size > 0 ? new Map([...merged, ...pairs]) : pairs;
}
