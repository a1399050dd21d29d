// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/zipf_law.hpp>

namespace p1068 {
namespace detail {

template <class Int> struct zipf_spec : spec_defaults {
  static constexpr const char* name = "zipf_distribution";
  static constexpr numbers<Int, double> defaults{std::numeric_limits<Int>::max(), 1};
  static constexpr bool relates_arguments = false;
  using prepared = zipf_law;
  using varying_law = varying_zipf_law;

  template <class Self> struct names {
    [[nodiscard]] Int count() const { return argument<0, Self>(this); }
    [[nodiscard]] double exponent() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Int count, double exponent) {
    return judge(condition{count > 0, "count", count, "must be positive"},
                 must_not_be_negative("exponent", exponent));
  }
  static void set_up(zipf_law& law, Int count, double exponent) {
    one_lane_kernels<zipf_setup_kernels>().set_up(law, static_cast<std::uint64_t>(count), exponent);
  }
  static Int min(Int /*count*/, double /*exponent*/) { return 1; }
  static Int max(Int count, double /*exponent*/) { return count; }
};

} // namespace detail

/// A rank from 1 to `count`, where the first few are by far the most frequent, as the keys in a
/// cache or the words in a text are.
///
///     P(i) is proportional to i^-exponent,   1 <= i <= count
///
/// Method: rejection-inversion (Hörmann and Derflinger 1996). It has no table, so any count costs
/// the same. `count()` and `exponent()` return the parameters.
///
/// @code
/// stdx::zipf_distribution<long long> key(1'000'000'000'000, 0.99);
/// long long i = key(engine);
/// @endcode
template <class IntType = int>
class zipf_distribution
    : public detail::integer_distribution<zipf_distribution, IntType, detail::zipf_spec> {
public:
  using param_type = detail::param_of<zipf_distribution>;

  P1068_ALWAYS_INLINE zipf_distribution()
      : zipf_distribution(std::numeric_limits<detail::lane_of<IntType>>::max()) {}

  /// @param count Positive. The default is the type's maximum.
  /// @param exponent Finite and not negative. With 0, all ranks are equally likely.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit zipf_distribution(detail::lane_of<IntType> count,
                                                 double exponent = 1)
      : zipf_distribution::numeric_distribution(count, exponent) {}

  explicit zipf_distribution(const param_type& parm)
      : zipf_distribution::numeric_distribution(parm) {}
};

template <std::integral T, class... Rest> zipf_distribution(T, Rest...) -> zipf_distribution<T>;

} // namespace p1068
