// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <climits>
#include <experimental/random_execution>
#include <experimental/random_extras>
#include <experimental/random_fast>
#include <experimental/random_quasi>

#include <deque>
#include <list>

#include <gtest/gtest.h>

namespace stdx = std::experimental;

namespace p1068::test {
namespace {

using stdx::ranges::generate_random;

/// A thread for each part, however few cores there are. ThreadSanitizer understands these.
void run_on_own_threads(std::size_t parts, const detail::part_work& work) {
  std::vector<std::thread> threads;
  threads.reserve(parts);
  for (std::size_t part = 0; part < parts; ++part)
    threads.emplace_back(work, part);
  for (auto& thread : threads)
    thread.join();
}

/// Whatever the number of parts, the values and states are those of the serial call.
template <class Container, class G, class... D> bool same_in_any_parts(D... d) {
  G g;
  (static_cast<void>(d(g)), ...); // leaves a normal distribution with a spare value
  bool same = true;
  for (const std::size_t parts : {1U, 2U, 3U, 7U, 16U}) {
    Container serial(30001);
    Container parallel(serial.size());
    auto copies = std::tuple(g, d...);
    std::apply([&](auto&... args) { generate_random(serial, args...); }, copies);
    same = same && detail::fill_in_parallel({parts, 100, run_on_own_threads}, parallel, g, d...) ==
                       parallel.end();
    same = same && parallel == serial && copies == std::tuple(g, d...);
  }
  return same;
}

TEST(parallel, engines) {
  EXPECT_TRUE((same_in_any_parts<std::vector<std::uint32_t>, stdx::mt19937>()));
  EXPECT_TRUE((same_in_any_parts<std::vector<std::uint64_t>, std::mt19937_64>()));
  EXPECT_TRUE((same_in_any_parts<std::deque<std::uint64_t>, stdx::ranlux48>()));
}

TEST(parallel, fixed_draws) {
  using fast_engine = stdx::fast::default_random_engine;
  EXPECT_TRUE((same_in_any_parts<std::vector<float>, fast_engine>(
      stdx::fast::normal_distribution<float>())));
  EXPECT_TRUE(
      (same_in_any_parts<std::vector<char>, fast_engine>(stdx::fast::bernoulli_distribution(0.3))));
  EXPECT_TRUE(
      (same_in_any_parts<std::vector<double>, stdx::mt19937_64>(stdx::normal_distribution<>())));
  EXPECT_TRUE((same_in_any_parts<std::deque<double>, std::minstd_rand>(
      stdx::uniform_real_distribution<>())));
}

TEST(parallel, rejection_methods) {
  EXPECT_TRUE(
      (same_in_any_parts<std::vector<double>, stdx::philox4x32>(stdx::gamma_distribution<>(0.5))));
  for (const double mean : {4.0, 1000.0})
    EXPECT_TRUE(
        (same_in_any_parts<std::vector<int>, stdx::pcg64>(stdx::poisson_distribution<>(mean))));
  for (const long long b : {7LL, 1LL << 31, (1LL << 32) - 1, 1LL << 40, LLONG_MAX})
    EXPECT_TRUE((same_in_any_parts<std::vector<long long>, stdx::pcg32>(
        stdx::uniform_int_distribution<long long>(0, b))))
        << b;
}

TEST(parallel, extra_laws_and_xoshiro) {
  EXPECT_TRUE((same_in_any_parts<std::vector<double>, xoshiro256pp_x8>(laplace_distribution<>())));
  EXPECT_TRUE((same_in_any_parts<std::vector<float>, minstd_rand>(
      truncated_normal_distribution<float>(0, 1, 2))));
}

// The first draws from a param_type build its table, and threads may share one that is const.
TEST(parallel, threads_share_fresh_weights) {
  using D = discrete_distribution<>;
  const D::param_type shared(5000, 0, 1, [](double x) { return x; });
  const D::param_type copy = shared; // NOLINT(performance-unnecessary-copy-initialization)
  const auto draw = [](const D::param_type& weights) {
    pcg32 g;
    D d;
    return std::vector{d(g, weights), d(g, weights), d(g, weights)};
  };
  std::vector<std::vector<int>> found(8);
  run_on_own_threads(found.size(), [&](std::size_t part) { found[part] = draw(shared); });
  EXPECT_EQ(found, std::vector(8, draw(copy)));
}

TEST(parallel, serial_where_it_cannot_split) {
  EXPECT_TRUE(
      (same_in_any_parts<std::vector<double>, stdx::knuth_b>(stdx::normal_distribution<>())));
  EXPECT_TRUE((same_in_any_parts<std::vector<double>, stdx::pcg32>(std::normal_distribution<>())));
  EXPECT_TRUE((same_in_any_parts<std::vector<bool>, stdx::pcg32>(stdx::bernoulli_distribution())));
  EXPECT_TRUE((same_in_any_parts<std::list<std::uint32_t>, stdx::pcg32>()));
}

template <class Container> void expect_same_points_in_any_parts(std::size_t size) {
  stdx::sobol_sequence q(3, stdx::pcg32());
  for (const std::size_t parts : {1U, 2U, 7U}) {
    Container serial(size);
    Container parallel(size);
    stdx::sobol_sequence copy = q;
    stdx::ranges::generate_quasi(serial, copy);
    EXPECT_TRUE(detail::fill_points(detail::parallel_plan{parts, 100, run_on_own_threads}, parallel,
                                    q, detail::quasi_coordinates<double>()) == parallel.end());
    EXPECT_TRUE(parallel == serial) << parts;
    EXPECT_EQ(q, copy);
  }
}

TEST(parallel, sobol_points) {
  expect_same_points_in_any_parts<std::vector<double>>(3003);
  expect_same_points_in_any_parts<std::deque<std::array<double, 3>>>(1001);
  expect_same_points_in_any_parts<std::list<double>>(3003);
}

template <class Policy> void check_policy(const Policy& policy) {
  std::vector<double> serial(400000);
  std::vector<double> parallel(serial.size());
  stdx::mt19937_64 g;
  stdx::mt19937_64 h;
  stdx::normal_distribution<> d;
  EXPECT_EQ(generate_random(policy, parallel, g, d), parallel.end());
  generate_random(serial, h, d);
  EXPECT_TRUE(parallel == serial);
  generate_random(policy, parallel, g);
  generate_random(serial, h);
  EXPECT_TRUE(parallel == serial);
  EXPECT_TRUE(g == h);

  stdx::sobol_sequence q(5, g);
  stdx::sobol_sequence r = q;
  EXPECT_EQ(stdx::ranges::generate_quasi(policy, parallel, q), parallel.end());
  stdx::ranges::generate_quasi(serial, r);
  EXPECT_TRUE(parallel == serial);
  stdx::ranges::generate_quasi(policy, parallel, q, d);
  stdx::ranges::generate_quasi(serial, r, d);
  EXPECT_TRUE(parallel == serial);
  EXPECT_EQ(q, r);
}

TEST(parallel, the_four_policies) {
  check_policy(std::execution::seq);
  check_policy(std::execution::unseq);
  check_policy(std::execution::par);
  check_policy(std::execution::par_unseq);
}

// Each kernel table is looked up for the first time from several threads at once.
TEST(parallel, first_use_from_many_threads) {
  std::vector<std::vector<float>> results(4, std::vector<float>(1000));
  run_on_own_threads(4, [&](std::size_t i) {
    generate_random(results[i], stdx::ranlux24(), stdx::weibull_distribution<float>());
  });
  EXPECT_EQ(std::ranges::count(results, results[0]), 4);
}

} // namespace
} // namespace p1068::test
