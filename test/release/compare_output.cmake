# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Runs COMMAND (a list) and compares what it prints with the file EXPECTED.
execute_process(COMMAND ${COMMAND} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
file(STRINGS ${EXPECTED} expected)
string(STRIP "${output}" output)
string(REPLACE "\n" ";" found "${output}")
foreach(line IN ZIP_LISTS expected found)
  if(NOT line_0 STREQUAL line_1)
    message(SEND_ERROR "expected '${line_0}', found '${line_1}'")
  endif()
endforeach()
