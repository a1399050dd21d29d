// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The program of docs/tutorial.md. It prices one option in seven ways, and times each.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <execution>
#include <limits>
#include <numeric>
#include <random>
#include <vector>

#include <experimental/random>
#include <experimental/random_fast>
#include <experimental/random_quasi>

namespace stdx = std::experimental;
namespace fast = std::experimental::fast;

namespace tutorial {

constexpr double spot = 100, strike = 100, rate = 0.03, volatility = 0.2;
constexpr std::size_t paths = 16384, steps = 64; // over one year
constexpr double drift = (rate - volatility * volatility / 2) / steps;
const double deviation = volatility / std::sqrt(steps);

/// What one path pays. At each step the stock's price is multiplied by `growth(step)`.
template <class Growth> double payoff(Growth growth) {
  double stock = spot, sum = 0;
  for (std::size_t step = 0; step < steps; ++step) {
    stock *= growth(step);
    sum += stock;
  }
  return std::max(sum / steps - strike, 0.0);
}

double price(double total_payoff) { return std::exp(-rate) * total_payoff / paths; }

double with_std(unsigned seed) {
  std::mt19937_64 engine(seed);
  std::normal_distribution<> normal(drift, deviation);
  double total = 0;
  for (std::size_t path = 0; path < paths; ++path)
    total += payoff([&](std::size_t) { return std::exp(normal(engine)); });
  return price(total);
}

double with_stdx(unsigned seed) {
  stdx::mt19937_64 engine(seed);
  stdx::normal_distribution<> normal(drift, deviation);
  double total = 0;
  for (std::size_t path = 0; path < paths; ++path)
    total += payoff([&](std::size_t) { return std::exp(normal(engine)); });
  return price(total);
}

double with_fast(unsigned seed) {
  fast::default_random_engine engine(seed);
  fast::normal_distribution<> normal(drift, deviation);
  double total = 0;
  for (std::size_t path = 0; path < paths; ++path)
    total += payoff([&](std::size_t) { return std::exp(normal(engine)); });
  return price(total);
}

constexpr std::size_t paths_in_batch = 16;

double with_batches(unsigned seed) {
  fast::default_random_engine engine(seed);
  fast::normal_distribution<> normal(drift, deviation);
  std::vector<double> batch(paths_in_batch * steps);
  double total = 0;
  for (std::size_t path = 0; path < paths; path += paths_in_batch) {
    stdx::ranges::generate_random(batch, engine, normal);
    for (std::size_t first = 0; first < batch.size(); first += steps)
      total += payoff([&](std::size_t step) { return std::exp(batch[first + step]); });
  }
  return price(total);
}

double total_payoff(fast::default_random_engine& engine, std::size_t count) {
  fast::lognormal_distribution<> growth(drift, deviation);
  std::vector<double> batch(paths_in_batch * steps);
  double total = 0;
  for (std::size_t path = 0; path < count; path += paths_in_batch) {
    stdx::ranges::generate_random(batch, engine, growth);
    for (std::size_t first = 0; first < batch.size(); first += steps)
      total += payoff([&](std::size_t step) { return batch[first + step]; });
  }
  return total;
}

double with_lognormal(unsigned seed) {
  fast::default_random_engine engine(seed);
  return price(total_payoff(engine, paths));
}

double with_threads(unsigned seed) {
  constexpr std::size_t tasks = 8, share = paths / tasks;
  std::array<std::size_t, tasks> ids{};
  std::iota(ids.begin(), ids.end(), std::size_t{0});
  std::array<double, tasks> totals{};
  std::for_each(std::execution::par, ids.begin(), ids.end(), [&](std::size_t task) {
    fast::default_random_engine engine(seed);
    fast::lognormal_distribution<> growth(drift, deviation);
    stdx::discard(engine, growth, task * share * steps); // skips the earlier tasks' values
    totals[task] = total_payoff(engine, share);
  });
  return price(std::accumulate(totals.begin(), totals.end(), 0.0));
}

double with_sobol(unsigned seed) {
  fast::default_random_engine engine(seed);
  stdx::sobol_sequence points(steps, engine); // one dimension for each step; the engine scrambles
  std::vector<double> times(steps);
  std::iota(times.begin(), times.end(), 1.0);
  const stdx::brownian_bridge<double> bridge(times);
  std::vector<double> batch(paths_in_batch * steps);
  double total = 0;
  for (std::size_t path = 0; path < paths; path += paths_in_batch) {
    stdx::ranges::generate_quasi(batch, points, stdx::normal_distribution<>());
    bridge(batch); // each row of normal values becomes a Brownian path
    for (std::size_t first = 0; first < batch.size(); first += steps)
      total += payoff([&](std::size_t step) {
        const double before = step == 0 ? 0 : batch[first + step - 1];
        return std::exp(drift + deviation * (batch[first + step] - before));
      });
  }
  return price(total);
}

/// Runs one way with 32 seeds. Prints the mean price, its standard error, and the fastest run.
void report(const char* name, double (*run)(unsigned seed)) {
  using clock = std::chrono::steady_clock;
  constexpr unsigned runs = 32;
  std::array<double, runs> prices{};
  double fastest = std::numeric_limits<double>::max();
  for (unsigned seed = 0; seed < runs; ++seed) {
    const auto start = clock::now();
    prices[seed] = run(seed);
    const std::chrono::duration<double, std::milli> time = clock::now() - start;
    fastest = std::min(fastest, time.count());
  }
  const double mean = std::accumulate(prices.begin(), prices.end(), 0.0) / runs;
  double squares = 0;
  for (const double one : prices)
    squares += (one - mean) * (one - mean);
  std::printf("%-10s %.6f +- %.6f %6.2f ms\n", name, mean, std::sqrt(squares / (runs - 1) / runs),
              fastest);
}

} // namespace tutorial

int main() {
  tutorial::report("std", tutorial::with_std);
  tutorial::report("stdx", tutorial::with_stdx);
  tutorial::report("fast", tutorial::with_fast);
  tutorial::report("batches", tutorial::with_batches);
  tutorial::report("lognormal", tutorial::with_lognormal);
  tutorial::report("threads", tutorial::with_threads);
  tutorial::report("sobol", tutorial::with_sobol);
}
