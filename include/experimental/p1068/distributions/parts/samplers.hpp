// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A sampler draws from a law, and holds whatever state a distribution has beyond its parameters:
//
//   draw(law, g)                 one value
//   fill(law, out, n, g)         n values
//   stride<G>(law)               how attempts use the generator
//   attempts(law, out, n, g)     n attempts; returns the number of values
//   skip(law, n, g)              n values, unseen; only if attempts are fixed and never rejected
//   ==, write(out), read(in)

#include <cstddef>
#include <type_traits>
#include <utility>

#include <experimental/p1068/draws/canonical.hpp>
#include <experimental/p1068/draws/law_uniforms.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

struct attempt_stride {
  std::size_t words; ///< that each attempt takes, or 0 if that varies
  bool rejects;
};

/// What the samplers without state share.
template <class Sampler> struct stateless_sampler {
  template <class Law, class G> static void skip(const Law& law, unsigned long long n, G& g) {
    detail::skip_words(g, uint128{n} * Sampler::template stride<G>(law).words);
  }

  friend bool operator==(const stateless_sampler&, const stateless_sampler&) = default;
  template <class Writer> void write(Writer& /*out*/) const {}
  template <class Reader> bool read(Reader& /*in*/) { return true; }
};

template <class Law>
P1068_ALWAYS_INLINE constexpr std::size_t uniforms_per_attempt([[maybe_unused]] const Law& law) {
  if constexpr (requires { law.uniforms; })
    return law.uniforms;
  else
    return Law::shape::uniforms;
}

template <class Law> constexpr bool may_reject([[maybe_unused]] const Law& law) {
  if constexpr (requires { law.rejects; })
    return law.rejects;
  else
    return Law::shape::rejects;
}

/// Runs n attempts through the kernel `many`, a block at a time, and returns the number of values.
template <class Law, class Many, class Out, class G>
P1068_NOINLINE std::size_t run_law(const Law& law, Many many, Out* out, std::size_t n, G& g) {
  // Words need no second buffer, which leaves stack for more of them, unless the law is a table.
  constexpr std::size_t word_bytes = 11264 - sizeof(Law) / 1024 * 1024;
  using block_type =
      uniform_block<typename Law::shape, G, fills_a_real<G, uniform_of<Law>> ? word_bytes : 4096>;
  block_type uniforms;
  constexpr std::size_t capacity = block_type::capacity;
  const std::size_t each = detail::uniforms_per_attempt(law);
  // Whole vectors of attempts, whatever their width.
  const std::size_t block = n * each <= capacity ? n : capacity / each / 64 * 64;
  std::size_t made = 0;
  for (std::size_t count = 0; n != 0; n -= count) {
    count = n < block ? n : block;
    made += many(law, uniforms.draw(g, count * each), count, out + made);
  }
  return made;
}

/// The same through a table of the law's results, which is on the stack only while it is used.
template <class Law, class Out, class G>
P1068_NOINLINE std::size_t run_guided(const Law& law, Out* out, std::size_t n, G& g) {
  const auto& table = kernels<typename Law::guide::kernel_table>();
  typename Law::guide guide;
  table.make(guide, law);
  return detail::run_law(guide, table.many, out, n, g);
}

template <class Law, class G> attempt_stride stride_of(const Law& law) {
  return {detail::uniforms_per_attempt(law) * canonical_of<uniform_of<Law>, G>::draws,
          detail::may_reject(law)};
}

/// Below this many values, scalar calls beat a batch.
inline constexpr std::size_t short_law_batch = 6;

/// The sampler of a law with law_kernels.
struct law_sampler : stateless_sampler<law_sampler> {
  template <transform_law Law, class G>
  P1068_ALWAYS_INLINE static value_of<Law> draw(const Law& law, G& g) {
    const auto& table = one_lane_kernels<law_kernels<Law>>();
    return table.one(law, detail::draw_law_uniform<typename Law::shape>(g));
  }

  template <class Law, class G> P1068_OPTIMISED static value_of<Law> draw(const Law& law, G& g) {
    for (;;) {
      uniform_of<Law> uniforms[Law::shape::uniforms];
      const std::size_t count = detail::uniforms_per_attempt(law);
      std::size_t i = 0;
      do
        uniforms[i] = detail::draw_law_uniform<typename Law::shape>(g);
      while (++i < count);
      const auto result = one_lane_kernels<law_kernels<Law>>().one(law, uniforms);
      if (!Law::shape::rejects || result.accepted)
        return result.value;
    }
  }

  // No more attempts than there are values missing, so the generator is never drawn too often.
  template <class Law, class Out, class G>
  static void fill(const Law& law, Out* out, std::size_t n, G& g) {
    std::size_t made = 0;
    while (n - made >= short_law_batch)
      made += attempts(law, out + made, n - made, g);
    for (; made < n; ++made)
      out[made] = static_cast<Out>(draw(law, g));
  }

  template <class G, class Law> static attempt_stride stride(const Law& law) {
    return detail::stride_of<Law, G>(law);
  }

  template <class Law, class Out, class G>
  static std::size_t attempts(const Law& law, Out* out, std::size_t n, G& g) {
    if constexpr (requires { typename Law::guide; }) {
      if (Law::guide::suits(law, n))
        return detail::run_guided(law, out, n, g);
    }
    return detail::run_law(law, kernels<law_kernels<Law>>().many, out, n, g);
  }
};

/// The sampler of a law with pair_kernels. It keeps the second standard normal of a pair, which
/// suits whatever parameters the next call brings.
template <class Real> class pair_sampler {
public:
  template <class Law, class G> P1068_OPTIMISED Real draw(const Law& law, G& g) {
    const auto& table = one_lane_kernels<pair_kernels<Law>>();
    if (has_spare_) {
      has_spare_ = false;
      return table.second(law, spare_);
    }
    const Real radius = detail::draw_law_uniform<typename Law::shape>(g);
    const Real angle = detail::draw_law_uniform<typename Law::shape>(g);
    has_spare_ = true;
    return table.first(law, radius, angle, spare_);
  }

  template <class Law, class G> void fill(const Law& law, Real* out, std::size_t n, G& g) {
    for (std::size_t made = 0; made < n;) {
      if (has_spare_ || n - made < 2 * short_law_batch)
        out[made++] = draw(law, g);
      else
        made +=
            detail::run_law(law, kernels<pair_kernels<Law>>().many, out + made, (n - made) / 2, g);
    }
  }

  template <class G, class Law> static attempt_stride stride(const Law& law) {
    return detail::stride_of<Law, G>(law);
  }

  template <class Law, class G> void skip(const Law& law, unsigned long long n, G& g) {
    if (n != 0 && std::exchange(has_spare_, false))
      --n;
    detail::skip_words(g, uint128{n / 2} * stride<G>(law).words);
    if (n % 2 != 0)
      draw(law, g);
  }

  friend bool operator==(const pair_sampler& x, const pair_sampler& y) {
    return x.has_spare_ == y.has_spare_ && (!x.has_spare_ || x.spare_ == y.spare_);
  }

  template <class Writer> void write(Writer& out) const {
    out.put(unsigned{has_spare_});
    if (has_spare_)
      out.put(spare_);
  }

  template <class Reader> bool read(Reader& in) {
    constexpr Real largest = 20; // no uniform is small enough to give more
    unsigned flag = 0;
    if (!in.get_within(flag, 0, 1))
      return false;
    has_spare_ = flag != 0;
    return !has_spare_ || (in.get(spare_) && -largest < spare_ && spare_ < largest);
  }

private:
  Real spare_ = 0;
  bool has_spare_ = false;
};

} // namespace p1068::detail
