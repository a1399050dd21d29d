# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# shellcheck shell=bash disable=SC2034,SC2154
# The matrix's rows for compilers that are newer than Debian's, from conda-forge. tools/matrix.sh
# sources this, as it does tools/platforms.sh.

new_compilers=(gcc13 gcc14 gcc15 gcc16 clang23 newest-gcc newest-clang)

# What a new standard library is likeliest to break.
host_targets="test_host_distributions release_checks"
host_tests='^(host_distributions|sequences|user_flags|saved|modules|symbols|no_exceptions)'

# use_conda gccN|clangN: sets `compiler`, its `flags`, and `conda` to CMake's options.
use_conda() {
  compiler=$(conda_compiler "$1")
  local prefix=${compiler%/bin/*}
  flags=()
  [[ $1 == gcc* ]] || flags=(-stdlib=libc++ -D_LIBCPP_ENABLE_EXPERIMENTAL)
  # These compilers search neither Debian's headers nor its libraries.
  conda=("-DCMAKE_CXX_COMPILER=$compiler" "-DCMAKE_CXX_FLAGS=${flags[*]}" "-DCMAKE_BUILD_RPATH=$prefix/lib"
    "-DP1068_XSIMD_INCLUDE=$(xsimd_alone)" -DP1068_MPFR=/usr/lib/x86_64-linux-gnu/libmpfr.so
    -DFETCHCONTENT_FULLY_DISCONNECTED=ON)
  flags+=("-Wl,-rpath,$prefix/lib")
}

# newest_types STANDARD FLAGS...: that standard's own types, on the row's library.
newest_types() {
  "$compiler" -std="$1" "${flags[@]}" "${@:2}" -Wall -Wextra -Wconversion -Werror -Iinclude \
    test/interface/newest_types.cpp "$folder/src/libp1068.a" -o "$folder/newest_types"
  "$folder/newest_types"
  [[ $compiler != *clang++ ]] || return 0 # Clang has no std::float16_t
  "$compiler" -std="$1" -Iinclude -fsyntax-only -xc++ - 2>"$folder/refusal.txt" <<'CODE' || true
#include <experimental/random>
std::experimental::uniform_real_distribution<std::float16_t> d(0, 1);
CODE
  grep -q 'fill its range from a float' "$folder/refusal.txt" || { echo "std::float16_t was not refused." >&2 && return 1; }
}

run_new_compiler() {
  need "${test_packages[@]}" googletest
  case $name in
    newest-gcc)
      use_conda gcc16
      suite "$host_targets" "$host_tests" "${conda[@]}" -DP1068_TEST_USER_FLAGS=OFF
      newest_types c++26
      ;;
    newest-clang) # with libc++, under ASan and UBSan
      use_conda clang23
      suite "$host_targets" "$host_tests" "${conda[@]}" -DCMAKE_CXX_FLAGS_RELEASE=-O0 -DP1068_SANITIZE=address,undefined
      newest_types c++26 -fsanitize=address,undefined -fno-sanitize-recover=all
      ;;
    *)
      local standard=c++26
      [[ $name != gcc13 ]] || standard=c++23
      use_conda "$name"
      suite "$portable_targets" "$portable_tests" "${conda[@]}"
      newest_types $standard
      newest_standard "$compiler" $standard "${flags[@]}"
      ;;
  esac
}
