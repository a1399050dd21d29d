# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# One source, built with several sets of flags and linked into one program, in both orders.
set(plain_part -O2)
set(native_part -O2 ${native})
set(unoptimised_part -O0 ${native})
set(no_exceptions_part -O0 -fno-exceptions)

set(objects)
foreach(part no_exceptions plain unoptimised native)
  add_library(part_${part} OBJECT part.cpp)
  p1068_set_warnings(part_${part})
  target_link_libraries(part_${part} PRIVATE p1068::random)
  target_compile_options(part_${part} PRIVATE ${${part}_part})
  target_compile_definitions(part_${part} PRIVATE PART_NAME="${part}")
  list(APPEND objects $<TARGET_OBJECTS:part_${part}>)
endforeach()

foreach(order forward backward)
  p1068_add_program(mixed_flags_${order} "main.cpp;${objects}" -O0)
  add_test(NAME mixed_flags.${order} COMMAND mixed_flags_${order})
  add_test(NAME mixed_flags.${order}.aborts COMMAND mixed_flags_${order} abort)
  set_tests_properties(mixed_flags.${order}.aborts PROPERTIES
    PASS_REGULAR_EXPRESSION "^discrete_distribution: weight = -1 must be finite and not negative")
  list(REVERSE objects)
endforeach()

find_package(Python3 QUIET COMPONENTS Interpreter)
if(Python3_FOUND AND CMAKE_EXECUTABLE_FORMAT STREQUAL ELF AND NOT CMAKE_CROSSCOMPILING)
  add_dependencies(sequences_unoptimised part_unoptimised) # the test reads both
  add_test(NAME symbols.flags COMMAND_EXPAND_LISTS
    COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/flag_symbols.py ${CMAKE_OBJDUMP}
            $<TARGET_OBJECTS:part_unoptimised> $<TARGET_OBJECTS:sequences_unoptimised>)
endif()
