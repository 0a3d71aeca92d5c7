// Reads POD's formatting codes: B<>, I<>, U<>, C<>, F<>, L<>, E<>, S<>, X<> and Z<>.

import { plainText, type Span, type Style } from '../document.js';
import { characterOf } from './entities.js';
import { checkNesting } from './nesting.js';

/** A span that came from a code, so that a `|` or `/` in it does not divide a link. */
type Part = Span & { readonly nested?: boolean };

interface OpenCode {
  readonly letter: string;
  readonly brackets: number;
  readonly parts: Part[];
}

/** An opening, or the text up to the next place where a code could open or close. */
const TOKEN = /([A-Z])(?:(<<+) |<)|[^A-Z> ]+|[^]/y;

const STYLES: Record<string, Style> = {
  B: { bold: true },
  I: { italic: true },
  U: { italic: true },
  F: { italic: true },
  C: { code: true },
};

export function podSpans(source: string): Span[] {
  const text = source.trim().replace(/[ \t\n]+/g, ' ');
  let current: OpenCode = { letter: '', brackets: 0, parts: [] };
  const outer: OpenCode[] = [];
  const close = (): void => {
    const parts = expand(current);
    current = outer.pop() ?? current;
    for (const part of parts) current.parts.push({ ...part, nested: true });
  };

  for (let at = 0; at < text.length;) {
    const closing = closingAt(text, at, current);
    if (closing !== undefined) {
      close();
      at += closing;
      continue;
    }
    TOKEN.lastIndex = at;
    const [token = '', letter, brackets = '<'] = TOKEN.exec(text) ?? [];
    at += token.length;
    if (letter) {
      outer.push(current);
      checkNesting(outer.length, 'formatting codes');
      current = { letter, brackets: brackets.length, parts: [] };
    } else {
      addText(current.parts, token);
    }
  }
  while (outer.length > 0) close();
  return current.parts;
}

/** The length of the open code's closing, if it stands here. Doubled brackets need a space inside. */
function closingAt(text: string, at: number, { brackets, parts }: OpenCode): number | undefined {
  if (brackets === 0) return undefined;
  const space = brackets > 1 && (parts.length > 0 || text[at] === ' ') ? ' ' : '';
  if (!text.startsWith(`${space}>`, at)) return undefined;
  const closing = space + '>'.repeat(brackets);
  return text.startsWith(closing, at) ? closing.length : undefined;
}

function addText(parts: Part[], text: string): void {
  const last = parts.at(-1);
  if (last && !last.nested) parts[parts.length - 1] = { text: last.text + text };
  else parts.push({ text });
}

function expand({ letter, parts }: OpenCode): Span[] {
  switch (letter) {
    case 'X':
    case 'Z':
      return [];
    case 'S':
      return parts.map((part) => ({ ...part, text: part.text.replaceAll(' ', '\xa0') }));
    case 'E': {
      const name = plainText(parts).trim();
      const character = characterOf(/^0[0-7]+$/.test(name) ? String(parseInt(name, 8)) : name);
      return [{ text: character ?? `E<${name}>` }];
    }
    case 'L':
      return link(parts);
    default:
      return parts.map((part) => ({ ...part, ...STYLES[letter] }));
  }
}

/** `L<text|target>`, where the target is a URL, `page`, `page/section` or `/section`. */
function link(parts: readonly Part[]): Span[] {
  const [label, target] = divide(parts, '|') ?? [[], parts];
  const address = plainText(target).trim();
  if (/^\w+:[^:\s]\S*$/.test(address)) {
    return (label.length > 0 ? label : target).map((part) => ({ ...part, href: address }));
  }
  if (label.length > 0) return label;

  const isBareSection = /^".*"$|^[^(]* /.test(address);
  const [page, section] = divide(target, '/') ?? (isBareSection ? [[], target] : [target, []]);
  if (plainText(section) === '') return [...page];
  const title = /^".*"$/.test(plainText(section))
    ? section
    : [{ text: '"' }, ...section, { text: '"' }];
  return plainText(page) === '' ? [...title] : [...title, { text: ' in ' }, ...page];
}

function divide(parts: readonly Part[], mark: string): [Part[], Part[]] | undefined {
  const index = parts.findIndex(({ text, nested }) => !nested && text.includes(mark));
  const text = parts[index]?.text;
  if (text === undefined) return undefined;
  const at = text.indexOf(mark);
  const filled = (list: Part[]): Part[] => list.filter((part) => part.text !== '');
  return [
    filled([...parts.slice(0, index), { text: text.slice(0, at) }]),
    filled([{ text: text.slice(at + 1) }, ...parts.slice(index + 1)]),
  ];
}
