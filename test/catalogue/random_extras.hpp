// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include <experimental/random_extras>

#include "entry.hpp"

namespace p1068::catalogue {

/// From the means, then the covariance row by row.
template <class D> D multivariate_normal(const parameters& values) {
  std::size_t n = 1;
  while (n + n * n < values.size())
    ++n;
  return D(all_as<element_of<D>>(std::span(values).first(n)),
           all_as<element_of<D>>(std::span(values).subspan(n)));
}

/// From two means, then the factor's two rows.
template <class D> D from_factor(const parameters& values) {
  return D::from_factor(all_as<element_of<D>>(std::span(values).first(2)),
                        all_as<element_of<D>>(std::span(values).subspan(2)));
}

template <class D> D dirichlet(const parameters& values) {
  return D(all_as<element_of<D>>(values));
}

/// From the trials, then the weights.
template <class D> D multinomial(const parameters& values) {
  return D(values[0].as<element_of<D>>(), all_as<double>(std::span(values).subspan(1)));
}

/// From the bounds. Its density has the same values under any flags.
template <class D> D tabulated(const parameters& values) {
  const auto cauchy = [](auto x) {
    return detail::divide(
        1.0, detail::fence(1 + detail::fence(static_cast<double>(x) * static_cast<double>(x))));
  };
  return D(cauchy, values[0].as<element_of<D>>(), values[1].as<element_of<D>>());
}

template <class D> D uniform_on_sphere(const parameters& values) { return D(values[0].as<int>()); }

struct random_extras_list : list {
  static constexpr bool on_every_generator = false;

