// The functions of the bash script that fetch candidates and hand them to bash.

import { shellQuote } from '../../../messages/shell-quote.js';
import type { Tool } from '../../../model/model.js';
import { FLAG, MARK, VARIABLE } from '../protocol.js';

export function replyingFunctions(name: string, tool: Tool): string {
  return `# Adds the tool's own candidates to words.
${name}_ask() {
  local program=${shellQuote(tool.name)} request answer line
  if [[ \${typed[0]} == */* ]]; then program=\${typed[0]}; fi
  request=$(printf '%s\\037' "\${question[@]}" "\${typed[@]:1}")
  answer=$({ ${VARIABLE}=$request "$program" ${FLAG}; } 2>/dev/null </dev/null)
  while IFS= read -r line; do
    if [[ $line == ${MARK}* ]]; then words+=("\${line#${MARK}}"); fi
  done <<<"$answer"
}

# Offers the words that fit, quoted so that each stays one word of text.
${name}_reply() {
  local word earlier=
  if [[ $split && $current == *"$split"* ]]; then earlier=\${current%"$split"*}$split; fi
  for word in \${words[@]+"\${words[@]}"}; do
    word=$earlier$word
    if [[ $word != "$current"* ]]; then continue; fi
    word=\${word:\${#kept}}
    case $quote in
      \\') word=$(printf %s "$word" | sed "s/'/'\\\\\\\\''/g") ;;
      \\") word=$(printf %s "$word" | sed -e 's/[\\\\"$\`]/\\\\&/g' -e 's/!/"\\\\!"/g') ;;
      *) if [[ $word ]]; then printf -v word %q "$word"; fi ;;
    esac
    # Older versions of printf leave this tilde as it is.
    if [[ ! $quote && $word == '~'* ]]; then word=\\\\$word; fi
    COMPREPLY+=("$word")
  done
}

# Offers files or folders. bash quotes them, and gives a folder its slash.
${name}_files() {
  local mode=default names line
  if [[ $files == -d ]]; then mode=dirnames; fi
  if compopt -o $mode 2>/dev/null; then return; fi
  # bash 3.2 has no compopt, but learns that these are files when compgen looks for some.
  compgen -f /dev/null/ >/dev/null
  # Whether compgen takes the quotes from its word depends on the version.
  names=$(compgen $files -- "$1" || compgen $files -- "\${current:\${#kept}}")
  while IFS= read -r line; do
    if [[ $line ]]; then COMPREPLY+=("$line"); fi
  done <<<"$names"
}`;
}
