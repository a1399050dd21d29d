// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// xsimd's registers for this target, and portable forms of the operations that xsimd does not do as
// fast and as exactly in all of versions 8 to 14. avx512.hpp, avx2.hpp, sse2.hpp and neon.hpp
// overload those that have better instructions. Why each is not xsimd's:
//
//   reinterpret            bitwise_cast changed its template argument between versions
//   shuffle, unzip         xsimd 8 has no shuffle of two registers, and its zips keep to 128 bits
//   negation               it is 0 - x on AVX-512, which loses the sign of a zero
//   multiply               64-bit lanes go through scalar registers on SSE2 and NEON
//   shifts                 NEON branches on a count that is no constant; AVX-512's counts for each
//                          lane, and AVX2's signed 64-bit lanes, take three times the instructions
//   less, negate           AVX2's unsigned lanes, and in xsimd 8 its masks, are split in two
//   kept_or_zero           select takes a blend where an `and` will do
//   to_real                x86's 64-bit lanes take up to three times the instructions
//   load_widened, store    converting loads take three times the instructions, and xsimd 8 has no
//                          narrowing instruction
//   gather                 later versions use the instruction (see indices_in_memory)
//   the others             xsimd 8 lacks them: a mask's bits, rotations, compression, partial
//                          loads, tables in registers, widening products and three-way logic

#include <utility>

#include <xsimd/xsimd.hpp>

#include "simd/one_lane.hpp"

