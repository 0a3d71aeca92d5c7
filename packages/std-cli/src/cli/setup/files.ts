// The files that `setup` installs for a tool, and how to know them again.

import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { entryAt } from '../../config/files/read.js';
import { quote as fishQuote } from '../../documents/completion/fish/quote.js';
import { identifierOf } from '../../documents/completion/model.js';
import { shellQuote } from '../../messages/shell-quote.js';

const MARK = /^(?:#|\.\\") Written by std-cli setup, for (.*)\.$/m;

/** A folder, a path or a text, for each kind of file. */
export type ByKind = Readonly<Record<'man' | 'bash' | 'zsh' | 'fish', string>>;

export function userFolders(): ByKind {
  const base = (variable: string, usual: string): string => {
    const given = process.env[variable] ?? '';
    return isAbsolute(given) ? given : join(homedir(), usual);
  };
  const data = base('XDG_DATA_HOME', '.local/share');
  return {
    man: join(data, 'man/man1'),
    bash: join(data, 'bash-completion/completions'),
    zsh: join(data, 'zsh/site-functions'),
    fish: join(base('XDG_CONFIG_HOME', '.config'), 'fish/completions'),
  };
}

export function pathsFor(name: string, { man, bash, zsh, fish }: ByKind): ByKind {
  return {
    man: join(man, `${name}.1`),
    bash: join(bash, name),
    zsh: join(zsh, `_${name}`),
    fish: join(fish, `${name}.fish`),
  };
}

/** Each completion file only asks the tool for its script, at the first Tab, and so never goes stale. */
export function textsFor(name: string, manPage: string, owner: string): ByKind {
  const mark = `Written by std-cli setup, for ${owner}.`;
  const word = shellQuote(name);
  const loader = `_std_cli__load_${identifierOf({ name })}`;
  return {
    man: `.\\" ${mark}\n${manPage}`,
    bash: `# ${mark}
${loader}() {
  eval "$(command ${word} --generate bash 2>/dev/null </dev/null)"
  local spec=$(complete -p -- ${word})
  spec=\${spec#*-F }
  [[ $spec == ${loader}\\ * ]] || "\${spec%% *}" "$@"
}
complete -F ${loader} -- ${word}
`,
    zsh: `#compdef ${name}
# ${mark}
local name=${word}
eval "$(command $name --generate zsh 2>/dev/null </dev/null)"
[[ $_comps[$name] == _$name ]] || $_comps[$name] "$@"
`,
    fish: `# ${mark}
command -q ${fishQuote(name)}; and command ${fishQuote(name)} --generate fish 2>/dev/null </dev/null | source
`,
  };
}

/** The suite or the tool that `setup` wrote this file for. Anyone else's file has none. */
export function ownerOf(path: string): string | undefined {
  if (!entryAt(path)?.isFile()) return undefined;
  try {
    return MARK.exec(readFileSync(path, 'utf8').split('\n', 2).join('\n'))?.[1];
  } catch {
    return undefined;
  }
}
