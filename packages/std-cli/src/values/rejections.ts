// Words the refusal of a `validate`, whose reason is someone else's text and may quote the value.

import type { UsageError } from '../messages/errors.js';
import { masked } from '../messages/mask-secrets.js';
import { printable, quote, shortened, userMistake } from '../messages/wording.js';
import type { Scalar } from '../model/model.js';
import { authorsWhy, shown } from '../parse/assignment.js';
import { originsOf, settingSecrets, settingValue, type Entry, type Setting } from './merge.js';

/** What a Standard Schema reports. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** So many characters in a row of a secret are too many to show. */
const SHORTEST_LEAK = 5;
const LONGEST_REASON = 500;

export function rejected(setting: Setting, reason: string): UsageError {
  const { field } = setting;
  const own = field.shape === 'single' && authorsWhy(field, settingValue(setting) as Scalar);
  if (own) return userMistake(originsOf(setting), own);
  const what =
    field.shape === 'single' ? `value ${shown(field, settingValue(setting) as Scalar)}` : 'values';
  return userMistake(
    originsOf(setting),
    `invalid ${what} for ${field.label}${because(setting, reason)}`,
  );
}

/** Of a list or a map it names the first item that failed, where that item came from, and why. */
export function rejectedBySchema(setting: Setting, issues: readonly Issue[]): UsageError {
  const { field } = setting;
  const [step] = pathOf(issues[0]);
  const entry = entryAt(setting, step);
  if (!entry) return rejected(setting, reasonOf(issues, 0));

  const own = issues.filter((issue) => pathOf(issue)[0] === step);
  const others = new Set(issues.map((issue) => pathOf(issue)[0])).size - 1;
  const item = entry.key === undefined ? `item ${Number(step) + 1}` : `the key ${quote(entry.key)}`;
  return userMistake(
    entry.origin,
    `invalid value ${shown(field, entry.value)} for ${item} of ${field.label}` +
      because(setting, reasonOf(own, 1)) +
      (others > 0 ? ` (and ${others} more)` : ''),
  );
}

function pathOf(issue: Issue | undefined): string[] {
  return (issue?.path ?? []).map((step) => String(typeof step === 'object' ? step.key : step));
}

function entryAt({ field, entries }: Setting, step: string | undefined): Entry | undefined {
  if (step === undefined || field.shape === 'single') return undefined;
  return entries.find(({ key }, index) => (key ?? String(index)) === step);
}

/** `told` is how many steps of each path the message has named already. */
function reasonOf(issues: readonly Issue[], told: number): string {
  const reasons = issues.map((issue) =>
    [pathOf(issue).slice(told).join('.'), issue.message].filter(Boolean).join(': '),
  );
  return reasons.join('; ');
}

function because(setting: Setting, reason: string): string {
  const secrets = settingSecrets(setting);
  const safe = shortened(
    masked(reason, secrets)
      .replace(/\s*\n\s*/g, ' ')
      .trim(),
    LONGEST_REASON,
  );
  // What quotes a secret cut short, as JSON.parse does, has taken it apart and may show a letter too.
  const leaks = /\*["']?\.\.\./.test(safe) || secrets.some((secret) => quotesPartOf(secret, safe));
  return safe && !(leaks && secrets.length > 0) ? `: ${printable(safe)}` : '';
}

function quotesPartOf(secret: string, text: string): boolean {
  for (let at = 0; at + SHORTEST_LEAK <= text.length; at++) {
    if (secret.includes(text.slice(at, at + SHORTEST_LEAK))) return true;
  }
  return false;
}
