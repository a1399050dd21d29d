// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <random>
#include <utility>

#include <experimental/p1068/adaptors/parts/adaptor_base.hpp>
#include <experimental/p1068/adaptors/parts/ranlux_blocks.hpp>
#include <experimental/p1068/draws/congruential.hpp>
#include <experimental/p1068/engines/subtract_with_carry_engine.hpp>

namespace p1068 {
namespace detail {

struct block_position {
  template <class Engine> explicit block_position(const Engine& /*base*/) {}
  std::size_t used = 0;
};

} // namespace detail

/// Improves an engine by keeping only the first `r` of every `p` outputs. [rand.adapt.disc]
///
/// It gives the sequence of the `std::` adaptor of the same name, and adds batch calls. Most
/// programs use it as `ranlux24` or `ranlux48`. It follows the draft with LWG 3561.
///
/// @code
/// stdx::discard_block_engine<stdx::ranlux24_base, 48, 24> half(42);
/// auto bits = half();
/// @endcode
///
/// @tparam Engine The engine to draw from: ours, your standard library's or your own.
/// @tparam p The outputs in a block.
/// @tparam r How many of them to keep: from 1 to `p`.
template <class Engine, std::size_t p, std::size_t r>
class discard_block_engine
    : public detail::adaptor_base<discard_block_engine<Engine, p, r>, Engine,
                                  typename Engine::result_type, detail::block_position> {
  static_assert(0 < r && r <= p, "r must be in [1, p]");

  using adaptor = detail::adaptor_base<discard_block_engine, Engine, typename Engine::result_type,
                                       detail::block_position>;
  using host_engine = std::discard_block_engine<detail::host_engine_t<Engine>, p, r>;
  using adaptor::base_;
  using adaptor::extra_;

public:
  using typename adaptor::result_type;

  static constexpr std::size_t block_size = p;
  static constexpr std::size_t used_block = r;
  static constexpr bool jumps = detail::jumping_engine<Engine>;

  static constexpr result_type min() { return Engine::min(); }
  static constexpr result_type max() { return Engine::max(); }

  discard_block_engine() = default;
  /// Draws from a copy of `e`.
  explicit discard_block_engine(const Engine& e) : adaptor(e) {}
  explicit discard_block_engine(Engine&& e) : adaptor(std::move(e)) {}
  /// Draws from an `Engine` that is seeded with `value`.
  explicit discard_block_engine(result_type value) : adaptor(value) {}
  template <detail::seed_sequence_for<result_type> Sseq>
  explicit discard_block_engine(Sseq& q) : adaptor(q) {}

  template <std::same_as<host_engine> Host>
  explicit discard_block_engine(const Host& host)
      : discard_block_engine(detail::convert_engine<discard_block_engine>(host)) {}

  using adaptor::operator();
  result_type operator()() {
    if (extra_.used >= r) {
      base_.discard(p - r);
      extra_.used = 0;
    }
    ++extra_.used;
    return base_();
  }

  [[nodiscard]] const Engine& base() const noexcept { return base_; }

  friend bool operator==(const discard_block_engine& x, const discard_block_engine& y) {
    return x.extra_.used == y.extra_.used && x.base_ == y.base_;
  }

private:
  friend detail::access;

  /// [rand.adapt.disc] calls the base's own discard, so where that differs from drawing, each call
  /// has to stay what it is.
  static constexpr bool discards_as_it_draws = !detail::discard_bypasses_call<Engine>;

  template <class Word> void fill(Word* out, std::size_t n) {
    while (n > 0) {
      std::size_t count = extra_.used == r && n >= 2 * r ? fill_blocks(out, n / r) * r : 0;
      if (count == 0) {
        if (extra_.used == r) {
          base_.discard(p - r);
          extra_.used = 0;
        }
        count = n < r - extra_.used ? n : r - extra_.used;
        detail::draw_words(base_, out, count);
        extra_.used += count;
      }
      out += count;
      n -= count;
    }
  }

  /// Writes some whole blocks at once, where that is faster, and returns how many.
  template <class Word>
  std::size_t fill_blocks([[maybe_unused]] Word* out, [[maybe_unused]] std::size_t blocks) {
    constexpr std::size_t capacity = 2048 / sizeof(Word);
    if constexpr (detail::ranlux_blocks<Engine, p, r>) {
      return detail::fill_ranlux_blocks<p, r>(base_, out, blocks);
    } else if constexpr (p <= capacity / 2 && discards_as_it_draws) {
      blocks = blocks < capacity / p ? blocks : capacity / p;
      Word words[capacity];
      detail::draw_words(base_, words, blocks * p);
      for (std::size_t block = 0; block < blocks; ++block)
        for (std::size_t i = 0; i < r; ++i)
          out[block * r + i] = words[block * p + (p - r) + i];
      return blocks;
    } else {
      return 0;
    }
  }

  void skip(detail::uint128 n) {
    if constexpr (!discards_as_it_draws)
      return detail::skip_by_batches(*this, n);
    if (n <= r - extra_.used) {
      detail::skip_words(base_, n);
      extra_.used += static_cast<std::size_t>(n);
      return;
    }
    // Whole blocks, then 1 to r values of one more.
    const std::size_t rest = r - extra_.used;
    detail::uint128 blocks = (n - rest - 1) / r;
    extra_.used = static_cast<std::size_t>(n - rest - blocks * r);
    for (constexpr detail::uint128 most = (~detail::uint128{0} >> 1) / p; blocks > most;
         blocks -= most)
      detail::skip_words(base_, most * p);
    detail::skip_words(base_, blocks * p + rest + (p - r) + extra_.used);
  }

  template <class Writer> void write(Writer& out) const {
    out.put_engine(base_);
    out.put(extra_.used);
  }

  template <class Reader> bool read(Reader& in) {
    return in.get_engine(base_) && in.get_within(extra_.used, 0, r);
  }
};

namespace detail {
template <class Base, std::size_t P, std::size_t R>
inline constexpr bool has_congruential_order<discard_block_engine<Base, P, R>> = congruential<Base>;
} // namespace detail

/// Lüscher's RANLUX, with 24-bit outputs. It is slow, and has a strong theory behind it.
using ranlux24 = discard_block_engine<ranlux24_base, 223, 23>;
/// Lüscher's RANLUX, with 48-bit outputs.
using ranlux48 = discard_block_engine<ranlux48_base, 389, 11>;

} // namespace p1068
