// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The floating-point environment: no false exception, and batch equals scalar in every rounding
// mode.

#include <algorithm>
#include <cfenv>
#include <cfloat>
#include <cmath>
#include <functional>
#include <memory>
#include <sstream>

#include <gtest/gtest.h>

#include <experimental/random_extras>

#include "support/conformance.hpp"
#include "support/generators.hpp"

#if defined(FE_OVERFLOW) && defined(FE_UPWARD)

namespace p1068::test {
namespace {

constexpr int trapped = FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO;

/// Random words, with runs of extreme ones among them.
struct hostile {
  using result_type = std::uint32_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }

  result_type operator()() {
    constexpr result_type extremes[] = {0,          0,        1,        UINT32_MAX,
                                        UINT32_MAX, 1U << 31, 1U << 30, 3U << 30};
    const result_type word = random();
    const bool in_run = random.calls / 64 % 4 == 0;
    return in_run && word % 4 != 0 ? extremes[word >> 29] : word;
  }
  friend bool operator==(const hostile&, const hostile&) = default;

  plain_generator<result_type, 0, UINT32_MAX> random;
};

enum class call : unsigned char { scalar, batch, varying };

/// A distribution and its generator. Each call builds the distribution again, so that its set-up
/// is under test too.
struct trial {
  std::string name;
  std::function<std::vector<long double>(call, std::size_t n, hostile& g, int& raised)> run;
  long double low, high;
};

template <class D, class... Args> trial trial_of(const char* name, Args... args) {
  std::ostringstream text;
  text << name << '<' << sizeof(typename D::result_type) << '>';
  ((text << ' ' << args), ...);
  const auto run = [=](call how, std::size_t n, hostile& g, int& raised) {
    const auto values = std::make_unique<typename D::result_type[]>(n);
    const std::span out(values.get(), n);
    std::feclearexcept(FE_ALL_EXCEPT);
    D d{args...};
    if constexpr (requires { stdx::ranges::generate_varying(out, g, d, args...); })
      if (how == call::varying)
        stdx::ranges::generate_varying(out, g, d, args...);
    if (how == call::scalar)
      for (auto& value : out)
        value = d(g);
    else if (how == call::batch ||
             !requires { stdx::ranges::generate_varying(out, g, d, args...); })
      d.generate_random(out, g);
    raised = std::fetestexcept(trapped);
    return std::vector<long double>(out.begin(), out.end());
  };
  const D d{args...};
  return {text.str(), run, static_cast<long double>(d.min()), static_cast<long double>(d.max())};
}

template <class Real> struct three_pieces : stdx::piecewise_linear_distribution<Real> {
  three_pieces(Real a, Real b, Real c)
      : stdx::piecewise_linear_distribution<Real>({a, b, c}, [](Real) { return DBL_MAX; }) {}
};

template <class Real> void add_real_trials(std::vector<trial>& all) {
  using limits = std::numeric_limits<Real>;
  constexpr Real huge = limits::max();
  constexpr Real tiny = limits::denorm_min();
  for (const Real shape : {tiny, limits::min(), Real(0.002), Real(0.1), Real(0.5), Real(1), Real(2),
                           Real(2.5), Real(5000), huge / 4}) {
    for (const Real scale : {Real(0), Real(1), huge / 8}) {
      all.push_back(trial_of<stdx::gamma_distribution<Real>>("gamma", shape, scale));
      all.push_back(trial_of<stdx::weibull_distribution<Real>>("weibull", shape, scale));
    }
    for (const Real other : {tiny, Real(0.3), Real(2), huge})
      all.push_back(trial_of<stdx::fisher_f_distribution<Real>>("fisher_f", shape, other));
    for (const Real other : {tiny, Real(0.3), Real(2), huge}) {
      all.push_back(trial_of<stdx::beta_distribution<Real>>("beta", shape, other));
      all.push_back(trial_of<stdx::pareto_distribution<Real>>("pareto", shape,
                                                              std::max(other, limits::min())));
    }
    all.push_back(trial_of<stdx::chi_squared_distribution<Real>>("chi_squared", shape));
    all.push_back(trial_of<stdx::student_t_distribution<Real>>("student_t", shape));
  }
  for (const Real scale : {Real(0), Real(0.3), Real(400), huge / 2}) {
    for (const Real place : {Real(0.1), -huge}) {
      all.push_back(trial_of<stdx::normal_distribution<Real>>("normal", place, scale));
      all.push_back(trial_of<stdx::lognormal_distribution<Real>>("lognormal", place, scale));
      all.push_back(trial_of<stdx::laplace_distribution<Real>>("laplace", place, scale));
      all.push_back(trial_of<stdx::logistic_distribution<Real>>("logistic", place, scale));
      for (const Real low : {-limits::infinity(), -huge, Real(0), huge / 4})
        for (const Real high : {huge / 4, limits::infinity()})
          all.push_back(trial_of<stdx::truncated_normal_distribution<Real>>(
              "truncated_normal", place, scale, low, high));
      all.push_back(trial_of<stdx::cauchy_distribution<Real>>("cauchy", place, scale));
      all.push_back(
          trial_of<stdx::extreme_value_distribution<Real>>("extreme_value", place, scale));
    }
    all.push_back(
        trial_of<stdx::uniform_real_distribution<Real>>("uniform_real", Real(-0.1), scale));
    all.push_back(trial_of<stdx::uniform_real_distribution<Real>>("uniform_real", Real(0), scale));
    all.push_back(
        trial_of<stdx::exponential_distribution<Real>>("exponential", scale + limits::min()));
    all.push_back(trial_of<stdx::rayleigh_distribution<Real>>("rayleigh", scale));
    all.push_back(
        trial_of<stdx::triangular_distribution<Real>>("triangular", -scale, scale / 3, scale));
  }
  all.push_back(trial_of<three_pieces<Real>>("piecewise", Real(0.1), Real(0.7), Real(3)));
  all.push_back(trial_of<three_pieces<Real>>("piecewise", -huge, Real(0), huge));
}

std::vector<trial> all_trials() {
  using big = std::uint64_t;
  std::vector<trial> all;
  add_real_trials<float>(all);
  add_real_trials<double>(all);
  for (const double p : {DBL_TRUE_MIN, 1e-300, 5e-17, 1e-3, 0.3, 0.7, 1 - 0x1p-53, 1.0}) {
    all.push_back(trial_of<stdx::bernoulli_distribution>("bernoulli", p));
    all.push_back(trial_of<stdx::geometric_distribution<big>>("geometric", p));
    for (const big count : {big{0}, big{2}, big{100}, big{100000}, UINT64_MAX}) {
      all.push_back(trial_of<stdx::binomial_distribution<big>>("binomial", count, p));
      all.push_back(
          trial_of<stdx::negative_binomial_distribution<big>>("negative_binomial", count, p));
    }
  }
  for (const double mean : {0.0, DBL_TRUE_MIN, 4.0, 100.0, 1e4, 1e19, 3e19, DBL_MAX})
    all.push_back(trial_of<stdx::poisson_distribution<big>>("poisson", mean));
  for (const big good : {big{0}, big{3}, big{5000}, big{1} << 52})
    for (const big draws : {big{0}, good / 2, good + 1})
      all.push_back(trial_of<stdx::hypergeometric_distribution<big>>("hypergeometric", good,
                                                                     good / 3 + 1, draws));
  for (const double weight : {1.0, 0.1, DBL_TRUE_MIN, DBL_MAX})
    all.push_back(trial_of<stdx::discrete_distribution<>>("discrete", weight, weight, weight));
  return all;
}

// Short runs, so that an infinite result seldom hides a false exception.
void expect_no_false_exception(const trial& tried) {
  for (const call how : {call::scalar, call::batch, call::varying}) {
    hostile g;
    for (const std::size_t n : {1U, 2U, 6U, 7U, 9U, 12U, 13U, 17U, 33U, 50U, 70U, 1000U})
      for (int repeat = 0; repeat < (n < 20 ? 20 : 2); ++repeat) {
        int raised = 0;
        const auto values = tried.run(how, n, g, raised);
        const bool overflowed =
            std::ranges::any_of(values, [](long double x) { return std::isinf(x); });
        ASSERT_EQ(raised & ~(overflowed ? FE_OVERFLOW : 0), 0)
            << tried.name << ", call " << static_cast<int>(how) << " of " << n;
      }
  }
}

TEST(environment, only_an_infinite_result_raises_an_exception) {
  for (const trial& tried : all_trials())
    expect_no_false_exception(tried);
}

class rounding : public testing::TestWithParam<int> {
  void SetUp() override { std::fesetround(GetParam()); }
  void TearDown() override { std::fesetround(FE_TONEAREST); }
};

TEST_P(rounding, batch_equals_scalar_within_the_support) {
  for (const trial& tried : all_trials()) {
    int raised = 0;
    hostile g;
    const auto loop = tried.run(call::scalar, 300, g, raised);
    for (const call how : {call::batch, call::varying}) {
      hostile h;
      ASSERT_TRUE(tried.run(how, loop.size(), h, raised) == loop && h == g) << tried.name;
    }
    const bool half_open =
        tried.name.starts_with("uniform_real") || tried.name.starts_with("piecewise");
    for (const long double x : loop)
      ASSERT_TRUE(half_open ? x == tried.low || (tried.low < x && x < tried.high)
                            : std::isinf(x) || (tried.low <= x && x <= tried.high))
          << tried.name << " gave " << x;
  }
  EXPECT_EQ(std::fegetround(), GetParam());
}

template <class G, class D> struct plain_calls {
  D d;
  G g{};
  auto one(unsigned /*variant*/) { return d(g); }
  template <class T> void many(std::span<T> out, unsigned /*variant*/) {
    d.generate_random(out, g);
  }
  friend bool operator==(const plain_calls&, const plain_calls&) = default;
};

TEST_P(rounding, holds_on_the_fused_and_scrambled_paths) {
  using uniform = stdx::uniform_real_distribution<float>;
  using gamma = stdx::gamma_distribution<float>;
  expect_conforms<float>(plain_calls<stdx::mt19937, uniform>{uniform(0.1F, 0.7F)}, 20);
  expect_conforms<float>(plain_calls<stdx::minstd_rand, gamma>{gamma(0.5F)}, 20);
  expect_conforms<long double>(
      plain_calls<stdx::mt19937_64, stdx::normal_distribution<long double>>(), 20);
}

INSTANTIATE_TEST_SUITE_P(directed, rounding,
                         testing::Values(FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO));

} // namespace
} // namespace p1068::test

#endif
