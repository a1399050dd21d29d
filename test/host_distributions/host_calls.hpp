// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <cmath>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/generators.hpp"

namespace p1068::test {

template <class D, class G> struct mixed_calls {
  D d;
  G g{};

  auto one(unsigned /*variant*/) { return d(g); }
  template <class T> void many(std::span<T> out, unsigned /*variant*/) {
    stdx::ranges::generate_random(out, g, d);
  }
  friend bool operator==(const mixed_calls&, const mixed_calls&) = default;
};

/// Elsewhere, some kernels give way to a slower path.
inline constexpr bool has_every_path = detail::host_shortcuts &&
                                       std::endian::native == std::endian::little &&
                                       detail::host_arithmetic == detail::arithmetic::as_written;

/// The path of a law that takes the roots of doubles. This root lies just below a midpoint, so it
/// shows whether the C library rounds twice.
inline batch_path kernels_if_roots_are_exact(batch_path otherwise) {
  const volatile double square = 0x1.fffffffffffffp1;
  return std::sqrt(square) < 2 ? batch_path::kernels : otherwise;
}

/// d takes this path on a G, and keeps its values and states.
template <class G, class D> void expect_host_values(const D& d, batch_path path) {
  SCOPED_TRACE(typeid(mixed_calls<D, G>).name());
  if constexpr (has_every_path) {
    EXPECT_EQ(stdx::batch_path_of<G>(d), path);
  }
  expect_conforms<typename D::result_type>(mixed_calls<D, G>{d}, 2);
}

/// A user's generator with batches, whose first words are at the edges.
struct scripted_batches : scripted<std::uint32_t> {
  scripted_batches() {
    for (const std::uint32_t first : {UINT32_MAX, 0U, 0x80000000U, 0x7fffffffU, 0x4ccccc00U})
      for (const std::uint32_t second : {UINT32_MAX, 0U, 0x80000000U, 0x7fffffffU, 0x4cccccccU})
        script.insert(script.end(), {first, second});
  }
  void generate_random(std::span<result_type> out) {
    for (result_type& word : out)
      word = (*this)();
  }
};

template <class D> void check_edges(D d) {
  scripted_batches g;
  scripted_batches h;
  D e = d;
  typename D::result_type batch[1100];
  typename D::result_type loop[1100];
  stdx::ranges::generate_random(batch, g, d);
  for (auto& value : loop)
    value = e(h);
  EXPECT_TRUE(detail::same_values(batch, loop, 1100)) << typeid(D).name();
  EXPECT_TRUE(g == h) << typeid(D).name();
}

} // namespace p1068::test
