// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <algorithm>
#include <cfloat>
#include <cstdint>
#include <vector>

#include <experimental/random>

#include "entry.hpp"

namespace p1068::catalogue {

/// From the boundaries, then as many weights.
template <class D> D piecewise(const parameters& values) {
  const std::size_t n = values.size() / 2;
  const auto boundaries = all_as<typename D::result_type>(std::span(values).first(n));
  const auto weights = all_as<double>(std::span(values).last(n));
  return D(boundaries.begin(), boundaries.end(), weights.begin());
}

/// A hundred pieces from -1 to 3, of which the first quarter weigh nothing.
[[gnu::noinline]] inline parameters hundred_pieces() {
  parameters values;
  for (int i = 0; i <= 100; ++i)
    values.emplace_back(i / 25.0 - 1);
  for (int i = 0; i <= 100; ++i)
    values.emplace_back(i < 25 ? 0 : i / 25.0);
  return values;
}

[[gnu::noinline]] inline cases piecewise_cases(const char* name) {
  return cases(name)
      .half_open()
      .pin({-1, 0.1, 0.7, 3, 0.3, 0, 2, 1.1})
      .check({hundred_pieces(), {1, 1.1, 5, 2, 2.1, 6}, {1, 1.0000002, 2, 2}})
      .extreme_sets({{0.1, 0.7, 3, huge, huge, huge},
                     {-huge, 0, huge, huge, huge, huge},
                     {0, 1, 2, tiny, 1, 0},
                     {0, 1, 2, least_normal, least_normal, 0},
                     {-least_normal, 0, least_normal, 1, 2, 0},
                     {0, tiny, 1, 1, 1, 1}});
}

/// From the count and ends of a grid, whose cells weigh their middles.
template <class D> D discrete_on_grid(const parameters& values) {
  return D(values[0].as<std::size_t>(), values[1].as<double>(), values[2].as<double>(),
           [](double x) { return x; });
}

template <class D> D discrete_of_weights(const parameters& values) {
  const auto weights = all_as<double>(values);
  return D(weights.begin(), weights.end());
}

struct random_list : list {
  /// Those that the benchmarks time.
  static void named_engines(auto visit) {
    visit("minstd_rand0", stdx::minstd_rand0(1068));
    visit("minstd_rand", stdx::minstd_rand(1068));
    visit("mt19937", stdx::mt19937(1068));
    visit("mt19937_64", stdx::mt19937_64(1068));
    visit("ranlux24_base", stdx::ranlux24_base(1068));
    visit("ranlux48_base", stdx::ranlux48_base(1068));
    visit("ranlux24", stdx::ranlux24(1068));
    visit("ranlux48", stdx::ranlux48(1068));
    visit("knuth_b", stdx::knuth_b(1068));
    visit("philox4x32", stdx::philox4x32(1068));
    visit("philox4x64", stdx::philox4x64(1068));
    visit("pcg32", stdx::pcg32(1068, 1));
    visit("pcg64", stdx::pcg64(1068, 1));
    visit("pcg64_rxs_m_xs", stdx::pcg64_rxs_m_xs(1068, 1));
    visit("xoshiro256pp", stdx::xoshiro256pp(1068));
    visit("xoshiro256pp_x8", stdx::xoshiro256pp_x8(1068));
    visit("xoshiro128pp_x16", stdx::xoshiro128pp_x16(1068));
  }

  static void engines(auto visit) {
    using u64 = std::uint64_t;
    named_engines(visit);
    visit("default_random_engine", stdx::default_random_engine(1068));

    // Each template, with arguments that have no name.
    visit("linear_congruential",
          stdx::linear_congruential_engine<std::uint32_t, 1664525, 1013904223, 0>(1068));
    visit("mersenne_twister",
          stdx::mersenne_twister_engine<u64, 40, 37, 11, 13, 0x9908b0df33, 11, 0x5555555555, 7,
                                        0x9d2c568011, 15, 0xefc6000022, 18, 1812433253>(1068));
    visit("subtract_with_carry", stdx::subtract_with_carry_engine<u64, 64, 3, 7>(1068));
    visit("philox", stdx::philox_engine<u64, 48, 2, 7, 0x4407B1CE6E93, 0x79B97F4A7C15>(1068));
    visit("discard_block", stdx::discard_block_engine<stdx::minstd_rand, 7, 3>(1068));
    visit("independent_bits", stdx::independent_bits_engine<stdx::minstd_rand, 59, u64>(1068));
    visit("shuffle_order", stdx::shuffle_order_engine<stdx::mt19937_64, 3>(1068));
    visit("buffered", stdx::buffered_engine<stdx::minstd_rand>(1068));
  }

