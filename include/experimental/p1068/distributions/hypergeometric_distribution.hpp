// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {
namespace detail {

template <class Int> struct hypergeometric_spec : spec_defaults {
  static constexpr const char* name = "hypergeometric_distribution";
  static constexpr numbers<Int, Int, Int> defaults{1, 1, 1};
  static constexpr bool relates_arguments = true;
  using prepared = count_law;
  using varying_law = varying_count_law<count_family::hypergeometric>;

  template <class Self> struct names {
    [[nodiscard]] Int good() const { return argument<0, Self>(this); }
    [[nodiscard]] Int bad() const { return argument<1, Self>(this); }
    [[nodiscard]] Int draws() const { return argument<2, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Int good, Int bad, Int draws) {
    constexpr std::uint64_t most = std::uint64_t{1} << 53;
    const auto wide = [](Int count) { return static_cast<std::uint64_t>(count); };
    return judge(
        must_not_be_negative("good", good), must_not_be_negative("bad", bad),
        must_not_be_negative("draws", draws),
        condition{wide(good) <= most, "good", good, "must not exceed 2^53"},
        must_not_exceed("bad", wide(bad), "must not exceed 2^53 - good", most - wide(good)),
        must_not_exceed("draws", wide(draws), "must not exceed good + bad",
                        wide(good) + wide(bad)));
  }
  static void set_up(count_law& law, Int good, Int bad, Int draws) {
    one_lane_kernels<count_setup_kernels>().hypergeometric(law, static_cast<std::uint64_t>(good),
                                                           static_cast<std::uint64_t>(bad),
                                                           static_cast<std::uint64_t>(draws));
  }
  static Int min(Int /*good*/, Int bad, Int draws) {
    return static_cast<Int>(draws > bad ? draws - bad : 0);
  }
  static Int max(Int good, Int /*bad*/, Int draws) { return good < draws ? good : draws; }
};

} // namespace detail

/// The number of good items among `draws` that are taken, without replacement, from `good` and
/// `bad` ones.
///
///     P(i) = C(good, i) C(bad, draws - i) / C(good + bad, draws)
///
/// Method: inversion up to a variance of 256, and above that the ratio of uniforms (Stadlober
/// 1990). `good()`, `bad()` and `draws()` return the parameters.
///
/// @code
/// stdx::hypergeometric_distribution<int> aces(4, 48, 5);
/// int i = aces(engine);
/// @endcode
template <class IntType = int>
class hypergeometric_distribution
    : public detail::integer_distribution<hypergeometric_distribution, IntType,
                                          detail::hypergeometric_spec> {
public:
  using param_type = detail::param_of<hypergeometric_distribution>;

  P1068_ALWAYS_INLINE hypergeometric_distribution() : hypergeometric_distribution(1) {}

  /// @param good Not negative.
  /// @param bad Not negative, with good + bad at most 2^53.
  /// @param draws From 0 to good + bad.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit hypergeometric_distribution(detail::lane_of<IntType> good,
                                                           detail::lane_of<IntType> bad = 1,
                                                           detail::lane_of<IntType> draws = 1)
      : hypergeometric_distribution::numeric_distribution(good, bad, draws) {}

  explicit hypergeometric_distribution(const param_type& parm)
      : hypergeometric_distribution::numeric_distribution(parm) {}
};

template <std::integral T, class... Rest>
hypergeometric_distribution(T, Rest...) -> hypergeometric_distribution<T>;

} // namespace p1068
