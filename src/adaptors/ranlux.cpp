// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The luxury skip as a modular multiplication, as in Sibidanov, "A revision of the
// subtract-with-borrow random number generators" (2017), with one block in each lane.

#include <experimental/p1068/kernels/ranlux.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET::ranlux {
namespace {

using V = single<u64>;
constexpr size_t lanes = lanes_of<V>;
constexpr size_t r = ranlux_digits;
constexpr size_t s = 10;
constexpr int digit_bits = 24;
constexpr u64 digit_mask = low_bits<digit_bits>;

/// A number in each lane, as columns that may exceed a digit or be negative until `carry` passes.
class long_number {
public:
  /// The columns are kept apart, so that the other members can stay in registers.
  using storage = V[3 * r + 2];

  /// x * y
  P1068_INLINE long_number(storage& columns, const V* x, const V* y) : columns_(columns) {
#pragma GCC unroll 2
    for (V& column : columns_) {
      column = u64{0};
      asm("" : "+m"(column)); // or the compiler calls a slower memset
    }
    // Four digits of x at a time stay in registers.
    for (size_t i = 0; i < r; i += 4) {
      const V four[] = {x[i], x[i + 1], x[i + 2], x[i + 3]};
      V pending[] = {columns_[i], columns_[i + 1], columns_[i + 2]};
#pragma GCC unroll 4
      for (size_t j = 0; j < r; ++j) {
        columns_[i + j] = pending[0] + mul_low_halves(four[0], y[j]);
        pending[0] = pending[1] + mul_low_halves(four[1], y[j]);
        pending[1] = pending[2] + mul_low_halves(four[2], y[j]);
        pending[2] = columns_[i + j + 3] + mul_low_halves(four[3], y[j]);
      }
#pragma GCC unroll 3
      for (size_t k = 0; k < 3; ++k)
        columns_[i + r + k] = pending[k];
    }
  }

  /// One step of Montgomery reduction, which is one step of the generator. Returns its value.
  P1068_INLINE V next() {
    const V low = columns_[first_] + carry_;
    const V y = -low & digit_mask;
    carry_ = carry_out(low + y);
    columns_[first_ + s] = columns_[first_ + s] - y;
    columns_[first_ + r] = columns_[first_ + r] + y;
    ++first_;
    return y;
  }

  P1068_INLINE void get_digits(V* digits) const {
    V carry = carry_;
    for (size_t i = 0; i < r; ++i) {
      const V column = columns_[first_ + i] + carry;
      digits[i] = column & digit_mask;
      carry = carry_out(column);
    }
  }

private:
  /// An arithmetic shift, which AVX2 lacks for these lanes.
  P1068_INLINE static V carry_out(V column) {
    constexpr u64 bias = u64{1} << 62;
    return ((column + bias) >> digit_bits) - (bias >> digit_bits);
  }

  storage& columns_;
  V carry_ = u64{0};
  size_t first_ = 0;
};

P1068_INLINE void residue_of(const ranlux_state& state, V* x) {
  i64 carry = state.carry;
  for (size_t i = 0; i < r; ++i) {
    carry += i64{state.digits[i]} - (i < s ? state.digits[r - s + i] : 0);
    x[i] = static_cast<u64>(carry) & digit_mask;
    carry >>= digit_bits;
  }
}

template <class Out>
P1068_INLINE void write_blocks(u64 (*digits)[lanes], size_t blocks, size_t used,
                               size_t digits_per_value, Out* out) {
  u64(*values)[lanes] = digits + r - used * digits_per_value;
  for (size_t i = 0; digits_per_value == 2 && i < used; ++i)
    store(values[i], load<V>(values[2 * i]) | load<V>(values[2 * i + 1]) << digit_bits);
  for (size_t i = 0; i < used; ++i)
#pragma GCC unroll 8
    for (size_t block = 0; block < blocks; ++block)
      out[block * used + i] = static_cast<Out>(values[i][block]);
}

P1068_KERNEL size_t fill_ranlux(const ranlux_factors& factors, ranlux_state& state, size_t blocks,
                                size_t used, size_t digits_per_value, output to) {
  V x[r];
  V factor[r + 1]; // and then the new digits, since a batch call's stack is limited
  residue_of(state, x);
  for (size_t done = 0; done < blocks; done += lanes) {
    for (size_t i = 0; i < r; ++i)
      factor[i] = done == 0 ? load<V>(factors.first[i]) : V(factors.onward[i][lanes - 1]);

    // Montgomery's product may be too large by the modulus. One more step removes that, unless
    // its value wraps around to the largest digit.
    long_number::storage columns;
    long_number product(columns, x, factor);
    for (size_t i = 0; i < r; ++i)
      product.next();
    if (any(product.next() == digit_mask))
      return done;
    product.get_digits(x);

    for (V& row : factor)
      row = product.next();
    auto* const digits = reinterpret_cast<u64(*)[lanes]>(factor);

    const size_t count = min(lanes, blocks - done);
    for (size_t i = 0; i < r; ++i)
      state.digits[i] = static_cast<u32>(digits[i][count - 1]);
    state.carry =
        (state.digits[r - s] - state.digits[0] - static_cast<u32>(digits[r][count - 1])) & 1;
    with_word_output<u32>(to, [&](auto* out) {
      write_blocks(digits, count, used, digits_per_value, out + done * used);
    });
  }
  return blocks;
}

} // namespace
} // namespace P1068_TARGET::ranlux

P1068_EXPORT_KERNELS(ranlux_kernels, ranlux::fill_ranlux)

} // namespace p1068::detail
