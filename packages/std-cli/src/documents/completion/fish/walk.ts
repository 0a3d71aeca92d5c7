// The functions of the fish script that follow the typed words to the cursor.

import type { Scope } from '../model.js';
import { list } from './quote.js';

export function wordsFunction(name: string): string {
  return `# Prints the words before the cursor. fish lists a redirection's file among them, but not its operator.
function ${name}_words
    set -l words (commandline -opc)
    commandline -pc | read -lazt tokens
    set -l redirected no
    for token in $tokens
        if set -q words[1]; and contains -- $token $words[1]
            test $redirected = yes; or printf '%s\\n' $token
            set -e words[1]
            set redirected no
        else if string match -qr -- '^(\\\\d*|&)[<>]+[?&]?$' $token
            set redirected yes
        else
            set redirected no
        end
    end
    # Whatever the two readings disagree on.
    set -q words[1]; and printf '%s\\n' $words
end`;
}

export function walkFunction(scopes: readonly Scope[], name: string): string {
  const steps = scopes.flatMap(({ id, commands }) =>
    commands.map(({ name, target }) => ({ key: id + name, target })),
  );
  const waiting = scopes.flatMap(({ id, flags }) =>
    flags.flatMap(({ flag, value }) =>
      value?.needed ? { key: id + flag, needed: value.needed } : [],
    ),
  );
  return `# Prints the cursor's command, whether its options have ended, the values owed and the arguments so far.
function ${name}_walk
    set -l commands ${list(steps.map(({ key }) => key))}
    set -l targets ${list(steps.map(({ target }) => target))}
    set -l ordered ${list(scopes.filter(({ isOrdered }) => isOrdered).map(({ id }) => id))}
    set -l waiting ${list(waiting.map(({ key }) => key))}
    set -l needed ${waiting.map(({ needed }) => needed).join(' ')}
    set -l owed 0
    set -l scope /
    set -l position 0
    set -l state options
    for word in (${name}_words)[2..-1]
        if test $owed -gt 0
            set owed (math $owed - 1)
        else if test $state = options -a "x$word" = x--
            set state ended
        else if test $state = options; and string match -qr -- '^-.' $word
            if set -l found (contains -i -- $scope$word $waiting)
                set owed $needed[$found]
            else if not string match -q -- '--*' $word
                # In a bundle, what follows a letter that takes a value is that value.
                set -l letters (string split '' -- (string sub -s 2 -- $word))
                for index in (seq (count $letters))
                    set -l found (contains -i -- $scope-$letters[$index] $waiting); or continue
                    test $index = (count $letters); and set owed $needed[$found]
                    break
                end
            end
        else if test $position = 0; and set -l step (contains -i -- $scope$word $commands)
            set scope $targets[$step]
        else
            set position (math $position + 1)
            contains -- $scope $ordered; and set state ended
        end
    end
    printf '%s\\n' $scope $state $owed $position
end`;
}
