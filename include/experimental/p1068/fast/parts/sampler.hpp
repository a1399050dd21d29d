// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The sampler (see distributions/parts/samplers.hpp) of the fast laws, and their Spec.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include <experimental/p1068/core/rounding.hpp>
#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/distributions/parts/varying_feeds.hpp>
#include <experimental/p1068/draws/whole_words.hpp>
#include <experimental/p1068/kernels/fast/laws.hpp>

namespace p1068::detail {
namespace fast {

/// A word that makes `Values` values, of which `used` have been drawn. With 0, there is none.
template <std::size_t Values> struct spare_word {
  std::uint64_t word = 0;
  unsigned used = 0;
};

template <> struct spare_word<1> {
  static constexpr std::uint64_t word = 0;
  static constexpr unsigned used = 0;
};

template <std::size_t PerWord> class sampler {
public:
  template <fast_law Law, class G> P1068_ALWAYS_INLINE auto draw(const Law& law, G& g) {
    if constexpr (PerWord == 1) {
      std::uint64_t words[Law::words];
      P1068_UNROLL(4)
      for (std::uint64_t& word : words)
        word = detail::draw_whole_word(g);
      return fast::value_at(law, words, 0);
    } else {
      const unsigned place = spare_.used % PerWord;
      const std::uint64_t word = place == 0 ? detail::draw_whole_word(g) : spare_.word;
      spare_ = {word, (place + 1) % unsigned{PerWord}};
      return fast::value_at(law, &word, place);
    }
  }

  template <fast_law Law, class G>
  void fill(const Law& law, typename Law::value* out, std::size_t n, G& g) {
    // A kernel has the compiler's leave to assume the default rounding mode.
    if (n >= short_batch && rounds_to_nearest())
      return fill_by_kernels(law, out, n, g);
    for (std::size_t i = 0; i < n; ++i)
      out[i] = draw(law, g);
  }

  /// Calls `use(words, first, done, count)` for blocks of n values in all, after `done` of them.
  /// The block starts with value `first` of those that the words make.
  template <fast_law Law, class G, class Use> void for_words(std::size_t n, G& g, Use use) {
    alignas(64) unsigned char bytes[8 * block_words];
    for (std::size_t done = 0, count = 0; done < n; done += count) {
      const std::size_t first = spare_.used;
      const std::size_t held = first != 0 ? 1 : 0;
      count = n - done < block<Law> - first ? n - done : block<Law> - first;
      const std::size_t words = (first + count + PerWord - 1) / PerWord * Law::words;
      std::memcpy(bytes, &spare_.word, 8);
      detail::draw_whole_words(g, bytes + 8 * held, words - held);
      if constexpr (PerWord != 1) {
        std::memcpy(&spare_.word, bytes + 8 * (words - 1), 8);
        spare_.used = static_cast<unsigned>((first + count) % PerWord);
      }
      use(reinterpret_cast<const std::uint64_t*>(bytes), first, done, count);
    }
  }

  template <class G, fast_law Law> static attempt_stride stride(const Law& /*law*/) {
    return {Law::words * draws_per_word<G>, false};
  }

  template <fast_law Law, class G> void skip(const Law& law, unsigned long long n, G& g) {
    for (; n != 0 && spare_.used != 0; --n)
      draw(law, g);
    detail::skip_words(g, uint128{n / PerWord} * stride<G>(law).words);
    for (n %= PerWord; n != 0; --n)
      draw(law, g);
  }

  friend bool operator==(const sampler& x, const sampler& y) {
    return x.spare_.used == y.spare_.used && (x.spare_.used == 0 || x.spare_.word == y.spare_.word);
  }

  template <class Writer> void write([[maybe_unused]] Writer& out) const {
    if constexpr (PerWord != 1) {
      out.put(spare_.used);
      if (spare_.used != 0)
        out.put(spare_.word);
    }
  }

  template <class Reader> bool read([[maybe_unused]] Reader& in) {
    if constexpr (PerWord != 1)
      return in.get_within(spare_.used, 0, PerWord - 1) &&
             (spare_.used == 0 || in.get(spare_.word));
    else
      return true;
  }

private:
  /// Below this many values, scalar calls beat a kernel.
  static constexpr std::size_t short_batch = 32;

  static constexpr std::size_t block_words = block_bytes / 8;

  /// The values in a block: whole vectors, whatever their width.
  template <class Law>
  static constexpr std::size_t block = block_words / Law::words / 64 * 64 * PerWord;

  template <class Law, class G>
  P1068_NOINLINE void fill_by_kernels(const Law& law, typename Law::value* out, std::size_t n,
                                      G& g) {
    if constexpr (own_engine<G> && requires { access::fill_uniform(g, out, n, law.map()); }) {
      for (; spare_.used != 0; --n)
        *out++ = draw(law, g);
      const std::size_t whole = n / PerWord * PerWord;
      if (access::fill_uniform(g, out, whole, law.map())) {
        if (whole != n)
          out[whole] = draw(law, g);
        return;
      }
    }
    const auto many = kernels<fixed_kernels<Law>>().many;
    for_words<Law>(n, g,
                   [&](const std::uint64_t* words, std::size_t first, std::size_t done,
                       std::size_t count) { many(law, words, first, count, out + done); });
  }

  P1068_NO_UNIQUE_ADDRESS spare_word<PerWord> spare_;
};

/// The parameters and checks of the `Released` Spec, with a fast law. `Kernel` is the law, or a
/// base of it whose kernel serves both.
template <class Released, class Law, class Kernel = Law> struct spec : Released {
  using sampler = fast::sampler<Law::values_per_word>;
  using prepared = Kernel;
  using varying_law = Law;

  P1068_ALWAYS_INLINE static void set_up(Kernel& law, auto... args) { law = Law(args...); }
};

template <template <class> class Released, template <class, class> class Law,
          template <class, class> class Kernel = Law>
struct real_spec {
  /// `long double` has no fast method, and takes the released one.
  template <class Real>
  using of =
      std::conditional_t<vector_real<Real>,
                         spec<Released<Real>, Law<Real, Real>, Kernel<Real, Real>>, Released<Real>>;
};

template <template <class> class Distribution, class RealType, template <class> class Released,
          template <class, class> class Law, template <class, class> class Kernel = Law>
using real_distribution = numeric_distribution<
    Distribution<RealType>, RealType,
    typename real_spec<Released, Law, Kernel>::template of<real_lane_of<RealType>>>;

} // namespace fast

template <class Law, std::size_t PerWord, class G>
class varying_feed<Law, fast::sampler<PerWord>, G> {
public:
  varying_feed(fast::sampler<PerWord>& sampler, G& g) : sampler_(sampler), g_(g) {}

  void run(const varying_work& work, std::size_t /*later*/) {
    const auto many = kernels<fast::varying_kernels<Law>>().many;
    sampler_.template for_words<Law>(
        work.last - work.first, g_,
        [&](const std::uint64_t* words, std::size_t first, std::size_t done, std::size_t count) {
          many({work.columns, work.first + done, work.first + done + count, work.out, 0}, words,
               first);
        });
  }

private:
  fast::sampler<PerWord>& sampler_;
  G& g_;
};

} // namespace p1068::detail
