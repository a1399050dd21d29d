# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# What a release promises: its sequences, its saved states, and working under the user's flags.

set(data ${CMAKE_CURRENT_SOURCE_DIR}/data)

add_custom_target(release_checks)

function(p1068_add_program name source)
  add_executable(${name} ${source})
  p1068_set_warnings(${name})
  target_link_libraries(${name} PRIVATE p1068::random)
  target_compile_options(${name} PRIVATE ${ARGN})
  add_dependencies(release_checks ${name})
endfunction()

set(native $<$<NOT:$<BOOL:${CMAKE_CROSSCOMPILING}>>:-march=native>)
set(unoptimised_flags -O0)
set(native_flags -O3 ${native} -ffp-contract=fast)
set(fast_math_flags -O2 ${native} -ffast-math)
option(P1068_TEST_USER_FLAGS "Also build the release checks with -march=native and -ffast-math" ON)
set(flavours unoptimised)
if(P1068_TEST_USER_FLAGS AND NOT P1068_SANITIZE)
  list(APPEND flavours native fast_math)
endif()

foreach(flavour IN LISTS flavours)
  p1068_add_program(sequences_${flavour} sequences.cpp ${${flavour}_flags})
  p1068_add_program(user_flags_${flavour} user_flags.cpp ${${flavour}_flags})
  add_test(NAME user_flags.${flavour} COMMAND user_flags_${flavour})
  foreach(isa IN LISTS P1068_ISAS)
    add_test(NAME sequences.${flavour}.${isa} COMMAND ${CMAKE_COMMAND}
      "-DCOMMAND=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:sequences_${flavour}>"
      -DEXPECTED=${data}/reference_sequences.txt -P ${CMAKE_CURRENT_SOURCE_DIR}/compare_output.cmake)
    set_tests_properties(sequences.${flavour}.${isa} PROPERTIES ENVIRONMENT P1068_ISA=${isa}
      SKIP_REGULAR_EXPRESSION "Skipped: this CPU")
  endforeach()
endforeach()
if(TARGET sequences_fast_math)
  target_link_options(sequences_fast_math PRIVATE -ffast-math)
endif()

p1068_add_program(saved_states saved_states.cpp -O0)
file(GLOB samples CONFIGURE_DEPENDS ${data}/saved_*.txt)
add_test(NAME saved_states COMMAND saved_states ${samples})

p1068_add_program(consumer_check ../consumer/consumer.cpp -O0)
add_test(NAME consumer COMMAND consumer_check)

p1068_add_program(no_exceptions no_exceptions.cpp -fno-exceptions)
add_test(NAME no_exceptions COMMAND no_exceptions)
set_tests_properties(no_exceptions PROPERTIES
  PASS_REGULAR_EXPRESSION "^normal_distribution: stddev = -1 must be finite and not negative")

add_test(NAME unknown_isa COMMAND user_flags_unoptimised)
set_tests_properties(unknown_isa PROPERTIES ENVIRONMENT P1068_ISA=mmx
  PASS_REGULAR_EXPRESSION "^p1068: P1068_ISA=mmx is not avx512, avx2, sse2, neon or scalar; using [a-z0-9]+\n$")

if(P1068_TEST_USER_FLAGS AND NOT P1068_SANITIZE AND NOT P1068_NO_EXTENSIONS)
  add_subdirectory(mixed_flags)
endif()

add_subdirectory(modules)
add_dependencies(release_checks modules)

if(NOT P1068_SANITIZE)
  foreach(isa IN LISTS P1068_ISAS)
    add_test(NAME symbols.${isa} COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DISA=${isa}
      "-DOBJECTS=$<TARGET_OBJECTS:p1068_kernels_${isa}>" -P ${CMAKE_CURRENT_SOURCE_DIR}/symbols.cmake)
  endforeach()
  if(NOT CMAKE_CROSSCOMPILING)
    add_test(NAME symbols.library COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM}
      -DLIBRARY=$<TARGET_FILE:p1068_random> -P ${CMAKE_CURRENT_SOURCE_DIR}/library_symbols.cmake)
  endif()
endif()

if(P1068_SANITIZE MATCHES fuzzer)
  p1068_add_program(fuzz_text fuzz_text.cpp)
  target_link_options(fuzz_text PRIVATE -fsanitize=fuzzer)
endif()
