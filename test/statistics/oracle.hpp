// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Boost.Math's distribution functions, compiled once.

#include <functional>

namespace p1068::test::oracle {

using cdf = std::function<double(double)>;

cdf exponential(double lambda);
cdf weibull(double a, double b);
cdf extreme_value(double a, double b);
cdf cauchy(double a, double b);
cdf normal(double mean, double stddev);
cdf lognormal(double m, double s);
cdf gamma(double alpha, double beta);
cdf chi_squared(double n);
cdf fisher_f(double m, double n);
cdf student_t(double n);
cdf poisson(double mean);
cdf binomial(double t, double p);
cdf negative_binomial(double k, double p);
cdf geometric(double p);
cdf beta(double a, double b);
cdf laplace(double location, double scale);
cdf logistic(double location, double scale);
cdf rayleigh(double scale);
cdf pareto(double shape, double minimum);
cdf triangular(double low, double mode, double high);

/// From the normal law's upper tail, in long double.
cdf truncated_normal(double mean, double stddev, double low, double high);

/// By summing the ratios of neighbouring probabilities in long double, within 12 deviations.
cdf hypergeometric(double good, double bad, double draws);

} // namespace p1068::test::oracle
