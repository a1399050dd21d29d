// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A multinomial row, by one of two methods. Categories of weight 0 take no part in either.
//
// With few trials, each picks its category by inversion. Otherwise the categories are the leaves of
// a heap, and each inner node, in order, shares its trials between its children by a binomial.
//
// So that rows can go across the lanes, each takes at least its share of uniforms, and discards
// what it does not use. The share is so large that few rows reject their way past it.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include <experimental/p1068/distributions/parts/row_distribution.hpp>
#include <experimental/p1068/distributions/parts/varying_feeds.hpp>
#include <experimental/p1068/kernels/count_law.hpp>
#include <experimental/p1068/kernels/row_laws.hpp>

namespace p1068::detail {

struct multinomial_law {
  enum class method : unsigned char {
    by_trials,
    across_rows,  ///< by the heap: a row to a lane
    within_a_row, ///< the same values, a node to a lane
  };

  /// Sorts out the categories that can occur, from probabilities that sum to 1.
  multinomial_law(std::uint64_t trial_count, const std::vector<double>& probabilities)
      : trials(trial_count), dimension(probabilities.size()) {
    for (std::size_t i = 0; i < dimension; ++i)
      if (pattern_of(probabilities[i]) << 1 != 0)
        categories.push_back(i);
    const std::size_t m = categories.size();
    heap.resize(2 * m);
    for (std::size_t k = 0; k < m; ++k)
      heap[m + k] = probabilities[categories[k]];
    chances.resize(m);
    if (trials <= (m <= 24 ? 20 * std::uint64_t{m - 1} : 4 * std::uint64_t{m})) {
      running_sums(heap.data() + m, m, chances.data());
    } else {
      weigh_heap(heap.data(), m, chances.data());
      const bool across = m <= 64 && trials < split_kernels::trials_limit;
      chosen = across ? method::across_rows : method::within_a_row;
      // A binomial of up to 1024 trials has a variance of at most 256, and so takes one uniform.
      // Others may take two for an attempt: there is room for two attempts each, and five to spare.
      padded = across && trials > 1024 && m > 1;
      share = padded ? 4 * (m - 1) + 10 : m - 1;
    }
  }

  /// The child of an inner node that gets its successes.
  [[nodiscard]] std::size_t lighter_child(std::size_t node) const {
    return 2 * node + (heap[2 * node + 1] < heap[2 * node] ? 1 : 0);
  }

  std::uint64_t trials;
  std::size_t dimension;
  method chosen = method::by_trials;
  bool padded = false; ///< whether a row may leave some of its share
  std::size_t share = 0;
  std::vector<std::size_t> categories;
  std::vector<double> heap;
  std::vector<double> chances; ///< of each inner node's successes, or the running sums
};

class multinomial_sampler : public stateless_rows {
  using binomial = varying_count_law<count_family::binomial>;
  using method = multinomial_law::method;

  static constexpr std::size_t width = split_kernels::most_rows;

public:
  void reserve(const multinomial_law& law) {
    const std::size_t m = law.categories.size();
    const bool across = law.chosen == method::across_rows;
    detail::make_room(counts_, across ? 2 * m * width : 3 * m);
    detail::make_room(uniforms_, across ? (law.share + 1) * width : 0);
  }

  template <class Int, class G>
  void fill(const multinomial_law& law, Int* out, std::size_t rows, G& g) {
    if (law.categories.size() != law.dimension)
      for (std::size_t i = 0; i < rows * law.dimension; ++i)
        out[i] = 0;
    if (law.chosen == method::by_trials)
      by_trials(law, out, rows, g);
    else if (law.chosen == method::within_a_row || rows < 3 + law.categories.size() / 16)
      within_rows(law, out, rows, g);
    else
      across_rows(law, out, rows, g);
  }

private:
  template <class Int>
  static void put_row(const multinomial_law& law, const std::uint64_t* leaves, std::size_t stride,
                      Int* row) {
    for (const std::size_t category : law.categories) {
      row[category] = static_cast<Int>(*leaves);
      leaves += stride;
    }
  }

