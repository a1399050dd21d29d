// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The rows that every library with <random>'s names shares. Before including this, point the
// namespace alias `lib` at the library.

#include <array>
#include <cstdint>
#include <type_traits>

#include "harness.hpp"

namespace p1068::bench {
namespace { // NOLINT(misc-anonymous-namespace-in-header): `lib` differs from file to file

/// Whether 32 bits hold G's values. Boost has no constexpr max(), and tight types anyway.
template <class G> constexpr bool is_narrow() {
  if constexpr (requires { typename std::integral_constant<std::uint64_t, G::max()>; })
    return G::max() <= UINT32_MAX;
  else
    return sizeof(typename G::result_type) == 4;
}

template <class G>
using word_for = std::conditional_t<is_narrow<G>(), std::uint32_t, std::uint64_t>;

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

inline const std::array<double, 101>& table(std::size_t which) {
  static const auto tables = [] {
    std::array<std::array<double, 101>, 2> values{};
    for (std::size_t i = 0; i <= 100; ++i) {
      values[0][i] = static_cast<double>(i * i + i); // boundaries
      values[1][i] = weight_at(i);
    }
    return values;
  }();
  return tables[which];
}

struct variation {
  template <class T> [[nodiscard]] T of(T value) const { return static_cast<T>(value * factor); }

  double factor = opaque(1.0);
  const double* weights = table(1).data(); ///< 101 of them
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
    return lib::piecewise_constant_distribution<double>(table(0).begin(), table(0).end(),
                                                        v.weights);
  });
  wide("piecewise_linear(100)", [](variation v = {}) {
    return lib::piecewise_linear_distribution<double>(table(0).begin(), table(0).end(), v.weights);
  });
}

template <class G> const char* twister_name() {
  return sizeof(word_for<G>) == 4 ? "mt19937" : "mt19937_64";
}

template <class G> auto engine_loop(G engine) {
  return [engine](std::size_t n, void* out) mutable {
    scalar_loop(static_cast<word_for<G>*>(out), n, engine, [](G& g) { return g(); });
  };
}

template <class G, class D> auto distribution_loop(const G& engine, D d) {
  return [engine = engine, d](std::size_t n, void* out) mutable {
    scalar_loop(static_cast<decltype(d(engine))*>(out), n, engine, [&d](G& g) { return d(g); });
  };
}

} // namespace
} // namespace p1068::bench
