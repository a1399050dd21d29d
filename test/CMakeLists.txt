# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
p1068_find_googletest()

# Header-only oracles. They are linked one by one into the build folder, because a cross build
# must not see the rest of the host's /usr/include.
set(oracle_include ${CMAKE_CURRENT_BINARY_DIR}/oracles)
file(MAKE_DIRECTORY ${oracle_include})
foreach(entry boost Random123 pcg_random.hpp pcg_extras.hpp pcg_uint128.hpp)
  find_path(P1068_PATH_${entry} ${entry} PATHS /usr/include NO_CMAKE_FIND_ROOT_PATH)
  if(NOT P1068_PATH_${entry})
    message(FATAL_ERROR "The tests need ${entry} (Debian: libboost-dev librandom123-dev libpcg-cpp-dev)")
  endif()
  file(CREATE_LINK ${P1068_PATH_${entry}}/${entry} ${oracle_include}/${entry} SYMBOLIC)
endforeach()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(p1068_test_support STATIC ${support_sources})
p1068_set_warnings(p1068_test_support)
target_link_libraries(p1068_test_support PUBLIC p1068::random GTest::gtest)
target_include_directories(p1068_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(p1068_test_support SYSTEM PUBLIC ${oracle_include})
if(P1068_SANITIZE)
  target_compile_definitions(p1068_test_support PUBLIC P1068_SANITIZED)
endif()
# The host's distributions are an oracle only without contraction.
target_compile_options(p1068_test_support PUBLIC -ffp-contract=off)
target_precompile_headers(p1068_test_support PRIVATE <gtest/gtest.h> <experimental/random>)

# One program from the sources of a folder, and of those named after WITH. With EACH_ISA it runs once
# for each instruction set, and skips those that the CPU lacks.
function(p1068_add_suite folder)
  cmake_parse_arguments(arg EACH_ISA "" "LINK;WITH" ${ARGN})
  set(target test_${folder})
  list(TRANSFORM arg_WITH APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${arg_WITH})
  add_executable(${target} ${sources})
  p1068_set_warnings(${target})
  target_link_libraries(${target} PRIVATE p1068_test_support ${arg_LINK})
  target_precompile_headers(${target} REUSE_FROM p1068_test_support)
  if(arg_EACH_ISA)
    foreach(isa IN LISTS P1068_ISAS)
      add_test(NAME ${folder}.${isa} COMMAND ${target} --gtest_brief=1)
      set_tests_properties(${folder}.${isa} PROPERTIES ENVIRONMENT P1068_ISA=${isa} SKIP_RETURN_CODE 77)
    endforeach()
  else()
    add_test(NAME ${folder} COMMAND ${target} --gtest_brief=1)
  endif()
endfunction()

p1068_add_suite(engines EACH_ISA WITH core kernels draws adaptors)
p1068_add_suite(distributions EACH_ISA)
p1068_add_suite(host_distributions EACH_ISA WITH host_engines)
p1068_add_suite(algorithms EACH_ISA)
p1068_add_suite(quasi EACH_ISA)
p1068_add_suite(statistics)
# ./run long sorts tens of billions of values into bins there.
set_source_files_properties(statistics/fit.cpp PROPERTIES COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)
p1068_add_suite(parallel LINK p1068_parallel_backend)

# One file of tests for each list of the catalogue.
file(GLOB lists CONFIGURE_DEPENDS catalogue/random*.hpp)
foreach(path IN LISTS lists)
  cmake_path(GET path STEM list)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/catalogue_tests/${list}.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT [[
#include "catalogue/${list}.hpp"
#include "support/catalogue_tests.hpp"
static const bool added = p1068::test::add_tests<p1068::catalogue::${list}_list>();
]])
  target_sources(test_distributions PRIVATE ${source})
endforeach()
add_test(NAME catalogue COMMAND ${CMAKE_COMMAND} -DTOP=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/catalogue/complete.cmake)

p1068_find_xsimd()
target_include_directories(test_algorithms SYSTEM PRIVATE ${p1068_xsimd_include})

if(NOT CMAKE_CROSSCOMPILING)
  find_library(P1068_MPFR mpfr)
  if(NOT P1068_MPFR)
    message(FATAL_ERROR "The tests need MPFR (Debian: libmpfr-dev)")
  endif()
  # These tests compile the one-lane mathematics for themselves.
  p1068_add_suite(math LINK ${P1068_MPFR})
  target_include_directories(test_math PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_compile_definitions(test_math PRIVATE P1068_TARGET=probe P1068_TARGET_SCALAR)
endif()

add_subdirectory(interface)
if(NOT CMAKE_CROSSCOMPILING)
  add_subdirectory(simd)
endif()
add_subdirectory(release)
