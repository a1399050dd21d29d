// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The rows that every library with <random>'s names shares, under the catalogue's labels. Before
// including this, point the namespace alias `lib` at the library.

#include "harness/opaque.hpp"
#include "workloads/weights.hpp"

namespace p1068::bench {
namespace { // NOLINT(misc-anonymous-namespace-in-header): `lib` differs from file to file

template <class Visit> void for_each_engine(Visit visit) {
  visit("minstd_rand0", lib::minstd_rand0());
  visit("minstd_rand", lib::minstd_rand());
  visit("mt19937", lib::mt19937());
  visit("mt19937_64", lib::mt19937_64());
  visit("ranlux24_base", lib::ranlux24_base());
  visit("ranlux48_base", lib::ranlux48_base());
  visit("ranlux24", lib::ranlux24());
  visit("ranlux48", lib::ranlux48());
  visit("knuth_b", lib::knuth_b());
}

struct variation {
  template <class T> [[nodiscard]] T of(T value) const { return static_cast<T>(value * factor); }

  double factor = opaque(1.0);
  const double* weights = hundred_pieces().weights.data(); ///< 101 of them
};

/// Calls visit(row, engine, make), where make() builds the distribution from parameters that the
/// compiler cannot see, and make(variation) from others near those.
template <class Visit> void for_each_distribution(Visit visit) {
  const auto narrow = [&](const char* row, auto make) { visit(row, lib::mt19937(), make); };
  const auto wide = [&](const char* row, auto make) { visit(row, lib::mt19937_64(), make); };
  narrow("uniform_real<float>", [](variation v = {}) {
    return lib::uniform_real_distribution<float>(v.of(0.0F), v.of(1.0F));
  });
  wide("uniform_real<double>", [](variation v = {}) {
    return lib::uniform_real_distribution<double>(v.of(0.0), v.of(1.0));
  });
  narrow("uniform_int(1, 6)",
         [](variation v = {}) { return lib::uniform_int_distribution<int>(1, v.of(6)); });
  wide("bernoulli(0.3)", [](variation v = {}) { return lib::bernoulli_distribution(v.of(0.3)); });
  narrow("normal<float>",
         [](variation v = {}) { return lib::normal_distribution<float>(v.of(0.0F), v.of(1.0F)); });
  wide("normal<double>",
       [](variation v = {}) { return lib::normal_distribution<double>(v.of(0.0), v.of(1.0)); });
  wide("exponential",
       [](variation v = {}) { return lib::exponential_distribution<double>(v.of(1.0)); });
  wide("lognormal",
       [](variation v = {}) { return lib::lognormal_distribution<double>(v.of(0.0), v.of(1.0)); });
  wide("weibull(2)",
       [](variation v = {}) { return lib::weibull_distribution<double>(v.of(2.0), v.of(1.0)); });
  wide("extreme_value", [](variation v = {}) {
    return lib::extreme_value_distribution<double>(v.of(0.0), v.of(1.0));
  });
  wide("cauchy",
       [](variation v = {}) { return lib::cauchy_distribution<double>(v.of(0.0), v.of(1.0)); });
  wide("gamma(2.5)",
       [](variation v = {}) { return lib::gamma_distribution<double>(v.of(2.5), v.of(1.0)); });
  wide("gamma(0.5)",
       [](variation v = {}) { return lib::gamma_distribution<double>(v.of(0.5), v.of(1.0)); });
  wide("chi_squared(5)",
       [](variation v = {}) { return lib::chi_squared_distribution<double>(v.of(5.0)); });
  wide("student_t(5)",
       [](variation v = {}) { return lib::student_t_distribution<double>(v.of(5.0)); });
  wide("fisher_f(5, 7)",
       [](variation v = {}) { return lib::fisher_f_distribution<double>(v.of(5.0), v.of(7.0)); });
  wide("poisson(4)", [](variation v = {}) { return lib::poisson_distribution<int>(v.of(4.0)); });
  wide("poisson(100)",
       [](variation v = {}) { return lib::poisson_distribution<int>(v.of(100.0)); });
  wide("poisson(10000)",
       [](variation v = {}) { return lib::poisson_distribution<int>(v.of(10000.0)); });
  wide("binomial(100, 0.3)",
       [](variation v = {}) { return lib::binomial_distribution<int>(v.of(100), v.of(0.3)); });
  wide("geometric(0.1)",
       [](variation v = {}) { return lib::geometric_distribution<int>(v.of(0.1)); });
  wide("negative_binomial(10, 0.4)", [](variation v = {}) {
    return lib::negative_binomial_distribution<int>(v.of(10), v.of(0.4));
  });
  wide("discrete(100)", [](variation v = {}) {
    return lib::discrete_distribution<int>(v.weights, v.weights + 100);
  });
  wide("piecewise_constant(100)", [](variation v = {}) {
    const auto& ends = hundred_pieces().boundaries;
    return lib::piecewise_constant_distribution<double>(ends.begin(), ends.end(), v.weights);
  });
  wide("piecewise_linear(100)", [](variation v = {}) {
    const auto& ends = hundred_pieces().boundaries;
    return lib::piecewise_linear_distribution<double>(ends.begin(), ends.end(), v.weights);
  });
}

} // namespace
} // namespace p1068::bench
