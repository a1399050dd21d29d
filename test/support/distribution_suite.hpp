// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The checks that every distribution of the catalogue passes. Each takes two sets of parameters.

#include <gtest/gtest.h>

#include "catalogue/entry.hpp"
#include "support/conformance.hpp"
#include "support/generators.hpp"
#include "support/text.hpp"

namespace p1068::test {

/// One call in three brings other parameters.
template <class D, class G> struct distribution_calls {
  D d;
  typename D::param_type other;
  G g{};

  auto one(unsigned variant) { return d(g, variant % 3 == 2 ? other : own); }

  template <class T> void many(std::span<T> out, unsigned variant) {
    if (variant % 3 == 0)
      d(out.data(), out.data() + out.size(), g);
    else if (variant % 3 == 1)
      d.generate_random(out, g);
    else
      d(out.data(), out.data() + out.size(), g, other);
  }

  [[nodiscard]] std::size_t row_length() const
    requires catalogue::has_rows<D>
  {
    return d.dimension();
  }

  friend bool operator==(const distribution_calls& x, const distribution_calls& y) {
    return x.d == y.d && x.g == y.g;
  }

  typename D::param_type own = d.param();
};

template <class G, class D> void check_with(const D& d, const D& other) {
  if constexpr (catalogue::has_rows<D>) // whose lengths may differ
    for (const D& each : {d, other})
      expect_conforms<typename D::value_type>(distribution_calls<D, G>{each, each.param()}, 20);
  else
    expect_conforms<typename D::result_type>(distribution_calls<D, G>{d, other.param()});
}

/// With a 32-bit, a 64-bit and an odd-range generator.
template <class D> void check_batches(const D& d, const D& other) {
  check_with<stdx::mt19937>(d, other);
  check_with<stdx::mt19937_64>(d, other);
  check_with<stdx::minstd_rand>(d, other);
}

/// [rand.req.dist], and the text form.
template <class D> void check_interface(const D& d, const D& other) {
  static_assert(std::is_same_v<typename D::param_type::distribution_type, D>);
  static_assert(std::regular<D>);
  static_assert(std::regular<typename D::param_type>);
  static_assert(!std::is_convertible_v<typename D::param_type, D>);
  D copy(other.param());
  expect_that(copy == other, "one made from another's parameters equals it");
  expect_that(copy != d, "two with different parameters differ");
  copy.param(d.param());
  stdx::mt19937_64 g;
  [[maybe_unused]] const typename D::result_type value = copy(g);
  if constexpr (!catalogue::has_rows<D>) {
    expect_that(d.min() <= value, "a value is at least min()");
    expect_that(value <= d.max(), "a value is at most max()");
  }
  expect_text_round_trips(copy, other);
  copy.reset();
  expect_that(copy == d, "reset() leaves only the parameters");
  expect_that(D().param() == typename D::param_type(), "the two types have the same defaults");
}

template <class D> void check_distribution(const D& d, const D& other) {
  check_batches(d, other);
  check_interface(d, other);
}

} // namespace p1068::test
