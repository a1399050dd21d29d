# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
include(CheckCXXCompilerFlag)
include(CheckCXXSourceCompiles)

p1068_find_xsimd()

# Set-up and text are compiled once. Every other source holds kernels, and is compiled for each
# instruction set.
file(GLOB common_sources CONFIGURE_DEPENDS core/*.cpp kernels/*.cpp
     engines/twister_polynomial.cpp distributions/table_setup.cpp distributions/row_setup.cpp)
file(GLOB kernel_sources CONFIGURE_DEPENDS */*.cpp)
list(REMOVE_ITEM kernel_sources ${common_sources})

# The compiler says what it targets, as kernels/dispatch.hpp asks it the same way.
check_cxx_source_compiles("int main() { return __x86_64__; }" P1068_X86_64)
check_cxx_source_compiles("int main() { return __AARCH64EL__; }" P1068_AARCH64)
if(P1068_X86_64)
  set(isas avx512 avx2 sse2 scalar)
elseif(P1068_AARCH64)
  set(isas neon scalar)
else()
  set(isas scalar)
endif()
set(P1068_ISAS ${isas} PARENT_SCOPE)

set(avx2_flags -mavx2 -mfma -mbmi -mbmi2 -mpopcnt)
set(avx512_flags ${avx2_flags} -mavx512f -mavx512cd -mavx512dq -mavx512bw -mavx512vl)

# Intel's Skylake family runs a loop a tenth slower if its branch happens to cross 32 bytes.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(align_branches -Wa,-mbranches-within-32B-boundaries)
else()
  set(align_branches -mbranches-within-32B-boundaries)
endif()
check_cxx_compiler_flag(${align_branches} P1068_ALIGNS_BRANCHES)

function(p1068_set_library_options target)
  p1068_set_warnings(${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/p1068>)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  # These follow the user's flags, and so override them: results must not depend on those.
  target_compile_options(${target} PRIVATE
    -O2 -fno-fast-math -ffp-contract=off -fno-math-errno -fno-lto -fno-exceptions)
  if(P1068_X86_64 AND P1068_ALIGNS_BRANCHES AND NOT P1068_SANITIZE) # whose code takes minutes to pad
    target_compile_options(${target} PRIVATE ${align_branches})
  endif()
  # The headers mark nothing for export, so a parent project must not hide the symbols.
  if(BUILD_SHARED_LIBS AND NOT WIN32)
    target_compile_options(${target} PRIVATE -fvisibility=default)
  endif()
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON INTERPROCEDURAL_OPTIMIZATION OFF)
endfunction()

add_library(p1068_random ${common_sources})
add_library(p1068::random ALIAS p1068_random)
p1068_set_library_options(p1068_random)
set_target_properties(p1068_random PROPERTIES
  OUTPUT_NAME p1068 EXPORT_NAME random VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

foreach(isa IN LISTS isas)
  set(target p1068_kernels_${isa})
  string(TOUPPER ${isa} upper)
  add_library(${target} OBJECT ${kernel_sources})
  p1068_set_library_options(${target})
  target_include_directories(${target} SYSTEM PRIVATE ${p1068_xsimd_include})
  target_compile_definitions(${target} PRIVATE P1068_TARGET=${isa} P1068_TARGET_${upper})
  target_compile_options(${target} PRIVATE ${${isa}_flags} -fno-strict-aliasing -Wno-psabi)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE
      # Keep a pack in registers, and their work interleaved.
      --param=sra-max-scalarization-size-Ospeed=4096 -fno-tree-ter
      # These limits halve the time that the flattened kernels take to compile.
      -fno-ipa-modref --param=sccvn-max-alias-queries-per-access=50
      --param=dse-max-alias-queries-per-store=16 --param=ipa-max-aa-steps=200
      # GCC 12 warns about its own AVX-512 intrinsics (bug 105593).
      -Wno-uninitialized -Wno-maybe-uninitialized)
    if(isa STREQUAL avx2) # with 16 registers, ordering the work before allocating them pays
      target_compile_options(${target} PRIVATE -fschedule-insns -fsched-pressure)
    endif()
  else()
    target_compile_options(${target} PRIVATE -Wno-pass-failed) # unrolling is only a hint
  endif()
  # The fuzzer is steered by the parsers, and instrumenting the kernels would only slow it.
  if(P1068_SANITIZE MATCHES fuzzer)
    target_compile_options(${target} PRIVATE -fno-sanitize=fuzzer-no-link)
  endif()
  # As one file, since parsing xsimd is most of a small kernel's build time. But an editor that
  # works on this project wants a command for each file.
  if(NOT (PROJECT_IS_TOP_LEVEL AND CMAKE_EXPORT_COMPILE_COMMANDS))
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
  target_sources(p1068_random PRIVATE $<TARGET_OBJECTS:${target}>)
endforeach()