  template <class Int, class G>
  P1068_NOINLINE void by_trials(const multinomial_law& law, Int* out, std::size_t rows, G& g) {
    using block = uniform_block<alias_law::shape, G, 8192>;
    block uniforms;
    const auto tally = kernels<tally_kernels>().tally;
    const std::size_t m = law.categories.size();
    std::uint64_t undrawn = law.trials * rows;
    std::size_t first = 0;
    std::size_t held = 0;
    for (; rows != 0; --rows, out += law.dimension) {
      for (std::size_t k = 0; k < m; ++k)
        counts_[k] = 0;
      for (std::uint64_t left = law.trials; left != 0;) {
        if (first == held) {
          held = undrawn < block::capacity ? static_cast<std::size_t>(undrawn) : block::capacity;
          uniforms.fill(g, first = 0, held);
          undrawn -= held;
        }
        const std::size_t count =
            left < held - first ? static_cast<std::size_t>(left) : held - first;
        tally(law.chances.data(), m - 1, uniforms.data() + first, count, counts_.data());
        first += count;
        left -= count;
      }
      put_row(law, counts_.data(), 1, out);
    }
  }

  template <class Int, class G>
  P1068_NOINLINE void across_rows(const multinomial_law& law, Int* out, std::size_t rows, G& g) {
    const std::size_t m = law.categories.size();
    const auto split = kernels<split_kernels>().split;
    const auto trials_at = [this](std::size_t node) { return counts_.data() + node * width; };
    double* const uniforms = uniforms_.data();
    std::size_t held = 0;
    const auto advance = [&](std::size_t used, std::size_t wanted) {
      held -= used;
      std::memmove(uniforms, uniforms + used, held * sizeof(double));
      if (held < wanted) {
        detail::fill_law_uniforms<binomial::shape>(g, uniforms + held, wanted - held);
        held = wanted;
      }
    };
    for (std::size_t used = 0; rows != 0;) {
      std::size_t count = rows < width ? rows : width;
      advance(used, count * law.share);
      uniform_share shares[width];
      for (std::size_t row = 0; row < count; ++row) {
        shares[row] = {row * law.share, (row + 1) * law.share};
        trials_at(1)[row] = law.trials;
      }
      for (std::size_t node = 1; node < m; ++node) {
        double chances[column::copies];
        for (double& chance : chances)
          chance = law.chances[node];
        const column columns[] = {{trials_at(node), ~std::size_t{0}}, {chances, 0}};
        const std::size_t child = law.lighter_child(node);
        // A row that outruns its share moves all later ones. It waits to be first, and goes alone.
        for (;;) {
          count = split({columns, 0, count, trials_at(child), law.trials}, uniforms, shares);
          if (count != 0)
            break;
          const std::size_t wanted = shares[0].end - shares[0].next + 1;
          advance(shares[0].next, wanted);
          shares[0] = {0, wanted};
          count = 1;
        }
        for (std::size_t row = 0; row < count; ++row)
          trials_at(child ^ 1)[row] = trials_at(node)[row] - trials_at(child)[row];
      }
      for (std::size_t row = 0; row < count; ++row, out += law.dimension)
        put_row(law, trials_at(m) + row, width, out);
      used = shares[count - 1].end;
      rows -= count;
    }
  }

  template <class Int, class G>
  P1068_NOINLINE void within_rows(const multinomial_law& law, Int* out, std::size_t rows, G& g) {
    const std::size_t m = law.categories.size();
    std::uint64_t* const trials = counts_.data();
    std::uint64_t* const successes = trials + 2 * m;
    const column columns[] = {{trials, ~std::size_t{0}}, {law.chances.data(), ~std::size_t{0}}};
    varying_feed<binomial, multinomial_sampler, G> feed(*this, g);
    for (; rows != 0; --rows, out += law.dimension) {
      trials[1] = law.trials;
      const std::size_t later = law.padded ? 0 : (rows - 1) * law.share;
      std::size_t taken = 0;
      for (std::size_t first = 1; first < m; first *= 2) {
        const std::size_t last = 2 * first < m ? 2 * first : m;
        taken += feed.run({columns, first, last, successes, law.trials}, later + m - last);
        for (std::size_t node = first; node < last; ++node) {
          const std::size_t child = law.lighter_child(node);
          trials[child] = successes[node];
          trials[child ^ 1] = trials[node] - successes[node];
        }
      }
      if (taken < law.share)
        detail::fill_law_uniforms<binomial::shape>(g, uniforms_.data(), law.share - taken);
      put_row(law, trials + m, 1, out);
    }
  }

  std::vector<std::uint64_t> counts_;
  std::vector<double> uniforms_;
};

} // namespace p1068::detail
