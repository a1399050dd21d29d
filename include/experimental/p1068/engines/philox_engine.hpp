// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/engines/parts/engine_base.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/philox.hpp>

namespace p1068 {

/// C++26's counter-based engine, which skips any distance at once. [rand.eng.philox]
///
/// Each block of outputs is a hash of a counter, and the seed is the hash's key. Most programs use
/// it as `philox4x32` or `philox4x64`. It follows the draft with LWG 4134 and 4153. Source: Salmon,
/// Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (2011).
///
/// @code
/// stdx::philox4x64 philox(42);
/// philox.set_counter({7, 0, 0, 0}); // the part of the sequence for task 7
/// std::uint64_t bits = philox();
/// @endcode
///
/// @tparam UIntType The unsigned integer type of an output.
/// @tparam w The bits in an output: from 1 to all those of `UIntType`.
/// @tparam n The outputs in a block: 2 or 4.
/// @tparam r The rounds of the hash. At least 1.
/// @tparam consts `n` numbers: a multiplier and a round constant, in turn.
template <class UIntType, std::size_t w, std::size_t n, std::size_t r, UIntType... consts>
class philox_engine
    : public detail::engine_base<philox_engine<UIntType, w, n, r, consts...>, UIntType> {
  static_assert(std::is_unsigned_v<UIntType>, "UIntType must be an unsigned integer type");
  static_assert(n == 2 || n == 4, "n must be 2 or 4");
  static_assert(sizeof...(consts) == n, "there must be n constants");
  static_assert(r > 0, "there must be a round");
  static_assert(0 < w && w <= std::numeric_limits<UIntType>::digits, "w must fit UIntType");

#if defined(__cpp_lib_philox_engine)
  using host_engine = std::philox_engine<UIntType, w, n, r, consts...>;
#endif
  using word = detail::word_for<detail::low_bits<w>>;
  static constexpr auto mask = static_cast<word>(detail::low_bits<w>);

  static constexpr std::array<UIntType, n / 2> every_other_constant(std::size_t first) {
    const UIntType all[] = {consts...};
    std::array<UIntType, n / 2> chosen{};
    for (std::size_t k = 0; k < n / 2; ++k)
      chosen[k] = all[2 * k + first];
    return chosen;
  }

public:
  using result_type = UIntType;

  static constexpr std::size_t word_size = w;
  static constexpr std::size_t word_count = n;
  static constexpr std::size_t round_count = r;
  /// The first of each pair in `consts`.
  static constexpr std::array<result_type, n / 2> multipliers = every_other_constant(0);
  /// The second of each pair in `consts`.
  static constexpr std::array<result_type, n / 2> round_consts = every_other_constant(1);
  static constexpr result_type default_seed = static_cast<result_type>(20111115U);
  static constexpr bool jumps = true;

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return mask; }

  philox_engine() : philox_engine(default_seed) {}
  explicit philox_engine(result_type value) { keys_[0] = static_cast<word>(value & mask); }
  template <detail::seed_sequence_for<result_type> Sseq> explicit philox_engine(Sseq& q) {
    detail::words_from_sequence<w, n / 2>(q, keys_.data());
  }

#if defined(__cpp_lib_philox_engine)
  template <std::same_as<host_engine> Host>
  explicit philox_engine(const Host& host)
      : philox_engine(detail::convert_engine<philox_engine>(host)) {}
#endif

  void seed(result_type value = default_seed) { *this = philox_engine(value); }
  template <detail::seed_sequence_for<result_type> Sseq> void seed(Sseq& q) {
    *this = philox_engine(q);
  }

  /// Moves to the first output of a block, and keeps the seed.
  ///
  /// @param counter The block's number in base 2^w, with the most significant digit first.
  void set_counter(const std::array<result_type, n>& counter) {
    for (std::size_t j = 0; j < n; ++j)
      counter_[j] = static_cast<word>(counter[n - 1 - j] & mask);
    index_ = n - 1;
  }

  using detail::engine_base<philox_engine, UIntType>::operator();
  result_type operator()() {
    if (++index_ == n) {
      next_block();
      index_ = 0;
    }
    return static_cast<result_type>(block_[index_]);
  }

  friend bool operator==(const philox_engine& x, const philox_engine& y) {
    return x.keys_ == y.keys_ && x.counter_ == y.counter_ && x.index_ == y.index_;
  }

private:
  friend detail::access;

