# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# What users' code meets at compile time.

add_executable(drop_in drop_in.cpp)
p1068_set_warnings(drop_in)
target_link_libraries(drop_in PRIVATE p1068::random p1068_parallel_backend)
target_include_directories(drop_in SYSTEM PRIVATE ${oracle_include})
math(EXPR version "${PROJECT_VERSION_MAJOR} * 10000 + ${PROJECT_VERSION_MINOR} * 100 + ${PROJECT_VERSION_PATCH}")
target_compile_definitions(drop_in PRIVATE P1068_PROJECT_VERSION=${version})
add_test(NAME drop_in COMMAND drop_in)

add_executable(constructors constructors.cpp)
p1068_set_warnings(constructors)
target_link_libraries(constructors PRIVATE p1068::random)
target_compile_options(constructors PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
add_test(NAME constructors COMMAND constructors)

if(NOT CMAKE_CROSSCOMPILING)
  add_test(NAME mistakes COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER}
    "-DFLAGS=${CMAKE_CXX_FLAGS}" -DINCLUDE=${PROJECT_SOURCE_DIR}/include
    -P ${CMAKE_CURRENT_SOURCE_DIR}/mistakes.cmake)
  add_test(NAME manual COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER}
    "-DFLAGS=${CMAKE_CXX_FLAGS}" -DTOP=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/manual.cmake)
  add_test(NAME reference COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER}
    "-DFLAGS=${CMAKE_CXX_FLAGS}" -DTOP=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/reference.cmake)
endif()
