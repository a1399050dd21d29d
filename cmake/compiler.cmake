# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

# What the compiler targets, and the flags for it. It sets:
#
#   P1068_X86_64, P1068_X86_32, P1068_AARCH64
#   p1068_library_flags   for every source of the library
#   p1068_kernel_flags    for the kernels
#   p1068_link_flag       for a program that links the static library
#   p1068_<isa>_flags     for one instruction set's kernels

include(CheckCXXCompilerFlag)
include(CheckCXXSourceCompiles)

if(CMAKE_CXX_COMPILER_ID STREQUAL MSVC)
  message(FATAL_ERROR "p1068: cl.exe cannot compile the kernels. Build and install the library "
                      "with clang-cl (cmake -T ClangCL), and then use it from cl.exe.")
endif()

# p1068_check_flag(RESULT FLAG) and p1068_check_target(RESULT MACRO) only compile, since a cross
# compiler may take minutes over its first link.
function(p1068_check_flag result flag)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  check_cxx_compiler_flag("${flag}" ${result})
endfunction()

function(p1068_check_target result macro)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  check_cxx_source_compiles("int main() { return ${macro}; }" ${result})
endfunction()

# The compiler says what it targets, as core/compiler.hpp asks it the same way.
p1068_check_target(P1068_X86_64 __x86_64__)
p1068_check_target(P1068_X86_32 __i386__)
p1068_check_target(P1068_AARCH64 __AARCH64EL__)

# These follow the user's flags, and so override them: results must not depend on those.
if(MSVC) # clang-cl
  set(p1068_library_flags /O2 /clang:-fno-fast-math /clang:-ffp-contract=off /clang:-fno-math-errno -fno-lto)
else()
  set(p1068_library_flags -O2 -fno-fast-math -ffp-contract=off -fno-math-errno -fno-lto -fno-exceptions)
endif()
if(P1068_X86_32 AND NOT MSVC) # which has SSE2 arithmetic by default
  list(APPEND p1068_library_flags -msse2 -mfpmath=sse)
endif()

# Each instruction set's kernels are one object. With a section for each function, the linker can drop
# those that a program does not use. Microsoft's does so unasked, but for a debug build. GNU's
# for Windows cannot, since it keeps every function that has unwinding data.
if(MSVC)
  list(APPEND p1068_library_flags /Gy /Gw)
elseif(NOT (CMAKE_CXX_COMPILER_ID STREQUAL GNU AND (WIN32 OR CYGWIN)))
  list(APPEND p1068_library_flags -ffunction-sections -fdata-sections)
  if(APPLE)
    set(p1068_link_flag -dead_strip)
  elseif(MINGW OR (CMAKE_EXECUTABLE_FORMAT STREQUAL ELF AND NOT CMAKE_SYSTEM_NAME STREQUAL SunOS))
    set(p1068_link_flag --gc-sections)
  endif()
endif()

# Intel's Skylake family runs a loop a tenth slower if its branch happens to cross 32 bytes.
if(P1068_X86_64 AND NOT P1068_SANITIZE) # whose code takes minutes to pad
  if(MSVC)
    set(p1068_align_branches /QIntel-jcc-erratum)
  elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set(p1068_align_branches -Wa,-mbranches-within-32B-boundaries)
  else()
    set(p1068_align_branches -mbranches-within-32B-boundaries)
  endif()
  p1068_check_flag(P1068_ALIGNS_BRANCHES ${p1068_align_branches})
  if(P1068_ALIGNS_BRANCHES)
    list(APPEND p1068_library_flags ${p1068_align_branches})
  endif()
endif()

# clang-cl knows these spellings too.
set(p1068_avx2_flags -mavx2 -mfma -mbmi -mbmi2 -mpopcnt)
set(p1068_avx512_flags ${p1068_avx2_flags} -mavx512f -mavx512cd -mavx512dq -mavx512bw -mavx512vl)
# Some Clangs count 512-bit registers as a feature apart, which Zig's driver leaves off.
if(P1068_X86_64 AND CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  p1068_check_flag(P1068_HAS_EVEX512 "-Werror -mevex512")
  if(P1068_HAS_EVEX512)
    list(APPEND p1068_avx512_flags -mevex512)
  endif()
endif()
set(p1068_kernel_flags -fno-strict-aliasing -Wno-psabi)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  list(APPEND p1068_kernel_flags
    # Keep a pack in registers, and their work interleaved.
    --param=sra-max-scalarization-size-Ospeed=4096 -fno-tree-ter
    # These limits shorten the time that the flattened kernels take to compile.
    -fno-tree-pta -fno-ipa-modref --param=sccvn-max-alias-queries-per-access=50
    --param=dse-max-alias-queries-per-store=16 --param=ipa-max-aa-steps=200
    # GCC 12 warns about its own AVX-512 intrinsics (bug 105593).
    -Wno-uninitialized -Wno-maybe-uninitialized)
  # With 16 registers, ordering the work before allocating them pays.
  if(P1068_X86_64)
    list(APPEND p1068_avx2_flags -fschedule-insns -fsched-pressure)
  endif()
else()
  list(APPEND p1068_kernel_flags -Wno-pass-failed) # unrolling is only a hint
  # Clang would put two scalars in a vector, whose other lanes then raise exceptions.
  if(MSVC)
    list(APPEND p1068_library_flags /clang:-fno-slp-vectorize)
  else()
    list(APPEND p1068_library_flags -fno-slp-vectorize)
  endif()
  # Clang 23 would spill wide registers to unaligned places, and speed would vary from run to run.
  if(P1068_X86_64 AND NOT WIN32)
    list(APPEND p1068_avx2_flags -mstackrealign)
    list(APPEND p1068_avx512_flags -mstackrealign)
  endif()
  # Fully instrumented, the flattened kernels take twice as long to compile. ASan still checks each
  # load and store, and the kernels assume no alignment.
  if(P1068_SANITIZE MATCHES address)
    list(APPEND p1068_kernel_flags -O1 -fno-sanitize=null,alignment,object-size,pointer-overflow
         -fsanitize-address-outline-instrumentation -fno-sanitize-address-use-after-scope)
  endif()
endif()

# On 64-bit Windows, GCC spills AVX registers by aligned moves to a stack that it has not aligned
# (its bug 54412). The assembler can turn those into unaligned moves, which are as fast.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND P1068_X86_64 AND (WIN32 OR CYGWIN))
  p1068_check_flag(P1068_UNALIGNS_MOVES -Wa,-muse-unaligned-vector-move)
  if(NOT P1068_UNALIGNS_MOVES)
    message(FATAL_ERROR "p1068: GCC for Windows needs binutils 2.38 or later")
  endif()
  list(APPEND p1068_library_flags -Wa,-muse-unaligned-vector-move)
endif()
