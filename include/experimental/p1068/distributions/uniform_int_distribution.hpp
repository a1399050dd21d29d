// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>
#include <limits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/draws/bounded.hpp>

namespace p1068 {

template <class IntType = int> class uniform_int_distribution;

namespace detail {

struct uniform_int_sampler : stateless_sampler<uniform_int_sampler> {
  template <class G> P1068_ALWAYS_INLINE static std::uint64_t draw(uniform_int_law law, G& g) {
    return detail::draw_integer(law, g);
  }

  template <class Out, class G>
  P1068_ALWAYS_INLINE static void fill(uniform_int_law law, Out* out, std::size_t n, G& g) {
    detail::fill_integers(law, out, n, g);
  }

  template <class G> static attempt_stride stride(uniform_int_law law) {
    const bool divides = (law.span & (law.span + 1)) == 0;
    if (span_of<G> == UINT32_MAX && law.span > UINT32_MAX && divides)
      return {2, false};
    if (law.span > span_of<G> || !has_bounded_kernel<G>)
      return {0, true};
    return {1, law.span != span_of<G> && !(full_word_generator<G> && divides)};
  }

  template <class Out, class G>
  static std::size_t attempts(uniform_int_law law, Out* out, std::size_t n, G& g) {
    return detail::map_words(detail::map_up_to<G>(law.span, law.offset), out, n, g);
  }
};

template <class Result, class Int = integer_lane_of<Result>>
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
  static constexpr bool relates_arguments = true;

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Int a, Int b) {
    return judge(must_not_exceed("a", a, "must not exceed b", b));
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
template <class IntType>
class uniform_int_distribution
    : public detail::distribution_base<IntType, detail::uniform_int_param<IntType>,
                                       detail::support::whole_line, detail::uniform_int_sampler> {
  using base = typename uniform_int_distribution::base_type;
  using lane = detail::integer_lane_of<IntType>;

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
