// Turns any bytes into text and back without loss. A byte that is not part of valid UTF-8 stands
// in the text as a lone surrogate, U+DC80 to U+DCFF, which valid UTF-8 can never give.

const HIGH_BYTES =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const STAND_IN = /([\udc80-\udcff])/u;
const OFFSET = 0xdc00;

export function toText(bytes: Buffer): string {
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(HIGH_BYTES, (run) => {
    const sequence = Buffer.from(run, 'latin1');
    return isUtf8(sequence)
      ? sequence.toString()
      : String.fromCharCode(...[...sequence].map((byte) => OFFSET + byte));
  });
}

export function toBytes(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const parts = text.split(STAND_IN);
  return Buffer.concat(
    parts.map((part, index) =>
      index % 2 === 1 ? Buffer.of(part.charCodeAt(0) - OFFSET) : Buffer.from(part),
    ),
  );
}
