// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Prints a line of samples from every distribution. The argument is how many, by default 5.
// tools/chart_distributions.py plots them, and must have the same parameters.

#include <cmath>
#include <cstddef>
#include <cstdio>
#include <experimental/random_extras>
#include <limits>
#include <string>
#include <vector>

namespace stdx = std::experimental;

int main(int argc, char** argv) {
  const std::size_t count = argc > 1 ? std::stoul(argv[1]) : 5;
  stdx::mt19937_64 g;

  // For a distribution of vectors, `values` holds one vector after another.
  const auto print = [&](const char* name, auto d, auto values) {
    stdx::ranges::generate_random(values, g, d);
    std::printf("%s", name);
    for (const auto value : values)
      std::printf(" %.9g", static_cast<double>(value));
    std::printf("\n");
  };
  const std::vector<double> reals(count), real_pairs(2 * count), real_triples(3 * count);
  const std::vector<int> integers(count), integer_triples(3 * count);
  const std::vector<double> boundaries{0, 1, 3, 4}, weights{1, 4, 3, 0};
  const double infinity = std::numeric_limits<double>::infinity();
  const auto two_wells = [](double x) { return std::exp(2 * x * x - x * x * x * x); };

  print("beta", stdx::beta_distribution<>(2, 5), reals);
  print("cauchy", stdx::cauchy_distribution<>(1, 2), reals);
  print("chi_squared", stdx::chi_squared_distribution<>(5), reals);
  print("exponential", stdx::exponential_distribution<>(2), reals);
  print("extreme_value", stdx::extreme_value_distribution<>(1, 2), reals);
  print("fisher_f", stdx::fisher_f_distribution<>(5, 20), reals);
  print("gamma", stdx::gamma_distribution<>(2.5, 2), reals);
  print("inverse_gaussian", stdx::inverse_gaussian_distribution<>(2, 5), reals);
  print("laplace", stdx::laplace_distribution<>(1, 2), reals);
  print("logistic", stdx::logistic_distribution<>(1, 2), reals);
  print("lognormal", stdx::lognormal_distribution<>(1, 0.5), reals);
  print("noncentral_chi_squared", stdx::noncentral_chi_squared_distribution<>(3, 5), reals);
  print("normal", stdx::normal_distribution<>(1, 2), reals);
  print("pareto", stdx::pareto_distribution<>(3, 2), reals);
  print("piecewise_constant",
        stdx::piecewise_constant_distribution<>(boundaries.begin(), boundaries.end(),
                                                weights.begin()),
        reals);
  print(
      "piecewise_linear",
      stdx::piecewise_linear_distribution<>(boundaries.begin(), boundaries.end(), weights.begin()),
      reals);
  print("rayleigh", stdx::rayleigh_distribution<>(2), reals);
  print("student_t", stdx::student_t_distribution<>(4), reals);
  print("tabulated", stdx::tabulated_distribution<>(two_wells, -infinity, infinity), reals);
  print("triangular", stdx::triangular_distribution<>(3, 5, 12), reals);
  print("truncated_normal", stdx::truncated_normal_distribution<>(1, 2, 0, 5), reals);
  print("uniform_real", stdx::uniform_real_distribution<>(1, 3), reals);
  print("von_mises", stdx::von_mises_distribution<>(2, 3), reals);
  print("weibull", stdx::weibull_distribution<>(1.5, 2), reals);

  print("bernoulli", stdx::bernoulli_distribution(0.3), integers);
  print("binomial", stdx::binomial_distribution<>(20, 0.3), integers);
  print("discrete", stdx::discrete_distribution<>{5, 3, 0, 2}, integers);
  print("gamma_poisson", stdx::gamma_poisson_distribution<>(6, 2.5), integers);
  print("geometric", stdx::geometric_distribution<>(0.3), integers);
  print("hypergeometric", stdx::hypergeometric_distribution<>(13, 39, 20), integers);
  print("negative_binomial", stdx::negative_binomial_distribution<>(3, 0.4), integers);
  print("poisson", stdx::poisson_distribution<>(4), integers);
  print("uniform_int", stdx::uniform_int_distribution<>(1, 6), integers);
  print("zipf", stdx::zipf_distribution<>(20, 1.2), integers);

  print("dirichlet", stdx::dirichlet_distribution<>{2, 3, 4}, real_triples);
  print("multinomial", stdx::multinomial_distribution<>(20, {5, 3, 2}), integer_triples);
  print("multivariate_normal",
        stdx::multivariate_normal_distribution<>({0, 1}, {{1, 0.8}, {0.8, 2}}), real_pairs);
  print("uniform_on_sphere", stdx::uniform_on_sphere_distribution<>(3), real_triples);
}
