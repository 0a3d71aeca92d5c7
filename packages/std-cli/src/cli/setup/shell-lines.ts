// Works out the lines that the user's start-up files still need. It reads them, and never runs them.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { shellQuote } from '../../messages/shell-quote.js';
import type { ByKind } from './files.js';

/** For the user's own shell, and for any other that has a start-up file. */
export function missingLines(folders: ByKind): [file: string, lines: string[]][] {
  const files = {
    bash: join(homedir(), '.bashrc'),
    zsh: join(process.env['ZDOTDIR'] || homedir(), '.zshrc'),
    fish: join(dirname(folders.fish), 'config.fish'),
  };
  const manFolder = dirname(folders.man);
  const { stdout } = spawnSync('manpath', { encoding: 'utf8' });
  const hasMan = (stdout ?? '').trim().split(':').includes(manFolder);
  const own = basename(process.env['SHELL'] ?? '');

  return Object.entries(files).flatMap(([shell, file]): [string, string[]][] => {
    if (own in files && shell !== own && !existsSync(file)) return [];
    const code = codeIn(shell === 'bash' ? [file, '/etc/bash.bashrc', '/etc/bashrc'] : [file]);
    const has = (folder: string): boolean => code.includes(folder.replace(homedir(), ''));
    const lines = [
      // The bash-completion package looks in that folder by itself.
      shell === 'bash' &&
        !/bash[-_]completion/.test(code) &&
        `for file in ${shellQuote(folders.bash)}/*; do [ ! -f "$file" ] || . "$file"; done`,
      shell === 'zsh' &&
        !has(folders.zsh) &&
        `fpath=(${shellQuote(folders.zsh)} $fpath); autoload -Uz compinit; compinit`,
      !hasMan && !has(manFolder) && `export MANPATH=${shellQuote(manFolder)}":$MANPATH"`,
    ].filter((line) => line !== false);
    return lines.length > 0 ? [[file, lines]] : [];
  });
}

function codeIn(files: readonly string[]): string {
  const texts = files.map((file) => {
    try {
      return readFileSync(file, 'utf8');
    } catch {
      return '';
    }
  });
  return texts.join('\n').replace(/^\s*#.*/gm, '');
}
