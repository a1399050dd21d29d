// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/in_register.hpp>
#include <experimental/p1068/core/integers.hpp>
#include <experimental/p1068/engines/parts/engine_base.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/mersenne_twister.hpp>

namespace p1068::detail {

/// A Mersenne twister's recurrence, run a block at a time: n consecutive words, of which the first
/// `position` have been used. With position n, the words are the standard's state.
template <class Word, twister_shape<Word> Shape> class twister_state {
  static constexpr std::size_t n = Shape.n;
  static constexpr std::size_t m = Shape.m;
  static constexpr Word lower = static_cast<Word>(low_bits<Shape.r>);
  static constexpr Word upper = static_cast<Word>(low_bits<Shape.w> & ~low_bits<Shape.r>);
  static constexpr Word top_bit = Word{1} << (Shape.w - 1);
  static constexpr std::size_t bits = 8 * sizeof(Word);

  static constexpr bool has_kernel = n - m >= twister_padding<Word> && Shape.u < bits &&
                                     Shape.s < bits && Shape.t < bits && Shape.l < bits;
  static constexpr bool standard = Shape == standard_twister<Word>;

  /// Every twister of full period can run backwards. Any other has to remember its last block.
  static constexpr bool reversible = (Shape.a & top_bit) != 0 && 1 < m && m < n;
  struct last_block {
    Word x[n] = {};
    bool known = false;
  };
  struct no_block {};

  /// Scalar calls then read values that a kernel has tempered.
  static constexpr bool tempers_ahead = has_kernel && reversible;

public:
  /// Sets the position, and gives the words for the caller to set.
  Word* restart(std::size_t position) {
    position_ = position;
    ready_ = 0;
    previous_ = {};
    first_ = aligned_first();
    return storage_ + first_;
  }

  [[nodiscard]] const Word* words() const { return storage_ + first_; }
  [[nodiscard]] std::size_t position() const { return position_; }

  P1068_ALWAYS_INLINE Word next_value() {
    if constexpr (tempers_ahead) {
      std::size_t at = position_;
      if (at >= ready_) [[unlikely]]
        at = temper_ahead();
      position_ = at + 1;
      return detail::in_register(tempered_[at]);
    } else {
      Word z = next_word();
      z ^= shift_right<Shape.u>(z) & Shape.d;
      z ^= shift_left<Shape.s>(z) & Shape.b;
      z ^= shift_left<Shape.t>(z) & Shape.c;
      return z ^ shift_right<Shape.l>(z);
    }
  }

  template <class Out> void fill(Out* out, std::size_t count) {
    if constexpr (tempers_ahead) {
      if (count >= short_batch) {
        prepare_for(count);
        position_ = kernels<twister_kernels<Word, standard>>().fill(Shape, aligned_words(),
                                                                    position_, out, count);
        return;
      }
      if (position_ + count <= ready_) {
        const Word* const values = tempered_ + std::exchange(position_, position_ + count);
        for (std::size_t i = 0; i < count; ++i)
          out[i] = static_cast<Out>(values[i]);
        return;
      }
    }
    for (std::size_t i = 0; i < count; ++i)
      out[i] = static_cast<Out>(next_value());
  }

  template <class Real>
    requires(standard && sizeof(Real) >= sizeof(Word))
  bool fill_uniform(Real* out, std::size_t count, const uniform_map<Real>& map) {
    constexpr std::size_t each = sizeof(Real) / sizeof(Word);
    if (count * each < short_batch || position_ % each != 0)
      return false;
    prepare_for(count * each);
    position_ = kernels<twister_uniform_kernels<Word, Real>>().fill(aligned_words(), position_, map,
                                                                    out, count);
    return true;
  }

  void skip(uint128 z) {
    if (z <= n - position_) [[likely]]
      position_ += static_cast<std::size_t>(z);
    else
      skip_blocks(z);
  }

  /// Changes to the equal state with position n. That fails only for a twister that is not
  /// reversible, between loading it with a position and its next block.
  [[nodiscard]] bool rewind() {
    if (position_ == n)
      return true;
    Word sequence[2 * n]; // the previous block, then this one
    for (std::size_t i = 0; i < n; ++i)
      sequence[n + i] = words()[i];
    if constexpr (reversible) {
      untwist(sequence);
    } else {
      if (!previous_.known)
        return false;
      for (std::size_t i = 0; i < n; ++i)
        sequence[i] = previous_.x[i];
    }
    const Word* const oldest = sequence + position_;
    std::memcpy(restart(n), oldest, n * sizeof(Word));
    return true;
  }

  /// Equal states give the same words, which n words decide.
  friend bool operator==(const twister_state& first, const twister_state& second) {
    twister_state x = first;
    twister_state y = second;
    for (std::size_t i = 0; i < n; ++i)
      if (x.next_word() != y.next_word())
        return false;
    return true;
  }

private:
  /// Below this many words, copying tempered ones beats a kernel.
  static constexpr std::size_t short_batch = 4 * short_engine_batch;

  static constexpr std::size_t padding = has_kernel ? twister_padding<Word> : 0;

  [[nodiscard]] std::size_t aligned_first() const {
    return has_kernel ? (0 - reinterpret_cast<std::uintptr_t>(storage_)) % 64 / sizeof(Word) : 0;
  }

  /// The kernels are fastest on words that start a cache line. `alignas` would make GCC warn at
  /// each engine that is passed by value, so a copy moves its words into place at its first use.
  Word* aligned_words() {
    const std::size_t first = aligned_first();
    if (first != first_) [[unlikely]]
      std::memmove(storage_ + first, storage_ + std::exchange(first_, first), n * sizeof(Word));
    return storage_ + first;
  }

  /// A kernel that goes on into another block leaves the tempered values behind.
  void prepare_for(std::size_t words) {
    if (words > n - position_)
      ready_ = 0;
  }

  /// The next word, untempered.
  Word next_word() {
    if (position_ >= n) [[unlikely]]
      twist();
    return words()[position_++];
  }

  /// Tempers the rest of the block, or the whole of the next, and returns the position there.
  P1068_NOINLINE std::size_t temper_ahead() {
    const std::size_t first = position_ % n;
    kernels<twister_kernels<Word, standard, isa::avx2>>().fill(Shape, aligned_words(), position_,
                                                               tempered_ + first, n - first);
    ready_ = n;
    return first;
  }

  template <isa Widest = isa::avx2> P1068_NOINLINE void twist() {
    Word* const x = aligned_words();
    if constexpr (!reversible) {
      for (std::size_t i = 0; i < n; ++i)
        previous_.x[i] = x[i];
      previous_.known = true;
    }
    if constexpr (has_kernel) {
      kernels<twister_kernels<Word, standard, Widest>>().twist(Shape, x);
    } else {
      for (std::size_t i = 0; i < n; ++i) {
        const Word y = (x[i] & upper) | (x[(i + 1) % n] & lower);
        x[i] = x[(i + m) % n] ^ (y >> 1) ^ ((y & 1) != 0 ? Shape.a : 0);
      }
    }
    position_ = 0;
    ready_ = 0;
  }

  /// Twisting is faster than jumping for fewer words than this.
  static constexpr uint128 least_jump = uint128{n} * n * Shape.w + 2 * n;

  P1068_NOINLINE void skip_blocks(uint128 z) {
    if (z >= least_jump) {
      // The last blocks are twisted, which leaves the position where single steps would.
      const uint128 words = (z / n - 1) * n;
      jump(words);
      z -= words;
    }
    auto left = static_cast<std::size_t>(z);
    for (const bool distant = left > 64 * n; left > n - position_;
         distant ? twist<isa::avx512>() : twist())
      left -= n - position_;
    position_ += left;
  }

  /// Moves the block `distance` words on: the sum of the windows of the sequence that the terms of
  /// t^distance select, modulo the characteristic polynomial (Haramoto et al., 2008).
  P1068_NOINLINE void jump(uint128 distance) {
    std::uint64_t terms[jump_polynomial_words(n * Shape.w)];
    twister_jump_polynomial({Shape.w, n, m, Shape.r, Shape.a}, distance, terms);

    const std::size_t position = position_;
    Word sum[n] = {};
    Word sequence[2 * n];
    for (std::size_t block = 0; block < Shape.w; ++block) {
      std::memcpy(sequence, words(), sizeof sum);
      twist();
      std::memcpy(sequence + n, words(), sizeof sum);
      kernels<twister_jump_kernels<Word>>().add_windows(terms, block * n, sequence, n, sum);
    }
    std::memcpy(restart(position), sum, sizeof sum);
  }

  /// Recovers sequence[0, n) from sequence[n, 2n). Step i of the twist reveals the upper bits of
  /// word i and the lower bits of word i + 1.
  static void untwist(Word* sequence) {
    const auto joined = [sequence](std::size_t i) {
      const Word twisted = sequence[i + n] ^ sequence[i + m];
      return static_cast<Word>((twisted & top_bit) != 0 ? (twisted ^ Shape.a) << 1 | 1
                                                        : twisted << 1);
    };
    for (std::size_t i = n; i-- > 0;)
      sequence[i] = (joined(i) & upper) | (i > 0 ? joined(i - 1) & lower : 0);
  }

  // Both arrays are left uninitialised, so that seeding writes each word once.
  Word storage_[n + 2 * padding];
  Word tempered_[tempers_ahead ? n : 1];
  std::size_t first_ = 0; ///< where the words start in `storage_`
  std::size_t position_ = n;
  std::size_t ready_ = 0; ///< n if `tempered_` is valid from the position on, else 0
  P1068_NO_UNIQUE_ADDRESS std::conditional_t<reversible, no_block, last_block> previous_;
};

} // namespace p1068::detail
