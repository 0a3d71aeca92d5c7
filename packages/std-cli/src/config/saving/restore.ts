// Gives edited text back what reading took from it: the encoding, the BOM and the line ends.

import { groupBy } from '../../model/group-by.js';
import { decodeAny } from '../files/decode.js';
import { encode } from '../files/encode.js';
import { cannotSave, type Content } from './target.js';

interface Line {
  /** As the formats see it. */
  readonly text: string;
  readonly written: string;
  readonly end: string;
}

const LINE_END = /(\r\r\n|\r\n?|\n)/;
const ANY_LINE_END = /(\r\r\n|\r\n?|[\n\x85\u2028\u2029])/;

/** `isExact` says which of the file's two texts was edited. */
export function bytesOf(edited: string, { file, bytes }: Content, isExact: boolean): Buffer {
  const { text: raw, encoding } = decodeAny(bytes, file.name);
  const bom = raw.startsWith('\ufeff') ? '\ufeff' : '';
  const ctrlZ = raw.endsWith('\x1a') ? '\x1a' : '';
  const old = linesOf(raw.slice(bom.length, raw.length - ctrlZ.length), isExact);
  const encoded = encode(bom + restored(edited.split('\n'), old) + ctrlZ, encoding);
  if (encoded) return encoded;
  const why = `it is in ${encoding}, which cannot hold that value`;
  throw cannotSave(file.name, encoding === 'UTF-8' ? why : `${why}; convert it to UTF-8`);
}

function linesOf(raw: string, isExact: boolean): Line[] {
  const pieces = raw.split(isExact ? LINE_END : ANY_LINE_END);
  return pieces.flatMap((written, at) =>
    at % 2 === 1
      ? []
      : { text: written.replace(/^\ufeff+/, ''), written, end: pieces[at + 1] ?? '' },
  );
}

/** A line that is still there keeps its own end, and any other gets that of the line above. */
function restored(lines: readonly string[], old: readonly Line[]): string {
  const growth = lines.length - old.length;
  let [head, tail] = [0, lines.length];
  while (head < lines.length && lines[head] === old[head]?.text) head++;
  while (tail > head && tail - growth > head && lines[tail - 1] === old[tail - 1 - growth]?.text) {
    tail--;
  }

  const between = groupBy(old.slice(head, tail - growth).reverse(), ({ text }) => text);
  let end = old[0]?.end || '\n';
  const written = lines.map((text, at) => {
    const same = at < head ? old[at] : at >= tail ? old[at - growth] : between.get(text)?.pop();
    end = (same ?? (growth === 0 ? old[at] : undefined))?.end || end;
    return (same?.written ?? text) + (at < lines.length - 1 ? end : '');
  });
  return written.join('');
}
