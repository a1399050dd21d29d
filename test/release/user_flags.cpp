// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What must hold under the user's own flags, FMA contraction and -ffast-math among them: bad
// parameters are still seen, and the host's distributions keep the host's values.

#include <bit>
#include <cstdio>
#include <cstring>

#include <experimental/random>
#include <experimental/random_fast>

namespace stdx = std::experimental;

namespace {

int failures = 0;

void expect(bool holds, const char* what) {
  if (!holds) {
    std::printf("failed: %s\n", what);
    ++failures;
  }
}

template <class Make> bool refuses(Make make) {
  try {
    make();
  } catch (const std::invalid_argument&) {
    return true;
  }
  return false;
}

#if defined(__FAST_MATH__)
constexpr bool fast_math = true;
#else
constexpr bool fast_math = false;
#endif

template <class G, class D> [[gnu::noinline]] void expect_host_values(D d, const char* what) {
  using T = typename D::result_type;
  constexpr std::size_t n = 20003;
  static T batch[n];
  static T loop[n];
  G g;
  G h;
  D e = d;
  stdx::ranges::generate_random(batch, g, d);
  for (T& value : loop)
    value = e(h);
  expect(std::memcmp(static_cast<void*>(batch), static_cast<void*>(loop), sizeof loop) == 0 &&
             g == h && d == e,
         what);
}

template <class D> void expect_host_kernel(const D& d, const char* what) {
  expect_host_values<std::mt19937>(d, what);
  using namespace p1068::detail;
  if (host_shortcuts && host_arithmetic != arithmetic::excess_precision &&
      std::endian::native == std::endian::little)
    expect(stdx::batch_path_of<std::mt19937>(d) == stdx::batch_path::kernels, what);
}

template <class Real> void expect_host_uniforms(Real a, Real b) {
  const std::uniform_real_distribution d(a, b);
  expect_host_kernel(d, "host uniform_real");
  expect_host_values<std::mt19937_64>(d, "host uniform_real from 64 bits");
  expect_host_values<std::minstd_rand>(d, "host uniform_real from minstd_rand");
}

/// Under -ffast-math no two loops need agree on these, so they take the plain one.
template <class Real> void expect_other_host_values(Real a, Real b) {
  if constexpr (fast_math) {
    expect(stdx::batch_path_of<std::mt19937, std::normal_distribution<Real>>() ==
               stdx::batch_path::loop,
           "host normal under -ffast-math");
  } else {
    const Real boundaries[] = {a, 0.3, 1.1, b};
    const Real weights[] = {0.2, 1.3, 0.7, 2.9};
    expect_host_kernel(std::normal_distribution(a, b), "host normal");
    expect_host_kernel(
        std::piecewise_linear_distribution<Real>(boundaries, boundaries + 4, weights),
        "host piecewise_linear");
    expect_host_values<std::mt19937>(std::gamma_distribution(b), "host gamma");
    // GCC 12 fuses the products of its normals for some engines, and not for this one.
    expect_host_values<std::minstd_rand>(std::poisson_distribution(b * b), "host poisson");
  }
}

template <class T, int N> constexpr T tenths = T(N) / 10;

/// The fast methods are inline, where the compiler sees the parameters. It must not fold them into
/// other values than the library's kernels give for parameters that it cannot see.
template <class D, int... Tenths> void expect_fast_values(const char* what) {
  using T = typename D::result_type;
  static T batch[5000];
  stdx::fast::default_random_engine g;
  auto h = g;
  const auto hidden = [](T x) -> T {
    const volatile T copy = x;
    return copy;
  };
  stdx::ranges::generate_random(batch, g, D(hidden(tenths<T, Tenths>)...));
  D d(tenths<T, Tenths>...);
  bool same = true;
  for (const T value : batch)
    same = d(h) == value && same;
  expect(same, what);
}

template <class Real> void expect_fast_values() {
  using namespace stdx::fast;
  expect_fast_values<uniform_real_distribution<Real>, -1, 73>("fast uniform_real");
  expect_fast_values<exponential_distribution<Real>, 3>("fast exponential");
  expect_fast_values<lognormal_distribution<Real>, 1, 3>("fast lognormal");
  expect_fast_values<laplace_distribution<Real>, 1, 3>("fast laplace");
  expect_fast_values<rayleigh_distribution<Real>, 3>("fast rayleigh");
  expect_fast_values<pareto_distribution<Real>, 17, 3>("fast pareto");
  expect_fast_values<gamma_distribution<Real>, 4, 3>("fast gamma");
  expect_fast_values<student_t_distribution<Real>, 70>("fast student_t");
  expect_fast_values<fisher_f_distribution<Real>, 70, 13>("fast fisher_f");
}

} // namespace

int main() {
  for (const volatile std::uint64_t bits : {0x7ff8000000000000U, 0x7ff0000000000000U}) {
    const auto bad = std::bit_cast<double>(std::uint64_t{bits});
    expect(refuses([=] { return stdx::normal_distribution<>(bad, 1); }), "normal's mean");
    expect(refuses([=] { return stdx::gamma_distribution<>(bad); }), "gamma's shape");
    expect(refuses([=] { return stdx::uniform_real_distribution<>(0, bad); }), "uniform_real's b");
    expect(refuses([=] { return stdx::bernoulli_distribution(bad); }), "bernoulli's p");
    expect(refuses([=] { return stdx::discrete_distribution<>({1, bad}); }), "discrete's weight");
  }
  const volatile double a = -0.1;
  expect_host_uniforms(static_cast<float>(a), 7.3F);
  expect_host_uniforms(a, 7.3);
  expect_host_kernel(std::bernoulli_distribution(-a), "host bernoulli");
  expect_other_host_values(a, 7.3);
  expect_fast_values<float>();
  expect_fast_values<double>();
  return failures;
}
