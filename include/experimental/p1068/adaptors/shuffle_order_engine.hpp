// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>

#include <experimental/p1068/adaptors/parts/adaptor_base.hpp>
#include <experimental/p1068/draws/congruential.hpp>
#include <experimental/p1068/engines/linear_congruential_engine.hpp>

namespace p1068 {
namespace detail {

/// The standard's V, then Y.
template <class Engine, std::size_t K> struct shuffle_table {
  explicit shuffle_table(Engine& base) { detail::draw_words(base, values, K + 1); }
  friend bool operator==(const shuffle_table&, const shuffle_table&) = default;

  word_of<Engine> values[K + 1];
};

} // namespace detail

/// Gives the outputs of an engine in a shuffled order. [rand.adapt.shuf]
///
/// It gives the sequence of the `std::` adaptor of the same name, and adds batch calls. Most
/// programs use it as `knuth_b`. Source: Bays and Durham, "Improving a poor random number
/// generator" (1976).
///
/// @code
/// stdx::shuffle_order_engine<stdx::minstd_rand, 64> shuffled(42);
/// auto bits = shuffled();
/// @endcode
///
/// @tparam Engine The engine to draw from: ours, your standard library's or your own.
/// @tparam k The outputs that wait in its table. At least 1.
template <class Engine, std::size_t k>
class shuffle_order_engine
    : public detail::adaptor_base<shuffle_order_engine<Engine, k>, Engine,
                                  typename Engine::result_type, detail::shuffle_table<Engine, k>> {
  static_assert(k > 0, "the table must not be empty");

  using adaptor = detail::adaptor_base<shuffle_order_engine, Engine, typename Engine::result_type,
                                       detail::shuffle_table<Engine, k>>;
  using host_engine = std::shuffle_order_engine<detail::host_engine_t<Engine>, k>;
  using word = detail::word_of<Engine>;
  using adaptor::base_;
  using adaptor::extra_;

public:
  using typename adaptor::result_type;

  static constexpr std::size_t table_size = k;
  static constexpr bool jumps = false;

  static constexpr result_type min() { return Engine::min(); }
  static constexpr result_type max() { return Engine::max(); }

  shuffle_order_engine() = default;
  /// Draws from a copy of `e`.
  explicit shuffle_order_engine(const Engine& e) : adaptor(e) {}
  explicit shuffle_order_engine(Engine&& e) : adaptor(std::move(e)) {}
  /// Draws from an `Engine` that is seeded with `value`.
  explicit shuffle_order_engine(result_type value) : adaptor(value) {}
  template <detail::seed_sequence_for<result_type> Sseq>
  explicit shuffle_order_engine(Sseq& q) : adaptor(q) {}

  template <std::same_as<host_engine> Host>
  explicit shuffle_order_engine(const Host& host)
      : shuffle_order_engine(detail::convert_engine<shuffle_order_engine>(host)) {}

  using adaptor::operator();
  P1068_OPTIMISED result_type operator()() {
    word* const table = extra_.values;
    const auto incoming = static_cast<word>(base_());
    table[k] = std::exchange(table[slot(table[k])], incoming);
    return static_cast<result_type>(table[k]);
  }

  [[nodiscard]] const Engine& base() const noexcept { return base_; }

  friend bool operator==(const shuffle_order_engine& x, const shuffle_order_engine& y) {
    return x.extra_ == y.extra_ && x.base_ == y.base_;
  }

private:
  friend detail::access;

  /// floor(k * (y - min) / (max - min + 1)), exactly.
  static std::size_t slot(word y) {
    constexpr detail::uint128 range = detail::uint128{detail::span_of<Engine>} + 1;
    using product = std::conditional_t<range * k <= UINT64_MAX, std::uint64_t, detail::uint128>;
    return static_cast<std::size_t>((product{y} - min()) * k / static_cast<product>(range));
  }

  // The base fills `out` in one batch. Each value then chooses the slot of the next, which no
  // vector can speed up.
  template <class Word> void fill(Word* out, std::size_t n) {
    if (n < detail::short_engine_batch)
      return this->fill_by_steps(out, n);
    detail::draw_words(base_, out, n);
    word* const table = extra_.values;
    word y = table[k];
    if constexpr (k <= 1024) {
      if (n >= k) {
        // With each entry's slot worked out beforehand, the chain from value to value is one load.
        std::uint16_t entry_slots[k];
        for (std::size_t j = 0; j < k; ++j)
          entry_slots[j] = static_cast<std::uint16_t>(slot(table[j]));
        for (std::size_t i = 0, j = slot(y); i < n; ++i) {
          const auto incoming = static_cast<word>(out[i]);
          y = std::exchange(table[j], incoming);
          j = std::exchange(entry_slots[j], static_cast<std::uint16_t>(slot(incoming)));
          out[i] = static_cast<Word>(y);
        }
        n = 0;
      }
    }
    for (std::size_t i = 0; i < n; ++i) {
      y = std::exchange(table[slot(y)], static_cast<word>(out[i]));
      out[i] = static_cast<Word>(y);
    }
    table[k] = y;
  }

  void skip(detail::uint128 n) { detail::skip_by_batches(*this, n); }

  template <class Writer> void write(Writer& out) const {
    out.put_engine(base_);
    for (const word value : extra_.values)
      out.put(value);
  }

  template <class Reader> bool read(Reader& in) {
    if (!in.get_engine(base_))
      return false;
    for (word& value : extra_.values)
      if (!in.get_within(value, min(), max()))
        return false;
    return true;
  }
};

namespace detail {
template <class Base>
inline constexpr bool has_congruential_order<shuffle_order_engine<Base, 1>> = congruential<Base>;
} // namespace detail

/// The outputs of `minstd_rand0`, shuffled through a table of 256.
using knuth_b = shuffle_order_engine<minstd_rand0, 256>;

} // namespace p1068
