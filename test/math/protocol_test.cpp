// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Each way of getting a method wrong must fail to compile.

#include "distributions/parts/protocol.hpp"

namespace p1068::detail::P1068_TARGET {
namespace {

template <size_t Uniforms, unsigned Flags = 0, class Second = double> struct probe_law {
  using shape = law_shape<double, double, Uniforms, Flags>;
  double first;
  Second second;
};

struct sum_method {
  explicit sum_method(const auto& /*law*/) {}
  template <class V> V operator()(V u1, V u2) const { return u1 + u2; }
};

struct rejecting_method {
  explicit rejecting_method(const auto& /*law*/) {}
  template <class V> auto operator()(V u) const { return accept_if(u < 0.5, u); }
};

struct unfinished_method : staged<schedule::draw_apart> {
  explicit unfinished_method(const auto& /*law*/) {}
  template <class V> static V draw(V u) { return u; }
};

struct testing_method : unfinished_method {
  using unfinished_method::unfinished_method;
  template <class V> static auto test(V u) { return accept_if(u < 0.5, u); }
  template <class V> static V value(V u, mask_of<V> /*kept*/) { return u; }
};

struct unsuited_method : sum_method {
  using sum_method::sum_method;
  using alternative = sum_method;
};

static_assert(member_count<probe_law<1>>() == 2);
static_assert(member_count<probe_law<1, 0, char>>() == 2);

static_assert(varying_method_for<sum_method, probe_law<2>>);
static_assert(!method_for<sum_method, probe_law<1>>);
static_assert(!method_for<sum_method, probe_law<3>>);
static_assert(!method_for<unsuited_method, probe_law<2>>);
static_assert(method_for<sum_method, probe_law<2, 0, float>>);
static_assert(!varying_method_for<sum_method, probe_law<2, 0, float>>);

static_assert(method_for<rejecting_method, probe_law<1, rejecting>>);
static_assert(!method_for<rejecting_method, probe_law<1>>);
static_assert(!varying_method_for<rejecting_method, probe_law<1, rejecting>>);

static_assert(!method_for<unfinished_method, probe_law<1>>);
static_assert(varying_method_for<testing_method, probe_law<1, rejecting>>);
static_assert(!method_for<testing_method, probe_law<1>>);

} // namespace
} // namespace p1068::detail::P1068_TARGET
