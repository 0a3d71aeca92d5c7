// Turns a file's bytes into text with \n line ends, however it was saved.

import { userMistake } from '../../messages/wording.js';
import { decodeAny } from './encodings.js';

export function decode(bytes: Buffer, name: string): string {
  let text = bytes.toString();
  if (/[\0\ufffd]/.test(text)) text = decodeAny(bytes, name).text;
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

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some versions of Node take a short cut that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
