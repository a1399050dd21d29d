#!/usr/bin/env bash
# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Formatting and static checks. With --fix, it reformats instead.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/setup.sh
source tools/setup.sh

need "${test_packages[@]}" clang-format-19 clang-tidy-19 libopenmpi-dev \
  libabsl-dev libgsl-dev libdsfmt-dev python3-venv shellcheck g++-aarch64-linux-gnu
python_tools lint 'ruff==0.17.*' 'mypy==2.5.*' 'mpmath==1.4.*' numpy scipy matplotlib mkl-include
python=build/python-lint/bin

mapfile -t sources < <(git ls-files --cached --others --exclude-standard '*.cpp' '*.hpp' 'include/experimental/random*')
if [[ ${1:-} == --fix ]]; then
  clang-format-19 -i "${sources[@]}"
  $python/ruff format --quiet
  exec $python/ruff check --fix --quiet
fi

clang-format-19 --dry-run --Werror "${sources[@]}"
shellcheck -x run .ci/run tools/*.sh
$python/ruff format --check --quiet
$python/ruff check --quiet
$python/mypy
$python/python tools/generate_coefficients.py | diff - src/math/coefficients.hpp
$python/python tools/generate_ziggurats.py boxes | diff - include/experimental/p1068/kernels/fast/tables.hpp
$python/python tools/generate_ziggurats.py slivers | diff - src/distributions/fast/slivers.hpp
$python/python tools/generate_direction_numbers.py | cmp - src/quasi/direction_numbers.inc
$python/python tools/generate_quantile_tables.py | diff - src/quasi/quantile_tables.hpp
$python/python tools/generate_count_expansion.py | diff - src/distributions/counts/expansion_terms.hpp

$python/python tools/include_order.py
$python/python tools/tidy.py "$(xsimd_alone)"
echo "Lint is clean."
