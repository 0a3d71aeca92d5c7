// Reads Perl's literals: numbers, strings and lists of them. Nothing is evaluated.

/** A variable of the environment, inside double quotes. */
interface Variable {
  readonly variable: string;
}

/** A number is kept as its decimal text, since the placeholder's type decides what it becomes. */
export type Scalar = readonly (string | Variable)[];

export interface Literal {
  readonly items: readonly Scalar[];
  readonly isList: boolean;
}

const NUMBER =
  /[-+]?(?:0x[\da-fA-F_]+|0b[01_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?)/;
export const STRING = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|qq?(?:\{[^{}\\]*\}|\([^()\\]*\))/;
export const SCALAR = `${NUMBER.source}|${STRING.source}`;

const ONE = new RegExp(`^(${SCALAR})\\s*;?\\s*(?:#.*)?$`);
const LIST = new RegExp(`^\\[\\s*((?:(?:${SCALAR})\\s*(?:,\\s*|(?=\\])))*)\\]$`);
const WORDS = /^\[\s*qw\s*(?:\(([^()]*)\)|\{([^{}]*)\}|\/([^/]*)\/)\s*\]$/;
const QUOTED_PART = /\$ENV\{(['"]?)(\w+)\1\}|\\(.)|([$@][\w{$:]+)|./g;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export const NOT_EVALUATED = 'Perl expressions are never evaluated';

export function readLiteral(text: string): Literal {
  const [, one] = ONE.exec(text) ?? [];
  if (one) return { items: [readScalar(one)], isList: false };

  const [, list] = LIST.exec(text) ?? [];
  if (list !== undefined) {
    return { items: (list.match(new RegExp(SCALAR, 'g')) ?? []).map(readScalar), isList: true };
  }
  const words = WORDS.exec(text)?.slice(1).join('');
  if (words !== undefined) {
    return { items: (words.match(/\S+/g) ?? []).map((word) => [word]), isList: true };
  }
  const fix = /^\$ENV\{[\w']+\}$/.test(text)
    ? `"${text}", in double quotes`
    : 'a number, a quoted string or a [list] of them';
  throw new SyntaxError(`${NOT_EVALUATED}: write ${fix}`);
}

/** `text` is a match of `SCALAR`. */
export function readScalar(text: string): Scalar {
  if (text.startsWith("'")) return [text.slice(1, -1).replace(/\\(['\\])/g, '$1')];
  if (text.startsWith('"')) return doubleQuoted(text.slice(1, -1));
  if (text.startsWith('qq')) return doubleQuoted(text.slice(3, -1));
  if (text.startsWith('q')) return [text.slice(2, -1)];

  const digits = text.replace(/^[-+]|_/g, '').replace(/^0(?=\d+$)/, '0o');
  const size = Number(digits);
  if (!Number.isFinite(size)) throw new SyntaxError(`${text} is not a number`);
  return [String(text.startsWith('-') ? -size : size)];
}

export function interpolatedText(scalar: Scalar, valueOf: (variable: string) => string): string {
  return scalar.map((part) => (typeof part === 'string' ? part : valueOf(part.variable))).join('');
}

function doubleQuoted(body: string): Scalar {
  return [...body.matchAll(QUOTED_PART)].map(([part, , variable, escaped, perlVariable]) => {
    if (perlVariable) throw new SyntaxError(`${NOT_EVALUATED}, and ${part} is a variable of Perl`);
    if (variable) return { variable };
    if (!escaped || /\W/.test(escaped)) return escaped ?? part;
    const control = ESCAPES[escaped];
    if (!control) throw new SyntaxError(`${part} is not supported: write the character itself`);
    return control;
  });
}