  void next_block() {
    using product = std::conditional_t<w <= 32, std::uint64_t, detail::uint128>;
    std::array<word, n> x = counter_;
    std::array<word, n / 2> keys = keys_;
    P1068_UNROLL(16)
    for (std::size_t round = 0; round < r; ++round) {
      const std::array<word, n> last = x;
      P1068_UNROLL(2)
      for (std::size_t k = 0; k < n / 2; ++k) {
        const product full = product{last[n - 2 - 2 * k]} * (multipliers[k] & mask);
        x[2 * k] = static_cast<word>((full >> w) ^ keys[k] ^ last[2 * k + 1]);
        x[2 * k + 1] = static_cast<word>(full) & mask;
        keys[k] = static_cast<word>((keys[k] + round_consts[k]) & mask);
      }
    }
    block_ = x;
    for (word& digit : counter_) {
      digit = (digit + 1) & mask;
      if (digit != 0)
        break;
    }
  }

  void add_to_counter(detail::uint128 blocks) {
    for (word& digit : counter_) {
      blocks += digit;
      digit = static_cast<word>(blocks) & mask;
      blocks >>= w;
    }
  }

  template <class Word> void fill(Word* out, std::size_t count) {
    if (count < 4 * n || std::endian::native != std::endian::little)
      return this->fill_by_steps(out, count);
    const std::size_t ready = n - 1 - index_;
    this->fill_by_steps(out, ready);
    const std::size_t whole = (count - ready) / n * n;
    detail::fill_widening<word>(out + ready, whole, [this](auto* words, std::size_t size) {
      this->fill_blocks(words, size / n);
    });
    this->fill_by_steps(out + ready + whole, count - ready - whole);
  }

  template <class Word> void fill_blocks(Word* out, std::size_t blocks) {
    detail::philox_run run{w, r, {}, {}, {}, {}};
    for (std::size_t k = 0; k < n / 2; ++k) {
      run.multipliers[k] = multipliers[k];
      run.round_consts[k] = round_consts[k];
      run.keys[k] = keys_[k];
    }
    while (blocks > 0) {
      const std::uint64_t before_carry = mask - counter_[0];
      const auto count =
          static_cast<std::size_t>(blocks <= before_carry ? blocks : before_carry + 1);
      for (std::size_t j = 0; j < n; ++j)
        run.counter[j] = counter_[j];
      detail::kernels<detail::philox_kernels<word, n>>().fill(run, count, out);
      add_to_counter(count);
      out += count * n;
      blocks -= count;
    }
  }

  void skip(detail::uint128 count) {
    const std::size_t ready = n - 1 - index_;
    if (count <= ready) {
      index_ += static_cast<std::size_t>(count);
      return;
    }
    add_to_counter((count - ready - 1) / n);
    next_block();
    index_ = static_cast<std::size_t>((count - ready - 1) % n);
  }

  template <class Writer> void write(Writer& out) const {
    for (const word key : keys_)
      out.put(key);
    for (const word digit : counter_)
      out.put(digit);
    out.put(index_);
  }

  template <class Reader> bool read(Reader& in) {
    for (word& key : keys_)
      if (!in.get_within(key, 0, mask))
        return false;
    for (word& digit : counter_)
      if (!in.get_within(digit, 0, mask))
        return false;
    // The block in use came from the counter before this one.
    for (word& digit : counter_) {
      digit = (digit - 1) & mask;
      if (digit != mask)
        break;
    }
    next_block();
    return in.get_within(index_, 0, n - 1);
  }

  std::array<word, n> counter_{};
  std::array<word, n / 2> keys_{};
  std::array<word, n> block_{};
  std::size_t index_ = n - 1;
};

/// Philox with 32-bit outputs. Its period is 2^130.
using philox4x32 =
    philox_engine<std::uint_fast32_t, 32, 4, 10, 0xCD9E8D57, 0x9E3779B9, 0xD2511F53, 0xBB67AE85>;
/// Philox with 64-bit outputs. Its period is 2^258.
using philox4x64 = philox_engine<std::uint_fast64_t, 64, 4, 10, 0xCA5A826395121157,
                                 0x9E3779B97F4A7C15, 0xD2E7470EE14C6C93, 0xBB67AE8584CAA73B>;

} // namespace p1068
