// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The code of docs/recipes.md, and a check of each recipe against the scalar loop.

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstdio>
#include <experimental/random_extras>
#include <ranges>
#include <span>
#include <vector>

#include <Eigen/Core>

#include "langevin.hpp"
namespace stdx = std::experimental;

namespace recipes {

void add_noise(std::vector<double>& data, double stddev, stdx::mt19937_64& g) {
  stdx::ranges::generate_varying(data, g, stdx::normal_distribution<>(), data, stddev);
}

void randomise(Eigen::MatrixXf& m, stdx::mt19937& g) {
  const std::span entries(m.data(), static_cast<std::size_t>(m.size()));
  stdx::ranges::generate_random(entries, g, stdx::normal_distribution<float>());
}

void complex_noise(std::vector<std::complex<double>>& z, stdx::mt19937_64& g) {
  const std::span parts(reinterpret_cast<double*>(z.data()), 2 * z.size());
  stdx::ranges::generate_random(parts, g, stdx::normal_distribution<>(0, std::sqrt(0.5)));
}

void thermalise(std::vector<particle>& particles, stdx::mt19937_64& g) {
  auto velocities = particles | std::views::transform(&particle::v);
  stdx::ranges::generate_random(velocities, g, stdx::normal_distribution<>());
}

void dropout(std::vector<float>& activations, double keep, stdx::pcg64& g) {
  std::vector<std::uint8_t> mask(activations.size());
  stdx::ranges::generate_random(mask, g, stdx::bernoulli_distribution(keep));
  for (std::size_t i = 0; i < mask.size(); ++i)
    activations[i] *= static_cast<float>(mask[i] / keep);
}

void fill_with_openmp(std::vector<double>& values, std::uint64_t seed) {
  constexpr std::size_t block = 1 << 16;
#pragma omp parallel for
  for (std::size_t first = 0; first < values.size(); first += block) {
    stdx::philox4x64 g(seed);
    stdx::normal_distribution<> d;
    stdx::discard(g, d, first);
    d.generate_random(std::span(values).subspan(first, std::min(block, values.size() - first)), g);
  }
}

void simulate_path(std::vector<double>& steps, std::uint64_t seed, std::uint64_t item) {
  auto g = stdx::substream<stdx::philox4x64>(seed, item);
  stdx::ranges::generate_random(steps, g, stdx::normal_distribution<>());
}

/// Whether `value_at(i)` is the ith value of d(g), for each i below n.
bool follows(std::size_t n, auto g, auto d, auto value_at) {
  for (std::size_t i = 0; i < n; ++i)
    if (value_at(i) != d(g))
      return false;
  return true;
}

bool all_work() {
  using normal = stdx::normal_distribution<>;
  constexpr std::size_t n = 70000;
  const auto fresh = []<class G>(G g, auto recipe, auto& data, auto... more) {
    recipe(data, more..., g);
    return G();
  };
  std::vector<double> data(n, 3);
  std::vector<std::complex<double>> z(n);
  std::vector<particle> particles(n);
  std::vector<float> activations(n, 1);
  std::vector<double> shared(n);
  std::vector<double> path(n);
  Eigen::MatrixXf m(100, 700);
  const stdx::mt19937_64 g;
  fill_with_openmp(shared, 5);
  simulate_path(path, 5, 6);
  return follows(n, fresh(g, add_noise, data, 2.0), normal(3, 2),
                 [&](auto i) { return data[i]; }) &&
         follows(n, fresh(stdx::mt19937(), randomise, m), stdx::normal_distribution<float>(),
                 [&](auto i) { return m.data()[i]; }) &&
         follows(2 * n, fresh(g, complex_noise, z), normal(0, std::sqrt(0.5)),
                 [&](auto i) { return i % 2 == 0 ? z[i / 2].real() : z[i / 2].imag(); }) &&
         follows(n, fresh(g, thermalise, particles), normal(),
                 [&](auto i) { return particles[i].v; }) &&
         follows(n, fresh(stdx::pcg64(), dropout, activations, 0.5),
                 stdx::bernoulli_distribution(0.5), [&](auto i) { return activations[i] == 2; }) &&
         follows(n, stdx::philox4x64(5), normal(), [&](auto i) { return shared[i]; }) &&
         follows(n, stdx::substream<stdx::philox4x64>(5, 6), normal(),
                 [&](auto i) { return path[i]; });
}

} // namespace recipes

int main() {
  std::puts(recipes::all_work() ? "every recipe gives the loop's values" : "a recipe fails");
}
