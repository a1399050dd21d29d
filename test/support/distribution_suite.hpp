// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The checks that every distribution passes. A distribution joins with one line, which gives two
// sets of parameters:
//   TEST(name, conforms) { check_distribution(distribution(1, 2), distribution(3, 4)); }

#include <tuple>

#include <gtest/gtest.h>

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

  friend bool operator==(const distribution_calls& x, const distribution_calls& y) {
    return x.d == y.d && x.g == y.g;
  }

  typename D::param_type own = d.param();
};

template <class G, class D> void check_with(const D& d, const D& other) {
  expect_conforms<typename D::result_type>(distribution_calls<D, G>{d, other.param()});
}

/// With a 32-bit, a 64-bit and an odd-range generator.
template <class D> void check_batches(const D& d, const D& other) {
  check_with<stdx::mt19937>(d, other);
  check_with<stdx::mt19937_64>(d, other);
  check_with<stdx::minstd_rand>(d, other);
}

/// [rand.req.dist]
template <class D> bool meets_requirements(const D& d, const D& other) {
  static_assert(std::is_same_v<typename D::param_type::distribution_type, D>);
  static_assert(std::regular<D> && std::regular<typename D::param_type>);
  static_assert(!std::is_convertible_v<typename D::param_type, D>);
  D copy(other.param());
  const bool from_param = copy == other && copy != d;
  copy.param(d.param());
  stdx::mt19937_64 g;
  const typename D::result_type value = copy(g);
  copy.reset();
  return from_param && copy == d && d.min() <= value && value <= d.max() &&
         D().param() == typename D::param_type();
}

template <class D> void check_distribution(D d, const D& other) {
  check_batches(d, other);
  EXPECT_TRUE(meets_requirements(d, other));
  stdx::mt19937_64 g;
  d(g);
  expect_text_round_trips(d, other);
}

/// double in full, then float, then long double.
template <template <class> class D, class... Args>
void check_real(std::tuple<Args...> first, std::tuple<Args...> second) {
  const auto make = []<class Real>(Real /*type*/, std::tuple<Args...> args) {
    return std::apply([](Args... values) { return D<Real>(static_cast<Real>(values)...); }, args);
  };
  check_distribution(make(0.0, first), make(0.0, second));
  check_batches(make(0.0F, first), make(0.0F, second));
  check_with<stdx::mt19937_64>(make(0.0L, first), make(0.0L, second));
}

} // namespace p1068::test
