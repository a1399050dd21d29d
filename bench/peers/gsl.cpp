// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <vector>

#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>

#include "harness.hpp"

namespace p1068::bench {
namespace {

template <class Draw, class... Args>
void add_row(const char* row, const char* method, Draw draw, Args... args) {
  add({"fill", row, "GSL", "mt19937", method}, standard_size,
      [=, g = gsl_rng_alloc(gsl_rng_mt19937)](std::size_t n, void* out) {
        for (std::size_t i = 0; i < n; ++i)
          static_cast<decltype(draw(g, args...))*>(out)[i] = draw(g, args...);
      });
}

const bool added = [] {
  add_row("mt19937", "", gsl_rng_get);
  add_row("uniform_real<double>", "32 bits", gsl_rng_uniform);
  add_row("uniform_int(1, 6)", "division", gsl_rng_uniform_int, 6UL);
  add_row("bernoulli(0.3)", "", gsl_ran_bernoulli, 0.3);
  add_row("normal<double>", "ziggurat", gsl_ran_gaussian_ziggurat, 1.0);
  add_row("exponential", "", gsl_ran_exponential, 1.0);
  add_row("lognormal", "", gsl_ran_lognormal, 0.0, 1.0);
  add_row("weibull(2)", "", gsl_ran_weibull, 1.0, 2.0);
  add_row("extreme_value", "", gsl_ran_gumbel1, 1.0, 1.0);
  add_row("cauchy", "", gsl_ran_cauchy, 1.0);
  add_row("gamma(2.5)", "", gsl_ran_gamma, 2.5, 1.0);
  add_row("gamma(0.5)", "", gsl_ran_gamma, 0.5, 1.0);
  add_row("chi_squared(5)", "", gsl_ran_chisq, 5.0);
  add_row("student_t(5)", "", gsl_ran_tdist, 5.0);
  add_row("fisher_f(5, 7)", "", gsl_ran_fdist, 5.0, 7.0);
  add_row("poisson(4)", "", gsl_ran_poisson, 4.0);
  add_row("poisson(100)", "", gsl_ran_poisson, 100.0);
  add_row("binomial(100, 0.3)", "", gsl_ran_binomial, 0.3, 100U);
  add_row("geometric(0.1)", "", gsl_ran_geometric, 0.1);
  add_row("negative_binomial(10, 0.4)", "", gsl_ran_negative_binomial, 0.4, 10.0);
  std::vector<double> weights(100);
  for (std::size_t i = 0; i < weights.size(); ++i)
    weights[i] = weight_at(i);
  add_row("discrete(100)", "alias", gsl_ran_discrete,
          gsl_ran_discrete_preproc(weights.size(), weights.data()));
  return true;
}();

} // namespace
} // namespace p1068::bench
