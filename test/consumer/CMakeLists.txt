# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# A project outside the checkout's build. It takes p1068 from URL at COMMIT, or else as installed.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(URL)
  include(FetchContent)
  FetchContent_Declare(p1068 GIT_REPOSITORY ${URL} GIT_TAG ${COMMIT})
  FetchContent_MakeAvailable(p1068)
  add_executable(sequences ../release/sequences.cpp)
  target_link_libraries(sequences PRIVATE p1068::random)
  enable_testing()
  add_subdirectory(../release/modules modules)
else()
  find_package(p1068 1.0 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE p1068::random)

add_executable(one_normal one_normal.cpp)
target_link_libraries(one_normal PRIVATE p1068::random)

if(EACH_HEADER)
  foreach(header random random_simd random_execution random_extras random_fast random_quasi)
    file(CONFIGURE OUTPUT ${header}.cpp CONTENT "#include <experimental/${header}>\n")
    add_library(${header} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${header}.cpp)
    target_link_libraries(${header} PRIVATE p1068::random)
  endforeach()
endif()
