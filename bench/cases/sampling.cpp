// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Sampling without replacement, on the shapes of peers/numpy_rows.py.

#include <memory>
#include <span>
#include <string>
#include <vector>

#include <experimental/random_extras>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

struct sample_shape {
  std::size_t k;
  std::uint64_t n;

  [[nodiscard]] std::string name() const { return std::to_string(k) + " of " + std::to_string(n); }
};

void add_even_sample(sample_shape shape) {
  add({"sample", shape.name(), "p1068"}, shape.k,
      [n = shape.n, g = pcg64()](std::size_t k, void* out) mutable {
        ranges::sample_indices(std::span(static_cast<std::int64_t*>(out), k), n, g);
      });
}

/// Each call sees other weights, through a window that slides over `pool`.
void add_weighted_sample(sample_shape shape, std::shared_ptr<const std::vector<double>> pool) {
  add({"sample", shape.name() + " weights", "p1068"}, shape.k,
      [n = static_cast<std::size_t>(shape.n), pool, g = pcg64(),
       first = std::size_t{0}](std::size_t k, void* out) mutable {
        first = (first + n) % (pool->size() - n);
        ranges::sample_indices(std::span(static_cast<std::int64_t*>(out), k),
                               std::span(pool->data() + first, n), g);
      });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  constexpr std::size_t million = 1000000;
  constexpr sample_shape shapes[] = {{5, 50},           {100, 10000},      {1000, 10000},
                                     {10000, 10000},    {10, million},     {10000, million},
                                     {100000, million}, {million, million}};
  for (const sample_shape shape : shapes)
    add_even_sample(shape);
  add_even_sample({million, 1000000000});
  add_even_sample({1000, 1000000000000000});
  add_even_sample({million, 1000000000000000});

  const auto pool = std::make_shared<std::vector<double>>(2 * million + 1);
  ranges::generate_random(*pool, pcg64(1), exponential_distribution<>());
  for (const sample_shape shape : shapes)
    add_weighted_sample(shape, pool);
  return serve();
}
