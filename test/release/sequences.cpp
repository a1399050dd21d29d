// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Rule 3 of the contract: prints the lines of data/reference_sequences.txt in some order, whatever
// the instruction set, compiler, library and flags. It needs nothing but the library.

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <numeric>

#include "../catalogue/all.hpp"
#include "fingerprint.hpp"

namespace p1068::test {
namespace {

using catalogue::has_rows;

constexpr std::size_t half = 1000;

[[gnu::noinline]] void print_line(const std::string& name, const void* values, std::size_t width,
                                  std::uint64_t next) {
  fingerprint print;
  for (std::size_t i = 0; i < 2 * half; ++i)
    print.add(static_cast<const char*>(values) + i * width, width);
  print.add(&next, sizeof next);
  std::printf("%s %s\n", name.c_str(), print.text().c_str());
}

/// Scalar calls, then as many values in a batch, then one word to pin the number of draws.
template <class T, class G, class One, class Many>
[[gnu::noinline]] void print(const std::string& name, G& g, One one, Many many) {
  T values[2 * half];
  for (std::size_t i = 0; i < half; ++i)
    values[i] = one(g);
  many(values + half, values + 2 * half, g);
  print_line(name, values, sizeof(T), g());
}

template <class G> [[gnu::noinline]] G& seeded() {
  static G g;
  g.seed(1068);
  return g;
}

template <class G, class D> void print_distribution(const std::string& name, D d) {
  const auto many = [&](auto* first, auto* last, G& g) { d(first, last, g); };
  if constexpr (has_rows<D>)
    print<typename D::value_type>(
        name, seeded<G>(), [&](G& g) { return d(g).back(); },
        [&](auto* first, auto* last, G& g) { // the last row may not fit
          std::vector<typename D::value_type> rows((half + d.dimension() - 1) / d.dimension() *
                                                   d.dimension());
          many(rows.data(), rows.data() + rows.size(), g);
          std::copy_n(rows.data(), last - first, first);
        });
  else
    print<typename D::result_type>(name, seeded<G>(), [&](G& g) { return d(g); }, many);
}

template <class Real, class G> void print_canonical(const std::string& name) {
  print<Real>(
      "canonical/" + name, seeded<G>(), [](G& g) { return stdx::generate_canonical<Real, 64>(g); },
      [](Real* first, Real* last, G& g) { stdx::generate_canonical<Real, 64>(first, last, g); });
  print<Real>(
      "cxx26_canonical/" + name, seeded<G>(),
      [](G& g) { return stdx::cxx26::generate_canonical<Real, 64>(g); },
      [](Real* first, Real* last, G& g) {
        stdx::cxx26::generate_canonical<Real, 64>(first, last, g);
      });
}

/// Everything that depends on the generator's range.
template <class G> void print_with(const std::string& engine) {
  print_canonical<float, G>("float/" + engine);
  print_canonical<double, G>("double/" + engine);
  print_distribution<G>("uniform_real/float/" + engine,
                        stdx::uniform_real_distribution<float>(-0.1F, 7.3F));
  print_distribution<G>("uniform_real/double/" + engine,
                        stdx::uniform_real_distribution<double>(-0.1, 7.3));
  print_distribution<G>("normal/float/" + engine, stdx::normal_distribution<float>());
  print_distribution<G>("normal/double/" + engine, stdx::normal_distribution<double>());
  for (const std::int64_t b : {6LL, 3000000000LL, 6000000000000000000LL})
    print_distribution<G>("uniform_int/" + std::to_string(b) + "/" + engine,
                          stdx::uniform_int_distribution<std::int64_t>(1, b));
}

void print_shuffles() {
  for (const std::size_t n : {5U, 100U, 600000U}) {
    std::vector<std::uint32_t> values(n);
    std::iota(values.begin(), values.end(), 1U);
    stdx::mt19937 g(1068);
    stdx::ranges::shuffle(values, g);
    fingerprint print;
    for (int pass = 0; pass < 2; ++pass) {
      for (const std::uint32_t& value : values)
        print.add(&value, sizeof value);
      if (pass == 0)
        stdx::ranges::generate_bounded(values, values, g);
    }
    std::printf("shuffle_then_bounded/%zu %s\n", n, print.text().c_str());
  }
}

void print_algorithms() {
  using G = stdx::mt19937_64;
  std::vector<double> means(half);
  for (std::size_t i = 0; i < half; ++i)
    means[i] = static_cast<double>(i * 37 % 701) / 2;
  stdx::poisson_distribution<> counts;
  print<int>(
      "generate_varying", seeded<G>(), [&](G& g) { return counts(g); },
      [&](int* first, int* /*last*/, G& g) {
        stdx::ranges::generate_varying(std::span(first, half), g, counts, means);
      });

  const auto pick = [&](G& g) { return std::uint64_t{stdx::ranges::weighted_index(means, g)}; };
  print<std::uint64_t>("weighted_index", seeded<G>(), pick, [&](auto* first, auto* last, G& g) {
    for (; first != last; ++first)
      *first = pick(g);
  });
}

[[gnu::noinline]] void print_source(const char* name, const std::vector<double>& values) {
  fingerprint print;
  for (const double& value : values)
    print.add(&value, sizeof value);
  const std::uint64_t end = seeded<stdx::mt19937_64>()(); // as in the other lines
  print.add(&end, sizeof end);
  std::printf("%s %s\n", name, print.text().c_str());
}

/// k indices, then one word to pin the number of draws.
template <class From> void print_sample(const char* name, std::size_t k, const From& from) {
  std::vector<std::uint64_t> values(k);
  auto& g = seeded<stdx::mt19937>();
  stdx::ranges::sample_indices(values, from, g);
  values.push_back(g());
  fingerprint print;
  for (const std::uint64_t& value : values)
    print.add(&value, sizeof value);
  std::printf("sample_indices/%s %s\n", name, print.text().c_str());
}

void print_samples() {
  print_sample("dense", 2000, std::uint64_t{2000});
  print_sample("sparse", 2000, std::uint64_t{50000});
  print_sample("wide", 2000, std::uint64_t{6000000000000000000});
  std::vector<double> weights(3001);
  stdx::ranges::generate_random(weights, seeded<stdx::mt19937_64>(),
                                stdx::lognormal_distribution<>(0, 5));
  print_sample("weights", 2000, weights);
  weights = {1e308, 1e-300, 0, 1.5e308, 3e-300, 1, 2e-300, 0.3, 1.7e308};
  print_sample("extreme_weights", 8, weights);
}

/// Across (0, 1), and far into the lower tail.
template <class D> void print_quantile(const char* name, const D& d) {
  std::vector<double> probabilities(2 * half);
  stdx::ranges::generate_quasi(probabilities, stdx::sobol_sequence(1, stdx::pcg64(1068)));
  for (std::size_t i = 0; i < 245; ++i)
    probabilities[7 * i] = std::ldexp(probabilities[7 * i], -3 * static_cast<int>(i));
  std::vector<double> values(2 * half);
  stdx::ranges::quantile(values, d, probabilities);
  print_source(catalogue::typed_name("quantile", name).c_str(), values);
}

void print_quantiles() {
  print_quantile("uniform_real", stdx::uniform_real_distribution<>(-0.1, 7.3));
  print_quantile("normal", stdx::normal_distribution<>(0.1, 0.3));
  print_quantile("normal/float", stdx::normal_distribution<float>(0.5F, 3));
  print_quantile("lognormal", stdx::lognormal_distribution<>(0.1, 0.3));
  print_quantile("exponential", stdx::exponential_distribution<>(0.3));
  print_quantile("weibull", stdx::weibull_distribution<>(1.7, 0.3));
  print_quantile("extreme_value", stdx::extreme_value_distribution<>(0.1, 0.3));
  print_quantile("cauchy", stdx::cauchy_distribution<>(0.1, 0.3));
  print_quantile("laplace", stdx::laplace_distribution<>(0.1, 0.3));
  print_quantile("logistic", stdx::logistic_distribution<>(0.1, 0.3));
  print_quantile("rayleigh", stdx::rayleigh_distribution<>(0.3));
  print_quantile("pareto", stdx::pareto_distribution<>(1.7, 0.3));
  print_quantile("triangular", stdx::triangular_distribution<>(-1, 0.1, 3));
  print_quantile("truncated_normal", stdx::truncated_normal_distribution<>(0.1, 0.3, 0, 1));
  print_quantile("truncated_normal_far", stdx::truncated_normal_distribution<>(9, 0.3, 0, 1));
  print_quantile("truncated_normal_narrow", stdx::truncated_normal_distribution<>(2, 7, 0, 1));
  print_quantile("uniform_int", stdx::uniform_int_distribution<>(-3, 1000));
  print_quantile("bernoulli", stdx::bernoulli_distribution(0.3));
  print_quantile("discrete", stdx::discrete_distribution<>({0.3, 0, 2, 1.1}));
  print_quantile("geometric", stdx::geometric_distribution<>(0.003));
  print_quantile("poisson", stdx::poisson_distribution<>(700.3));
  print_quantile("poisson_large", stdx::poisson_distribution<>(2000.3));
  print_quantile("binomial", stdx::binomial_distribution<>(500, 0.7));
  print_quantile("binomial_large", stdx::binomial_distribution<>(1000000, 0.3));
}

template <class G> void print_substream(const char* name) {
  G g = stdx::substream<G>(1068, 5000000000);
  std::uint64_t values[2 * half];
  for (std::uint64_t& value : values)
    value = g();
  print_line(catalogue::typed_name("substream", name), values, sizeof values[0], g());
}

/// Direct calls between the values pin the sizes of the blocks, short and long.
void print_borrowed() {
  auto& g = seeded<stdx::mt19937>();
  stdx::variate_generator<stdx::mt19937&, stdx::normal_distribution<>> noise(g, {});
  double values[2 * half];
  for (double& value : values) {
    value = noise();
    noise.discard(g() % 8);
  }
  print_line("variate_generator/borrowing", values, sizeof values[0], g());
}

// Kernels must be usable before main.
const bool engines_printed = [] {
  catalogue::for_each_engine([]<class G>(const char* name, G&& engine) {
    print<std::uint64_t>(
        name, engine, [](G& g) { return g(); },
        [](std::uint64_t* first, std::uint64_t* last, G& g) { g(first, last); });
  });
  return true;
}();

} // namespace
} // namespace p1068::test

int main() {
  using namespace p1068::test;
  constexpr int skipped = 77;
  const char* wanted = std::getenv("P1068_ISA");
  if (wanted != nullptr && std::strcmp(wanted, stdx::random_isa()) != 0)
    return skipped;

  p1068::catalogue::for_each_source(
      [](const char* name, auto object, auto draw) { print_source(name, draw(object, 2 * half)); });
  p1068::catalogue::for_each_pinned_distribution(
      [](const std::string& name, auto d) { print_distribution<stdx::mt19937_64>(name, d); });
  print_with<stdx::mt19937>("mt19937");
  print_with<stdx::minstd_rand>("minstd_rand");
  print_with<stdx::ranlux24_base>("ranlux24_base");
  print_shuffles();
  print_distribution<stdx::minstd_rand0>("gamma/float/minstd_rand0",
                                         stdx::gamma_distribution<float>(2.5F));
  print_algorithms();
  print_samples();
  print_quantiles();
  print_substream<stdx::mt19937>("mt19937");
  print_substream<stdx::philox4x32>("philox4x32");
  print_substream<stdx::pcg64>("pcg64");
  print_borrowed();
  return engines_printed ? 0 : 1;
}
