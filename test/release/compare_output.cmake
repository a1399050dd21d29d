# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Runs COMMAND (a list) and compares the lines that it prints with those of the file EXPECTED, in any
# order.
execute_process(COMMAND ${COMMAND} OUTPUT_VARIABLE output RESULT_VARIABLE status)
if(status EQUAL 77)
  message(FATAL_ERROR "Skipped: this CPU has no $ENV{P1068_ISA}.")
elseif(NOT status EQUAL 0)
  message(FATAL_ERROR "The program failed: ${status}")
endif()

file(STRINGS ${EXPECTED} expected)
string(STRIP "${output}" output)
string(REPLACE "\n" ";" found "${output}")
foreach(line IN LISTS expected)
  list(FIND found "${line}" index)
  if(index EQUAL -1)
    message(SEND_ERROR "Missing or changed: ${line}")
  else()
    list(REMOVE_AT found ${index})
  endif()
endforeach()
foreach(line IN LISTS found)
  message(SEND_ERROR "Not in the file (./run pin adds a new name): ${line}")
endforeach()
