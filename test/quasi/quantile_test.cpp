// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// test/math/quantile_accuracy_test.cpp checks the values themselves.

#include <experimental/random_extras>
#include <experimental/random_fast>
#include <experimental/random_quasi>

#include <algorithm>
#include <array>
#include <cfenv>
#include <cfloat>
#include <climits>
#include <cmath>
#include <cstring>
#include <deque>
#include <functional>
#include <list>

#include <gtest/gtest.h>

namespace stdx = std::experimental;

namespace p1068::test {
namespace {

using stdx::sobol_sequence;
using stdx::ranges::generate_quasi;

constexpr double inf = HUGE_VAL;

template <class D>
concept has_quantile = requires(D d) { stdx::quantile(d, 0.5); };

static_assert(has_quantile<stdx::normal_distribution<float>>);
static_assert(!has_quantile<stdx::normal_distribution<long double>>);
static_assert(!has_quantile<stdx::fisher_f_distribution<>>);
static_assert(!has_quantile<std::normal_distribution<>>);

/// They rise from 0 to 1, and reach every branch in vectors and after them.
const std::vector<double>& rising_probabilities() {
  static const std::vector<double> values = [] {
    std::vector<double> p{0, DBL_TRUE_MIN, DBL_MIN, 1e-305, 1e-200, 1e-60, 1e-19};
    for (int k = 53; k > 6; k -= 2)
      p.insert(p.end(), {std::ldexp(1.0, -k), 1 - std::ldexp(1.0, -k)});
    for (int k = 1; k <= 64; ++k)
      p.push_back(k / 64.0);
    std::ranges::sort(p);
    return p;
  }();
  return values;
}

/// A distribution's quantiles, each widened exactly.
struct both_forms {
  std::vector<long double> single, batch, mixed;
};

template <class D> both_forms quantiles_of(const D& d) {
  const std::vector<double>& p = rising_probabilities();
  std::vector<double> shuffled(p.size());
  for (std::size_t i = 0; i < p.size(); ++i)
    shuffled[i] = p[i * 37 % p.size()];
  using result = typename D::result_type;
  std::array<result, 128> batch{};
  std::array<result, 128> mixed{};
  stdx::ranges::quantile(std::span(batch).first(p.size()), d, p);
  stdx::ranges::quantile(std::span(mixed).first(p.size()), d, shuffled);
  both_forms forms{{}, {}, std::vector<long double>(p.size())};
  for (std::size_t i = 0; i < p.size(); ++i) {
    forms.single.push_back(static_cast<long double>(stdx::quantile(d, p[i])));
    forms.batch.push_back(static_cast<long double>(batch[i]));
    forms.mixed[i * 37 % p.size()] = static_cast<long double>(mixed[i]);
  }
  return forms;
}

void expect_sound(const std::function<both_forms()>& quantiles, long double low, long double high,
                  const std::string& name) {
  SCOPED_TRACE(name);
  std::feclearexcept(FE_ALL_EXCEPT);
  const both_forms forms = quantiles();
#if defined(FE_INVALID) && defined(FE_UPWARD)
  EXPECT_EQ(std::fetestexcept(FE_INVALID | FE_DIVBYZERO), 0);
  std::fesetround(FE_DOWNWARD);
  const both_forms rounded_down = quantiles();
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(rounded_down.batch, forms.batch);
#endif
  const std::vector<long double>& x = forms.single;
  EXPECT_EQ(forms.batch, x);
  EXPECT_EQ(forms.mixed, x);
  EXPECT_EQ(x.front(), low);
  EXPECT_EQ(x.back(), high);
  for (std::size_t i = 1; i + 1 < x.size(); ++i) {
    ASSERT_TRUE(std::isfinite(x[i])) << i << ": " << x[i];
    ASSERT_TRUE(x[i] >= low) << i << ": " << x[i];
    ASSERT_TRUE(x[i] <= high) << i << ": " << x[i];
    ASSERT_GE(x[i], x[i - 1] - 1e-13L * (std::abs(x[i]) + (x[70] - x[50]))) << i;
  }
}

/// Both forms agree, rise within the support, and end at its ends, in any rounding mode.
template <class D, class Low, class High> void expect_sound(const D& d, Low low, High high) {
  expect_sound([&] { return quantiles_of(d); }, static_cast<long double>(low),
               static_cast<long double>(high), testing::PrintToString(d));
}

template <class Real> void expect_sound_reals() {
  using limits = std::numeric_limits<Real>;
  constexpr Real endless = limits::infinity();
  for (const Real scale : {Real(0), limits::denorm_min(), Real(1.5), limits::max()}) {
    const double low = scale > 0 ? -inf : 3;
    const double high = scale > 0 ? inf : 3;
    expect_sound(stdx::normal_distribution<Real>(3, scale), low, high);
    expect_sound(stdx::extreme_value_distribution<Real>(3, scale), low, high);
    expect_sound(stdx::cauchy_distribution<Real>(3, scale), low, high);
    expect_sound(stdx::laplace_distribution<Real>(3, scale), low, high);
    expect_sound(stdx::logistic_distribution<Real>(3, scale), low, high);
    expect_sound(stdx::lognormal_distribution<Real>(0, scale), scale > 0 ? 0 : 1,
                 scale > 0 ? inf : 1);
    expect_sound(stdx::rayleigh_distribution<Real>(scale), 0, scale > 0 ? inf : 0);
    expect_sound(stdx::weibull_distribution<Real>(Real(0.001), scale), 0, scale > 0 ? inf : 0);
    expect_sound(stdx::uniform_real_distribution<Real>(0, scale), 0, scale);
    expect_sound(stdx::triangular_distribution<Real>(-scale, -scale / 3, 0), -scale, 0);
    for (const Real mean : {-limits::max(), Real(-9), Real(1), Real(1e9)}) {
      const Real only = std::clamp<Real>(mean, 0, 2);
      expect_sound(stdx::truncated_normal_distribution<Real>(mean, scale, 0, 2),
                   scale > 0 ? 0 : only, scale > 0 ? 2 : only);
    }
  }
  for (const Real shape : {limits::min(), Real(1.5), limits::max()}) {
    expect_sound(stdx::exponential_distribution<Real>(shape), 0, inf);
    expect_sound(stdx::weibull_distribution<Real>(shape, 2), 0, inf);
    expect_sound(stdx::pareto_distribution<Real>(shape, 2), 2, inf);
    expect_sound(stdx::truncated_normal_distribution<Real>(0, shape, 5, endless), 5, inf);
    expect_sound(stdx::truncated_normal_distribution<Real>(0, shape, -endless, -5), -inf, -5);
    expect_sound(stdx::truncated_normal_distribution<Real>(0, shape), -inf, inf);
    expect_sound(stdx::truncated_normal_distribution<Real>(0, shape, 7, 7), 7, 7);
  }
}

TEST(quantile, of_reals_is_sound) {
  expect_sound_reals<float>();
  expect_sound_reals<double>();
}

template <class Int> void expect_sound_integers() {
  using limits = std::numeric_limits<Int>;
  constexpr Int most = limits::max();
  expect_sound(stdx::uniform_int_distribution<Int>(limits::min(), most), limits::min(), most);
  expect_sound(stdx::uniform_int_distribution<Int>(5, 5), 5, 5);
  expect_sound(stdx::discrete_distribution<Int>({0, 1, 0, 2, 0}), 1, 3);
  expect_sound(stdx::discrete_distribution<Int>(), 0, 0);
  for (const double mean : {0.0, DBL_TRUE_MIN, 4.0, 200.0, 1100.0, 2000.0, 0x1p64, DBL_MAX})
    expect_sound(stdx::poisson_distribution<Int>(mean), 0, mean > 0 ? most : 0);
  for (const double p : {0.0, DBL_TRUE_MIN, 1e-17, 0.3, 0.5, 1 - 0x1p-53, 1.0}) {
    for (const Int t : {Int(0), Int(100), most})
      expect_sound(stdx::binomial_distribution<Int>(t, p), p < 1 ? 0 : t, p > 0 ? t : 0);
    if (p > 0)
      expect_sound(stdx::geometric_distribution<Int>(p), 0, p < 1 ? most : 0);
  }
}

TEST(quantile, of_integers_is_sound) {
  expect_sound_integers<std::int8_t>();
  expect_sound_integers<int>();
  expect_sound_integers<std::uint64_t>();
  for (const double p : {0.0, 1e-300, 0.3, 1.0})
    expect_sound(stdx::bernoulli_distribution(p), p == 1, p > 0);
}

TEST(quantile, of_a_float_is_the_double_rounded) {
  for (const double p : {1e-300, 0.1, 1 - 1e-12})
    EXPECT_EQ(stdx::quantile(stdx::normal_distribution<float>(1, 2), p),
              static_cast<float>(stdx::quantile(stdx::normal_distribution<>(1, 2), p)));
  EXPECT_LT(stdx::quantile(stdx::uniform_real_distribution<float>(1, 2), 1 - 0x1p-53), 2);
}

template <class Fast, class Namesake, class... Args> void expect_same_quantile(Args... args) {
  EXPECT_EQ(stdx::quantile(Fast(args...), 0.8), stdx::quantile(Namesake(args...), 0.8));
  std::array<typename Fast::result_type, 8> fast{};
  std::array<typename Fast::result_type, 8> namesake{};
  generate_quasi(fast, sobol_sequence(2), Fast(args...));
  generate_quasi(namesake, sobol_sequence(2), Namesake(args...));
  EXPECT_EQ(fast, namesake);
}

TEST(quantile, of_a_fast_distribution_is_its_namesakes) {
  namespace fast = stdx::fast;
  expect_same_quantile<fast::uniform_real_distribution<>, stdx::uniform_real_distribution<>>(1, 3);
  expect_same_quantile<fast::normal_distribution<float>, stdx::normal_distribution<float>>(1.F,
                                                                                           3.F);
  expect_same_quantile<fast::lognormal_distribution<>, stdx::lognormal_distribution<>>(1, 3);
  expect_same_quantile<fast::exponential_distribution<>, stdx::exponential_distribution<>>(3);
  expect_same_quantile<fast::pareto_distribution<>, stdx::pareto_distribution<>>(3, 2);
  expect_same_quantile<fast::bernoulli_distribution, stdx::bernoulli_distribution>(0.3);
  static_assert(!has_quantile<fast::gamma_distribution<>>);
}

TEST(quantile, saturates) {
  EXPECT_EQ(stdx::quantile(stdx::poisson_distribution<>(1e13), 1e-9), INT_MAX);
  EXPECT_EQ(stdx::quantile(stdx::poisson_distribution<std::int8_t>(200), 0.5), 127);
  EXPECT_EQ(stdx::quantile(stdx::geometric_distribution<std::uint64_t>(1e-30), 0.5), UINT64_MAX);
  EXPECT_EQ(stdx::quantile(stdx::pareto_distribution<float>(0.001F), 0.5), FLT_MAX);
}

TEST(quantile, at_a_step_is_the_lower_integer) {
  const auto expect_step = [](const auto& d, double p, int k) {
    EXPECT_EQ(int{stdx::quantile(d, p)}, k) << d;
    EXPECT_EQ(int{stdx::quantile(d, p * (1 + 1e-12))}, k + 1) << d;
  };
  expect_step(stdx::bernoulli_distribution(0.3), 0.7, 0);
  expect_step(stdx::uniform_int_distribution<>(-4, 5), 0.1, -4);
  expect_step(stdx::geometric_distribution<>(0.5), 0.875, 2);
  expect_step(stdx::binomial_distribution<>(3, 0.5), 0.125, 0);
  expect_step(stdx::binomial_distribution<>(3, 0.5), 0.875, 2);
  expect_step(stdx::binomial_distribution<>(100, 0.5), 0x1p-100, 0);
  expect_step(stdx::binomial_distribution<>(1000001, 0.5), 0.5, 500000);
  expect_step(stdx::discrete_distribution<>({1, 2, 3, 4}), 0.1, 0);
  expect_step(stdx::discrete_distribution<>({1, 2, 3, 4}), 0.3, 1);
  expect_step(stdx::discrete_distribution<>({1, 2, 3, 4}), 0.6, 2);
}

TEST(quantile, takes_any_ranges) {
  const stdx::normal_distribution<> d(1, 2);
  std::vector<float> floats(999);
  generate_quasi(floats, sobol_sequence(1));
  std::vector<double> expected(floats.begin(), floats.end());
  for (double& x : expected)
    x = stdx::quantile(d, x);
  std::vector<double> in_place(floats.begin(), floats.end());
  EXPECT_TRUE(stdx::ranges::quantile(in_place, d, in_place) == in_place.end());
  EXPECT_EQ(in_place, expected);
  std::list<double> list(floats.begin(), floats.end());
  EXPECT_TRUE(stdx::ranges::quantile(list, d, list) == list.end());
  EXPECT_TRUE(std::ranges::equal(list, expected));
  std::vector<bool> flags(999);
  stdx::ranges::quantile(flags, stdx::bernoulli_distribution(), floats);
  stdx::ranges::quantile(floats, stdx::normal_distribution<float>(1, 2), floats);
  for (std::size_t i = 0; i < 999; ++i) {
    ASSERT_EQ(floats[i], static_cast<float>(expected[i]));
    ASSERT_EQ(flags[i], expected[i] > 1);
  }
}

std::string error_from(const std::function<void()>& call) {
  try {
    call();
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "no error";
}

TEST(quantile, refuses_a_bad_probability_before_it_writes) {
  const stdx::exponential_distribution<> d;
  EXPECT_EQ(error_from([&] { stdx::quantile(d, 1.5); }), "quantile: p = 1.5 must be in [0, 1]");
  std::deque<float> pieces(600, 0.5F);
  pieces[300] = -2;
  EXPECT_EQ(error_from([&] { stdx::ranges::quantile(pieces, d, pieces); }),
            "quantile: probabilities[300] = -2 must be in [0, 1]");
  EXPECT_EQ(pieces[0], 0.5F);
  for (const double bad : {-DBL_TRUE_MIN, 1 + DBL_EPSILON, inf, -inf, double{NAN}, -double{NAN}}) {
    EXPECT_THROW(stdx::quantile(d, bad), std::invalid_argument);
    for (const std::size_t at : {1U, 40U, 69U}) {
      std::vector<double> p(70, 0.5);
      p[at] = bad;
      EXPECT_NE(
          error_from([&] { stdx::ranges::quantile(p, d, p); }).find('[' + std::to_string(at) + ']'),
          std::string::npos);
      EXPECT_EQ(p[0], 0.5);
    }
  }
  std::vector<double> zeros(70, -0.0);
  std::vector<double> fewer(69);
  EXPECT_THROW(stdx::ranges::quantile(fewer, d, zeros), std::invalid_argument);
  stdx::ranges::quantile(zeros, d, zeros);
  EXPECT_EQ(zeros, std::vector<double>(70, 0));
}

template <class Real, class D> void expect_quantiles_of_the_points(const D& d) {
  sobol_sequence q(7, stdx::pcg32());
  sobol_sequence same = q;
  std::vector<Real> points(7 * 300);
  generate_quasi(points, same);
  std::vector<std::array<typename D::result_type, 7>> rows(300);
  EXPECT_TRUE(generate_quasi(rows, q, d) == rows.end());
  EXPECT_EQ(q, same);
  for (std::size_t i = 0; i < points.size(); ++i)
    ASSERT_EQ(rows[i / 7][i % 7], stdx::quantile(d, points[i])) << d;
}

TEST(generate_quasi, gives_the_quantiles_of_the_points) {
  expect_quantiles_of_the_points<double>(stdx::normal_distribution<>(1, 2));
  expect_quantiles_of_the_points<float>(stdx::normal_distribution<float>(1, 2));
  expect_quantiles_of_the_points<double>(stdx::poisson_distribution<short>(30));
  expect_quantiles_of_the_points<double>(stdx::discrete_distribution<>({1, 0, 2}));
}

TEST(generate_quasi, moves_only_a_zero_of_the_plain_sequence) {
  const stdx::normal_distribution<> d;
  std::vector<double> x(4);
  generate_quasi(x, sobol_sequence(1), d);
  EXPECT_EQ(x, (std::vector{stdx::quantile(d, 0x1p-33), 0.0, stdx::quantile(d, 0.75),
                            stdx::quantile(d, 0.25)}));
  // The last point's first coordinate is 2^-32, which is 0 as a float.
  sobol_sequence q(1);
  q.discard(UINT32_MAX);
  std::array<float, 1> last{};
  generate_quasi(last, q, stdx::normal_distribution<float>());
  EXPECT_EQ(last[0], static_cast<float>(x[0]));
}

TEST(generate_quasi, gives_each_integer_its_share_of_plain_points) {
  std::vector<int> faces(64);
  generate_quasi(faces, sobol_sequence(1), stdx::uniform_int_distribution<>(0, 7));
  for (int face = 0; face < 8; ++face)
    EXPECT_EQ(std::ranges::count(faces, face), 8);
  std::vector<bool> flags(64);
  generate_quasi(flags, sobol_sequence(2), stdx::bernoulli_distribution(0.25));
  EXPECT_EQ(std::count(flags.begin(), flags.end(), true), 16);
}

} // namespace
} // namespace p1068::test
