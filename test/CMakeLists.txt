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
target_compile_definitions(p1068_test_support PUBLIC P1068_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
# The host's distributions are an oracle only without contraction.
target_compile_options(p1068_test_support PUBLIC -ffp-contract=off)
target_precompile_headers(p1068_test_support PRIVATE <gtest/gtest.h> <random> <ranges> <span>)

# Runs a test program once for each instruction set. It skips those that the CPU lacks.
function(p1068_test_each_isa target)
  foreach(isa IN LISTS P1068_ISAS)
    add_test(NAME ${target}.${isa} COMMAND ${target} --gtest_brief=1)
    set_tests_properties(${target}.${isa} PROPERTIES ENVIRONMENT P1068_ISA=${isa} SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

# One program from the sources of one folder.
function(p1068_add_suite folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(test_${folder} ${sources})
  p1068_set_warnings(test_${folder})
  target_link_libraries(test_${folder} PRIVATE p1068_test_support)
  target_precompile_headers(test_${folder} REUSE_FROM p1068_test_support)
  p1068_test_each_isa(test_${folder})
endfunction()

p1068_add_suite(engines)
