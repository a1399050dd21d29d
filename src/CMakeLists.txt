# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
p1068_find_xsimd()

# Set-up and text are compiled once. Every other source holds kernels, and is compiled for each
# instruction set.
file(GLOB common_sources CONFIGURE_DEPENDS core/*.cpp kernels/*.cpp
     engines/twister_polynomial.cpp distributions/tables/table_setup.cpp distributions/fast/entries.cpp
     distributions/tables/density_survey.cpp distributions/tables/quantile_fit.cpp
     distributions/rows/cholesky.cpp distributions/rows/row_setup.cpp quasi/direction_numbers.cpp)
file(GLOB_RECURSE kernel_sources CONFIGURE_DEPENDS *.cpp)
if(P1068_DEMO_KERNELS_ONLY) # the demo preset's shortcut, which leaves a library fit for nothing else
  list(FILTER kernel_sources INCLUDE REGEX "/(draws|engines)/[^/]*$")
endif()
list(REMOVE_ITEM kernel_sources ${common_sources})
if(NOT (BUILD_SHARED_LIBS AND MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang"))
  list(FILTER common_sources EXCLUDE REGEX "/dll_exports\\.cpp$")
endif()

if(P1068_X86_64)
  set(isas avx512 avx2 sse2 scalar)
elseif(P1068_X86_32)
  set(isas avx2 sse2 scalar)
elseif(P1068_AARCH64)
  set(isas neon scalar)
else()
  set(isas scalar)
endif()
set(P1068_ISAS ${isas} PARENT_SCOPE)

function(p1068_set_library_options target)
  p1068_set_warnings(${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/p1068>)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE ${p1068_library_flags})
  target_compile_definitions(${target} PUBLIC $<$<BOOL:${P1068_NO_EXTENSIONS}>:P1068_NO_EXTENSIONS>)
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

# A DLL exports every function. Without dllimport that cannot work for data, so the headers declare
# none that the library defines.
set_target_properties(p1068_random PROPERTIES WINDOWS_EXPORT_ALL_SYMBOLS ON)

foreach(isa IN LISTS isas)
  set(target p1068_kernels_${isa})
  string(TOUPPER ${isa} upper)
  add_library(${target} OBJECT ${kernel_sources})
  p1068_set_library_options(${target})
  target_include_directories(${target} SYSTEM PRIVATE ${p1068_xsimd_include})
  target_compile_definitions(${target} PRIVATE P1068_TARGET=${isa} P1068_TARGET_${upper})
  target_compile_options(${target} PRIVATE ${p1068_${isa}_flags} ${p1068_kernel_flags})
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