  template <class Real> static void reals(auto visit) {
    visit(maker<stdx::uniform_real_distribution<Real>, Real, Real>(),
          cases("uniform_real")
              .half_open()
              .pin({-0.1, 7.3})
              .check({{0, 1}})
              .extremes({{-0.1, 0}, scales})
              .vary({among({1}, spread(0, 1)), among({1, 1.0000002}, spread(1, 9))})
              .time("uniform_real<double>", {0, 1})
              .time_float("uniform_real<float>", {0, 1}));
    visit(maker<stdx::exponential_distribution<Real>, Real>(),
          cases("exponential")
              .pin({0.3})
              .check({{1}})
              .extremes({{least_normal, 400, huge / 2}})
              .vary({any_shape})
              .time("exponential", {1}));
    visit(maker<stdx::weibull_distribution<Real>, Real, Real>(),
          cases("weibull")
              .pin({1.7, 0.3})
              .check({{2, 1}, {0.01, 3}})
              .extremes({shapes, {0, 1, huge / 8}})
              .vary({any_shape, any_scale})
              .time("weibull(2)", {2, 1}));
    visit(maker<stdx::extreme_value_distribution<Real>, Real, Real>(),
          place_and_scale("extreme_value").time("extreme_value", {0, 1}));
    visit(maker<stdx::cauchy_distribution<Real>, Real, Real>(),
          place_and_scale("cauchy").time("cauchy", {0, 1}));
    visit(maker<stdx::normal_distribution<Real>, Real, Real>(),
          place_and_scale("normal")
              .time("normal<double>", {0, 1})
              .time_float("normal<float>", {0, 1}));
    visit(maker<stdx::lognormal_distribution<Real>, Real, Real>(),
          place_and_scale("lognormal").check({{-2, 300}}).time("lognormal", {0, 1}));
    visit(maker<stdx::gamma_distribution<Real>, Real, Real>(),
          cases("gamma")
              .pin({2.5, 0.3})
              .pin("_small", {0.4, 1})
              .pin("_large", {5000, 1})
              .check({{0.002, 0.3}})
              .extremes({shapes, {0, 1, huge / 8}})
              .vary({any_shape, any_scale})
              .vary({spread(1, 2), any_scale})
              .time("gamma(2.5)", {2.5, 1})
              .time("gamma(0.5)", {0.5, 1}));
    visit(maker<stdx::chi_squared_distribution<Real>, Real>(), cases("chi_squared")
                                                                   .pin({5})
                                                                   .check({{2}, {5000}})
                                                                   .extremes({shapes})
                                                                   .vary({any_shape})
                                                                   .time("chi_squared(5)", {5}));
    visit(maker<stdx::fisher_f_distribution<Real>, Real, Real>(),
          cases("fisher_f")
              .pin({5, 7})
              .pin("_small", {1, 1.5})
              .check({{0.01, 3000}})
              .extremes({shapes, {tiny, 0.3, 2, huge}})
              .vary({any_shape, any_shape})
              .vary({spread(2, 9), spread(2, 3000)})
              .time("fisher_f(5, 7)", {5, 7}));
    visit(maker<stdx::student_t_distribution<Real>, Real>(), cases("student_t")
                                                                 .pin({5})
                                                                 .pin("_small", {0.2})
                                                                 .check({{0.02}})
                                                                 .extremes({shapes})
                                                                 .vary({any_shape})
                                                                 .time("student_t(5)", {5}));
    using constant = stdx::piecewise_constant_distribution<Real>;
    visit(maker<constant>{piecewise<constant>}, piecewise_cases("piecewise_constant"));
    using linear = stdx::piecewise_linear_distribution<Real>;
    visit(maker<linear>{piecewise<linear>}, piecewise_cases("piecewise_linear"));
  }