  template <class Real> static void reals(auto visit) {
    const parameter_law any_form = among({1, 0.001, 1e6}, log_spread(0.5, 30));
    visit(maker<stdx::beta_distribution<Real>, Real, Real>(),
          cases("beta")
              .pin({2, 3.3})
              .pin("_small", {0.4, 0.7})
              .pin("_johnk", {0.4, 0.5})
              .check({{2, 3000}, {0.001, 0.5}, {0.5, 0.5}, {0.3, 2}})
              .extremes({shapes, {tiny, 0.3, 2, huge}})
              .vary({any_form, any_form})
              .vary({spread(0.01, 1.5), spread(0.01, 1.5)})
              .time("beta(2, 3)", {2, 3})
              .time("beta(0.5, 0.5)", {0.5, 0.5}));
    visit(
        maker<stdx::truncated_normal_distribution<Real>, Real, Real, Real, Real>(),
        cases("truncated_normal")
            .pin({0.1, 0.3, 0, 1})
            .pin("_tail", {0, 1, 30, infinity})
            .check({{0, 1, minus_infinity, 0.5}, {0, 2, 60, 61}})
            .extremes({places, scales, {minus_infinity, -huge, 0, huge / 4}, {huge / 4, infinity}})
            .extreme_sets({{0.5, 0, 0, 1}, {0, 1, 2, 2}, {0, 1, 0, 0}, {0, 1, 0, tiny}})
            .vary({any_place, any_scale, among({minus_infinity, 0}, spread(-2, 0)),
                   among({infinity, 0}, spread(0, 2))})
            .time("truncated_normal, above 2", {0, 1, 2, infinity}));
    visit(maker<stdx::laplace_distribution<Real>, Real, Real>(),
          place_and_scale("laplace").time("laplace", {0, 1}));
    visit(maker<stdx::logistic_distribution<Real>, Real, Real>(),
          place_and_scale("logistic").time("logistic", {0, 1}));
    visit(maker<stdx::rayleigh_distribution<Real>, Real>(), cases("rayleigh")
                                                                .pin({0.3})
                                                                .check({{1}})
                                                                .extremes({scales})
                                                                .vary({any_scale})
                                                                .time("rayleigh", {1}));
    visit(maker<stdx::pareto_distribution<Real>, Real, Real>(),
          cases("pareto")
              .pin({1.7, 0.3})
              .check({{1, 1}, {0.01, 0.3}})
              .extremes({shapes, {tiny, least_normal, 0.3, 2, huge}})
              .vary({any_form, any_form})
              .time("pareto(3)", {3, 1}));
    visit(maker<stdx::triangular_distribution<Real>, Real, Real, Real>(),
          cases("triangular")
              .pin({-1, 0.1, 3})
              .check({{0, 0, 1}, {-2, 0.3, 7}})
              .extreme_sets({{0, 0, 0},
                             {0, 0, tiny},
                             {0, least_normal, least_normal},
                             {-0.3, 0.1, 0.3},
                             {-400, 400.0 / 3, 400},
                             {-huge / 2, huge / 6, huge / 2}})
              .vary({among({0}, spread(-2, 0)), among({0, 1}, spread(0, 1)),
                     among({1}, spread(1, 2))})
              .time("triangular", {0, 0.3, 1}));
    using table = stdx::tabulated_distribution<Real>;
    visit(maker<table>{tabulated<table>},
          cases("tabulated")
              .pin({-0.25, 0.5})
              .pin("_tail", {2, infinity})
              .extreme_sets({{minus_infinity, infinity}, {0, 1e-30}}));
    visit(maker<stdx::inverse_gaussian_distribution<Real>, Real, Real>(),
          cases("inverse_gaussian")
              .pin({1.5, 3})
              .check({{1e20, 1e-3}})
              .extremes({{tiny, least_normal, 0.3, 400, huge / 4}, shapes})
              .vary({any_shape, any_shape})
              .time("inverse_gaussian(1, 3)", {1, 3}));
    visit(
        maker<stdx::von_mises_distribution<Real>, Real, Real>(),
        cases("von_mises")
            .pin({3, 2.5})
            .pin("_narrow", {-100, 1e4})
            .check({{0, 0}})
            .extremes({{0, tiny, -3.141592653589793, 1e6}, {0, tiny, least_normal, 4, 1e12, huge}})
            .vary({spread(-9, 9), among({0, 1e12}, log_spread(0.01, 100))})
            .time("von_mises(4)", {0, 4}));
    visit(maker<stdx::noncentral_chi_squared_distribution<Real>, Real, Real>(),
          cases("noncentral_chi_squared")
              .pin({4.5, 300})
              .pin("_three", {3, 5})
              .pin("_small", {1.7, 5})
              .pin("_fractional", {0.6, 2.5})
              .extremes({{0, tiny, 0.002, 0.5, 1, 2, 3, 5000, huge / 4}, scales})
              .vary({among({0, 1, 3, 5000}, spread(0, 6)), among({0, 1e9}, log_spread(0.01, 1000))})
              .time("noncentral_chi_squared(3, 5)", {3, 5})
              .time("noncentral_chi_squared(0.5, 5)", {0.5, 5}));
    using normal_rows = stdx::multivariate_normal_distribution<Real>;
    visit(maker<normal_rows>{multivariate_normal<normal_rows>},
          cases("multivariate_normal")
              .pin({1, 2, 3, 4, 5, 3, 1, 0, 0, 1, 1, 2, 0, 1, 0,
                    0, 0, 0, 0, 0, 0, 1, 0, 5, 2, 1, 0, 0, 2, 7})
              .pin("_rounded", {0, 0, 1, 1e-16, 1e-16, 1e-33})
              .check({{0, 1, 2, 1, 1, 2}})
              .extremes({places, scales})
              .extreme_sets({{0, 0, 1, 1, 1, 1}, {0, 0, huge, 0, 0, least_normal}}));
    visit(maker<normal_rows>{from_factor<normal_rows>},
          cases("multivariate_normal_factor")
              .pin({1, 2, 0.3, 0, -1, 2, 0.7, 5})
              .check({{0, 1, 2, -3}})
              .extremes({{0}, places, {0, 1}, scales}));
    using shares = stdx::dirichlet_distribution<Real>;
    visit(maker<shares>{dirichlet<shares>}, cases("dirichlet")
                                                .pin({0.5, 1, 2, 3, 4})
                                                .pin("_small", {0.5, 0.7})
                                                .check({{2, 2, 2}, {0, 3, 0, 0.5}})
                                                .extremes({shapes, {0, tiny, 0.3, 2, huge}}));
    using directions = stdx::uniform_on_sphere_distribution<Real>;
    visit(maker<directions>{uniform_on_sphere<directions>}, cases("uniform_on_sphere")
                                                                .pin("_1", {1})
                                                                .pin("_2", {2})
                                                                .pin("_3", {3})
                                                                .pin({7})
                                                                .check({{4}, {130}})
                                                                .time("uniform_on_sphere(3)", {3}));
  }

