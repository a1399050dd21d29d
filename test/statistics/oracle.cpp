// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "statistics/oracle.hpp"

#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#define BOOST_MATH_OVERFLOW_ERROR_POLICY ignore_error

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/cauchy.hpp>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/exponential.hpp>
#include <boost/math/distributions/extreme_value.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/geometric.hpp>
#include <boost/math/distributions/lognormal.hpp>
#include <boost/math/distributions/negative_binomial.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/poisson.hpp>
#include <boost/math/distributions/students_t.hpp>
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

} // namespace p1068::test::oracle