  template <class Int> static void integers(auto visit) {
    visit(maker<stdx::bernoulli_distribution, double>(), cases("bernoulli")
                                                             .pin({0.3})
                                                             .check({{1}})
                                                             .extremes({chances})
                                                             .extreme_sets({{0}})
                                                             .vary({among({0}, any_chance)})
                                                             .time("bernoulli(0.3)", {0.3}));
    visit(maker<stdx::uniform_int_distribution<Int>, Int, Int>(),
          cases("uniform_int")
              .pin({-1, 6})
              .pin("_wide", {-1, 6000000000000000000})
              .check({{-(1 << 30) - 1, 1 << 30}, {INT32_MIN, INT32_MAX}, {1, 6}, {7, 7}})
              .extremes({{0}, counts})
              .vary({spread(0, 9), log_spread(9, 1e19)})
              .time("uniform_int(1, 6)", {1, 6}));
    visit(maker<stdx::poisson_distribution<Int>, double>(),
          cases("poisson")
              .pin("_small", {4})
              .pin({100.5})
              .pin("_large", {1e16})
              .check({{100}, {1000}, {2147483000}, {0}, {256}})
              .extremes({{tiny, 1e4, 1e19, 3e19, huge}})
              .vary({among({0, 1e-300, 12, 256}, spread(0, 30))})
              .vary({spread(20, 700)})
              .vary({among({1e21, 1e19}, log_spread(200, 1e13))})
              .time("poisson(4)", {4})
              .time("poisson(100)", {100})
              .time("poisson(10000)", {10000}));
    visit(maker<stdx::binomial_distribution<Int>, Int, double>(),
          cases("binomial")
              .pin("_small", {9, 0.7})
              .pin({100, 0.3})
              .pin("_large", {100000, 0.7})
              .check({{21, 0.9}, {5000, 0.6}, {UINT64_MAX, 0.5}})
              .extremes({counts, chances})
              .extremes({counts, {0}})
              .vary({among({0, 1, 24}, spread(0, 700)), among({0}, any_chance)})
              .vary({log_spread(100, 1e19), any_chance})
              .time("binomial(100, 0.3)", {100, 0.3}));
    visit(maker<stdx::geometric_distribution<Int>, double>(), cases("geometric")
                                                                  .pin({0.1})
                                                                  .pin("_wide", {5e-17})
                                                                  .check({{1e-19}})
                                                                  .extremes({chances})
                                                                  .vary({any_chance})
                                                                  .time("geometric(0.1)", {0.1}));
    visit(maker<stdx::negative_binomial_distribution<Int>, Int, double>(),
          cases("negative_binomial")
              .pin("_small", {3, 0.6})
              .pin({10, 0.4})
              .pin("_large", {2, 0.05})
              .pin("_wide", {3, 1e-16})
              .check({{2, 0.085}, {3, 0.01}, {2, 2e-19}})
              .extremes({counts, chances})
              .vary({among({0, 1, 2}, spread(0, 50)), spread(0.05, 1)})
              .vary({log_spread(1, 1e17), any_chance})
              .time("negative_binomial(10, 0.4)", {10, 0.4}));
    using discrete = stdx::discrete_distribution<Int>;
    visit(maker<discrete>{discrete_on_grid<discrete>},
          cases("discrete").pin({37, 0.1, 0.7}).check({{100, 0, 1}}));
    visit(maker<discrete>{discrete_of_weights<discrete>},
          cases("discrete_of_weights")
              .check({{0, 3, 0, 1e-9}, {1}})
              .extremes({{1, 0.1, tiny, huge}, {1, 0.1, tiny, huge}, {0, 1, 0.1, tiny, huge}}));
  }

  static void sources(auto visit) {
    visit("variate_generator",
          stdx::variate_generator(stdx::pcg32(1068), stdx::normal_distribution<>(1, 2)),
          [](auto& noise, std::size_t n) {
            std::vector<double> values(n);
            std::ranges::generate_n(values.data(), std::ssize(values) / 2, std::ref(noise));
            std::ranges::copy_n(noise.begin(), (std::ssize(values) + 1) / 2, values.data() + n / 2);
            return values;
          });
  }
};

} // namespace p1068::catalogue
