# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# Each mistake gets one error of at most 25 lines, which names the cause and the user's line.

separate_arguments(FLAGS)

function(expect standard cause statement)
  file(WRITE mistake.cpp "#include <experimental/random${ARGN}>
namespace stdx = std::experimental;
struct unfixed { using result_type = unsigned; static unsigned min(); static unsigned max(); unsigned operator()(); };
void f(std::vector<double>& v, stdx::mt19937& g, const stdx::mt19937& fixed, unfixed& u, stdx::normal_distribution<>& d) {
  ${statement};
}
")
  set(place "mistake.cpp:5")
  if(standard LESS 20)
    file(WRITE mistake.cpp "#include <experimental/random>\n#include <experimental/random_simd>\n")
    set(place "mistake.cpp:1")
  endif()
  execute_process(COMMAND ${COMPILER} ${FLAGS} -std=c++${standard} -I${INCLUDE} -fsyntax-only mistake.cpp
                  ERROR_VARIABLE output)
  string(REGEX MATCHALL "\n" lines "${output}")
  # Clang 19 reports the call of a function object's deleted operator twice.
  string(REPLACE "error: attempt to use a deleted function" "" distinct "${output}")
  string(REGEX MATCHALL " error: " errors "${distinct}")
  list(LENGTH lines lines)
  list(LENGTH errors errors)
  if(lines GREATER 25 OR NOT errors EQUAL 1 OR NOT output MATCHES "${cause}" OR NOT output MATCHES "${place}")
    message(SEND_ERROR "${statement} should say '${cause}', once and briefly:\n${output}")
  endif()
endfunction()

expect(17 "needs C\\+\\+20" "")
expect(20 "engine must not be const" "d(fixed)")
expect(20 "engine must not be const" "d(v.begin(), v.end(), fixed)")
expect(20 "engine_must_not_be_const" "stdx::ranges::generate_random(v, fixed, d)")
expect(20 "must be static and constexpr" "d(u)")
expect(20 "must_be_static_and_constexpr" "stdx::ranges::shuffle(v, u)")
expect(20 "engine_comes_before_the_distribution" "stdx::ranges::generate_random(v, d, g)")
expect(20 "engine_comes_after_the_destination" "stdx::ranges::generate_random(g, v)")
expect(20 "engine_comes_after_the_destination" "d(g, v.begin(), v.end())")
expect(20 "RealType must be" "stdx::normal_distribution<int> whole")
expect(20 "use ranges::generate_quasi" "stdx::sobol_sequence q(2); d(q)" _quasi)
expect(20 "use_generate_quasi" "stdx::ranges::generate_random(v, stdx::sobol_sequence(2), d)" _quasi)
expect(20 "has_no_quantile" "stdx::quantile(stdx::gamma_distribution<>(), 0.5)" _quasi)
expect(20 "has_no_quantile" "stdx::ranges::generate_quasi(v, stdx::sobol_sequence(2), stdx::gamma_distribution<>())" _quasi)
