#!/usr/bin/env bash
# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Fuzzes every operator>> for some seconds (300 by default), starting from a saved state of each type.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/setup.sh
source tools/setup.sh

need "${test_packages[@]}" clang-19 libclang-rt-19-dev
cmake --preset fuzz --log-level=WARNING >/dev/null
cmake --build build/fuzz -j "$(jobs_count)" --target fuzz_text saved_states

# The first two bytes of an input pick the parser, in the order in which the samples are written.
mkdir -p build/fuzz/corpus
index=0
while read -r _ form _ _ text; do
  [[ $form == standard ]] || continue
  printf "\\x$(printf %x $((index / 256 + 128)))\\x$(printf %x $((index % 256)))%s" "$text" >"build/fuzz/corpus/sample_$index"
  index=$((index + 1))
done < <(build/fuzz/test/release/saved_states --new)

build/fuzz/test/release/fuzz_text -max_total_time="${1:-300}" -timeout=10 -malloc_limit_mb=64 \
  -artifact_prefix=build/fuzz/ build/fuzz/corpus
