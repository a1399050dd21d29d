// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>
#include <limits>

#include <experimental/p1068/detail/bounded.hpp>
#include <experimental/p1068/detail/distribution_base.hpp>

namespace p1068 {

template <detail::integer_result IntType = int> class uniform_int_distribution;

namespace detail {

template <class Result, class Int = lane_of<Result>>
class uniform_int_param : public param_base<uniform_int_param<Result>, Int, Int> {
public:
  using distribution_type = uniform_int_distribution<Result>;

  uniform_int_param() : uniform_int_param(0) {}
  explicit uniform_int_param(Int a, Int b = std::numeric_limits<Int>::max())
      : uniform_int_param::param_base(a, b) {}

  [[nodiscard]] Int a() const { return this->template get<0>(); }
  [[nodiscard]] Int b() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "uniform_int_distribution";

  template <class Judge> [[gnu::always_inline]] static bool check(Judge judge, Int a, Int b) {
    return judge(condition{a <= b, "a", a, "must not exceed b"});
  }

  [[nodiscard]] uniform_int_law law() const {
    const auto offset = static_cast<std::uint64_t>(+a());
    return {static_cast<std::make_unsigned_t<Int>>(static_cast<std::uint64_t>(b()) - offset),
            offset};
  }
};

} // namespace detail

/// [rand.dist.uni.int], with libstdc++ 12's values. Lemire's method on 32- and 64-bit generators,
/// and division with rejection on others.
template <detail::integer_result IntType>
class uniform_int_distribution
    : public detail::distribution_base<IntType, detail::uniform_int_param<IntType>,
                                       detail::support::whole_line, detail::uniform_int_sampler> {
  using base = typename uniform_int_distribution::base_type;
  using lane = detail::lane_of<IntType>;

public:
  using base::base;
  uniform_int_distribution() = default;
  explicit uniform_int_distribution(lane a, lane b = std::numeric_limits<lane>::max())
      : base(std::in_place, a, b) {}

  [[nodiscard]] lane a() const { return this->param_.a(); }
  [[nodiscard]] lane b() const { return this->param_.b(); }
  [[nodiscard]] IntType min() const { return a(); }
  [[nodiscard]] IntType max() const { return b(); }
};

template <std::integral T, class... Rest>
uniform_int_distribution(T, Rest...) -> uniform_int_distribution<T>;
template <class T>
uniform_int_distribution(detail::uniform_int_param<T>) -> uniform_int_distribution<T>;

} // namespace p1068
