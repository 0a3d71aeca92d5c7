// Parses JSON, with comments and trailing commas, into a tree.

// The package's main file loads its parts in a way that no bundler can follow.
import { createScanner, printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import type { UsageError } from '../../messages/errors.js';
import { userMistake, type Origin } from '../../messages/wording.js';
import { keepingLatest } from './parse-cache.js';
import type { FileText } from '../files/read.js';
import { withPlainSpaces } from './spaces.js';
import { DEEPEST, givenTwice, tooDeep, type Pair, type TreeNode } from './tree.js';

type Result = { tree: TreeNode } | { mistake: UsageError; mayBeYaml: boolean };

/** None of these quotes the text, which may hold a secret. */
const CAUSES: Record<string, string> = {
  InvalidSymbol: 'unexpected text; a key or a string needs double quotes',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: "expected ':' after the key",
  CommaExpected: "expected ',' before this",
  CloseBraceExpected: "expected '}'",
  CloseBracketExpected: "expected ']'",
  EndOfFileExpected: "unexpected text after the last '}'",
  UnexpectedEndOfComment: "a comment lacks its '*/'",
  UnexpectedEndOfString: 'a string is not closed on its line',
  UnexpectedEndOfNumber: 'a number is cut short',
  InvalidUnicode: String.raw`\u needs four hex digits; write \\ for a backslash`,
  InvalidEscapeCharacter: String.raw`unknown escape; write \\ for a backslash`,
  InvalidCharacter: String.raw`a string holds a control character; write \t for a tab`,
};

export const parseJson = keepingLatest(resultOf);

function resultOf(file: FileText): Result {
  const even = withPlainSpaces(file.exact);
  const result = parseAs(even, file);
  if ('tree' in result || even === file.exact) return result;
  // Inside a string, an odd line end is text.
  return parseAs(withPlainSpaces(file.exact.replace(/[\x85\u2028\u2029]/g, ' ')), file);
}

/** The structure is read from `even`, and each string from the file as it is. */
function parseAs(even: string, { name, exact }: FileText): Result {
  const top: TreeNode[] = [];
  const open: (TreeNode[] | Map<string, Pair>)[] = [];
  let key = { text: '', origin: name };
  let mistake: UsageError | undefined;
  let mayBeYaml = false;

  const at = (line: number): Origin => `${name}:${line + 1}`;
  const add = (value: TreeNode): void => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key.text, { origin: key.origin, value });
  };
  const begin = (node: TreeNode, children: (typeof open)[number]): void => {
    add(node);
    if (open.push(children) > DEEPEST) throw tooDeep(node.origin);
  };
  const stringAt = (offset: number, length: number, parsed: string): string => {
    if (even === exact) return parsed;
    const scanner = createScanner(exact.slice(offset, offset + length));
    scanner.scan();
    return scanner.getTokenValue();
  };

  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin(_offset, _length, line) {
      const pairs = new Map<string, Pair>();
      begin({ kind: 'map', pairs, origin: at(line) }, pairs);
    },
    onArrayBegin(_offset, _length, line) {
      const items: TreeNode[] = [];
      begin({ kind: 'list', items, origin: at(line) }, items);
    },
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onObjectProperty(parsed, offset, length, line) {
      key = { text: stringAt(offset, length, parsed), origin: at(line) };
      const isRepeat = (open.at(-1) as Map<string, Pair>).has(key.text);
      if (isRepeat && !mistake) throw givenTwice(key.text, key.origin);
    },
    onLiteralValue(value: unknown, offset, length, line) {
      const quoted = typeof value === 'string';
      const text = quoted ? stringAt(offset, length, value) : even.slice(offset, offset + length);
      const origin = at(line);
      add(value === null ? { kind: 'null', origin } : { kind: 'text', text, quoted, origin });
    },
    onError(code, offset, _length, line) {
      const kind = printParseErrorCode(code);
      // To YAML the \a of "C:\apps" is a bell, so bad escapes alone do not make a file YAML.
      mayBeYaml ||= kind !== 'InvalidEscapeCharacter';
      if (mistake) return;
      const lastLine = offset < even.length ? line : even.trimEnd().split('\n').length - 1;
      mistake = userMistake(at(lastLine), `invalid JSON: ${CAUSES[kind] ?? 'unexpected text'}`);
    },
  };
  visit(even, visitor, { allowTrailingComma: true, allowEmptyContent: true });
  if (mistake) return { mistake, mayBeYaml };
  return { tree: top[0] ?? { kind: 'map', pairs: new Map(), origin: name } };
}
