# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Compiles each @code example in the headers' comments, as the body of a function. Only `stdx` and an
# engine, called `engine` or `g`, are taken for granted. An error names the header and its line.
file(GLOB_RECURSE headers ${TOP}/include/*.hpp)

set(examples "")
set(count 0)
foreach(header IN LISTS headers)
  file(READ ${header} rest)
  set(line 1)
  string(FIND "${rest}" "/// @code\n" start)
  while(NOT start EQUAL -1)
    math(EXPR start "${start} + 10")
    math(EXPR count "${count} + 1")
    string(SUBSTRING "${rest}" 0 ${start} before)
    string(REGEX REPLACE "[^\n]+" "" before "${before}")
    string(LENGTH "${before}" lines)
    math(EXPR line "${line} + ${lines}")
    string(SUBSTRING "${rest}" ${start} -1 rest)
    string(FIND "${rest}" "/// @endcode" length)
    string(SUBSTRING "${rest}" 0 ${length} example)
    string(REPLACE "///" "" example "${example}")
    string(APPEND examples "#line ${line} \"${header}\"\nvoid example_${count}() { ${example} }\n")
    string(FIND "${rest}" "/// @code\n" start)
  endwhile()
endforeach()
if(count EQUAL 0)
  message(FATAL_ERROR "No example was found under ${TOP}/include")
endif()

set(includes "")
foreach(name array cmath cstdio functional random span sstream vector experimental/random
    experimental/random_extras experimental/random_fast experimental/random_quasi experimental/random_simd)
  string(APPEND includes "#include <${name}>\n")
endforeach()
file(WRITE reference_examples.cpp
  "${includes}namespace stdx = std::experimental;\nextern stdx::mt19937 engine, g;\n${examples}")
separate_arguments(flags UNIX_COMMAND "${FLAGS}")
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND ${COMPILER} -std=c++20 ${flags} -fsyntax-only
  -I${TOP}/include reference_examples.cpp)
message(STATUS "${count} examples compile")
