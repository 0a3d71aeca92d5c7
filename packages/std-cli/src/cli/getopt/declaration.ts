// Turns a script's YAML into the declaration that a TypeScript tool would write. A value's key
// decides its type, so `version: 1.10` stays text and `required: no` is not taken for true.

import { pathToFileURL } from 'node:url';
import { isEmpty, type Pair, type TreeNode } from '../../config/mappings/tree.js';
import { parseYaml } from '../../config/mappings/yaml.js';
import { didYouMean } from '../../messages/suggest.js';
import { causeOf, quote, userMistake, type Origin } from '../../messages/wording.js';
import type { AnySettings } from '../../model/declaration.js';
import { namesManualFile } from '../../model/details.js';
import { parseOptionSpec } from '../../model/grammar.js';
import type { ValueType } from '../../model/model.js';

export interface ScriptDeclaration extends AnySettings {
  readonly options?: unknown;
  readonly suite?: { readonly module: string; readonly origin: Origin };
}

/** Reads the value of one key, which messages name. */
type Reader = (node: TreeNode, key: string) => unknown;
type Readers = Readonly<Record<string, Reader>>;

const FUNCTIONS = ['run', 'before', 'after', 'validate', 'configureHelp', 'onWarning'];
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$|^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i;

/** `script` is the name for messages, and `file` the real path that a manual is found from. */
export function declarationOf(
  lines: readonly string[],
  script: string,
  file: string,
): ScriptDeclaration {
  const manual: Reader = (node, key) => {
    const written = text(node, key);
    return namesManualFile(written) ? new URL(written, pathToFileURL(file)) : written;
  };
  const shared: Readers = {
    summary: text,
    manual,
    options: (node, key) =>
      node.kind === 'list' ? words(node, key) : fields(optionType)(node, key),
    args: fields(argumentType),
    commands: (node, key) => mapOf(command)(node, key),
    configure: words,
    oneOf: listOf(listOf(text)),
    effect: text,
    confirm: falseOrText,
    result: (node, key) => (node.kind === 'list' ? listOf(mapOf(text)) : mapOf(text))(node, key),
  };
  const command = record({
    ...shared,
    ...{
      aliases: words,
      group: text,
      default: boolean,
      hidden: boolean,
      deprecated: booleanOrText,
    },
  });
  const files = record({ project: booleanOrText, profiles: boolean, allowCode: boolean });
  const tool = record({
    ...shared,
    ...{ name: text, version: text, footer: text, keys: text, envPrefix: text },
    rc: (node, key) => (node.kind === 'map' ? files(node, key) : boolean(node, key) && {}),
    suite: (node, key) => ({ module: text(node, key), origin: node.origin }),
  });
  const read = record({ 'std-cli': tool })(treeOf(lines, script), 'the comment');
  return (read as { 'std-cli'?: ScriptDeclaration })['std-cli'] ?? {};
}

function treeOf(lines: readonly string[], script: string): TreeNode {
  try {
    return parseYaml({ name: script, exact: `${lines.join('\n')}\n` });
  } catch (error) {
    const number = Number(/:(\d+): /.exec(causeOf(error))?.[1]);
    const [, spec] = /^\s*(\[[^\]]*\]):/.exec(lines[number - 1] ?? '') ?? [];
    if (!spec) throw error;
    throw userMistake(
      `${script}:${number}`,
      `to YAML, ${spec} is a list; write '${spec}' in quotes`,
    );
  }
}

/** Each spec with its help or its details. */
function fields(typeOf: (spec: string, details: TreeNode) => ValueType): Reader {
  return mapOf((node, spec) =>
    node.kind === 'text' && !isAbsent(node) ? node.text : details(typeOf(spec, node))(node, spec),
  );
}

