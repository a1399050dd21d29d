// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <string>
#include <vector>

#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>

#include "workloads/extras.hpp"

namespace p1068::bench {
namespace {

template <class Draw, class... Args> void add_row(const char* row, Draw draw, Args... args) {
  add({"fill", row, "GSL"}, standard_size,
      [=, g = gsl_rng_alloc(gsl_rng_mt19937)](std::size_t n, void* out) {
        for (std::size_t i = 0; i < n; ++i)
          static_cast<decltype(draw(g, args...))*>(out)[i] = draw(g, args...);
      });
}

/// `draw(g, row)` writes one sample.
template <class T, class Draw>
void add_gsl_rows(const std::string& row, std::size_t length, Draw draw) {
  add({"fill", row, "GSL"}, extra_size,
      [=, g = gsl_rng_alloc(gsl_rng_mt19937)](std::size_t n, void* out) {
        for (std::size_t i = 0; i < n; i += length)
          draw(g, static_cast<T*>(out) + i);
      });
}

void add_gsl_extras() {
  add_row("beta(2, 3)", gsl_ran_beta, 2.0, 3.0);
  add_row("beta(0.5, 0.5)", gsl_ran_beta, 0.5, 0.5);
  add_row("truncated_normal, above 2", gsl_ran_gaussian_tail, 2.0, 1.0);
  add_row("laplace", gsl_ran_laplace, 1.0);
  add_row("logistic", gsl_ran_logistic, 1.0);
  add_row("rayleigh", gsl_ran_rayleigh, 1.0);
  add_row("pareto(3)", gsl_ran_pareto, 3.0, 1.0);
  add_row("hypergeometric(300, 700, 100)", gsl_ran_hypergeometric, 300U, 700U, 100U);
  const std::vector<double> weights = category_weights();
  add_gsl_rows<double>("dirichlet(10)", categories, [=](gsl_rng* g, double* row) {
    gsl_ran_dirichlet(g, categories, weights.data(), row);
  });
  for (const unsigned trials : {100U, 1000U, 1000000U})
    add_gsl_rows<unsigned>("multinomial(" + std::to_string(trials) + ", 10)", categories,
                           [=](gsl_rng* g, unsigned* row) {
                             gsl_ran_multinomial(g, categories, trials, weights.data(), row);
                           });
  for (const std::size_t n : {4U, 50U})
    add_gsl_rows<double>(
        "multivariate_normal(" + std::to_string(n) + ")", n,
        [n, means = gsl_vector_calloc(n), factor = factor_of(n)](gsl_rng* g, double* row) {
          const gsl_matrix_const_view matrix = gsl_matrix_const_view_array(factor.data(), n, n);
          gsl_vector_view sample = gsl_vector_view_array(row, n);
          gsl_ran_multivariate_gaussian(g, means, &matrix.matrix, &sample.vector);
        });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_gsl_extras();
  add_row("uniform_real<double>", gsl_rng_uniform);
  add_row("uniform_int(1, 6)", gsl_rng_uniform_int, 6UL);
  add_row("bernoulli(0.3)", gsl_ran_bernoulli, 0.3);
  add_row("normal<double>", gsl_ran_gaussian_ziggurat, 1.0);
  add_row("exponential", gsl_ran_exponential, 1.0);
  add_row("lognormal", gsl_ran_lognormal, 0.0, 1.0);
  add_row("weibull(2)", gsl_ran_weibull, 1.0, 2.0);
  add_row("extreme_value", gsl_ran_gumbel1, 1.0, 1.0);
  add_row("cauchy", gsl_ran_cauchy, 1.0);
  add_row("gamma(2.5)", gsl_ran_gamma, 2.5, 1.0);
  add_row("gamma(0.5)", gsl_ran_gamma, 0.5, 1.0);
  add_row("chi_squared(5)", gsl_ran_chisq, 5.0);
  add_row("student_t(5)", gsl_ran_tdist, 5.0);
  add_row("fisher_f(5, 7)", gsl_ran_fdist, 5.0, 7.0);
  add_row("poisson(4)", gsl_ran_poisson, 4.0);
  add_row("poisson(100)", gsl_ran_poisson, 100.0);
  add_row("binomial(100, 0.3)", gsl_ran_binomial, 0.3, 100U);
  add_row("geometric(0.1)", gsl_ran_geometric, 0.1);
  add_row("negative_binomial(10, 0.4)", gsl_ran_negative_binomial, 0.4, 10.0);
  std::vector<double> weights(100);
  for (std::size_t i = 0; i < weights.size(); ++i)
    weights[i] = weight_at(i);
  add_row("discrete(100)", gsl_ran_discrete,
          gsl_ran_discrete_preproc(weights.size(), weights.data()));
  return serve();
}
