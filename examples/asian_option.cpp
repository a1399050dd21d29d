// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Prices a geometric Asian call, whose exact price is known, with random and with Sobol points.
// Independent runs give each price an error bar. The arguments are numbers of paths for a run.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <experimental/random_quasi>
#include <numbers>
#include <numeric>
#include <string>
#include <vector>

namespace stdx = std::experimental;

namespace {

constexpr double spot = 100;
constexpr double strike = 100;
constexpr double rate = 0.03;
constexpr double volatility = 0.2; // over the one year to expiry
constexpr std::size_t steps = 48;
constexpr int runs = 32;

// The logarithm of the average is this, plus the volatility times the mean of W.
const double log_mean =
    std::log(spot) + (rate - volatility * volatility / 2) * (steps + 1) / (2 * steps);

double exact_price() {
  const double deviation = volatility * std::sqrt((steps + 1) * (2 * steps + 1) / 6.0) / steps;
  const double z = (log_mean - std::log(strike)) / deviation;
  const auto below = [](double x) { return std::erfc(-x / std::numbers::sqrt2) / 2; };
  return std::exp(-rate) * (std::exp(log_mean + deviation * deviation / 2) * below(z + deviation) -
                            strike * below(z));
}

double mean_payoff(const std::vector<double>& paths) {
  double sum = 0;
  for (auto w = paths.begin(); w != paths.end(); w += steps) {
    const double mean = std::accumulate(w, w + steps, 0.0) / steps;
    sum += std::max(std::exp(log_mean + volatility * mean) - strike, 0.0);
  }
  return std::exp(-rate) * sum * steps / static_cast<double>(paths.size());
}

/// Makes paths of rows of normals, one step after another.
void add_up(std::vector<double>& paths) {
  for (std::size_t i = 0; i < paths.size(); ++i)
    paths[i] = (i % steps == 0 ? 0 : paths[i - 1]) + paths[i] / std::sqrt(steps);
}

/// Prints the mean of the runs and its standard error.
template <class MakePaths> void report(std::size_t count, MakePaths make_paths) {
  std::vector<double> paths(count * steps);
  std::vector<double> prices;
  for (int run = 0; run < runs; ++run) {
    make_paths(paths);
    prices.push_back(mean_payoff(paths));
  }
  const double mean = std::accumulate(prices.begin(), prices.end(), 0.0) / runs;
  double squares = 0;
  for (const double price : prices)
    squares += (price - mean) * (price - mean);
  std::printf("  %.5f +- %.1e", mean, std::sqrt(squares / (runs - 1) / runs));
}

} // namespace

int main(int argc, char** argv) {
  std::vector<std::string> counts(argv + 1, argv + argc);
  if (counts.empty())
    counts.emplace_back("4096");

  std::vector<double> times;
  for (std::size_t i = 1; i <= steps; ++i)
    times.push_back(static_cast<double>(i) / steps);
  const stdx::brownian_bridge<double> bridge(times);
  stdx::normal_distribution<double> normal;
  stdx::mt19937_64 g;

  std::printf("exact price %.5f\n", exact_price());
  std::printf("%7s  %-18s  %-18s  %s\n", "paths", "random", "Sobol", "Sobol and bridge");
  for (const std::string& text : counts) {
    const std::size_t count = std::stoul(text);
    std::printf("%7zu", count);
    report(count, [&](std::vector<double>& paths) {
      stdx::ranges::generate_random(paths, g, normal);
      add_up(paths);
    });
    report(count, [&](std::vector<double>& paths) {
      stdx::ranges::generate_quasi(paths, stdx::sobol_sequence(steps, g), normal);
      add_up(paths);
    });
    report(count, [&](std::vector<double>& paths) {
      stdx::ranges::generate_quasi(paths, stdx::sobol_sequence(steps, g), normal);
      bridge(paths);
    });
    std::printf("\n");
  }
}
