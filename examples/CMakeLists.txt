# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Each example is built and run by the tests, and must print what its line here expects.

function(p1068_add_example name expected)
  add_executable(example_${name} ${name}.cpp)
  p1068_set_warnings(example_${name})
  target_link_libraries(example_${name} PRIVATE p1068::random ${ARGN})
  add_test(NAME example.${name} COMMAND example_${name})
  set_tests_properties(example.${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endfunction()

p1068_add_example(quick_start "^[a-z0-9]+: -0.747155")
p1068_add_example(checkpoint "resumed with the same values")
p1068_add_example(simd_pi "pi is about 3.14")
p1068_add_example(threads "the same values on any number of threads" p1068_parallel_backend)

add_test(NAME example.readme COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
  -P ${PROJECT_SOURCE_DIR}/test/release/readme_example.cmake)

set(MPI_CXX_SKIP_MPICXX ON)
if(NOT CMAKE_CROSSCOMPILING AND NOT P1068_SANITIZE)
  find_package(MPI QUIET COMPONENTS CXX)
endif()
if(MPI_FOUND)
  add_executable(example_mpi_option mpi_option.cpp)
  p1068_set_warnings(example_mpi_option)
  target_link_libraries(example_mpi_option PRIVATE p1068::random MPI::MPI_CXX)
  add_test(NAME example.mpi_option COMMAND ${CMAKE_COMMAND} -DMPIEXEC=${MPIEXEC_EXECUTABLE}
    -DPROGRAM=$<TARGET_FILE:example_mpi_option> -P ${PROJECT_SOURCE_DIR}/test/parallel/ranks.cmake)
else()
  message(STATUS "p1068: the MPI example is left out")
endif()
