// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <vector>

#include <experimental/random_quasi>

#include "entry.hpp"

namespace p1068::catalogue {

template <class Real> std::vector<double> next_points(stdx::sobol_sequence& q, std::size_t n) {
  std::vector<Real> points(n * q.dimension());
  stdx::ranges::generate_quasi(points, q);
  return {points.begin(), points.end()};
}

template <class Real> std::vector<double> next_paths(stdx::pcg64& g, std::size_t n) {
  const stdx::brownian_bridge<Real> bridge(
      std::vector<Real>{1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144});
  std::vector<Real> paths(n * bridge.dimension());
  stdx::ranges::generate_random(paths, g, stdx::uniform_real_distribution<Real>(-3, 3));
  bridge(paths);
  return {paths.begin(), paths.end()};
}

struct random_quasi_list : list {
  static void sources(auto visit) {
    visit("sobol", stdx::sobol_sequence(3), next_points<double>);
    visit("sobol_scrambled", stdx::sobol_sequence(5, stdx::pcg64(1068)), next_points<double>);
    visit("sobol_scrambled/float", stdx::sobol_sequence(5, stdx::pcg64(1068)), next_points<float>);
    visit("brownian_bridge/float", stdx::pcg64(1068), next_paths<float>);
    visit("brownian_bridge/double", stdx::pcg64(1068), next_paths<double>);
  }
};

} // namespace p1068::catalogue
