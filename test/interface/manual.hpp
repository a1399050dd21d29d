// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The names that the manual's code blocks take for granted.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <istream>
#include <iterator>
#include <ostream>
#include <random>
#include <ranges>
#include <vector>

#include <experimental/random>
#include <experimental/random_extras>
#include <experimental/random_fast>
#include <experimental/random_quasi>
#include <experimental/random_simd>

namespace manual {

namespace stdx = std::experimental;

struct particle {
  double v;
};

extern stdx::mt19937 g;
extern stdx::normal_distribution<> d;
extern stdx::normal_distribution<>::param_type param;
extern stdx::poisson_distribution<> poisson;
extern stdx::gamma_distribution<> gamma;
extern stdx::bernoulli_distribution coin;
extern stdx::sobol_sequence sequence;
extern std::mt19937 std_engine;
extern std::normal_distribution<> std_distribution;

extern std::vector<double> values, range, means, shapes, weights, probabilities, times;
extern std::vector<double>::iterator first, last;
extern std::vector<int> out, bounds;
extern std::vector<particle> particles;
extern std::uint64_t seed, task, first_value_of_this_rank;
extern std::ostream& os;
extern std::istream& is;

namespace wording {

using std::output_iterator, std::sentinel_for, std::size_t;
namespace ranges = std::ranges;

struct member_types {
  using result_type = double;
  struct param_type {};
};

} // namespace wording
} // namespace manual
