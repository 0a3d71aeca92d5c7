// Turns any bytes into text and back without loss. A byte that is not part of valid UTF-8 stands
// in the text as a lone surrogate, U+DC80 to U+DCFF, which valid UTF-8 can never give.
// Each way fills one buffer, since an object for each odd byte would take hundreds of times its size.

const OFFSET = 0xdc00;
/** By the length of a sequence, the least character that may be written so. */
const LEAST = [0, 0, 0x80, 0x800, 0x10000];

export function toText(bytes: Buffer): string {
  if (process.getBuiltinModule('node:buffer').isUtf8(bytes)) return bytes.toString();
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length;) {
    const code = characterAt(bytes, at);
    if (code === undefined) end = units.writeUInt16LE(OFFSET + bytes.readUInt8(at), end);
    else if (code <= 0xffff) end = units.writeUInt16LE(code, end);
    else end += units.write(String.fromCodePoint(code), end, 'utf16le');
    at += code === undefined ? 1 : LEAST.findLastIndex((least) => code >= least);
  }
  return units.toString('utf16le', 0, end);
}

export function toBytes(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  let end = 0;
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) ?? 0;
    if (code > 0xffff) at++;
    if (code < OFFSET + 0x80 || code > OFFSET + 0xff) continue;
    if (at > from) end += bytes.write(text.slice(from, at), end);
    bytes[end++] = code - OFFSET;
    from = at + 1;
  }
  return bytes.subarray(0, end + bytes.write(text.slice(from), end));
}

/** The character whose valid UTF-8 starts here, if any does. */
function characterAt(bytes: Buffer, at: number): number | undefined {
  const first = bytes.readUInt8(at);
  if (first < 0x80) return first;
  const length = Math.clz32(~first << 24);
  if (length < 2 || length > 4) return undefined;
  let code = first & (0x7f >> length);
  for (let next = at + 1; next < at + length; next++) {
    const byte = bytes[next] ?? 0;
    if (byte >> 6 !== 0b10) return undefined;
    code = (code << 6) | (byte & 0x3f);
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code < (LEAST[length] ?? 0) || code > 0x10ffff || isSurrogate ? undefined : code;
}
