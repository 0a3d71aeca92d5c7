// What reading and editing both need to know of a text: its encoding, and how long a line may be.

/** Half of the longest string that Node can hold, which leaves an edit room to add to it. */
const LONGEST_LINE = 256 * 2 ** 20;
const SAMPLE = 4096;

export const CONVERT = 'if it is Windows-1252, convert it with iconv -f cp1252 -t utf-8';

export function checkLength(length: number, lineNumber: number): void {
  if (length <= LONGEST_LINE) return;
  throw new Error(`line ${lineNumber} is longer than the limit of ${LONGEST_LINE / 2 ** 20} MiB`);
}

export type WideEncoding = 'UTF-16LE' | 'UTF-16BE' | 'UTF-32';

export function encodingByBom(start: Buffer): WideEncoding | undefined {
  const mark = start.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return 'UTF-32';
  if (mark.startsWith('fffe')) return 'UTF-16LE';
  return mark.startsWith('feff') ? 'UTF-16BE' : undefined;
}

export function encodingByLook(start: Buffer): WideEncoding | undefined {
  if (/^(?:(?:..0[0-8]0000){2}|(?:00000[0-8]..){2})/.test(start.toString('hex', 0, 8))) {
    return start.readBigUInt64LE() === 0n ? undefined : 'UTF-32';
  }
  const sample = start.subarray(0, Math.min(start.length & ~1, SAMPLE));
  const little = likeness(sample, sample.toString('utf16le'));
  const big = likeness(sample, Buffer.from(sample).swap16().toString('utf16le'));
  if (Math.max(little, big) <= 0.5) return undefined;
  return little >= big ? 'UTF-16LE' : 'UTF-16BE';
}

/** From 0 to 1, how much these bytes look like the text that they give as UTF-16. */
function likeness(bytes: Buffer, text: string): number {
  if (text === '' || text.includes('\0')) return 0;
  // Below U+0900, where most alphabets lie, each character has a byte that other text never has.
  const alphabetic = text.replace(/[\u0900-\uffff]/g, '').length / text.length;
  // In the other scripts the line ends tell, though U+4E0A and its like have the same byte.
  const lineEnds = text.split('\n').length - 1;
  const alike = bytes.filter((byte) => byte === 0x0a).length;
  if (alike > 0 && lineEnds === 0 && alphabetic < 0.9) return 0;
  const isUtf8 = !bytes.toString().slice(0, -1).includes('\ufffd');
  return Math.max(alphabetic, isUtf8 ? 0 : Math.min((2 * lineEnds) / (alike + 1), 1));
}
