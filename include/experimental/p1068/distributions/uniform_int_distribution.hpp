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

/// Integers from `a` to `b`, both included, that are all equally likely. [rand.dist.uni.int]
///
///     P(i) = 1 / (b - a + 1),   a <= i <= b
///
/// Method: Lemire's (2019) on engines of 32 or 64 bits, and division with rejection on others. The
/// values are libstdc++ 12's. `a()` and `b()` return the parameters.
///
/// @code
/// stdx::uniform_int_distribution<int> die(1, 6);
/// int i = die(engine);
/// @endcode
template <class IntType = int>
class uniform_int_distribution
    : public detail::integer_distribution<uniform_int_distribution, IntType,
                                          detail::uniform_int_spec> {
public:
  using param_type = detail::param_of<uniform_int_distribution>;

  P1068_ALWAYS_INLINE uniform_int_distribution() : uniform_int_distribution(0) {}

  /// @param a The least value.
  /// @param b The greatest value. Not below `a`.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit uniform_int_distribution(
      detail::lane_of<IntType> a,
      detail::lane_of<IntType> b = std::numeric_limits<detail::lane_of<IntType>>::max())
      : uniform_int_distribution::numeric_distribution(a, b) {}

  explicit uniform_int_distribution(const param_type& parm)
      : uniform_int_distribution::numeric_distribution(parm) {}
};

template <std::integral T, class... Rest>
uniform_int_distribution(T, Rest...) -> uniform_int_distribution<T>;

} // namespace p1068
