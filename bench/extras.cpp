// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The laws of <experimental/random_extras>, and those of libstdc++'s <ext/random> beside them.

#include <experimental/random_extras>

#if __has_include(<ext/random>)
#include <ext/random>
#endif

#include "extra_rows.hpp"

namespace p1068::bench {
namespace {

template <class T = double, class D> void add_extra(const char* row, D d) {
  const auto add_on = [&](const char* name, auto engine) {
    add({"extras", row, "p1068", name}, extra_size, [=](std::size_t n, void* out) mutable {
      d.generate_random(std::span(static_cast<T*>(out), n), engine);
    });
  };
  add_on("mt19937", mt19937());
  add_on("mt19937_64", mt19937_64());
}

#if __has_include(<ext/random>)
template <std::size_t N> void add_their_multivariate_normal(const char* row) {
  const std::vector<double> means(N);
  const std::vector<double> covariance = covariance_of(N);
  add_extra_loop<N>(row, "ext", std::mt19937_64(),
                    __gnu_cxx::normal_mv_distribution<N>(means.begin(), means.end(),
                                                         covariance.begin(), covariance.end()));
}

void add_their_extras() {
  const std::mt19937_64 g;
  add_extra_loop("beta(2, 3)", "ext", g, __gnu_cxx::beta_distribution<>(opaque(2.0), 3));
  add_extra_loop("beta(0.5, 0.5)", "ext", g, __gnu_cxx::beta_distribution<>(opaque(0.5), 0.5));
  add_extra_loop("logistic", "ext", g, __gnu_cxx::logistic_distribution<>(0, opaque(1.0)));
  add_extra_loop("pareto(3)", "ext", g, __gnu_cxx::pareto_distribution<>(opaque(3.0), 1));
  add_extra_loop("triangular", "ext", g, __gnu_cxx::triangular_distribution<>(0, opaque(0.3), 1));
  add_extra_loop("hypergeometric(300, 700, 100)", "ext", g,
                 __gnu_cxx::hypergeometric_distribution<>(1000, 300, opaque(100U)));
  add_their_multivariate_normal<4>("multivariate_normal(4)");
  add_their_multivariate_normal<50>("multivariate_normal(50)");
}
#else
void add_their_extras() {}
#endif

const bool added = [] {
  add_extra("beta(2, 3)", beta_distribution<>(2, 3));
  add_extra("beta(0.5, 0.5)", beta_distribution<>(0.5, 0.5));
  add_extra("truncated_normal, above 2", truncated_normal_distribution<>(0, 1, 2));
  add_extra("laplace", laplace_distribution<>());
  add_extra("logistic", logistic_distribution<>());
  add_extra("rayleigh", rayleigh_distribution<>());
  add_extra("pareto(3)", pareto_distribution<>(3));
  add_extra("triangular", triangular_distribution<>(0, 0.3, 1));
  add_extra<int>("hypergeometric(300, 700, 100)", hypergeometric_distribution<>(300, 700, 100));
  add_extra<int>("hypergeometric(30000, 70000, 2000)",
                 hypergeometric_distribution<>(30000, 70000, 2000));
  add_extra("multivariate_normal(4)",
            multivariate_normal_distribution<>(std::vector<double>(4), covariance_of(4)));
  add_extra("multivariate_normal(50)",
            multivariate_normal_distribution<>(std::vector<double>(50), covariance_of(50)));
  add_extra("dirichlet(10)", dirichlet_distribution<>(category_weights()));
  for (const int trials : {100, 1000, 1000000})
    add_extra<int>(("multinomial(" + std::to_string(trials) + ", 10)").c_str(),
                   multinomial_distribution<>(trials, category_weights()));
  add_their_extras();
  return true;
}();

} // namespace
} // namespace p1068::bench
