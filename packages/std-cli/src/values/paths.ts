// Makes the values of `type: 'path'` absolute.

import { resolve, sep } from 'node:path';
import { userMistake } from '../messages/wording.js';
import { shown } from '../parse/assignment.js';
import type { Settings } from './merge.js';

/** `-` stays as it is, since it stands for stdin or stdout. */
export function resolvePaths(settings: Settings, cwd: string, home: string | undefined): void {
  for (const setting of settings.values()) {
    const { field, entries } = setting;
    if (field.details.type !== 'path') continue;
    setting.entries = entries.map((entry) => {
      const path = String(entry.value);
      if (path === '-' || entry.fault) return entry;
      const refuse = (why: string): never => {
        throw userMistake(entry.origin, `${field.label} cannot be ${shown(field, path)}: ${why}`);
      };
      if (path === '' || path.includes('\0')) refuse("it is not a file's name");
      const isInHome = path === '~' || path.startsWith('~/') || path.startsWith(`~${sep}`);
      const value = isInHome
        ? resolve(home ?? refuse('there is no home folder'), `.${path.slice(1)}`)
        : resolve(entry.folder ?? cwd, path);
      return { ...entry, value };
    });
  }
}
