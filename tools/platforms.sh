# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# shellcheck shell=bash disable=SC2034,SC2154
# The matrix's rows for other systems, CPUs and language dialects. tools/matrix.sh sources this, and
# provides `name`, `folder`, `configure`, `build_suite`, `suite` and `same_sequences`.

platforms=(windows windows-suite windows-clang macos x86-32 aarch64 aarch64-suite s390x wasm clang14 no-extensions)

conformance_targets="test_engines test_distributions test_host_distributions test_algorithms"
conformance_tests='^(engines|distributions|host_distributions|algorithms)'
release_targets="sequences_unoptimised saved_states modules"
release_tests='^(sequences.unoptimised|saved_states|modules|symbols)'

# cross_for SYSTEM PROCESSOR C_COMPILER CXX_COMPILER [EMULATOR]: sets `cross` to CMake's options.
cross_for() {
  cross=(--no-warn-unused-cli "-DCMAKE_SYSTEM_NAME=$1" "-DCMAKE_SYSTEM_PROCESSOR=$2"
    "-DCMAKE_C_COMPILER=$3" "-DCMAKE_CXX_COMPILER=$4" "-DCMAKE_CROSSCOMPILING_EMULATOR=${5:-}"
    "-DP1068_XSIMD_INCLUDE=$(xsimd_alone)")
}

# cross_for_qemu PROCESSOR
cross_for_qemu() {
  need "g++-$1-linux-gnu" qemu-user
  cross_for Linux "$1" "$1-linux-gnu-gcc" "$1-linux-gnu-g++" "qemu-$1;-L;/usr/$1-linux-gnu"
}

# cross_for_zig SYSTEM PROCESSOR TARGET [EMULATOR]: Zig is a Clang that brings libc++ and each
# system's C headers. CMake wants each of its tools as a program.
cross_for_zig() {
  local tools=$top/build/matrix/zig/$3 tool target
  need python3-venv
  python_tools zig ziglang==0.15.2
  export ZIG_GLOBAL_CACHE_DIR=$top/build/matrix/zig/cache ZIG_LOCAL_CACHE_DIR=$top/build/matrix/zig/cache
  mkdir -p "$tools"
  for tool in cc c++ ar ranlib; do
    [[ $tool == c* ]] && target="-target $3 -fno-sanitize=undefined -g0 -D_LIBCPP_ENABLE_EXPERIMENTAL" || target=
    printf '#!/bin/sh\nexec "%s" -m ziglang %s %s "$@"\n' "$top/build/python-zig/bin/python" "$tool" "$target" >"$tools/$tool"
    chmod +x "$tools/$tool"
  done
  cross_for "$1" "$2" "$tools/cc" "$tools/c++" "${4:-}"
  cross+=("-DCMAKE_AR=$tools/ar" "-DCMAKE_RANLIB=$tools/ranlib" -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON)
}

# Programs find our DLL, and MinGW's, through WINEPATH. The server stays up until the script ends,
# since a test that starts while an idle one is leaving would fail.
start_wine() {
  need wine wine64
  export WINEPREFIX=$top/build/matrix/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml="
  export WINEPATH="$top/$folder/src;/usr/lib/gcc/x86_64-w64-mingw32/12-posix;/usr/x86_64-w64-mingw32/lib"
  mkdir -p "$WINEPREFIX"
  trap 'wineserver --kill || true' EXIT
  { wineserver --persistent || true; wineboot --init; } >"$WINEPREFIX.log" 2>&1 ||
    { cat "$WINEPREFIX.log" >&2 && return 1; }
}

cross_for_mingw() {
  need g++-mingw-w64-x86-64-posix
  start_wine
  cross_for Windows AMD64 x86_64-w64-mingw32-gcc-posix x86_64-w64-mingw32-g++-posix wine
}

# The kernels' objects serve both, so the DLL costs only a link.
static_then_dll() {
  suite "$1" "$2" "${cross[@]}" -DBUILD_SHARED_LIBS=OFF
  suite "$release_targets" "$release_tests" "${cross[@]}" -DBUILD_SHARED_LIBS=ON
}

