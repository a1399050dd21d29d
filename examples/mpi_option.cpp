// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Prices a European call by Monte Carlo. Each rank jumps to its part of one stream, so the answer
// does not depend on the number of ranks.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <experimental/random>
#include <numbers>
#include <numeric>
#include <vector>

#include <mpi.h>

namespace stdx = std::experimental;

namespace {

constexpr double spot = 100;
constexpr double strike = 105;
constexpr double rate = 0.03;
constexpr double volatility = 0.2; // over the one year to expiry

// Floating-point sums depend on their order. So paths are summed in fixed chunks, and the chunks
// in a fixed order, however they are shared out.
constexpr std::size_t chunks = 1024;
constexpr std::size_t chunk_size = 4096;

double black_scholes() {
  const auto normal_cdf = [](double x) { return std::erfc(-x / std::numbers::sqrt2) / 2; };
  const double d1 = (std::log(spot / strike) + rate) / volatility + volatility / 2;
  return spot * normal_cdf(d1) - strike * std::exp(-rate) * normal_cdf(d1 - volatility);
}

} // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0;
  int ranks = 1;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  const auto first_chunk = [ranks](int r) {
    return chunks * static_cast<std::size_t>(r) / static_cast<std::size_t>(ranks);
  };

  stdx::mt19937_64 g(1068);
  stdx::lognormal_distribution<> growth(rate - volatility * volatility / 2, volatility);
  stdx::discard(g, growth, first_chunk(rank) * chunk_size);

  std::vector<double> paths(chunk_size);
  std::vector<double> payoffs(chunks);
  for (std::size_t chunk = first_chunk(rank); chunk < first_chunk(rank + 1); ++chunk) {
    growth.generate_random(paths, g);
    for (const double factor : paths)
      payoffs[chunk] += std::max(spot * factor - strike, 0.0);
  }

  // Each chunk is 0 on every rank but one, so this sum is exact.
  MPI_Allreduce(MPI_IN_PLACE, payoffs.data(), chunks, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
  const double price = std::exp(-rate) * std::accumulate(payoffs.begin(), payoffs.end(), 0.0) /
                       (chunks * chunk_size);
  if (rank == 0)
    std::printf("Monte Carlo %.17g, Black-Scholes %.6f\n", price, black_scholes());
  MPI_Finalize();
  return std::abs(price - black_scholes()) < 0.03 ? 0 : 1; // five standard errors
}
