// What a port has found in a script, ready to be written as a tool.

import type { Note } from './notes.js';
import type { Entry } from './options/table.js';

export interface Interface {
  readonly entries: readonly Entry[];
  readonly settings: Readonly<Record<string, unknown>>;
  readonly pod: string;
}

export interface Port extends Interface {
  readonly notes: readonly Note[];
}
