// Turns a file's bytes into text with \n line ends, however it was saved.

import { userMistake } from '../../messages/wording.js';

export function decode(bytes: Buffer, name: string): string {
  const text = decodeBytes(bytes, name);
  if (text.includes('\0')) {
    throw userMistake(name, 'this is binary data or UTF-32; save it as UTF-8');
  }
  // DOS tools end a file with Ctrl-Z, and joining files leaves a BOM at the start of a line.
  const whole = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return whole.replace(/\r\r?\n?/g, lineEnds).replace(/^\ufeff+/gm, '');
}

/** `\r\r\n` is one line end that was converted twice, but `\r\r` is two. */
function lineEnds(written: string): string {
  return written === '\r\r' ? '\n\n' : '\n';
}

function decodeBytes(bytes: Buffer, name: string): string {
  const order = utf16Order(bytes);
  if (order) {
    if (bytes.length % 2 === 1) {
      throw userMistake(name, 'this starts as UTF-16 but does not go on so; save it as UTF-8');
    }
    return (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  }
  const text = bytes.toString();
  if (!text.includes('\ufffd') || Buffer.from(text).equals(bytes)) return text;

  // Whole UTF-8 characters beside broken ones: either reading would garble some of the text.
  if (/\xef\xbb\xbf|[\xc2-\xc5][\x80-\xbf]/.test(bytes.toString('latin1'))) {
    const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    throw userMistake(
      `${name}:${line}`,
      'this mixes UTF-8 with another encoding; save it as UTF-8',
    );
  }
  return decodeAs('windows-1252', bytes);
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some versions of Node take a short cut that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/** By the BOM, or else by the zero byte in an ASCII first character. */
function utf16Order([first, second]: Buffer): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'big';
  return undefined;
}
