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
string(REPEAT "[a-z]+ +5\\.343544 [^\n]*\n" 4 four_equal_prices)
p1068_add_example(tutorial "stdx +5\\.361582 [^\n]*\n${four_equal_prices}sobol +5\\.348701 "
  p1068_parallel_backend)
p1068_add_example(gallery "^beta 0\\.208203.*uniform_on_sphere -?0\\.")
p1068_add_example(checkpoint "resumed with the same values")
p1068_add_example(simd_pi "pi is about 3.14")
p1068_add_example(threads "the same values on any number of threads" p1068_parallel_backend)
p1068_add_example(tau_leaping "about 10 hundred prey")
p1068_add_example(asian_option "exact price 5\\.17358.* 5\\.173[56][0-9] \\+- 6\\.[0-9]e-04")
p1068_add_example(langevin "the variance of x is about 1\\.0")

find_package(Eigen3 3.4 CONFIG QUIET)
if(Eigen3_FOUND)
  p1068_add_example(recipes "every recipe gives the loop's values" Eigen3::Eigen)
  find_package(OpenMP QUIET COMPONENTS CXX)
  if(OpenMP_CXX_FOUND AND NOT P1068_SANITIZE)
    target_link_libraries(example_recipes PRIVATE OpenMP::OpenMP_CXX)
  else()
    target_compile_options(example_recipes PRIVATE -Wno-unknown-pragmas)
  endif()
else()
  message(STATUS "p1068: the recipes are left out, for want of Eigen")
endif()

function(p1068_check_page name page example)
  add_test(NAME example.${name} COMMAND ${CMAKE_COMMAND} -DPAGE=${PROJECT_SOURCE_DIR}/${page}
    -DEXAMPLE=${CMAKE_CURRENT_SOURCE_DIR}/${example} -P ${PROJECT_SOURCE_DIR}/test/interface/page.cmake)
endfunction()

p1068_check_page(readme README.md quick_start.cpp)
p1068_check_page(tutorial_page docs/tutorial.md tutorial.cpp)
p1068_check_page(recipes_page docs/recipes.md recipes.cpp)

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
