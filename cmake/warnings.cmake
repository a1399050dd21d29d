# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

# The settings of every target that this project compiles. None reaches a consumer.
function(p1068_set_warnings target)
  if(MSVC) # where -Wall means every warning there is
    target_compile_options(${target} PRIVATE /W4 $<$<BOOL:${P1068_WARNINGS_AS_ERRORS}>:/WX>)
    target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
  else()
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion
      $<$<BOOL:${P1068_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF CXX_SCAN_FOR_MODULES OFF)
endfunction()