  template <class Int> static void integers(auto visit) {
    constexpr std::uint64_t most = std::uint64_t{1} << 52;
    visit(maker<stdx::hypergeometric_distribution<Int>, Int, Int, Int>(),
          cases("hypergeometric")
              .pin({70, 30, 60})
              .pin("_large", {300000000000000, 700000000000000, 10000000})
              .check({{300, 200, 400}, {100000, 1000000000000000, 400000000000000}})
              .extremes({{0}, {1}, {0, 1}})
              .extremes({{3}, {2}, {0, 1, 4}})
              .extremes({{5000}, {1667}, {0, 2500, 5001}})
              .extremes({{most}, {most / 3 + 1}, {0, most / 2, most + 1}})
              .vary({spread(0, 60), spread(30, 60), spread(0, 31)})
              .vary({spread(3000, 9000), spread(3000, 9000), spread(0, 6000)})
              .vary({log_spread(1, 4e15), log_spread(1e12, 4e15), log_spread(1, 1e12)})
              .time("hypergeometric(300, 700, 100)", {300, 700, 100})
              .time("hypergeometric(30000, 70000, 2000)", {30000, 70000, 2000}));
    visit(maker<stdx::zipf_distribution<Int>, Int, double>(),
          cases("zipf")
              .pin({1000, 1})
              .pin("_large", {1000000000000, 0.99})
              .check({{3, 0}, {UINT64_MAX, 0.5}, {100, 4}})
              .extremes({{1, 2, 100000, UINT64_MAX}, {0, tiny, 1 - 0x1p-53, 1, 2, 70, huge}})
              .vary({among({1, 2}, log_spread(1, 1e19)), among({0, 1, 1e300}, spread(0, 4))})
              .time("zipf(10^9, 1.5)", {1000000000, 1.5}));
    visit(maker<stdx::gamma_poisson_distribution<Int>, double, double>(),
          cases("gamma_poisson")
              .pin({15, 2.5})
              .pin("_ratio", {60, 1.3})
              .pin("_wide", {1e15, 1.3})
              .pin("_mixture", {60, 0.3})
              .pin("_wide_mixture", {1e15, 0.3})
              .check({{0.7, 0.1}})
              .extremes({{0, tiny, 0.3, 12, 400, 1e19, 1e38, huge},
                         {tiny, 0.002, 1 - 0x1p-53, 1, 2.5, 1e12, huge}})
              .vary({among({0, 1e9, 1e300}, log_spread(0.01, 1000)),
                     among({1, 1e-300, 1e12, 1e300}, log_spread(0.001, 100))})
              .vary({spread(0, 30), spread(0.5, 4)})
              .vary({spread(20, 300), spread(0.01, 1)})
              .time("gamma_poisson(15, 2.5)", {15, 2.5}));
    using tallies = stdx::multinomial_distribution<Int>;
    visit(maker<tallies>{multinomial<tallies>},
          cases("multinomial")
              .pin("_few", {20, 0.3, 0, 2, 1.1, 1})
              .pin({500, 0.3, 0, 2, 1.1, 1})
              .pin("_large", {1000000, 0.3, 0, 2, 1.1, 1})
              .extremes({counts, {0, tiny, 1}, {tiny, 1, huge}}));
  }
};

} // namespace p1068::catalogue
