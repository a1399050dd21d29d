// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Code that compiles with <random> must compile with us, and without a note.

#include <array>
#include <cstdio>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include <boost/iterator/transform_iterator.hpp>

// As <windows.h> and Qt leave them.
#define far
#define near
#define small char
#define interface struct
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define slots
#define signals public
#define emit

#include <experimental/random>
#include <experimental/random_execution>
#include <experimental/random_extras>
#include <experimental/random_fast>
#include <experimental/random_quasi>
#include <experimental/random_simd>

static_assert(min(1, 2) == 1 && max(1, 2) == 2, "the macros are back");
#undef min
#undef max

#if defined(P1068_PROJECT_VERSION)
static_assert(P1068_VERSION == P1068_PROJECT_VERSION);
#endif

namespace stdx = std::experimental;

namespace {

template <class T>
using uniform = std::conditional_t<std::is_integral_v<T>, stdx::uniform_int_distribution<T>,
                                   stdx::uniform_real_distribution<T>>;

template <class... D>
constexpr bool trivially_copyable = (std::is_trivially_copyable_v<D> && ...) &&
                                    (std::is_trivially_copyable_v<typename D::param_type> && ...);
static_assert(
    trivially_copyable<uniform<int>, uniform<float>, stdx::bernoulli_distribution,
                       stdx::binomial_distribution<>, stdx::geometric_distribution<>,
                       stdx::negative_binomial_distribution<>, stdx::poisson_distribution<>,
                       stdx::exponential_distribution<>, stdx::gamma_distribution<>,
                       stdx::weibull_distribution<>, stdx::extreme_value_distribution<>,
                       stdx::normal_distribution<>, stdx::lognormal_distribution<>,
                       stdx::chi_squared_distribution<>, stdx::cauchy_distribution<>,
                       stdx::fisher_f_distribution<>, stdx::student_t_distribution<>>);

static_assert(
    std::is_same_v<decltype(stdx::normal_distribution(0, 1)), stdx::normal_distribution<double>>);
static_assert(
    std::is_same_v<decltype(stdx::gamma_distribution()), stdx::gamma_distribution<double>>);

// A concept can tell that the arguments are swapped.
static_assert(std::is_invocable_v<uniform<float>&, float*, float*, stdx::mt19937&> &&
              !std::is_invocable_v<uniform<float>&, stdx::mt19937&, float*, float*>);

// GCC has a note for any argument of a greater alignment that is passed by value.
template <class... G>
constexpr bool plain_engines = ((alignof(G) <= 16 && std::is_trivially_copyable_v<G>) && ...);
static_assert(plain_engines<stdx::mt19937, stdx::mt19937_64, stdx::ranlux48, stdx::knuth_b,
                            stdx::philox4x64, stdx::pcg64, stdx::buffered_engine<stdx::mt19937>>);

bool takes_old_iterators() {
  const std::array<double, 3> values{1, 2, 4};
  const double factor = values[1];
  const auto scale = [factor](double x) { return x * factor; };
  const auto first = boost::make_transform_iterator(values.begin(), scale);
  const auto last = boost::make_transform_iterator(values.end(), scale);
  return stdx::discrete_distribution<>(first, last) == stdx::discrete_distribution<>({2, 4, 8}) &&
         stdx::piecewise_constant_distribution(first, last, first).max() == 8 &&
         stdx::piecewise_linear_distribution<float>(first, last, first).min() == 2;
}

template <class Call> bool is_refused(Call call) {
  try {
    call();
  } catch (const std::invalid_argument&) {
    return true;
  }
  return false;
}

bool refuses_reversed_iterators() {
  std::vector<double> v(100, 1);
  const auto first = v.end();
  const auto last = v.begin();
  stdx::pcg32 g;
  stdx::normal_distribution<> d;
  return is_refused([&] { g(first, last); }) && is_refused([&] { d(first, last, g); }) &&
         is_refused([&] { stdx::generate_canonical<double, 53>(first, last, g); }) &&
         is_refused([&] { stdx::ranges::generate_random(first, last, g, d); }) &&
         is_refused([&] { stdx::ranges::generate_random(first, last, std::ranlux24()); }) &&
         is_refused([&] { stdx::ranges::shuffle(first, last, g); }) &&
         is_refused([&] { return stdx::discrete_distribution<>(first, last); }) &&
         g == stdx::pcg32();
}

} // namespace

int main() {
  const bool iterators = takes_old_iterators();
  const bool reversed = refuses_reversed_iterators();
  std::printf("old iterators: %d, reversed iterators: %d\n", iterators, reversed);
  return iterators && reversed ? 0 : 1;
}
