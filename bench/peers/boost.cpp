// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <boost/random.hpp>

namespace lib {
using namespace boost::random;
using bernoulli_distribution = boost::random::bernoulli_distribution<>;
} // namespace lib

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
  return true;
}();

} // namespace
} // namespace p1068::bench