# The headers' own lines, once preprocessed, must hold no extension.
has_no_extensions() {
  local found
  found=$(printf '#include <experimental/%s>\n' random random_simd random_execution random_extras random_fast random_quasi |
    "$@" -std=c++20 -Iinclude -E -xc++ - |
    awk '/^# [0-9]+ "/ { ours = $3 ~ /^"include\// && $NF != 4; file = $3; next }
         ours && /__(builtin|attribute|int128|extension|declspec)|gnu::|asm *\(|#pragma GCC/ { print file, $0 }')
  [[ -z $found ]] || { echo "Extensions outside core/compiler.hpp's reach: $found" >&2 && return 1; }
}

run_platform() {
  case $name in
    windows) # MinGW under Wine
      need "${test_packages[@]}" googletest
      cross_for_mingw
      static_then_dll "$release_targets" "$release_tests"
      ;;
    windows-suite)
      need "${test_packages[@]}" googletest
      name=windows folder=build/matrix/windows
      cross_for_mingw
      suite "$conformance_targets" "$conformance_tests" "${cross[@]}" -DBUILD_SHARED_LIBS=OFF
      ;;
    windows-clang) # with libc++ and the Universal C Runtime
      need "${test_packages[@]}" googletest
      start_wine
      cross_for_zig Windows AMD64 x86_64-windows-gnu wine
      static_then_dll "$conformance_targets $release_targets" "$conformance_tests|$release_tests"
      ;;
    macos) # compiled and linked, but not run
      need "${test_packages[@]}" googletest
      local processor
      for processor in aarch64 x86_64; do
        name=macos-$processor folder=build/matrix/macos-$processor
        cross_for_zig Darwin $processor $processor-macos
        # Zig cannot link a bundle, which the plugin is.
        build_suite "sequences_unoptimised saved_states modules_linked" "${cross[@]}" -DCMAKE_INSTALL_NAME_TOOL=/bin/true
      done
      ;;
    x86-32) # run by the host's kernel, with the cross compiler's C library
      need "${test_packages[@]}" googletest g++-i686-linux-gnu
      cross_for Linux i686 i686-linux-gnu-gcc i686-linux-gnu-g++ \
        "/usr/i686-linux-gnu/lib/ld-linux.so.2;--library-path;/usr/i686-linux-gnu/lib"
      suite all . "${cross[@]}" "-DCMAKE_CXX_FLAGS=-msse2 -mfpmath=sse"
      { i686-linux-gnu-g++ -std=c++20 -Iinclude -fsyntax-only test/consumer/consumer.cpp 2>&1 || true; } |
        grep 'error: #error "p1068: x87'
      ;;
    aarch64) # NEON. A project that hides its symbols fetches this checkout's last commit.
      need "${build_packages[@]}"
      cross_for_qemu aarch64
      configure "$name" test/consumer "${cross[@]}" "-DURL=file://$top" "-DCOMMIT=$(git rev-parse HEAD)" \
        -DP1068_WARNINGS_AS_ERRORS=ON -DBUILD_SHARED_LIBS=ON -DCMAKE_CXX_VISIBILITY_PRESET=hidden -DCMAKE_VISIBILITY_INLINES_HIDDEN=ON
      cmake --build "$folder" -j "$(jobs_count)"
      qemu-aarch64 -L /usr/aarch64-linux-gnu "$folder/consumer" | grep neon
      same_sequences qemu-aarch64 -L /usr/aarch64-linux-gnu "$folder/sequences"
      ctest --test-dir "$folder" --output-on-failure --no-tests=error
      ;;
    aarch64-suite)
      need "${test_packages[@]}" googletest
      cross_for_qemu aarch64
      suite "$conformance_targets" "$conformance_tests\.neon|symbols" "${cross[@]}"
      ;;
    s390x) # big-endian
      need "${test_packages[@]}" googletest
      cross_for_qemu s390x
      suite "$conformance_targets $release_targets" "$conformance_tests|$release_tests" "${cross[@]}"
      ;;
    wasm) # WASI under Node.js
      need "${build_packages[@]}" clang-19 lld-19 wasi-libc libc++-19-dev-wasm32 libc++abi-19-dev-wasm32 libclang-rt-19-dev-wasm32
      command -v node >/dev/null || need nodejs
      local wasi=(--target=wasm32-wasi -fno-exceptions)
      cross_for Generic wasm32 clang-19 clang++-19
      configure "$name" . "${cross[@]}" "-DCMAKE_CXX_FLAGS=${wasi[*]}" -DP1068_WARNINGS_AS_ERRORS=ON
      cmake --build "$folder" -j "$(jobs_count)"
      clang++-19 "${wasi[@]}" -std=c++20 -O1 -Wall -Wextra -Werror -Iinclude test/release/sequences.cpp \
        "$folder/src/libp1068.a" -Wl,-z,stack-size=1048576 -o "$folder/sequences.wasm"
      same_sequences node --no-warnings --experimental-wasi-unstable-preview1 tools/run_wasi.mjs "$folder/sequences.wasm"
      ;;
    clang14) # the oldest Clang, with libstdc++
      need "${test_packages[@]}" clang-14
      suite "$release_targets consumer_check" "$release_tests|consumer" -DCMAKE_CXX_COMPILER=clang++-14
      ;;
    no-extensions) # the headers' standard fallbacks
      need "${test_packages[@]}"
      has_no_extensions g++ -DP1068_NO_EXTENSIONS
      suite release_checks '^(sequences|user_flags|saved_states|modules|symbols)' -DP1068_NO_EXTENSIONS=ON -DCMAKE_CXX_FLAGS=-pedantic-errors
      ;;
  esac
}
