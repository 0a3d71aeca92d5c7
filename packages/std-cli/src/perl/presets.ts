// Fits the entries that describe help, manual, version, usage and verbosity to the standard options.

import type { FieldDetails, Option } from '../model/model.js';
import { STANDARD_OPTIONS } from '../model/standard.js';
import type { Entry } from './entries.js';
import { abbreviationsOf } from './forms.js';

const PRESET_NAMES = ['help', 'man', 'version', 'usage', 'verbose'];
const VERBOSE = { default: 0, verbosity: 'verbose' } as const;

/** The standard option that an entry describes. */
export function presetOf({ form }: Entry): Option | undefined {
  if (form.placeholder) return undefined;
  return STANDARD_OPTIONS.find(
    ({ name }) => PRESET_NAMES.includes(name) && form.names.includes(name),
  );
}

/** What such an entry adds to it, given the names of all entries. */
export function restated(
  entry: Entry,
  preset: Option,
  taken: ReadonlySet<string>,
): [spec: string, details: FieldDetails][] {
  const { form, help } = entry;
  const { request } = preset.details;
  if (!request) {
    const names = new Set([...preset.names.filter((name) => !taken.has(name)), ...form.names]);
    const spec = `${[...names].sort((a, b) => a.length - b.length).join('|')}+`;
    const abbreviate = abbreviationsOf(form).length > 0;
    return [[spec, { ...(help && { help }), ...VERBOSE, ...(abbreviate && { abbreviate }) }]];
  }

  const names = [...form.names, ...abbreviationsOf(form).filter((name) => !taken.has(name))];
  return names.every((name) => preset.names.includes(name)) ? [] : [[names.join('|'), { request }]];
}

/** Whether a spec takes a name from a preset. */
export function overrides(spec: string, { request }: FieldDetails): boolean {
  const names = spec.replace(/[+=].*/, '').split('|');
  return STANDARD_OPTIONS.some(
    (option) =>
      option.owner === 'preset' &&
      option.spec !== spec &&
      (!request || option.details.request !== request) &&
      option.names.some((name) => names.includes(name)),
  );
}
