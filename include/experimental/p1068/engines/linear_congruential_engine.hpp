// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <type_traits>

#include <experimental/p1068/draws/congruential.hpp>
#include <experimental/p1068/engines/parts/affine_map.hpp>
#include <experimental/p1068/engines/parts/engine_base.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068 {

/// A small, simple engine, whose next output is (a x + c) mod m after x. [rand.eng.lcong]
///
/// It gives the sequence of the `std::` engine of the same name, and adds batch calls. Most
/// programs use it as `minstd_rand`.
///
/// @code
/// stdx::minstd_rand small(42);
/// auto bits = small();
/// @endcode
///
/// @tparam UIntType The unsigned integer type of an output.
/// @tparam a The multiplier. Below `m`.
/// @tparam c The increment. Below `m`.
/// @tparam m The modulus. 0 stands for one more than the greatest `UIntType`.
template <class UIntType, UIntType a, UIntType c, UIntType m>
class linear_congruential_engine
    : public detail::engine_base<linear_congruential_engine<UIntType, a, c, m>, UIntType> {
  static_assert(std::is_unsigned_v<UIntType>, "UIntType must be an unsigned integer type");
  static_assert(m == 0 || (a < m && c < m), "the multiplier and increment must be below m");

  using host_engine = std::linear_congruential_engine<UIntType, a, c, m>;
  static constexpr std::uint64_t top = static_cast<UIntType>(m - 1U);
  static constexpr detail::affine_map<top> step{a, c};

public:
  using result_type = UIntType;

  static constexpr result_type multiplier = a;
  static constexpr result_type increment = c;
  static constexpr result_type modulus = m;
  static constexpr result_type default_seed = 1U;
  static constexpr bool jumps = true;

  static constexpr result_type min() { return c == 0U ? 1U : 0U; }
  static constexpr result_type max() { return top; }

  linear_congruential_engine() : linear_congruential_engine(default_seed) {}
  explicit linear_congruential_engine(result_type value) { seed(value); }
  template <detail::seed_sequence_for<result_type> Sseq>
  explicit linear_congruential_engine(Sseq& q) {
    seed(q);
  }

  template <std::same_as<host_engine> Host>
  explicit linear_congruential_engine(const Host& host)
      : linear_congruential_engine(detail::convert_engine<linear_congruential_engine>(host)) {}

  void seed(result_type value = default_seed) { start_at(value); }

  template <detail::seed_sequence_for<result_type> Sseq> void seed(Sseq& q) {
    constexpr std::size_t parts = top > UINT32_MAX ? 2 : 1;
    std::uint_least32_t values[3 + parts];
    q.generate(values + 0, values + 3 + parts);
    start_at(parts == 1 ? values[3] : values[3] | std::uint64_t{values[2 + parts]} << 32);
  }

  using detail::engine_base<linear_congruential_engine, UIntType>::operator();
  P1068_OPTIMISED result_type operator()() { return x_ = static_cast<result_type>(step(x_)); }

  friend bool operator==(const linear_congruential_engine& x, const linear_congruential_engine& y) {
    return x.x_ == y.x_;
  }

private:
  friend detail::access;

  void skip(detail::uint128 n) {
    constexpr unsigned short_skip = 12;
    if (n >= short_skip) {
      x_ = static_cast<result_type>(step.repeat(n, x_));
      return;
    }
    for (auto i = static_cast<unsigned>(n); i != 0; --i)
      (*this)();
  }

  void start_at(std::uint64_t value) {
    value = step.binary ? value & top : value % (step.binary ? 1 : top + 1);
    x_ = static_cast<result_type>(c == 0 && value == 0 ? 1 : value);
  }

  template <class Word> void fill(Word* out, std::size_t n) {
    if (n < detail::short_engine_batch)
      return this->fill_by_steps_of_copy(out, n);
    const auto& steps = detail::lcg_steps<top, a, c>;
    using table = detail::lcg_kernels<std::remove_cvref_t<decltype(steps)>>;
    x_ = static_cast<result_type>(detail::kernels<table>().fill(steps, x_, out, n));
  }

  bool fill_uniform(float* out, std::size_t n, const detail::uniform_map<float>& map)
    requires(m == detail::mersenne31 && c == 0)
  {
    const auto& kernels = detail::kernels<detail::minstd_uniform_kernels>();
    x_ = static_cast<result_type>(
        kernels.fill(detail::lcg_steps<top, a, c>, x_, map.scale, map.offset, map.top, out, n));
    return true;
  }

  void fill_scrambled(float* out, std::size_t n)
    requires(m == detail::mersenne31 && c == 0)
  {
    const auto& kernels = detail::kernels<detail::minstd_uniform_kernels>();
    x_ = static_cast<result_type>(kernels.fill_scrambled(detail::lcg_steps<top, a, c>, x_, out, n));
  }

  template <class Writer> void write(Writer& out) const { out.put(x_); }

  template <class Reader> bool read(Reader& in) {
    // Without an increment, the state reaches 0 only if the multiplier shares a factor with m.
    constexpr bool reaches_zero = c != 0 || (step.binary ? a % 2 == 0 : std::gcd(a, m) != 1);
    return in.get_within(x_, reaches_zero ? 0 : 1, top);
  }

  result_type x_ = default_seed;
};

namespace detail {
template <class T, T A, T C, T M>
inline constexpr bool has_congruential_order<linear_congruential_engine<T, A, C, M>> = true;
} // namespace detail

/// Park and Miller's "minimal standard" engine of 1988. It repeats after 2^31 - 2 outputs.
using minstd_rand0 = linear_congruential_engine<std::uint_fast32_t, 16807, 0, 2147483647>;
/// The same as `minstd_rand0`, with the better multiplier of 1993.
using minstd_rand = linear_congruential_engine<std::uint_fast32_t, 48271, 0, 2147483647>;

/// This is `minstd_rand0` on every platform, as in libstdc++. For speed and a long period, use
/// `fast::default_random_engine`.
using default_random_engine = minstd_rand0;

} // namespace p1068
