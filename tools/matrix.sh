#!/usr/bin/env bash
# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Builds and tests other configurations, each in build/matrix/NAME. It runs on x86-64 Debian.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/setup.sh
source tools/setup.sh

# shellcheck source=tools/platforms.sh
source tools/platforms.sh
# shellcheck source=tools/new_compilers.sh
source tools/new_compilers.sh

all=(package conan user-flags sanitizers gcc11 gcc12-debug clang19 clang22 threads "${new_compilers[@]}" "${platforms[@]}")
top=$PWD
data=$top/test/release/data
native_library=$top/build/test/src/libp1068.a

# configure NAME SOURCE OPTIONS...
configure() {
  cmake -S "$2" -B "build/matrix/$1" -G Ninja --log-level=WARNING "${@:3}" >/dev/null
}

# build_suite TARGETS OPTIONS...: builds these test targets with warnings as errors.
build_suite() {
  local targets
  read -ra targets <<<"$1"
  configure "$name" . -DP1068_BUILD_TESTS=ON -DP1068_WARNINGS_AS_ERRORS=ON -DCMAKE_CXX_FLAGS_RELEASE=-Og "${@:2}"
  cmake --build "$folder" -j "$(jobs_count)" --target "${targets[@]}" -- -k 0
}

# suite TARGETS TESTS OPTIONS...: builds them, and runs the tests that match.
suite() {
  build_suite "$1" "${@:3}"
  ctest --test-dir "$folder" -j "$(jobs_count)" --output-on-failure --no-tests=error -R "$2"
}

# What depends on the compiler and the library.
portable_targets="test_engines test_distributions test_host_distributions test_algorithms test_parallel release_checks"
portable_tests='^(engines|distributions|host_distributions|algorithms|parallel|sequences|user_flags|saved|modules|symbols|no_exceptions)'

# same_sequences COMMAND...
same_sequences() {
  "$@" 2> >(grep -v "TCG doesn't support" >&2) | sort | diff - <(sort "$data/reference_sequences.txt")
  echo "The reference sequences hold: $*"
}

# old_cpus PROGRAM: neither may meet an instruction that it lacks.
old_cpus() {
  same_sequences qemu-x86_64 -cpu Nehalem "$1"
  same_sequences qemu-x86_64 -cpu Haswell "$1"
}

# is_small PROGRAM: it runs, and has linked only the kernels that it uses.
is_small() {
  strip "$1"
  "$1" >/dev/null
  local size=$(($(wc -c <"$1") / 1024))
  echo "$1 takes $size KiB"
  [[ $size -lt 300 ]] || { echo "That should be under 300 KiB." >&2 && return 1; }
}

# newest_standard COMPILER STANDARD FLAGS...: the headers under that standard, on the library that
# GCC and libstdc++ built. With libc++, this shows that one binary serves both.
newest_standard() {
  local program=build/matrix/$name/newest
  cmake --preset test --log-level=WARNING >/dev/null
  cmake --build build/test --target p1068_random
  "$1" -std="$2" "${@:3}" -O1 -Wall -Wextra -Werror -Iinclude test/release/sequences.cpp "$native_library" -o "$program"
  same_sequences "$program"
  for header in random random_simd random_execution random_extras random_fast random_quasi; do
    "$1" -std="$2" "${@:3}" -Wall -Wextra -Werror -Wno-unused-command-line-argument -Iinclude -fsyntax-only -xc++ - <<<"#include <experimental/$header>"
  done
}

libcxx19="-stdlib=libc++ -fexperimental-library"

# Debian cannot install libc++ 22 beside 19, so its packages are unpacked into the build folder.
unpack_libcxx22() {
  local folder=$top/build/matrix/libc++-22
  if [[ ! -d $folder/usr ]]; then
    mkdir -p "$folder"
    (cd "$folder" && apt-get -qq download libc++-22-dev libc++abi-22-dev 2>/dev/null && for deb in *.deb; do dpkg -x "$deb" .; done)
  fi
  libcxx22="-stdlib=libc++ -fexperimental-library -nostdinc++ -isystem $folder/usr/lib/llvm-22/include/c++/v1"
  libcxx22+=" -L$folder/usr/lib/x86_64-linux-gnu -static-libstdc++ -Wno-unused-command-line-argument"
}

