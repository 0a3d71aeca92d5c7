#!/usr/bin/env bash
# std-cli:
#   name: prune
#   summary: Remove all but the newest snapshots
#   suite: ../dist/desk.js
#   options:
#     k|keep=i: { help: How many to keep, default: 5, min: 1 }
#     spare=s@: { help: Never remove this snapshot, placeholder: NAME }
#     n|dry-run: Only say what would be removed
#     s|store=s:
#       help: Where snapshots are kept
#       placeholder: DIR
#       default: .snapshots
#       complete: folder
#   args: {}
#   effect: destructive
#   confirm: Remove the older snapshots?
#   result:
#     - name=s: The snapshot
#       removed: Whether it is gone, which it is not in a dry run
#   manual: |
#     # DESCRIPTION
#
#     **prune** removes the older archives that **snapshot** has saved. It is a shell script, and
#     has the same options, files and profiles as the other desk tools.
#
#     # EXAMPLES
#
#         prune --keep 3 --spare final --dry-run

# shellcheck disable=SC2154 # The eval sets the opt_ variables.
set -euo pipefail
eval "$(desk getopt "${BASH_SOURCE:-$0}" -- "$@" || echo exit 1)"

shopt -s nullglob dotglob

is_spared() {
  # This is how bash 3.2 expands an array that may be empty, under set -u.
  for spared in ${opt_spare[@]+"${opt_spare[@]}"}; do
    if [[ $spared == "$1" ]]; then return 0; fi
  done
  return 1
}

is_old() {
  local newer=0
  for other in "$opt_store"/*.tar.gz; do
    if [[ $other -nt $1 ]]; then newer=$((newer + 1)); fi
  done
  ((newer >= opt_keep))
}

for archive in "$opt_store"/*.tar.gz; do
  name=$(basename -- "$archive" .tar.gz)
  if is_spared "$name" || ! is_old "$archive"; then continue; fi
  if [[ $opt_dry_run ]]; then removed=no; else rm -- "$archive"; removed=yes; fi
  printf '%s\t%s\n' "$name" "$removed"
done | print_result
