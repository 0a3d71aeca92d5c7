// Finds a script's version: in `$VERSION` and its like, or else in the POD.

import { quote } from '../../../messages/wording.js';
import type { Report } from '../notes.js';
import { evaluate } from '../reading/expressions.js';
import { isCertain } from '../reading/order.js';
import {
  excerptOf,
  importsOf,
  isSubstituted,
  sourceLine,
  type Program,
  type Write,
} from '../reading/program.js';
import { constantOf } from '../reading/subs.js';
import { entryOf, constantText } from '../reading/value.js';
import * as tree from '../syntax/tree.js';
import { isGroup, sibling, symbolOf, type Node } from '../syntax/tree.js';

const OTHER_NAME = /^\$(?:my_?|prog(?:ram)?_?|script_?)?(?:version|release|revision)$/i;
const NUMBER = /(?<![\w.])v?\d+(?:\.\d+)+[\w.+~-]*(?<![.-])/g;
/** One word with a digit in it, or a number and a few words, as in `1.2 beta`. */
const WHOLE_VERSION = /^(?:\S*\d\S*|v?\d[\w.+~ -]{0,30})$/;
/** `qv('1.2')` and its like, which give their argument. */
const CONSTRUCTOR = /^(?:(?:version::)?qv|version->(?:new|declare|parse)) ?\(/;
const POD_SECTION = /^=head1[ \t]+VERSION\b([^]*?)(?=^=|(?![^]))/im;

type Code = readonly Node[];

interface Reading {
  readonly text: string;
  /** It is only a number that stands somewhere in the code. */
  readonly isGuess?: boolean;
}

/** `option` is where the script declares `--version`, if it does. */
export function versionOf(
  program: Program,
  report: Report,
  option?: { readonly line: number },
): string | undefined {
  const declared = [
    ...importsOf(program, 'Scriptalicious').map(
      (module) => entryOf(evaluate(program, tree.operandsAfter(module)), '-version')?.from,
    ),
    constantOf(program, 'VERSION'),
    firstValueOf(program, '$VERSION'),
  ].find((code) => code !== undefined);
  const other = otherVariable(program);
  // Without a --version to print it, `$version` may as well be that of a file format.
  const code = declared ?? (option && other?.code);
  const reading = code && versionIn(program, code);
  const documented = POD_SECTION.exec(program.pod)?.[1]?.match(NUMBER)?.[0];
  const version = reading?.text ?? documented;

  if (code && (!reading || reading.isGuess)) {
    const outcome = version ? `is taken to be ${quote(version)}; check it` : 'is not a literal';
    report(code[0], `the version ${outcome}: ${excerptOf(program, code)}`);
  } else if (code) {
    reportChanges(program, declared ? '$VERSION' : (other?.variable ?? ''), code, report);
  } else if (other && versionIn(program, other.code)?.text !== version) {
    const statement = excerptOf(program, tree.statementOf(other.code[0] ?? program.root));
    report(other.code[0], `if this is the script's own version, set version to it: ${statement}`);
  } else if (!version && option?.line) {
    report(option, 'no version was found for --version to print');
  }
  return version;
}

/** `$version` or its like, unless it is only the flag that `--version` sets. */
function otherVariable(program: Program): { variable: string; code: Code } | undefined {
  for (const [variable, mentions] of program.mentions) {
    if (!OTHER_NAME.test(variable)) continue;
    const code = firstValueOf(program, variable);
    const isDestination = mentions.some(({ first }) => symbolOf(sibling(first, -1)) === '\\');
    if (code && !isDestination && /[1-9]/.test(versionIn(program, code)?.text ?? '')) {
      return { variable, code };
    }
  }
  return undefined;
}

/** The code that the script first assigns to a variable, also by `Readonly my $NAME => ...`. */
function firstValueOf(program: Program, variable: string): Code | undefined {
  const write = writesOf(program, variable)[0];
  if (write) {
    const [list] = write.operands;
    const isList = write.position !== undefined && isGroup(list, '(') && write.operands.length < 2;
    return isList ? tree.splitAt(list.nodes, ',')[write.position] : write.operands;
  }
  const first = program.mentions.get(variable)?.[0]?.first;
  const arrow = sibling(first, 1);
  const isConstant = first && symbolOf(arrow) === '=>' && isTheScripts(program, first);
  return arrow && isConstant ? tree.operandsAfter(arrow) : undefined;
}

function writesOf(program: Program, variable: string): Write[] {
  return (program.writes.get(variable) ?? []).filter(({ place }) =>
    isTheScripts(program, place.first),
  );
}

function versionIn(program: Program, code: Code): Reading | undefined {
  const [first, last] = [code[0], code.at(-1)];
  // As a number, 1.10 would lose its last digit.
  if (first?.kind === 'number' && code.length === 1) return { text: first.text };
  const isConstructed = isGroup(last, '(') && CONSTRUCTOR.test(sourceLine(program, code));
  if (isConstructed && last === code.find((node) => isGroup(node))) {
    return versionIn(program, last.nodes);
  }
  const [value] = evaluate(program, code);
  const text = constantText(value)?.trim();
  if (text && WHOLE_VERSION.test(text)) return { text, isGuess: value?.condition !== undefined };

  // `q$Revision: 1.2 $ =~ ...`, or the whole text that --version printed.
  if (code.some((node) => /^(?:\?|\|\||\/\/)$/.test(symbolOf(node)))) return undefined;
  const strings = code
    .flatMap((node) => (isGroup(node) ? tree.descendantsOf(node) : node))
    .flatMap((node) =>
      isGroup(node) || !/^(?:string|template|words)$/.test(node.kind) ? [] : node.text,
    );
  const number = (text ?? strings.join(' ')).trim().split('\n', 1)[0]?.match(NUMBER)?.[0];
  return number === undefined ? undefined : { text: number, isGuess: true };
}

/** A second assignment, a substitution, or a condition on the first assignment. */
function reportChanges(program: Program, variable: string, code: Code, report: Report): void {
  const [first, ...later] = writesOf(program, variable);
  const substituted = (program.mentions.get(variable) ?? []).filter(
    ({ last }) => isSubstituted(program, last) && isTheScripts(program, last),
  );
  const isConditional = first && !isCertain(program, first.place.first, program.root);
  // `$VERSION = eval $VERSION` only drops the underscore of a trial release.
  const changes = later.filter(
    ({ operands }) =>
      sourceLine(program, operands) !== `eval ${variable}` ||
      sourceLine(program, code).includes('_'),
  );
  const writes = [...(isConditional ? [first] : []), ...changes];
  for (const { first: node } of [...writes.map(({ place }) => place), ...substituted]) {
    report(node, `the version may be changed here: ${excerptOf(program, tree.statementOf(node))}`);
  }
}

/** Not in a sub, and not in a module that is packed into the same file. */
function isTheScripts(program: Program, node: Node): boolean {
  const blocks = tree.blocksAround(node);
  if (blocks.some((block) => tree.subNameOf(block) !== undefined)) return false;
  const packages = program.words.get('package') ?? [];
  const own = packages.findLast(
    (token) => token.at < node.at && token.parent && blocks.includes(token.parent),
  );
  return !own || own === packages.at(-1) || symbolOf(sibling(own, 1)) === 'main';
}
