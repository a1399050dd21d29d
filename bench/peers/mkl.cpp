// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Intel oneMKL's VSL, single-threaded, with each method that it has for a law.

#include <cstdlib>
#include <initializer_list>
#include <numeric>
#include <string>
#include <string_view>

#include <benchmark/benchmark.h>
#include <mkl_service.h>
#include <mkl_vsl.h>

#include "extra_rows.hpp"
#include "fresh.hpp"

namespace p1068::bench {
namespace {

struct choice {
  const char* name;
  MKL_INT code;
};

struct engine_choice {
  const char* name;
  MKL_INT code;
  bool is_shared = false;
};

// The two engines that we share, and MKL's others of good quality that are fast.
constexpr engine_choice engines[] = {{"mt19937", VSL_BRNG_MT19937, true},
                                     {"philox4x32", VSL_BRNG_PHILOX4X32X10, true},
                                     {"SFMT19937", VSL_BRNG_SFMT19937},
                                     {"MT2203", VSL_BRNG_MT2203},
                                     {"ARS5", VSL_BRNG_ARS5}};

/// A null `row` is the engine's own.
template <class T, class... Args>
void add_row(const char* row, std::initializer_list<choice> methods,
             int (*generate)(MKL_INT, VSLStreamStatePtr, MKL_INT, T*, Args...),
             std::type_identity_t<Args>... args) {
  for (const engine_choice& engine : engines)
    for (const choice& method : methods) {
      VSLStreamStatePtr stream = nullptr;
      if ((row == nullptr && !engine.is_shared) ||
          vslNewStream(&stream, engine.code, 1) != VSL_STATUS_OK)
        continue;
      // For a mean of 1 or more, POISNORM is an approximation by the normal law.
      const char* library = method.name == std::string_view("POISNORM") ? "MKL approximate" : "MKL";
      add({"fill", row == nullptr ? engine.name : row, library, engine.name, method.name},
          standard_size, [=](std::size_t n, void* out) {
            if (generate(method.code, stream, static_cast<MKL_INT>(n), static_cast<T*>(out),
                         args...) != VSL_STATUS_OK)
              std::abort();
          });
    }
}

/// On mt19937. `fill(stream, n, out)` makes n values, and returns the status.
template <class T = double, class Fill> void add_call(label name, std::size_t size, Fill fill) {
  VSLStreamStatePtr stream = nullptr;
  if (vslNewStream(&stream, VSL_BRNG_MT19937, 1) != VSL_STATUS_OK)
    return;
  add(name, size, [=](std::size_t n, void* out) mutable {
    if (fill(stream, static_cast<MKL_INT>(n), static_cast<T*>(out)) != VSL_STATUS_OK)
      std::abort();
  });
}

template <class T, class... Args>
void add_mkl_extra(const std::string& row, const char* method, MKL_INT code, MKL_INT length,
                   int (*generate)(MKL_INT, VSLStreamStatePtr, MKL_INT, T*, Args...),
                   std::type_identity_t<Args>... args) {
  add_call<T>({"extras", row.c_str(), "MKL", "mt19937", method}, extra_size,
              [=](VSLStreamStatePtr stream, MKL_INT n, T* out) {
                return generate(code, stream, n / length, out, args...);
              });
}

void add_mkl_extras() {
  add_mkl_extra("beta(2, 3)", "CJA", VSL_RNG_METHOD_BETA_CJA, 1, vdRngBeta, 2, 3, 0, 1);
  add_mkl_extra("beta(0.5, 0.5)", "CJA", VSL_RNG_METHOD_BETA_CJA, 1, vdRngBeta, 0.5, 0.5, 0, 1);
  add_mkl_extra("laplace", "ICDF", VSL_RNG_METHOD_LAPLACE_ICDF, 1, vdRngLaplace, 0, 1);
  add_mkl_extra("rayleigh", "ICDF", VSL_RNG_METHOD_RAYLEIGH_ICDF, 1, vdRngRayleigh, 0, 1);
  add_mkl_extra("hypergeometric(300, 700, 100)", "H2PE", VSL_RNG_METHOD_HYPERGEOMETRIC_H2PE, 1,
                viRngHypergeometric, 1000, 100, 300);
  add_mkl_extra("hypergeometric(30000, 70000, 2000)", "H2PE", VSL_RNG_METHOD_HYPERGEOMETRIC_H2PE, 1,
                viRngHypergeometric, 100000, 2000, 30000);
  static const std::vector<double> means(50);
  static const std::vector<double> factors[] = {factor_of(4), factor_of(50)};
  for (const MKL_INT n : {4, 50})
    for (const choice method : {choice{"BOXMULLER2", VSL_RNG_METHOD_GAUSSIANMV_BOXMULLER2},
                                choice{"ICDF", VSL_RNG_METHOD_GAUSSIANMV_ICDF}})
      add_mkl_extra("multivariate_normal(" + std::to_string(n) + ")", method.name, method.code, n,
                    vdRngGaussianMV, n, VSL_MATRIX_STORAGE_FULL, means.data(),
                    factors[n == 4 ? 0 : 1].data());
  static std::vector<double> chances = category_weights();
  const double sum = std::reduce(chances.begin(), chances.end());
  for (double& chance : chances)
    chance /= sum;
  for (const int trials : {100, 1000, 1000000})
    add_mkl_extra("multinomial(" + std::to_string(trials) + ", 10)", "MULTPOISSON",
                  VSL_RNG_METHOD_MULTINOMIAL_MULTPOISSON, categories, viRngMultinomial, trials,
                  categories, chances.data());
}

/// Its only method is POISNORM, which approximates by the normal law from a mean of 1 up.
void add_poisson_v(const char* row, double low, double high) {
  add_call<int>(
      {"loop", row, "MKL approximate", "mt19937", "POISNORM"}, standard_size,
      [means = fresh<double>(low, high)](VSLStreamStatePtr stream, MKL_INT n, int* out) mutable {
        return viRngPoissonV(VSL_RNG_METHOD_POISSONV_POISNORM, stream, n, out,
                             means.next(static_cast<std::size_t>(n)));
      });
}

const bool added = [] {
  mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
  // This says which code MKL took.
  MKLVersion version;
  mkl_get_version(&version);
  benchmark::AddCustomContext("mkl", std::to_string(version.MajorVersion) + "." +
                                         std::to_string(version.UpdateVersion) + ", " +
                                         version.Processor);

  const std::initializer_list<choice> standard = {{"STD", 0}};
  const std::initializer_list<choice> inverse = {{"ICDF", 0}};
  const std::initializer_list<choice> gaussian = {
      {"BOXMULLER2", VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2}, {"ICDF", VSL_RNG_METHOD_GAUSSIAN_ICDF}};
  const std::initializer_list<choice> poisson = {{"PTPE", VSL_RNG_METHOD_POISSON_PTPE},
                                                 {"POISNORM", VSL_RNG_METHOD_POISSON_POISNORM}};
  add_row(nullptr, standard, viRngUniformBits32);
  add_row("uniform_real<float>", standard, vsRngUniform, 0, 1);
  add_row("uniform_real<double>", standard, vdRngUniform, 0, 1);
  add_row("uniform_int(1, 6)", standard, viRngUniform, 1, 7);
  add_row("bernoulli(0.3)", inverse, viRngBernoulli, 0.3);
  add_row("bernoulli(0.3) into int", inverse, viRngBernoulli, 0.3);
  add_row("normal<float>", gaussian, vsRngGaussian, 0, 1);
  add_row("normal<double>", gaussian, vdRngGaussian, 0, 1);
  add_row("exponential", inverse, vdRngExponential, 0, 1);
  add_row("lognormal",
          {{"BOXMULLER2", VSL_RNG_METHOD_LOGNORMAL_BOXMULLER2},
           {"ICDF", VSL_RNG_METHOD_LOGNORMAL_ICDF}},
          vdRngLognormal, 0, 1, 0, 1);
  add_row("weibull(2)", inverse, vdRngWeibull, 2, 0, 1);
  add_row("extreme_value", inverse, vdRngGumbel, 0, 1);
  add_row("cauchy", inverse, vdRngCauchy, 0, 1);
  add_row("gamma(2.5)", {{"GNORM", VSL_RNG_METHOD_GAMMA_GNORM}}, vdRngGamma, 2.5, 0, 1);
  add_row("gamma(0.5)", {{"GNORM", VSL_RNG_METHOD_GAMMA_GNORM}}, vdRngGamma, 0.5, 0, 1);
  add_row("chi_squared(5)", {{"CHI2GAMMA", VSL_RNG_METHOD_CHISQUARE_CHI2GAMMA}}, vdRngChiSquare, 5);
  add_row("poisson(4)", poisson, viRngPoisson, 4);
  add_row("poisson(100)", poisson, viRngPoisson, 100);
  add_row("poisson(10000)", poisson, viRngPoisson, 10000);
  add_row("binomial(100, 0.3)", {{"BTPE", VSL_RNG_METHOD_BINOMIAL_BTPE}}, viRngBinomial, 100, 0.3);
  add_row("geometric(0.1)", inverse, viRngGeometric, 0.1);
  add_row("negative_binomial(10, 0.4)", {{"NBAR", VSL_RNG_METHOD_NEGBINOMIAL_NBAR}},
          viRngNegbinomial, 10, 0.4);
  add_mkl_extras();
  add_poisson_v("varying poisson, 0.5 to 20", 0.5, 20);
  add_poisson_v("varying poisson, 20 to 700", 20, 700);
  return true;
}();

} // namespace
} // namespace p1068::bench
