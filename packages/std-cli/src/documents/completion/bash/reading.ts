// The functions of the bash script that read the line, up to the cursor. They evaluate none of it.

export function readingFunctions(name: string): string {
  return `# Sets typed to the whole words and current to the last, without their quotes. kept is the
# start of current that bash will not replace, such as the --format= of --format=j. Redirections are
# left out, and redirected is set if the cursor is in one.
${name}_words() {
  local line=\${COMP_LINE:0:COMP_POINT} word= index part
  # bash splits words at = and :, so the parts that touch are joined again.
  for ((index = 0; index < COMP_CWORD; index++)); do
    part=\${COMP_WORDS[index]}
    line=\${line#*"$part"}
    if ${name}_redirects "$part"; then
      # The 2 of 2>file is no word.
      if [[ $word == *[!0-9]* ]]; then ${name}_keep; fi
      word= redirected=1
      continue
    fi
    word+=$part
    if [[ $line != [[:space:]]* ]]; then continue; fi
    # <(a b) is one word.
    if [[ $word == [\\<\\>]'('* && $word != *')' ]]; then word+=' '; else ${name}_keep; fi
  done
  line=\${line#"\${line%%[![:space:]]*}"}
  if ${name}_redirects "$line"; then word= redirected=1; else word+=$line; fi
  ${name}_unquote "\${word%"$1"}"
  kept=$text
  ${name}_unquote "$word"
  current=$text
}

# Whether this is an operator such as > or <<<.
${name}_redirects() {
  [[ $1 == *[\\<\\>]* && $1 != *[!\\<\\>\\&\\|]* ]]
}

# Moves word to typed, unless it is a redirection's file.
${name}_keep() {
  ${name}_unquote "$word"
  if [[ $word == '~/'* ]]; then text=$HOME\${text:1}; fi
  if [[ ! $redirected ]]; then typed+=("$text"); fi
  word= redirected=
}

# Sets text to what a word spells, and quote to the quote that it leaves open.
${name}_unquote() {
  local index mark
  text= quote=
  for ((index = 0; index < \${#1}; index++)); do
    mark=\${1:index:1}
    case $quote$mark in
      \\'\\' | \\"\\") quote= ;;
      \\' | \\") quote=$mark ;;
      \\\\) index=$((index + 1)) text+=\${1:index:1} ;;
      \\"\\\\)
        case \${1:index+1:1} in \\" | \\$ | \\\` | \\\\) index=$((index + 1)) ;; esac
        text+=\${1:index:1} ;;
      *) text+=$mark ;;
    esac
  done
}

# Follows the typed words to the command, the argument and any flag that the cursor is at.
${name}_walk() {
  local index word
  for ((index = 1; index < \${#typed[@]}; index++)); do
    word=\${typed[index]}
    if [[ $flag && ($takes != maybe || $word != -?*) ]]; then
      if [[ $takes == maybe ]] || ((--takes == 0)); then flag=; fi
    elif [[ ! $ended && $word == -- ]]; then
      flag= ended=1
    elif [[ ! $ended && $word == -?* ]]; then
      ${name}_flag "$word"
    else
      ${name}_offer "$scope command $position $word"
      if [[ $next ]]; then scope=$next; continue; fi
      position=$((position + 1))
      ${name}_offer "$scope order"
    fi
  done
}

# Sets flag if this word, or the last letter of this bundle, waits for a value.
${name}_flag() {
  local index
  flag=$1
  ${name}_offer "$scope value $flag"
  if [[ ! $takes && $1 != --* ]]; then
    for ((index = 1; index < \${#1}; index++)); do
      flag=-\${1:index:1}
      ${name}_offer "$scope value $flag"
      if [[ $takes ]]; then break; fi
    done
    if ((index < \${#1} - 1)); then takes=; fi
  fi
  if [[ ! $takes ]]; then flag=; fi
}`;
}
