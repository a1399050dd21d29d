// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <boost/random.hpp>

namespace lib {
using namespace boost::random;
using bernoulli_distribution = boost::random::bernoulli_distribution<>;
} // namespace lib

#include "extra_rows.hpp"
#include "rows.hpp"

namespace p1068::bench {
namespace {

const bool added = [] {
  for_each_engine([](const char* row, const auto& engine) {
    add({"fill", row, "Boost"}, standard_size, engine_loop(engine));
  });
  for_each_distribution([]<class G>(const char* row, const G& engine, auto make) {
    add({"fill", row, "Boost", twister_name<G>()}, standard_size,
        distribution_loop(engine, make()));
  });
  const lib::mt19937_64 g;
  add_extra_loop("beta(2, 3)", "Boost", g, lib::beta_distribution<>(opaque(2.0), 3));
  add_extra_loop("beta(0.5, 0.5)", "Boost", g, lib::beta_distribution<>(opaque(0.5), 0.5));
  add_extra_loop("laplace", "Boost", g, lib::laplace_distribution<>(0, opaque(1.0)));
  add_extra_loop("triangular", "Boost", g, lib::triangle_distribution<>(0, opaque(0.3), 1));
  return true;
}();

} // namespace
} // namespace p1068::bench
