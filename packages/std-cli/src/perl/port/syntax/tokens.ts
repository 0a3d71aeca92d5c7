// Reads one token of Perl. Whether `/`, `%`, `&` and `<` start a term depends on what came before,
// and after a bare word even Perl has to guess.

import { matchAt, quoted, type Lexeme } from './quotes.js';
import { endsStatement, isGroup, isMethod, sibling, symbolOf, type Node } from './tree.js';

const QUOTES: Readonly<Record<string, string>> = { "'": 'q', '"': 'qq', '`': 'qx' };
const QUOTE_WORD = /^(?:q[qwrx]?|[msy]|tr)$/;
const TAKES_A_TERM =
  /^(?:and|or|not|xor|if|elsif|unless|while|until|for|foreach|when|return|split|grep|map|join|push|unshift|print|say|my|our|local|keys|values|each|defined|scalar|x|eq|ne|lt|gt|le|ge|cmp)$/;

const NAME = String.raw`(?:::)?[A-Za-z_\xc0-\uffff][\w\xc0-\uffff]*(?:(?:::|'(?=[A-Za-z_]))\w*)*`;
const WORD = /(?:::)?[A-Za-z_\xc0-\uffff][\w\xc0-\uffff]*(?:::\w*)*/y;
const NUMBER =
  /0[xX][\da-fA-F_]+|0[bB][01_]+|v?\d+(?:\.\d+){2,}|v\d+\.\d+|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:[eE][-+]?\d+)?/y;
/** A named variable, or the sigil before a block, as in `@{...}`. */
const VARIABLE = new RegExp(String.raw`(?:\$#|[$@%&*])\$*(?:${NAME}|(?=\{))`, 'y');
const PUNCTUATION_VARIABLE = /\$(?:\^[A-Z]|\d+|[^\s\w])|[@%][-+!]|\*["'/,\\;|\]]/y;
const OPERATOR =
  /<=>|\.\.\.?|->(?:[@%$&]\*|\$#\*)?|=>|[=!]~|\+\+|--|(?:\*\*|\|\||&&|\/\/|<<|>>|[-+*/.%&|^<>=!])=?|[^]/y;
const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const FILE_TEST = /-[sy]\b(?!\s*=>)/y;
const GLOB = /<<>>|<(?![<=\s])[^<>\n]*>/y;

/** The token at `at`. Nothing, if it is a quote that never closes. */
export function tokenAt(source: string, at: number, before: Node | undefined): Lexeme | undefined {
  const match = (kind: Lexeme['kind'], pattern: RegExp): Lexeme | undefined => {
    const text = matchAt(pattern, source, at);
    return text ? { kind, text, end: at + text.length } : undefined;
  };
  const character = source.charAt(at);
  const quote = QUOTES[character];
  if (quote) return quoted(quote, source, at);

  const isTerm = expectsTerm(before, source, at);
  if (isTerm && character === '/') return quoted('m', source, at);

  const plain = match('number', NUMBER) ?? match('word', WORD);
  if (plain) {
    const isQuote = QUOTE_WORD.test(plain.text) && !isName(source, plain.end, before);
    return isQuote ? quoted(plain.text, source, plain.end) : plain;
  }
  const hasSigil = isTerm || character === '$' || character === '@';
  const followsSub = [before, sibling(before, -1)].some((node) => symbolOf(node) === 'sub');
  return (
    (hasSigil && (match('variable', VARIABLE) ?? match('variable', PUNCTUATION_VARIABLE))) ||
    (followsSub && match('opaque', PROTOTYPE)) ||
    (isTerm && (match('opaque', GLOB) ?? match('number', /\.\d+/y))) ||
    (match('operator', FILE_TEST) ?? match('operator', OPERATOR))
  );
}

/** In `$size{s}`, `y => 1`, `$point->y` and `sub m`, the letter quotes nothing. */
function isName(source: string, end: number, before: Node | undefined): boolean {
  return /^(?:->|sub)$/.test(symbolOf(before)) || matchAt(/\s*(?:=>|\})/y, source, end) !== '';
}

function expectsTerm(before: Node | undefined, source: string, at: number): boolean {
  if (!before) return true;
  if (isGroup(before, '{')) {
    return endsStatement(before) || /^(?:map|grep|sort)$/.test(symbolOf(sibling(before, -1)));
  }
  if (before.kind === 'operator') return !/^(?:\+\+|--|->.+)$/.test(before.text);
  if (before.kind !== 'word' || isMethod(before)) return false;
  if (TAKES_A_TERM.test(before.text)) return true;
  // `ok /x/` starts a pattern, but `PI / 2`, `time/60` and `shift // 0` do not.
  return at > before.end && !/[\s=/]/.test(source.charAt(at + 1));
}
