// Reads the secrets that `--NAME-file` names, once it is known which of them are used.

import { causeOf, printable, quote, userMistake } from '../messages/wording.js';
import type { Field } from '../model/model.js';
import { assignAtOnce } from '../parse/text-value.js';
import type { Entry, Settings } from '../values/merge.js';
import { shortPath, type Context } from './context.js';
import { MEBIBYTE, readBounded } from './files/bounded-read.js';

const STDIN = 0;

/** Puts each file's content in the place of its name, and returns the values, to be masked. */
export function readSecretFiles(settings: Settings, context: Context): string[] {
  const secrets: string[] = [];
  for (const setting of settings.values()) {
    if (!setting.field.details.secret) continue;
    setting.entries = setting.entries.flatMap((entry) => {
      if (!entry.isFile || entry.fault) return entry;
      const entries = entriesIn(entry, setting.field, context);
      secrets.push(...entries.map(({ value }) => String(value)));
      return entries;
    });
  }
  return secrets;
}

function entriesIn({ value, origin }: Entry, field: Field, context: Context): Entry[] {
  const isStdin = value === '-';
  const name = isStdin ? 'stdin' : shortPath(String(value), context);
  let text: string;
  try {
    text = textOf(readBounded(isStdin ? STDIN : String(value)));
  } catch (error) {
    const file = isStdin ? name : quote(name);
    throw userMistake(origin, `cannot read ${field.label} from ${file}: ${causeOf(error)}`);
  }
  return assignAtOnce(field, text, printable(name)).filter((next) => next.action !== 'reset');
}

/** Only a BOM and the last line end are dropped, since any other character may be the secret's. */
function textOf(bytes: Buffer): string {
  if (bytes.length > MEBIBYTE) throw new Error('it holds more than 1 MiB');
  // The > of Windows PowerShell writes UTF-16.
  const bom = bytes.toString('hex', 0, 2);
  const encoding = bom === 'fffe' ? 'utf-16le' : bom === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r?\n$|\r$/, '');
  if (/[\0\ufffd]/.test(text)) throw new Error('it is not UTF-8 text');
  // What `<(command)` gives when the command fails.
  if (text === '') throw new Error('it is empty');
  return text;
}
