// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Intel oneMKL's VSL, single-threaded, with each exact method that it has for a distribution.

#include <cstdlib>
#include <initializer_list>
#include <numeric>
#include <string>

#include <mkl_service.h>
#include <mkl_vsl.h>

#include "workloads/extras.hpp"
#include "workloads/quasi.hpp"

namespace p1068::bench {
namespace {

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
void add_row(const char* row, std::initializer_list<MKL_INT> methods,
             int (*generate)(MKL_INT, VSLStreamStatePtr, MKL_INT, T*, Args...),
             std::type_identity_t<Args>... args) {
  for (const engine_choice& engine : engines)
    for (const MKL_INT method : methods) {
      VSLStreamStatePtr stream = nullptr;
      if ((row == nullptr && !engine.is_shared) ||
          vslNewStream(&stream, engine.code, 1) != VSL_STATUS_OK)
        continue;
      add({row == nullptr ? "engine" : "fill", row == nullptr ? engine.name : row, "MKL"},
          standard_size, [=](std::size_t n, void* out) {
            if (generate(method, stream, static_cast<MKL_INT>(n), static_cast<T*>(out), args...) !=
                VSL_STATUS_OK)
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
void add_mkl_extra(const std::string& row, MKL_INT code, MKL_INT length,
                   int (*generate)(MKL_INT, VSLStreamStatePtr, MKL_INT, T*, Args...),
                   std::type_identity_t<Args>... args) {
  add_call<T>({"fill", row, "MKL"}, extra_size, [=](VSLStreamStatePtr stream, MKL_INT n, T* out) {
    return generate(code, stream, n / length, out, args...);
  });
}

void add_mkl_extras() {
  add_mkl_extra("beta(2, 3)", VSL_RNG_METHOD_BETA_CJA, 1, vdRngBeta, 2, 3, 0, 1);
  add_mkl_extra("beta(0.5, 0.5)", VSL_RNG_METHOD_BETA_CJA, 1, vdRngBeta, 0.5, 0.5, 0, 1);
  add_mkl_extra("laplace", VSL_RNG_METHOD_LAPLACE_ICDF, 1, vdRngLaplace, 0, 1);
  add_mkl_extra("rayleigh", VSL_RNG_METHOD_RAYLEIGH_ICDF, 1, vdRngRayleigh, 0, 1);
  add_mkl_extra("hypergeometric(300, 700, 100)", VSL_RNG_METHOD_HYPERGEOMETRIC_H2PE, 1,
                viRngHypergeometric, 1000, 100, 300);
  add_mkl_extra("hypergeometric(30000, 70000, 2000)", VSL_RNG_METHOD_HYPERGEOMETRIC_H2PE, 1,
                viRngHypergeometric, 100000, 2000, 30000);
  static const std::vector<double> means(50);
  static const std::vector<double> factors[] = {factor_of(4), factor_of(50)};
  for (const MKL_INT n : {4, 50})
    for (const MKL_INT method :
         {VSL_RNG_METHOD_GAUSSIANMV_BOXMULLER2, VSL_RNG_METHOD_GAUSSIANMV_ICDF})
      add_mkl_extra("multivariate_normal(" + std::to_string(n) + ")", method, n, vdRngGaussianMV, n,
                    VSL_MATRIX_STORAGE_FULL, means.data(), factors[n == 4 ? 0 : 1].data());
  static std::vector<double> chances = category_weights();
  const double sum = std::reduce(chances.begin(), chances.end());
  for (double& chance : chances)
    chance /= sum;
  for (const int trials : {100, 1000, 1000000})
    add_mkl_extra("multinomial(" + std::to_string(trials) + ", 10)",
                  VSL_RNG_METHOD_MULTINOMIAL_MULTPOISSON, categories, viRngMultinomial, trials,
                  categories, chances.data());
}

/// MKL's own direction numbers end at 40 dimensions. Any others take the same time.
std::vector<unsigned> sobol_seed(unsigned dimension) {
  if (dimension <= 40)
    return {dimension};
  std::vector<unsigned> seed = {dimension, VSL_USER_QRNG_INITIAL_VALUES,
                                VSL_USER_DIRECTION_NUMBERS};
  for (unsigned i = 0; i < 32 * dimension; ++i)
    seed.push_back((i * 0x9e3779b9U | 1U) << (31 - i % 32));
  return seed;
}

/// `fill(stream, n, out)` is as for add_call.
template <class Fill> void add_sobol(const char* what, Fill fill) {
  for (const auto& [dimension, size] : quasi_shapes) {
    VSLStreamStatePtr start = nullptr;
    VSLStreamStatePtr stream = nullptr;
    const std::vector<unsigned> seed = sobol_seed(static_cast<unsigned>(dimension));
    if (vslNewStreamEx(&start, VSL_BRNG_SOBOL, static_cast<MKL_INT>(seed.size()), seed.data()) !=
            VSL_STATUS_OK ||
        vslCopyStream(&stream, start) != VSL_STATUS_OK)
      continue;
    add({"quasi", quasi_row(what, dimension), "MKL"}, size, [=](std::size_t n, void* out) {
      // It has only 2^32 points.
      while (const int status = fill(stream, static_cast<MKL_INT>(n), static_cast<double*>(out)))
        if (status != VSL_RNG_ERROR_QRNG_PERIOD_ELAPSED || vslCopyStreamState(stream, start) != 0)
          std::abort();
    });
  }
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
  // This says which code MKL took.
  MKLVersion version;
  mkl_get_version(&version);
  note("MKL", std::to_string(version.MajorVersion) + "." + std::to_string(version.UpdateVersion) +
                  ", " + version.Processor);

  const std::initializer_list<MKL_INT> standard = {0};
  const std::initializer_list<MKL_INT> inverse = {0};
  const std::initializer_list<MKL_INT> gaussian = {VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2,
                                                   VSL_RNG_METHOD_GAUSSIAN_ICDF};
  // Its other method, POISNORM, is an approximation.
  const std::initializer_list<MKL_INT> poisson = {VSL_RNG_METHOD_POISSON_PTPE};
  add_row(nullptr, standard, viRngUniformBits32);
  add_row("uniform_real<float>", standard, vsRngUniform, 0, 1);
  add_row("uniform_real<double>", standard, vdRngUniform, 0, 1);
  add_row("uniform_int(1, 6)", standard, viRngUniform, 1, 7);
  add_row("bernoulli(0.3)", inverse, viRngBernoulli, 0.3);
  add_row("normal<float>", gaussian, vsRngGaussian, 0, 1);
  add_row("normal<double>", gaussian, vdRngGaussian, 0, 1);
  add_row("exponential", inverse, vdRngExponential, 0, 1);
  add_row("lognormal", {VSL_RNG_METHOD_LOGNORMAL_BOXMULLER2, VSL_RNG_METHOD_LOGNORMAL_ICDF},
          vdRngLognormal, 0, 1, 0, 1);
  add_row("weibull(2)", inverse, vdRngWeibull, 2, 0, 1);
  add_row("extreme_value", inverse, vdRngGumbel, 0, 1);
  add_row("cauchy", inverse, vdRngCauchy, 0, 1);
  add_row("gamma(2.5)", {VSL_RNG_METHOD_GAMMA_GNORM}, vdRngGamma, 2.5, 0, 1);
  add_row("gamma(0.5)", {VSL_RNG_METHOD_GAMMA_GNORM}, vdRngGamma, 0.5, 0, 1);
  add_row("chi_squared(5)", {VSL_RNG_METHOD_CHISQUARE_CHI2GAMMA}, vdRngChiSquare, 5);
  add_row("poisson(4)", poisson, viRngPoisson, 4);
  add_row("poisson(100)", poisson, viRngPoisson, 100);
  add_row("poisson(10000)", poisson, viRngPoisson, 10000);
  add_row("binomial(100, 0.3)", {VSL_RNG_METHOD_BINOMIAL_BTPE}, viRngBinomial, 100, 0.3);
  add_row("geometric(0.1)", inverse, viRngGeometric, 0.1);
  add_row("negative_binomial(10, 0.4)", {VSL_RNG_METHOD_NEGBINOMIAL_NBAR}, viRngNegbinomial, 10,
          0.4);
  add_mkl_extras();
  add_sobol("plain points", [](VSLStreamStatePtr stream, MKL_INT n, double* out) {
    return vdRngUniform(VSL_RNG_METHOD_UNIFORM_STD, stream, n, out, 0, 1);
  });
  add_sobol("normals", [](VSLStreamStatePtr stream, MKL_INT n, double* out) {
    return vdRngGaussian(VSL_RNG_METHOD_GAUSSIAN_ICDF, stream, n, out, 0, 1);
  });
  return serve();
}