function details(type: ValueType): Reader {
  const item = type === 'string' ? text : type === 'flag' ? boolean : numberOf(type);
  return record({
    ...{
      help: text,
      placeholder: text,
      group: text,
      error: text,
      type: text,
      merge: text,
      split: text,
    },
    ...{ required: boolean, checkDefault: boolean, secret: boolean, hidden: boolean, rc: boolean },
    ...{ abbreviate: boolean, env: falseOrText, complete: falseOrText, deprecated: booleanOrText },
    ...{ conflicts: words, requires: words, formerly: words, request: text, pattern },
    ...{ min: item, max: item, choices: listOf(item) },
    default: (node, key) =>
      (node.kind === 'list' ? listOf(item) : node.kind === 'map' ? mapOf(item) : item)(node, key),
  });
}

function optionType(spec: string): ValueType {
  return parseOptionSpec(spec).type;
}

function argumentType(_: string, node: TreeNode): ValueType {
  const type = node.kind === 'map' ? node.pairs.get('type')?.value : undefined;
  return type?.kind === 'text' && /^(?:integer|number)$/.test(type.text) ? 'number' : 'string';
}

function record(readers: Readers): Reader {
  return (node, subject) => {
    const entries = pairsOf(node, subject).flatMap(([key, { origin, value }]) => {
      const read = Object.hasOwn(readers, key) ? readers[key] : undefined;
      if (read) return isAbsent(value) ? [] : [[key, read(value, key)]];
      if (FUNCTIONS.includes(key)) {
        throw userMistake(origin, `${key} is code, which a comment cannot hold`);
      }
      const hint =
        didYouMean(key, Object.keys(readers)) ||
        (isEmpty(value) ? '; inside { }, quote a text that has a comma' : '');
      throw userMistake(origin, `unknown key ${quote(key)} in ${subject}${hint}`);
    });
    return Object.fromEntries(entries) as unknown;
  };
}

function mapOf(read: Reader): Reader {
  return (node, subject) =>
    Object.fromEntries(pairsOf(node, subject).map(([key, { value }]) => [key, read(value, key)]));
}

function pairsOf(node: TreeNode, subject: string): [string, Pair][] {
  if (node.kind === 'map') return [...node.pairs];
  if (isAbsent(node)) return [];
  throw userMistake(node.origin, `${subject} takes 'key: value' pairs`);
}

function listOf(read: Reader): Reader {
  return (node, key) => {
    if (node.kind !== 'list') throw userMistake(node.origin, `${key} takes a list here, in [ ]`);
    return node.items.map((item) => read(item, key));
  };
}

/** A list, or its one item alone. */
function words(node: TreeNode, key: string): string[] {
  return (node.kind === 'list' ? node.items : [node]).map((item) => text(item, key));
}

function text(node: TreeNode, key: string): string {
  if (node.kind === 'text') return node.text;
  throw userMistake(node.origin, `${key} takes text; quote a text that starts with [ or {`);
}

function boolean(node: TreeNode, key: string): boolean {
  const value = booleanOrText(node, key);
  if (typeof value === 'boolean') return value;
  throw userMistake(node.origin, `${key} takes true or false, not ${quote(value)}`);
}

function booleanOrText(node: TreeNode, key: string): boolean | string {
  const written = text(node, key);
  return /^(?:true|false)$/i.test(written) ? /^t/i.test(written) : written;
}

function falseOrText(node: TreeNode, key: string): false | string {
  const value = booleanOrText(node, key);
  if (value !== true) return value;
  throw userMistake(node.origin, `${key} takes text or false`);
}

/** For an `o` spec, a leading zero means octal, as it does on the command line. */
function numberOf(type: ValueType): Reader {
  return (node, key) => {
    const written = text(node, key);
    if (!NUMBER.test(written)) throw userMistake(node.origin, `${key} takes a number here`);
    return Number(type === 'extended' ? written.replace(/^0(?=[0-7]+$)/, '0o') : written);
  };
}

/** `^v\d+$`, or with slashes and flags as in JavaScript. */
function pattern(node: TreeNode, key: string): RegExp {
  const written = text(node, key);
  const [, source = written, flags] = /^\/(.+)\/([imsuv]*)$/s.exec(written) ?? [];
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw userMistake(node.origin, causeOf(error));
  }
}

function isAbsent(node: TreeNode): boolean {
  return isEmpty(node) || (node.kind === 'text' && !node.quoted && /^(?:null|~)$/.test(node.text));
}
