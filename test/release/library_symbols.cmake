# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# One LIBRARY serves libstdc++ and libc++ programs, which spell std:: differently. So no function
# that it defines may have that in its symbol.
execute_process(COMMAND ${NM} --demangle --extern-only ${LIBRARY}
                OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL " [TW] [^\n]*p1068::[^\n]+" functions "${output}")
if(NOT functions)
  message(FATAL_ERROR "${NM} found no functions")
endif()
list(FILTER functions INCLUDE REGEX "std::")
if(functions)
  message(FATAL_ERROR "These would not link with another C++ library: ${functions}")
endif()
