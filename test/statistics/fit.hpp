// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Pearson's chi-squared test of a distribution against a distribution function.

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include <experimental/random>

namespace stdx = std::experimental;

namespace p1068::test {

using sampler = std::function<void(std::span<double>)>;
using distribution_function = std::function<double(double)>;

template <class G = stdx::mt19937_64, class D> sampler sampler_of(D d) {
  return [d, g = G(1068)](std::span<double> out) mutable { d.generate_random(out, g); };
}

/// The number of draws in a test: P1068_DRAWS, else 400000.
std::size_t draws();

/// The p-value, over 200 equal bins and tail bins that halve until one expects under 20 draws. Bin
/// edges are floats, or whole numbers if `whole`, within [low, high].
double fit(const sampler& sample, const distribution_function& cdf, bool whole, double low,
           double high);

/// Counts the values in the outer ends of a law, of which n draws should leave about 30 and 300 at
/// each side.
class tails {
public:
  tails(const distribution_function& cdf, bool whole, double low, double high, std::size_t n);

  /// The least two-sided p-value of those counts.
  [[nodiscard]] double p_value(const sampler& sample) const;

private:
  struct tail {
    double edge, expected;
    bool upper;
  };

  std::vector<tail> tails_;
  std::size_t draws_;
};

} // namespace p1068::test
