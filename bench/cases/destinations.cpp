// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cstdint>
#include <vector>

#include "harness/batches.hpp"

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  const xoshiro128pp_x16 g;
  const bernoulli_distribution coin(0.3);
  const auto add_into = [](const char* row, auto batch) {
    add({"into", row, "p1068"}, standard_size, batch);
  };
  add_into("bernoulli(0.3) into uint8_t", batch_of<std::uint8_t>(g, coin));
  add_into("bernoulli(0.3) into int", batch_of<int>(g, coin));
  add_into("bernoulli(0.3) into float", batch_of<float>(g, coin));
  add_into("bernoulli(0.3) into double", batch_of<double>(g, coin));
  add_into("bernoulli(0.3) into vector<bool>",
           [d = coin, engine = g, bits = std::vector<bool>(standard_size)](std::size_t /*n*/,
                                                                           void* /*out*/) mutable {
             ranges::generate_random(bits, engine, d);
           });
  add_into("normal<float> into double", batch_of<double>(g, normal_distribution<float>()));
  return serve();
}
