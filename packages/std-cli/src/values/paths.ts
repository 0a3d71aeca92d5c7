// Makes the values of `type: 'path'`, and the names of secrets' files, absolute.

import { resolve } from 'node:path';
import { quote, userMistake } from '../messages/wording.js';
import { shown } from '../parse/assignment.js';
import { expandHome } from './home.js';
import type { Settings } from './merge.js';

/** `-` stays as it is, since it stands for stdin or stdout. */
export function resolvePaths(settings: Settings, cwd: string, home: string | undefined): void {
  for (const setting of settings.values()) {
    const { field, entries } = setting;
    const isPath = field.details.type === 'path';
    if (!isPath && !field.details.secret) continue;
    setting.entries = entries.map((entry) => {
      const path = String(entry.value);
      if (!(isPath || entry.isFile) || path === '-' || entry.value === true || entry.fault) {
        return entry;
      }
      const refuse = (why: string): never => {
        const what = entry.isFile
          ? `-file cannot be ${quote(path)}`
          : ` cannot be ${shown(field, path)}`;
        throw userMistake(entry.origin, `${field.label}${what}: ${why}`);
      };
      if (path === '' || path.includes('\0')) refuse("it is not a file's name");
      return { ...entry, value: resolve(entry.folder ?? cwd, expandHome(path, home, refuse)) };
    });
  }
}
