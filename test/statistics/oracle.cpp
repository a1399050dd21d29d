// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "statistics/oracle.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#define BOOST_MATH_OVERFLOW_ERROR_POLICY ignore_error

#include <boost/math/distributions/beta.hpp>
#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/cauchy.hpp>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/exponential.hpp>
#include <boost/math/distributions/extreme_value.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/geometric.hpp>
#include <boost/math/distributions/laplace.hpp>
#include <boost/math/distributions/logistic.hpp>
#include <boost/math/distributions/lognormal.hpp>
#include <boost/math/distributions/negative_binomial.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/pareto.hpp>
#include <boost/math/distributions/poisson.hpp>
#include <boost/math/distributions/rayleigh.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/distributions/triangular.hpp>
#include <boost/math/distributions/weibull.hpp>

namespace p1068::test::oracle {
namespace {

namespace math = boost::math;

template <class Law> cdf of(Law law) {
  return [law](double x) {
    const auto [low, high] = range(law);
    if (x < low)
      return 0.0;
    return x >= high ? 1.0 : math::cdf(law, x);
  };
}

} // namespace

cdf exponential(double lambda) { return of(math::exponential(lambda)); }
cdf weibull(double a, double b) { return of(math::weibull(a, b)); }
cdf extreme_value(double a, double b) { return of(math::extreme_value(a, b)); }
cdf cauchy(double a, double b) { return of(math::cauchy(a, b)); }
cdf normal(double mean, double stddev) { return of(math::normal(mean, stddev)); }
cdf lognormal(double m, double s) { return of(math::lognormal(m, s)); }
cdf gamma(double alpha, double beta) { return of(math::gamma_distribution<>(alpha, beta)); }
cdf chi_squared(double n) { return of(math::chi_squared(n)); }
cdf fisher_f(double m, double n) { return of(math::fisher_f(m, n)); }
cdf student_t(double n) { return of(math::students_t(n)); }
cdf poisson(double mean) { return of(math::poisson(mean)); }
cdf binomial(double t, double p) { return of(math::binomial(t, p)); }
cdf negative_binomial(double k, double p) { return of(math::negative_binomial(k, p)); }
cdf geometric(double p) { return of(math::geometric(p)); }
cdf beta(double a, double b) { return of(math::beta_distribution<>(a, b)); }
cdf laplace(double location, double scale) { return of(math::laplace(location, scale)); }
cdf logistic(double location, double scale) { return of(math::logistic(location, scale)); }
cdf rayleigh(double scale) { return of(math::rayleigh(scale)); }
cdf pareto(double shape, double minimum) {
  return [law = of(math::pareto(minimum, shape)), minimum](double x) {
    return x <= minimum ? 0 : law(x);
  };
}
cdf triangular(double low, double mode, double high) {
  return of(math::triangular(low, mode, high));
}

cdf truncated_normal(double mean, double stddev, double low, double high) {
  const long double side = high - mean < mean - low ? -1 : 1;
  const auto tail = [=](long double x) {
    return std::erfc(side * (x - mean) / stddev / std::sqrt(2.0L));
  };
  return [=](double x) {
    return static_cast<double>((tail(low) - tail(std::clamp(x, low, high))) /
                               (tail(low) - tail(high)));
  };
}

cdf hypergeometric(double good, double bad, double draws) {
  const double all = good + bad;
  const double mean = draws * good / all;
  const double reach = 12 * std::sqrt(mean * bad / all * (all - draws) / all) + 30;
  const double first = std::max({0.0, draws - bad, std::floor(mean - reach)});
  const double last = std::min({good, draws, mean + reach});
  std::vector<long double> sums{1};
  for (long double x = first; x < last; ++x) // NOLINT(bugprone-float-loop-counter)
    sums.push_back(sums.back() * (good - x) * (draws - x) / ((x + 1) * (bad - draws + x + 1)));
  std::partial_sum(sums.begin(), sums.end(), sums.begin());
  return [=](double x) {
    const double place = std::min(x - first, static_cast<double>(sums.size() - 1));
    return place < 0 ? 0 : static_cast<double>(sums[static_cast<std::size_t>(place)] / sums.back());
  };
}

} // namespace p1068::test::oracle
