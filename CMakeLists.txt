# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
cmake_minimum_required(VERSION 3.25)

project(p1068 VERSION 1.2.0 LANGUAGES CXX
        DESCRIPTION "Vector API for random number generation (WG21 P1068)")

option(P1068_BUILD_TESTS "Build the tests and the examples" OFF)
option(P1068_BUILD_DEMO "Build the paper's two benchmarks" OFF)
option(P1068_BUILD_BENCHMARKS "Build the benchmark suite" OFF)
option(P1068_WARNINGS_AS_ERRORS "Stop the build at a warning" OFF)
option(P1068_NO_EXTENSIONS "Keep the headers to standard C++, for the library and its users" OFF)
option(P1068_DROP_UNUSED "Have programs link only the kernels that they use" ON)
option(P1068_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

set(P1068_XSIMD_INCLUDE "" CACHE PATH "A folder with xsimd's headers, instead of its CMake package")
set(P1068_SANITIZE "" CACHE STRING "Sanitizers for this project's own targets, as for -fsanitize=")

get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT multi_config)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)
include(cmake/warnings.cmake)

if(P1068_SANITIZE)
  add_compile_options(-fsanitize=${P1068_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${P1068_SANITIZE})
endif()

# GCC is a tenth faster if it may use a gigabyte before it collects garbage.
if(P1068_BUILD_TESTS AND CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_EXPORT_COMPILE_COMMANDS)
  add_compile_options(--param=ggc-min-heapsize=1000000)
endif()

add_subdirectory(src)

if(BUILD_SHARED_LIBS OR NOT P1068_DROP_UNUSED)
  unset(p1068_link_flag)
elseif(p1068_link_flag)
  target_link_options(p1068_random INTERFACE $<HOST_LINK:LINKER:${p1068_link_flag}>)
endif()

if(P1068_INSTALL)
  include(cmake/install.cmake)
endif()
if(P1068_BUILD_TESTS OR P1068_BUILD_BENCHMARKS)
  p1068_find_parallel_backend()
endif()
if(P1068_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
  add_subdirectory(examples)
endif()
if(P1068_BUILD_DEMO OR P1068_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