namespace p1068::detail::P1068_TARGET::native {

#if defined(P1068_TARGET_AVX512)
using arch = xsimd::avx512bw;
#elif defined(P1068_TARGET_AVX2)
using arch = xsimd::fma3<xsimd::avx2>;
#elif defined(P1068_TARGET_SSE2)
using arch = xsimd::sse2;
#else
using arch = xsimd::neon64;
#endif

template <class T> using reg = xsimd::batch<T, arch>;
template <class T> using reg_mask = xsimd::batch_bool<T, arch>;
template <class T> inline constexpr size_t lanes = reg<T>::size;
inline constexpr size_t register_bytes = sizeof(reg<u32>);

/// The compiler's own vector type, for its shuffles and conversions.
template <class T, size_t N = lanes<T>> struct builtin {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops a dependent vector_size from an alias
  typedef T type __attribute__((vector_size(N * sizeof(T))));
};

template <class T> P1068_INLINE auto unwrap(reg<T> x) {
  return __builtin_bit_cast(typename builtin<T>::type, x.data);
}

template <class T, class Vector> P1068_INLINE reg<T> wrap(Vector x) {
  return reg<T>(__builtin_bit_cast(typename reg<T>::register_type, x));
}

template <class U, class T> P1068_INLINE reg<U> reinterpret(reg<T> x) { return wrap<U>(x.data); }

template <class U, class T> P1068_INLINE reg_mask<U> reinterpret(reg_mask<T> x) {
  return reg_mask<U>(__builtin_bit_cast(typename reg_mask<U>::register_type, x.data));
}

template <class T> P1068_INLINE reg<T> load(const void* from) {
  return reg<T>::load_unaligned(static_cast<const T*>(from));
}

/// Lane j of the result is lane Pick(j) of a and b together.
template <class Pick, class T, size_t... J>
P1068_INLINE reg<T> shuffle(reg<T> a, reg<T> b, std::index_sequence<J...> /*lanes*/) {
#if defined(__clang__)
  return wrap<T>(__builtin_shufflevector(unwrap(a), unwrap(b), Pick::source(J)...));
#else
  using indices = typename builtin<unsigned_of<T>>::type;
  return wrap<T>(__builtin_shuffle(unwrap(a), unwrap(b), indices{Pick::source(J)...}));
#endif
}

template <class Pick, class T> P1068_INLINE reg<T> shuffle(reg<T> a, reg<T> b) {
  return shuffle<Pick>(a, b, std::make_index_sequence<lanes<T>>());
}

/// Alternates the lanes of two registers, from lane `First` on.
template <size_t Lanes, size_t First> struct pick_zipped {
  static constexpr size_t source(size_t j) { return First + j / 2 + j % 2 * Lanes; }
};

struct pick_neighbour {
  static constexpr size_t source(size_t j) { return j ^ 1; }
};

/// pick_zipped on pairs of lanes, and each pair backwards.
template <size_t Lanes, size_t First> struct pick_zipped_pairs {
  static constexpr size_t source(size_t j) {
    return (2 * pick_zipped<Lanes / 2, First / 2>::source(j / 2) + j % 2) ^ 1;
  }
};

/// From each pair of lanes, lane `Half` of the first register and then of the second.
template <size_t Lanes, size_t Half> struct pick_halves {
  static constexpr size_t source(size_t j) { return j / 2 * 2 + Half + j % 2 * Lanes; }
};

/// From each four lanes, lanes `Half` and `Half` + 2 of the first register and then of the second.
template <size_t Lanes, size_t Half> struct pick_words {
  static constexpr size_t source(size_t j) {
    return j / 4 * 4 + j % 2 * 2 + Half + j / 2 % 2 * Lanes;
  }
};

/// Lane `Half` of each pair, with no move across 128 bits. For four lanes there it is pick_words.
template <size_t Lanes, size_t Half> struct pick_unzipped {
  static constexpr size_t source(size_t j) {
    return Lanes * 4 == register_bytes ? pick_words<Lanes, Half>::source(j)
                                       : pick_halves<Lanes, Half>::source(j);
  }
};

/// Undoes that: zips the lower or the upper half of each 128 bits.
template <size_t Lanes, size_t Half> struct pick_rezipped {
  static constexpr size_t source(size_t j) {
    constexpr size_t group = Lanes * 16 / register_bytes;
    return j / group * group + Half * group / 2 + j % group / 2 + j % 2 * Lanes;
  }
};

/// Builds a column of an N-column table, adding the table's register `Part` to those before it.
template <size_t Lanes, size_t N, size_t Column, size_t Part> struct pick_column {
  static constexpr size_t source(size_t j) {
    const size_t element = j * N + Column;
    if (element / Lanes == Part)
      return Lanes + element % Lanes;
    return Part == 1 && element < Lanes ? element : j;
  }
};

// Portable forms.

template <class T> P1068_INLINE reg<T> bit_select(reg<T> mask, reg<T> yes, reg<T> no) {
  return no ^ ((no ^ yes) & mask);
}
template <class T> P1068_INLINE reg<T> xor_and(reg<T> a, reg<T> b, reg<T> c) { return a ^ (b & c); }

template <class T> P1068_INLINE reg<T> xor_if_odd(reg<T> flag, reg<T> a, reg<T> b) {
  return a ^ (b & (reg<T>(T{0}) - (flag & reg<T>(T{1}))));
}

template <class T> P1068_INLINE reg<T> multiply(reg<T> a, reg<T> b) {
  return wrap<T>(unwrap(a) * unwrap(b));
}
template <class T> P1068_INLINE reg<T> shift_left(reg<T> x, int count) {
  return wrap<T>(unwrap(x) << count);
}
template <class T> P1068_INLINE reg<T> shift_right(reg<T> x, int count) {
  return wrap<T>(unwrap(x) >> count);
}

template <class T> P1068_INLINE reg<T> shift_right_by(reg<T> x, reg<T> count) {
  return wrap<T>(unwrap(x) >> unwrap(count));
}

template <class T> P1068_INLINE reg<T> rotate_right(reg<T> x, reg<T> count) {
  return wrap<T>(unwrap(x) >> unwrap(count) | unwrap(x) << (-unwrap(count) & T{8 * sizeof(T) - 1}));
}

template <class T> P1068_INLINE reg_mask<T> less(reg<T> a, reg<T> b) {
  if constexpr (std::is_floating_point_v<T> || register_bytes == 64)
    return a < b;
  else
    return reg_mask<T>(
        __builtin_bit_cast(typename reg_mask<T>::register_type, unwrap(a) < unwrap(b)));
}

/// xsimd 8 splits an AVX2 mask in two for this.
template <class T> P1068_INLINE reg_mask<T> negate(reg_mask<T> mask) {
  if constexpr (register_bytes == 64)
    return ~mask;
  else
    return reg_mask<T>(
        __builtin_bit_cast(typename reg_mask<T>::register_type, ~unwrap(wrap<u64>(mask.data))));
}

template <class T> P1068_INLINE reg<T> kept_or_zero(reg_mask<T> kept, reg<T> x) {
  if constexpr (register_bytes == 64)
    return xsimd::select(kept, x, reg<T>(T{0}));
  else
    return x & wrap<T>(kept.data);
}

template <class T> P1068_INLINE reg<T> count_if(reg_mask<T> mask, reg<T> count) {
  return count - wrap<T>(mask.data);
}

template <class T> P1068_INLINE reg<real_of<T>> to_real(reg<T> x) {
  if constexpr (sizeof(T) == 4)
    return xsimd::batch_cast<float>(x);
  else
    return wrap<double>(__builtin_convertvector(unwrap(x), builtin<double>::type));
}

template <class T> P1068_INLINE reg<real_of<T>> to_fraction(reg<T> x) {
  return to_real(x) * reg<real_of<T>>(word_step<real_of<T>>);
}

#if !defined(P1068_TARGET_SSE2) // where xsimd would not fuse it
template <class T> P1068_INLINE reg<T> fma(reg<T> a, reg<T> b, reg<T> c) {
  return xsimd::fma(a, b, c);
}
#endif

template <class T> P1068_INLINE reg<T> divide(reg<T> a, reg<T> b) { return a / b; }
template <class T> P1068_INLINE reg<T> square_root(reg<T> x) { return xsimd::sqrt(x); }
template <class T> P1068_INLINE reg<T> floor(reg<T> x) { return xsimd::floor(x); }

template <class T> P1068_INLINE reg<T> low_halves(reg<T> even, reg<T> odd) {
  return shuffle<pick_halves<lanes<T>, 0>>(even, odd);
}
template <class T> P1068_INLINE reg<T> high_halves(reg<T> even, reg<T> odd) {
  return shuffle<pick_halves<lanes<T>, 1>>(even, odd);
}

/// Gathers use plain loads. The instruction is no faster on most CPUs, and three times slower on
/// those with the microcode against Downfall. Indices go through memory, which spares the
/// arithmetic units the work of extracting them.
template <class Index> class indices_in_memory {
public:
  P1068_INLINE explicit indices_in_memory(reg<Index> index) {
#if defined(P1068_TARGET_AVX512)
    // Skylake cannot forward the upper half of a 64-byte store to a narrow load.
    _mm256_storeu_epi64(at_, _mm512_castsi512_si256(index));
    asm("" : "+m"(at_)); // or Clang joins the two
    _mm256_storeu_epi64(at_ + lanes<Index> / 2, _mm512_extracti64x4_epi64(index, 1));
#else
    index.store_unaligned(at_);
#endif
    asm("" : "+m"(at_));
  }
  P1068_INLINE Index operator[](size_t lane) const { return at_[lane]; }

private:
  alignas(register_bytes) Index at_[lanes<Index>];
};

template <class T, class Index> P1068_INLINE reg<T> gather(const T* table, reg<Index> index) {
  const indices_in_memory<Index> indices(index);
  typename builtin<T>::type values{};
  for (size_t j = 0; j < lanes<T>; ++j)
    values[j] = table[indices[j]];
  return wrap<T>(values);
}

/// table[i] and table[i + 1], for the index i in every other lane from `first`.
template <class T>
P1068_INLINE reg<T> load_pairs(const T* table, const indices_in_memory<u64>& at, size_t first) {
  return load<T>(table + at[first]);
}

template <class T, class Index> P1068_INLINE reg<T> lookup16(const T* table, reg<Index> index) {
  return gather(table, index & reg<Index>(15));
}

template <class T> P1068_INLINE reg<T> compress(reg<T> x, u64 keep) {
  T kept[lanes<T>] = {};
  const auto values = unwrap(x);
  size_t count = 0;
  for (size_t j = 0; j < lanes<T>; ++j) {
    kept[count] = values[j];
    count += keep >> j & 1;
  }
  return load<T>(kept);
}

template <class T> P1068_INLINE reg<T> load_first(const void* from, size_t count, reg<T> rest) {
  auto values = unwrap(rest);
  for (size_t j = 0; j < lanes<T>; ++j)
    if (j < count)
      values[j] = P1068_TARGET::load<T>(static_cast<const T*>(from) + j);
  return wrap<T>(values);
}

/// Loads half a register of u32 into u64 lanes.
template <class Word> P1068_INLINE reg<u64> load_widened(const Word* from) {
  typename builtin<Word, lanes<u64>>::type half;
  std::memcpy(&half, from, sizeof half);
  return wrap<u64>(__builtin_convertvector(half, builtin<u64>::type));
}

template <class T> struct as {};

template <class T> P1068_INLINE reg<T> load_bools(as<T> /*type*/, const bool* from) {
  typename builtin<unsigned char, lanes<T>>::type bytes;
  std::memcpy(&bytes, from, sizeof bytes);
  return wrap<T>(__builtin_convertvector(bytes, typename builtin<T>::type));
}

/// One lane of each pair in two registers.
template <size_t Half, class T> P1068_INLINE reg<T> unzip(reg<T> a, reg<T> b) {
  return shuffle<pick_column<lanes<T>, 2, Half, 1>>(a, b);
}

/// Converts two registers to one of a type half as wide.
template <class T> P1068_INLINE reg<float> to_floats(reg<T> first, reg<T> second) {
  using half = typename builtin<float, lanes<T>>::type;
  const half halves[] = {__builtin_convertvector(unwrap(first), half),
                         __builtin_convertvector(unwrap(second), half)};
  return load<float>(halves);
}

template <class Out, class T> P1068_INLINE void store(as<Out> /*type*/, void* to, reg<T> x) {
  if constexpr (sizeof(Out) == sizeof(T)) {
    x.store_unaligned(static_cast<T*>(to));
  } else {
    const auto converted =
        __builtin_convertvector(unwrap(x), typename builtin<Out, lanes<T>>::type);
    std::memcpy(to, &converted, sizeof converted);
  }
}

} // namespace p1068::detail::P1068_TARGET::native
