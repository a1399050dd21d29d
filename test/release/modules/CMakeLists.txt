# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# A program, a library that it links and a plugin that it loads, each with its symbols hidden.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

add_library(modules_code OBJECT module.cpp)
set_target_properties(modules_code PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(modules_code PUBLIC p1068::random)
p1068_set_warnings(modules_code)

add_library(modules_linked SHARED)
add_library(modules_plugin MODULE)
target_link_libraries(modules_linked PRIVATE modules_code)
target_link_libraries(modules_plugin PRIVATE modules_code)

add_executable(modules program.cpp)
target_link_libraries(modules PRIVATE modules_linked p1068::random ${CMAKE_DL_LIBS})
p1068_set_warnings(modules)
add_dependencies(modules modules_plugin)

add_test(NAME modules COMMAND modules $<TARGET_FILE:modules_plugin>)