run() {
  folder=build/matrix/$name
  case $name in
    package) # the installed package, by CMake, pkg-config and Meson; each header alone; older CPUs
      need "${test_packages[@]}" pkgconf meson qemu-user
      cmake --preset test --log-level=WARNING >/dev/null
      cmake --build build/test --target p1068_random sequences_unoptimised
      cmake --install build/test --prefix "$top/$folder/prefix" >/dev/null
      configure "$name" test/consumer "-DCMAKE_PREFIX_PATH=$top/$folder/prefix" -DEACH_HEADER=ON
      cmake --build "$folder"
      "$folder/consumer"
      is_small "$folder/one_normal"
      local -x PKG_CONFIG_PATH=$top/$folder/prefix/lib/pkgconfig
      read -ra flags < <(pkg-config --cflags --libs p1068)
      g++ -std=c++20 test/consumer/one_normal.cpp "${flags[@]}" -o "$folder/by_pkg_config"
      is_small "$folder/by_pkg_config"
      rm -rf "$folder/meson"
      meson setup "$folder/meson" test/consumer >/dev/null
      meson test -C "$folder/meson" --print-errorlogs
      old_cpus build/test/test/release/sequences_unoptimised
      ;;
    conan) # with the system's xsimd as a package, so that no remote is needed
      need "${build_packages[@]}" python3-venv
      python_tools conan 'conan==2.*'
      local -x CONAN_HOME=$top/$folder/home
      local conan=build/python-conan/bin/conan xsimd
      xsimd=user.xsimd:include=$(xsimd_alone)
      $conan profile detect --force >/dev/null
      $conan create test/consumer/system_xsimd.py --no-remote -v warning --test-folder= -c "$xsimd"
      $conan create . --no-remote -v warning -s compiler.cppstd=20 --test-folder test/consumer \
        -c "$xsimd" -c "tools.build:jobs=$(jobs_count)" -c "tools.cmake.cmake_layout:test_folder=$top/$folder"
      ;;
    user-flags) # in the tests' own folder, to share their library
      need "${test_packages[@]}"
      cmake --preset test --log-level=WARNING -DP1068_TEST_USER_FLAGS=ON >/dev/null
      cmake --build build/test -j "$(jobs_count)" --target {sequences,user_flags}_{native,fast_math}
      ctest --test-dir build/test -j "$(jobs_count)" --output-on-failure --no-tests=error -R '\.(native|fast_math)'
      ;;
    sanitizers) # ASan and UBSan, with Clang 19 and libc++
      need "${test_packages[@]}" googletest clang-19 libc++-19-dev libclang-rt-19-dev
      suite all . -DCMAKE_CXX_COMPILER=clang++-19 "-DCMAKE_CXX_FLAGS=$libcxx19" -DCMAKE_CXX_FLAGS_RELEASE=-O0 \
        -DP1068_SANITIZE=address,undefined
      ;;
    gcc11) # as a shared library
      need "${test_packages[@]}" g++-11
      suite "$portable_targets" "$portable_tests" -DCMAKE_CXX_COMPILER=g++-11 -DBUILD_SHARED_LIBS=ON
      newest_standard g++-11 c++23
      ;;
    gcc12-debug)
      need "${test_packages[@]}" g++-12 qemu-user
      suite sequences_unoptimised '^(sequences.unoptimised|symbols)' -DCMAKE_CXX_COMPILER=g++-12 -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-g1
      old_cpus "$folder/test/release/sequences_unoptimised"
      newest_standard g++-12 c++23
      newest_standard g++-12 c++20 -DP1068_NO_HOST_SHORTCUTS
      ;;
    clang19)
      need "${test_packages[@]}" googletest clang-19 libc++-19-dev
      suite "$portable_targets" "$portable_tests" -DCMAKE_CXX_COMPILER=clang++-19 "-DCMAKE_CXX_FLAGS=$libcxx19"
      read -ra flags <<<"$libcxx19"
      newest_standard clang++-19 c++26 "${flags[@]}"
      newest_standard clang++-19 c++20
      ;;
    clang22)
      need "${test_packages[@]}" googletest clang-22
      unpack_libcxx22
      suite "$portable_targets" "$portable_tests" -DCMAKE_CXX_COMPILER=clang++-22 "-DCMAKE_CXX_FLAGS=$libcxx22"
      read -ra flags <<<"$libcxx22"
      newest_standard clang++-22 c++26 "${flags[@]}"
      ;;
    threads) # ThreadSanitizer. It cannot see oneTBB's synchronisation, so plain threads stand in.
      need "${test_packages[@]}" clang-19 libclang-rt-19-dev
      configure "$name" . -DCMAKE_CXX_COMPILER=clang++-19 -DP1068_BUILD_TESTS=ON -DCMAKE_CXX_FLAGS_RELEASE=-O1 -DP1068_SANITIZE=thread
      cmake --build "$folder" --target test_parallel
      "$folder/test/test_parallel" --gtest_brief=1 --gtest_filter=-parallel.the_four_policies
      ;;
    gcc1[3-6] | clang23 | newest-*) run_new_compiler ;;
    *) run_platform ;;
  esac
}

if [[ ${1:-} == --list ]]; then
  printf '%s\n' "${all[@]}"
  exit
fi
[[ $# -ne 0 ]] || set -- "${all[@]}"
for name in "$@"; do
  [[ " ${all[*]} " == *" $name "* ]] || { echo "No configuration is called '$name'. They are: ${all[*]}" >&2 && exit 2; }
done
for name in "$@"; do
  echo "== $name"
  run
done
echo "Passed: $*"
