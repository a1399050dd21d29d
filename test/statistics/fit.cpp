// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "statistics/fit.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "statistics/oracle.hpp"

namespace p1068::test {
namespace {

/// The least edge at which the distribution function reaches p. Bisects the logarithm, since
/// the edge may be of any magnitude.
double edge_at(const distribution_function& cdf, double p, bool whole, double low, double high) {
  const auto from_scale = [whole](double t) {
    const double x = std::copysign(std::exp(std::abs(t) - 80) - std::exp(-80.0), t);
    return whole ? std::floor(x) : double{static_cast<float>(x)};
  };
  const auto to_scale = [](double x) {
    return std::copysign(std::log(std::abs(x) + std::exp(-80.0)) + 80, x);
  };
  double below = to_scale(low);
  double above = to_scale(high);
  for (int step = 0; step < 45; ++step) {
    const double middle = (below + above) / 2;
    (cdf(from_scale(middle)) < p ? below : above) = middle;
  }
  return from_scale(above);
}

} // namespace

std::size_t draws() {
  const char* given = std::getenv("P1068_DRAWS");
  return given == nullptr ? 400000 : static_cast<std::size_t>(std::strtod(given, nullptr));
}

double fit(const sampler& sample, const distribution_function& cdf, bool whole, double low,
           double high) {
  const auto n = static_cast<double>(draws());
  std::vector<double> targets;
  for (int i = 1; i < 200; ++i)
    targets.push_back(i / 200.0);
  for (int halvings = 1; std::ldexp(n / 200, -halvings) >= 20; ++halvings)
    targets.insert(targets.end(), {std::ldexp(0.005, -halvings), 1 - std::ldexp(0.005, -halvings)});
  std::ranges::sort(targets);

  // Bin i ends at edges[i], inclusive.
  std::vector<double> edges;
  std::vector<double> sums{0};
  for (const double target : targets) {
    if (target <= sums.back())
      continue;
    const double edge = edge_at(cdf, target, whole, low, high);
    // Subnormal floats are too coarse: one stands for values well past the edge.
    if (!whole && std::abs(edge) < 1e-33)
      continue;
    if (const double sum = cdf(edge); (sum - sums.back()) * n >= 10 && (1 - sum) * n >= 10) {
      edges.push_back(edge);
      sums.push_back(sum);
    }
  }
  sums.push_back(1);
  const std::size_t bins = edges.size() + 1;
  edges.resize(256, HUGE_VAL);

  std::vector<double> counts(edges.size());
  std::vector<double> values(8192);
  for (std::size_t done = 0; done < draws(); done += values.size()) {
    values.resize(std::min(values.size(), draws() - done));
    sample(values);
    for (const double value : values) {
      if (std::isnan(value))
        return 0;
      std::size_t bin = 0;
      for (std::size_t step = 128; step != 0; step /= 2)
        bin += step * static_cast<std::size_t>(edges[bin + step - 1] < value);
      ++counts[bin];
    }
  }

  double statistic = 0;
  for (std::size_t i = 0; i < bins; ++i) {
    const double expected = n * (sums[i + 1] - sums[i]);
    statistic += (counts[i] - expected) * (counts[i] - expected) / expected;
  }
  return 1 - oracle::chi_squared(static_cast<double>(bins - 1))(statistic);
}

tails::tails(const distribution_function& cdf, bool whole, double low, double high, std::size_t n)
    : draws_(n) {
  const auto all = static_cast<double>(n);
  for (const double count : {30.0, 300.0}) {
    const double lower = edge_at(cdf, count / all, whole, low, high);
    const double upper = edge_at(cdf, 1 - count / all, whole, low, high);
    tails_.push_back({lower, all * cdf(lower), false});
    tails_.push_back({upper, all * (1 - cdf(upper)), true});
  }
}

double tails::p_value(const sampler& sample) const {
  const double inner_low = tails_[2].edge;
  const double inner_high = tails_[3].edge;
  std::vector<double> counts(tails_.size());
  std::vector<double> values(8192);
  for (std::size_t done = 0; done < draws_; done += values.size()) {
    values.resize(std::min(values.size(), draws_ - done));
    sample(values);
    for (const double value : values)
      if (!(inner_low < value && value <= inner_high))
        for (std::size_t i = 0; i < tails_.size(); ++i)
          counts[i] += (value > tails_[i].edge) == tails_[i].upper ? 1 : 0;
  }
  double least = 1;
  for (std::size_t i = 0; i < tails_.size(); ++i) {
    if (tails_[i].expected == 0) { // beyond the last value of a law of few
      least = counts[i] == 0 ? least : 0;
      continue;
    }
    const auto law = oracle::binomial(static_cast<double>(draws_),
                                      tails_[i].expected / static_cast<double>(draws_));
    least = std::min({least, 2 * law(counts[i]), 2 * (1 - law(counts[i] - 1))});
  }
  return least;
}

} // namespace p1068::test
