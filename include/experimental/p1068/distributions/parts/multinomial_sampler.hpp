// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A multinomial row, by one of two methods. Categories of weight 0 take no part in either.
//
// With few trials, each picks its category by inversion. Otherwise the categories are the leaves of
// a heap, and each inner node, in order, shares its trials between its children by a binomial.

#include <cstddef>
#include <cstdint>
#include <vector>

#include <experimental/p1068/distributions/parts/row_distribution.hpp>
#include <experimental/p1068/distributions/parts/varying_feeds.hpp>
#include <experimental/p1068/kernels/count_law.hpp>
#include <experimental/p1068/kernels/row_laws.hpp>

namespace p1068::detail {

struct multinomial_law {
  enum class method : unsigned char {
    by_trials,
    across_rows,  ///< by the heap, where no binomial can reject: a row to a lane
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
      // A binomial of up to 1024 trials has a variance of at most 256, and so takes one uniform.
      chosen = trials <= 1024 && m <= 64 ? method::across_rows : method::within_a_row;
    }
  }

  /// The child of an inner node that gets its successes.
  [[nodiscard]] std::size_t lighter_child(std::size_t node) const {
    return 2 * node + (heap[2 * node + 1] < heap[2 * node] ? 1 : 0);
  }

  std::uint64_t trials;
  std::size_t dimension;
  method chosen = method::by_trials;
  std::vector<std::size_t> categories;
  std::vector<double> heap;
  std::vector<double> chances; ///< of each inner node's successes, or the running sums
};

class multinomial_sampler : public stateless_rows {
  using binomial = varying_count_law<count_family::binomial>;
  using method = multinomial_law::method;

  /// The rows that go across the lanes at a time.
  static constexpr std::size_t width = 64;

public:
  void reserve(const multinomial_law& law) {
    const std::size_t m = law.categories.size();
    const bool across = law.chosen == method::across_rows;
    detail::make_room(counts_, across ? 2 * m * width : 3 * m);
    detail::make_room(uniforms_, across ? m * width : 0);
  }

  template <class Int, class G>
  void fill(const multinomial_law& law, Int* out, std::size_t rows, G& g) {
    if (law.categories.size() != law.dimension)
      for (std::size_t i = 0; i < rows * law.dimension; ++i)
        out[i] = 0;
    if (law.chosen == method::by_trials)
      by_trials(law, out, rows, g);
    else if (law.chosen == method::within_a_row)
      within_rows(law, out, rows, g);
    else
      detail::for_each_block(rows, width, [&](std::size_t first, std::size_t count) {
        across_rows(law, out + first * law.dimension, count, g);
      });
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
  void across_rows(const multinomial_law& law, Int* out, std::size_t rows, G& g) {
    const std::size_t m = law.categories.size();
    detail::fill_law_uniforms<binomial::shape>(g, uniforms_.data(), rows * (m - 1));
    const auto trials_at = [this](std::size_t node) { return counts_.data() + node * width; };
    for (std::size_t row = 0; row < rows; ++row)
      trials_at(1)[row] = law.trials;
    for (std::size_t node = 1; node < m; ++node) {
      double uniforms[width];
      double chances[column::copies];
      for (std::size_t row = 0; row < rows; ++row)
        uniforms[row] = uniforms_[row * (m - 1) + node - 1];
      for (double& chance : chances)
        chance = law.chances[node];
      const column columns[] = {{trials_at(node), ~std::size_t{0}}, {chances, 0}};
      const std::size_t child = law.lighter_child(node);
      for (std::size_t done = 0; done < rows;)
        done = kernels<varying_kernels<binomial>>()
                   .many({columns, done, rows, trials_at(child), law.trials}, uniforms + done,
                         rows - done)
                   .next;
      for (std::size_t row = 0; row < rows; ++row)
        trials_at(child ^ 1)[row] = trials_at(node)[row] - trials_at(child)[row];
    }
    for (std::size_t row = 0; row < rows; ++row)
      put_row(law, trials_at(m) + row, width, out + row * law.dimension);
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
      for (std::size_t first = 1; first < m; first *= 2) {
        const std::size_t last = 2 * first < m ? 2 * first : m;
        feed.run({columns, first, last, successes, law.trials}, (rows - 1) * (m - 1) + m - last);
        for (std::size_t node = first; node < last; ++node) {
          const std::size_t child = law.lighter_child(node);
          trials[child] = successes[node];
          trials[child ^ 1] = trials[node] - successes[node];
        }
      }
      put_row(law, trials + m, 1, out);
    }
  }

  std::vector<std::uint64_t> counts_;
  std::vector<double> uniforms_;
};

} // namespace p1068::detail
