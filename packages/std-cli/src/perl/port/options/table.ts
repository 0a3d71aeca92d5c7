// Writes drafts as the table of options that the tool declares.

import type { AnySettings } from '../../../model/declaration.js';
import type { Command } from '../../../model/model.js';
import { STANDARD_OPTIONS } from '../../../model/standard.js';
import { buildTool, declare } from '../../../model/tool.js';
import type { Draft } from './drafts.js';

export interface Entry {
  readonly spec: string;
  readonly details: object;
  /** A comment to stand above it. */
  readonly remark?: string | undefined;
}

export interface Table {
  readonly entries: readonly Entry[];
  readonly configure: readonly string[];
  /** What the library makes of those. */
  readonly model: Command;
}

/** `allow_preset_override` joins the words only if the library refuses the options without it. */
export function tableOf(drafts: readonly Draft[], words: readonly string[]): Table {
  const build = (overrides: boolean): Table => {
    const entries = drafts.flatMap((draft) => entryOf(draft, drafts, overrides) ?? []);
    const options = Object.fromEntries(entries.map(({ spec, details }) => [spec, details]));
    const configure = overrides ? [...words, 'allow_preset_override'] : words;
    const declaration = declare(options, { configure } as AnySettings);
    const { root } = buildTool(declaration, { name: () => 'tool', version: () => undefined });
    return { entries, configure, model: root };
  };
  try {
    return build(false);
  } catch {
    return build(true);
  }
}

function entryOf(draft: Draft, all: readonly Draft[], overrides: boolean): Entry | undefined {
  const { ending, details = {}, abbreviations = [], remark } = draft;
  const names = [...draft.names, ...abbreviations];
  const preset = STANDARD_OPTIONS.find(({ name }) => name === draft.preset);
  if (!preset) return { spec: specOf(names, ending), details, remark };

  const { request, help, verbosity } = preset.details;
  const isCount = ending !== '!' && !details['default'];
  const addsNothing = names.every((name) => preset.names.includes(name)) && (request || isCount);
  if (addsNothing && !draft.isRestated) return undefined;
  if (request) return { spec: specOf([...names, preset.name], ''), details: { request }, remark };

  const isTaken = all.some((other) => [other.names, other.abbreviations].flat().includes('v'));
  const spec = specOf([...(isTaken ? [] : ['v']), ...names, preset.name], isCount ? '+' : ending);
  // Without the override, the preset's own spec only restates it. With it, all must be said.
  const restated = isCount ? {} : { default: details['default'] };
  const rest = overrides ? { ...details, ...(isCount && { default: 0 }), verbosity } : restated;
  const usual = isCount ? help : 'Say more';
  return { spec, details: { help: details['help'] ?? usual, ...rest }, remark };
}

/** Letters come first, as they do in the help. */
function specOf(names: readonly string[], ending: string): string {
  const isLong = (name: string): number => Number(name.length > 1);
  return [...new Set(names)].sort((a, b) => isLong(a) - isLong(b)).join('|') + ending;
}
