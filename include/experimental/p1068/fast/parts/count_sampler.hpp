// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The sampler (see distributions/parts/samplers.hpp) of the fast counts.

#include <cstddef>
#include <cstdint>
#include <span>

#include <experimental/p1068/fast/parts/sampler.hpp>
#include <experimental/p1068/kernels/fast/counts.hpp>

namespace p1068::detail {
namespace fast {

/// A generator of G's whole words.
template <class G> struct whole_words_of {
  using result_type = std::uint64_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT64_MAX; }

  P1068_ALWAYS_INLINE result_type operator()() { return detail::draw_whole_word(g); }
  void generate_random(std::span<result_type> words) {
    detail::draw_whole_words(g, reinterpret_cast<unsigned char*>(words.data()), words.size());
  }

  G& g;
};

struct count_sampler : stateless_sampler<count_sampler> {
  template <class G> P1068_ALWAYS_INLINE static std::uint64_t draw(const count_law& law, G& g) {
    whole_words_of<G> words{g};
    if (!law.is_wide)
      return law_sampler::draw(law.narrow, words);
    const std::uint64_t word = words();
    one_source<double> source{&word, 0};
    return one_lane_kernels<wide_count_kernels>().one(law.wide,
                                                      fast::normal<double>(source, 0).value);
  }

  template <class Out, class G>
  static void fill(const count_law& law, Out* out, std::size_t n, G& g) {
    if (!law.is_wide) {
      whole_words_of<G> words{g};
      law_sampler::fill(law.narrow, out, n, words);
    } else if (n >= 16 && rounds_to_nearest()) {
      fill_wide(law.wide, out, n, g);
    } else {
      for (std::size_t i = 0; i < n; ++i)
        out[i] = static_cast<Out>(draw(law, g));
    }
  }

  template <class G> static attempt_stride stride(const count_law& /*law*/) {
    return {draws_per_word<G>, false};
  }

private:
  template <class Out, class G>
  P1068_NOINLINE static void fill_wide(const wide_count_law& law, Out* out, std::size_t n, G& g) {
    constexpr std::size_t capacity = 512;
    alignas(64) double normals[capacity];
    detail::for_each_block(n, capacity, [&](std::size_t first, std::size_t count) {
      sampler<1>().fill(normal_law<double>(0.0, 1.0), normals, count, g);
      kernels<wide_count_kernels>().many(law, normals, count, out + first);
    });
  }
};

/// The parameters and checks of the `Released` Spec. Its own `set_up` comes with the distribution.
template <class Released, count_family Family> struct count_spec : Released {
  using sampler = count_sampler;
  using prepared = count_law;
  using varying_law = varying_count_law<Family>;
};

} // namespace fast

template <count_family Family, class G>
class varying_feed<fast::varying_count_law<Family>, fast::count_sampler, G> {
public:
  varying_feed(fast::count_sampler& /*sampler*/, G& g) : g_(g) {}

  void run(const varying_work& work, std::size_t /*later*/) {
    detail::for_each_block(work.last, capacity, [&](std::size_t first, std::size_t count) {
      alignas(64) unsigned char words[8 * capacity];
      alignas(64) double normals[capacity];
      detail::draw_whole_words(g_, words, count);
      kernels<fast::fixed_kernels<fast::normal_law<double>>>().many(
          {0.0, 1.0}, reinterpret_cast<const std::uint64_t*>(words), 0, count, normals);
      column columns[parameters];
      for (std::size_t k = 0; k < parameters; ++k) {
        columns[k] = work.columns[k];
        columns[k].data =
            static_cast<const char*>(columns[k].data) + 8 * (first & columns[k].index_mask);
      }
      output out = work.out;
      out.data = static_cast<char*>(out.data) + first * out.width;
      kernels<fast::varying_count_kernels<Family>>().many({columns, 0, count, out, work.limit},
                                                          words, normals);
    });
  }

private:
  static constexpr std::size_t capacity = fast::varying_count_kernels<Family>::capacity;
  static constexpr std::size_t parameters = Family == count_family::poisson ? 1 : 2;

  G& g_;
};

} // namespace p1068::detail
