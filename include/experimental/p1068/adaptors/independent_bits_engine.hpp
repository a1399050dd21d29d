// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <type_traits>
#include <utility>

#include <experimental/p1068/adaptors/parts/adaptor_base.hpp>
#include <experimental/p1068/draws/congruential.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/independent_bits.hpp>

namespace p1068 {
namespace detail {

struct no_extra_state {
  template <class Engine> explicit no_extra_state(const Engine& /*base*/) {}
};

/// The constants of [rand.adapt.ibits].
constexpr bit_recipe make_bit_recipe(std::size_t w, std::uint64_t min, std::uint64_t max) {
  const uint128 range = uint128{max - min} + 1;
  std::size_t m = 0;
  while ((range >> (m + 1)) != 0)
    ++m;
  const auto limit = [range](std::size_t bits) { return range >> bits << bits; };
  std::size_t n = (w + m - 1) / m;
  if (range - limit(w / n) > limit(w / n) / n)
    ++n;
  return {n,
          n - w % n,
          w / n,
          static_cast<std::uint64_t>(limit(w / n) - 1),
          static_cast<std::uint64_t>(limit(w / n + 1) - 1),
          min};
}

} // namespace detail

/// Cuts or joins the outputs of an engine into outputs of exactly `w` bits. [rand.adapt.ibits]
///
/// It gives the sequence of the `std::` adaptor of the same name, and adds batch calls.
///
/// @code
/// stdx::independent_bits_engine<stdx::mt19937, 64, std::uint64_t> wide(42);
/// std::uint64_t bits = wide();
/// @endcode
///
/// @tparam Engine The engine to draw from: ours, your standard library's or your own.
/// @tparam w The bits in an output: from 1 to all those of `UIntType`.
/// @tparam UIntType The unsigned integer type of an output.
template <class Engine, std::size_t w, class UIntType>
class independent_bits_engine
    : public detail::adaptor_base<independent_bits_engine<Engine, w, UIntType>, Engine, UIntType,
                                  detail::no_extra_state> {
  static_assert(std::is_unsigned_v<UIntType>, "UIntType must be an unsigned integer type");
  static_assert(0 < w && w <= std::numeric_limits<UIntType>::digits, "w must fit UIntType");

  using adaptor =
      detail::adaptor_base<independent_bits_engine, Engine, UIntType, detail::no_extra_state>;
  using host_engine = std::independent_bits_engine<detail::host_engine_t<Engine>, w, UIntType>;
  using adaptor::base_;

  static constexpr detail::bit_recipe recipe =
      detail::make_bit_recipe(w, Engine::min(), Engine::max());
  static constexpr bool rejects =
      recipe.last0 != detail::span_of<Engine> ||
      (recipe.n0 != recipe.n && recipe.last1 != detail::span_of<Engine>);

public:
  using typename adaptor::result_type;

  static constexpr bool jumps = !rejects && detail::jumping_engine<Engine>;

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return detail::low_bits<w>; }

  independent_bits_engine() = default;
  /// Draws from a copy of `e`.
  explicit independent_bits_engine(const Engine& e) : adaptor(e) {}
  explicit independent_bits_engine(Engine&& e) : adaptor(std::move(e)) {}
  /// Draws from an `Engine` that is seeded with `value`.
  explicit independent_bits_engine(result_type value) : adaptor(value) {}
  template <detail::seed_sequence_for<result_type> Sseq>
  explicit independent_bits_engine(Sseq& q) : adaptor(q) {}

  template <std::same_as<host_engine> Host>
  explicit independent_bits_engine(const Host& host)
      : independent_bits_engine(detail::convert_engine<independent_bits_engine>(host)) {}

  using adaptor::operator();
  result_type operator()() {
    std::uint64_t sum = 0;
    for (std::size_t k = 0; k < recipe.n0; ++k)
      sum = append<recipe.w0>(sum, recipe.last0);
    if constexpr (recipe.n0 != recipe.n)
      for (std::size_t k = recipe.n0; k < recipe.n; ++k)
        sum = append<recipe.w0 + 1>(sum, recipe.last1);
    return static_cast<result_type>(sum);
  }

  [[nodiscard]] const Engine& base() const noexcept { return base_; }

  friend bool operator==(const independent_bits_engine& x, const independent_bits_engine& y) {
    return x.base_ == y.base_;
  }

private:
  friend detail::access;

  template <std::size_t Bits> std::uint64_t append(std::uint64_t sum, std::uint64_t last) {
    std::uint64_t part = detail::draw_offset(base_);
    while (rejects && part > last)
      part = detail::draw_offset(base_);
    return detail::shift_left<Bits>(sum) | (part & detail::low_bits<Bits>);
  }

  template <class Word> void fill(Word* out, std::size_t n) {
    if (n < 2 * detail::short_engine_batch)
      return this->fill_by_steps(out, n);
    using word = detail::word_of<Engine>;
    constexpr std::size_t capacity = 256;
    const auto& kernels = detail::kernels<detail::bit_kernels<word>>();
    alignas(64) word words[capacity];
    alignas(64) std::uint64_t parts[capacity];
    detail::for_each_block(n, capacity / recipe.n, [&](std::size_t first, std::size_t count) {
      for (std::size_t held = 0; held < count * recipe.n;) {
        const std::size_t missing = count * recipe.n - held;
        detail::draw_words(base_, words, missing);
        held = kernels.accept(recipe, words, missing, parts, held);
      }
      kernels.join(recipe, parts, count, out + first);
    });
  }

  void skip(detail::uint128 n) {
    if constexpr (rejects) {
      detail::skip_by_batches(*this, n);
    } else {
      for (constexpr detail::uint128 most = ~detail::uint128{0} / recipe.n; n > most; n -= most)
        detail::skip_words(base_, most * recipe.n);
      detail::skip_words(base_, n * recipe.n);
    }
  }

  template <class Writer> void write(Writer& out) const { out.put_engine(base_); }
  template <class Reader> bool read(Reader& in) { return in.get_engine(base_); }
};

namespace detail {
template <class Base, std::size_t W, class T>
inline constexpr bool has_congruential_order<independent_bits_engine<Base, W, T>> =
    short_congruential<Base>;
} // namespace detail

} // namespace p1068
