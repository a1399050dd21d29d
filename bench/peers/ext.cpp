// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The distributions of libstdc++'s <ext/random>.

#include <ext/random>

#include "workloads/extras.hpp"

namespace p1068::bench {
namespace {

constexpr const char* library = "ext";

template <std::size_t N> void add_multivariate_normal(const char* row) {
  const std::vector<double> means(N);
  const std::vector<double> covariance = covariance_of(N);
  add_extra_loop<N>(row, library, std::mt19937_64(),
                    __gnu_cxx::normal_mv_distribution<N>(means.begin(), means.end(),
                                                         covariance.begin(), covariance.end()));
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  using namespace __gnu_cxx;
  const std::mt19937_64 g;
  add_extra_loop("beta(2, 3)", library, g, beta_distribution<>(opaque(2.0), 3));
  add_extra_loop("beta(0.5, 0.5)", library, g, beta_distribution<>(opaque(0.5), 0.5));
  add_extra_loop("logistic", library, g, logistic_distribution<>(0, opaque(1.0)));
  add_extra_loop("pareto(3)", library, g, pareto_distribution<>(opaque(3.0), 1));
  add_extra_loop("triangular", library, g, triangular_distribution<>(0, opaque(0.3), 1));
  add_extra_loop("von_mises(4)", library, g, von_mises_distribution<>(0, opaque(4.0)));
  add_extra_loop("hypergeometric(300, 700, 100)", library, g,
                 hypergeometric_distribution<>(1000, 300, opaque(100U)));
  add_multivariate_normal<4>("multivariate_normal(4)");
  add_multivariate_normal<50>("multivariate_normal(50)");
  return serve();
}
