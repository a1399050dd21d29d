// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <cmath>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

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

} // namespace p1068::test
