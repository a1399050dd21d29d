#!/usr/bin/env bash
# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# pin.sh SEQUENCES SAVED_STATES: runs those two programs of test/release, and appends the reference
# lines and saved states of the names that have none yet. If any old one fails, it writes nothing.
set -euo pipefail
data=$(dirname "$0")/../test/release/data
reference=$data/reference_sequences.txt

lines=$("$1")
changed=$(LC_ALL=C comm -23 <(LC_ALL=C sort "$reference") <(LC_ALL=C sort <<<"$lines"))
if [[ -n $changed ]]; then
  printf 'Nothing is written, since these sequences have changed or gone:\n%s\n' "$changed" >&2
  exit 1
fi
twice=$(cut -d' ' -f1 <<<"$lines" | LC_ALL=C sort | uniq -d)
if [[ -n $twice ]]; then
  printf 'Nothing is written, since the catalogue has these names twice:\n%s\n' "$twice" >&2
  exit 1
fi
if ! samples=$("$2" --new "$data"/saved_*.txt); then
  echo "Nothing is written, since a saved state does not resume." >&2
  exit 1
fi

# append FILE LINES
append() {
  [[ -n $2 ]] || return 0
  echo "$2" >>"$1"
  echo "Added to $(basename "$1"): $(cut -d' ' -f1 <<<"$2" | uniq | paste -sd' ')"
}
append "$reference" "$(grep -vxFf "$reference" <<<"$lines" || true)"
append "$data/saved_after_1.1.txt" "$samples"
