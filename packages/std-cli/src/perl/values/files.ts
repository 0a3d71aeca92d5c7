// Checks a file as the types `readable` and `writable` do, for the placeholder whose default must
// escape that check.

import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';

export interface FileCheck {
  readonly words: string;
  readonly test: (file: string) => boolean;
  /** As an expression about `value`, which cannot catch and so asks only what exists. */
  readonly code: string;
}

const EXISTS = "process.getBuiltinModule('node:fs').existsSync";

export const FILE_CHECKS: Readonly<Record<string, FileCheck>> = {
  readable: {
    words: 'a readable file',
    test: (file) => file === '-' || allows(file, constants.R_OK),
    code: `(value === '-' || ${EXISTS}(value))`,
  },
  writable: {
    words: 'a writable file',
    test: (file) =>
      file === '-' ||
      (file !== '' && allows(existsSync(file) ? file : `${dirname(file)}/`, constants.W_OK)),
    code: `${EXISTS}(process.getBuiltinModule('node:path').dirname(value))`,
  },
};

function allows(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}
