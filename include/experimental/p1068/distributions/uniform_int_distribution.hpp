// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/draws/bounded.hpp>

namespace p1068 {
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

template <class Int> struct uniform_int_spec : spec_defaults {
  static constexpr const char* name = "uniform_int_distribution";
  static constexpr numbers<Int, Int> defaults{0, std::numeric_limits<Int>::max()};
  static constexpr bool relates_arguments = true;
  using sampler = uniform_int_sampler;

  template <class Self> struct names {
    [[nodiscard]] Int a() const { return argument<0, Self>(this); }
    [[nodiscard]] Int b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Int a, Int b) {
    return judge(must_not_exceed("a", a, "must not exceed b", b));
  }
  P1068_ALWAYS_INLINE static uniform_int_law law(Int a, Int b) {
    const auto offset = static_cast<std::uint64_t>(+a);
    return {static_cast<std::make_unsigned_t<Int>>(static_cast<std::uint64_t>(b) - offset), offset};
  }
  static Int min(Int a, Int /*b*/) { return a; }
  static Int max(Int /*a*/, Int b) { return b; }
};

} // namespace detail

/// [rand.dist.uni.int], with libstdc++ 12's values. Lemire's method on 32- and 64-bit generators,
/// and division with rejection on others.
template <class IntType = int>
class uniform_int_distribution
    : public detail::integer_distribution<uniform_int_distribution, IntType,
                                          detail::uniform_int_spec> {
public:
  using uniform_int_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<int> T, class... Rest>
uniform_int_distribution(T, Rest...) -> uniform_int_distribution<detail::deduced_integer<T>>;
template <class T, class Spec>
uniform_int_distribution(detail::numeric_param<uniform_int_distribution<T>, Spec>)
    -> uniform_int_distribution<T>;

} // namespace p1068
