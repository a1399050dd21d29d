# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# The linker may pick any object's copy of a shared function. So each global function in OBJECTS,
# the kernels for ISA, has to be that instruction set's own. Nor may they need a C++ library,
# or the C library's fma, which is slow or inexact on some platforms.
execute_process(COMMAND ${NM} --demangle --extern-only ${OBJECTS}
                OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[0-9a-f]+ [TWi] [^\n]+" functions "${output}")
if(NOT functions)
  message(FATAL_ERROR "${NM} found no kernels")
endif()
list(FILTER functions EXCLUDE REGEX " _ZN5p10686detail[0-9]${ISA}") # which an older nm cannot demangle
list(FILTER functions EXCLUDE REGEX "::${ISA}::|::kernels_for<| __clang_call_terminate| __x86.get_pc_thunk")
string(REGEX MATCHALL " U (std::[^\n]+|operator [^\n]+|_?fmaf?\n)" needs "${output}")
if(functions OR needs)
  message(FATAL_ERROR "The ${ISA} kernels share symbols with other code: ${functions} ${needs}")
endif()
