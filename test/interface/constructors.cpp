// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The ways in which users' code may construct a distribution or an adaptor.

#include <array>
#include <cstdint>
#include <cstdio>
#include <type_traits>
#include <utility>

#include <experimental/random_extras>
#include <experimental/random_simd>

namespace stdx = std::experimental;

namespace {

int failures = 0;

void expect(bool holds, const char* what, const char* name) {
  if (!holds) {
    std::printf("%s: %s\n", name, what);
    ++failures;
  }
}

/// Has the members by which the library knows xsimd::batch.
template <class T> struct four {
  using value_type = T;
  static constexpr std::size_t size = 4;
  static four load_unaligned(const T* values) {
    return {{values[0], values[1], values[2], values[3]}};
  }

  std::array<T, 4> lanes;
};

template <class T> struct derived : T {
  using T::T;
};

template <class T, class... Args>
constexpr bool implicit_from = requires(void (*take)(T), Args... args) { take({args...}); };

/// With all the arguments, with each shorter list of them, and with none. The class and its
/// param_type each state the defaults, which must agree.
template <class D, class... Args> void check_constructors(const char* name, Args... args) {
  using param = typename D::param_type;
  static_assert(std::is_same_v<typename param::distribution_type, D>);
  static_assert(std::is_same_v<decltype(D().param()), param>);
  static_assert(implicit_from<D>);
  static_assert(!implicit_from<D, Args...>);
  static_assert(!implicit_from<D, param>);
  expect(D(args...).param() == param(args...), "the arguments reach param_type", name);
  expect(D{args...}.param() == param(args...), "braces", name);
  expect(D(param(args...)).param() == param(args...), "from param_type", name);
  expect(derived<D>(args...).param() == param(args...), "inherited", name);
  expect(derived<D>(param(args...)).param() == param(args...), "inherited, from param_type", name);
  expect(derived<D>().param() == param(), "the defaults", name);
  if constexpr (sizeof...(Args) > 1) {
    const p1068::detail::numbers<Args...> all(args...);
    [&]<std::size_t... K>(std::index_sequence<K...>) {
      check_constructors<D>(name, all.template get<K>()...);
    }(std::make_index_sequence<sizeof...(Args) - 1>());
  }
}

#define P1068_DEDUCES(Result, name, ...)                                                           \
  static_assert(std::is_same_v<decltype(stdx::name(__VA_ARGS__)), stdx::name<Result>>)

/// `First` is what these arguments deduce, and `Default` the class's default result type.
#define P1068_CHECK(name, Default, First, Other, ...)                                              \
  static_assert(std::is_same_v<decltype(stdx::name()), stdx::name<Default>>);                      \
  static_assert(std::is_same_v<decltype(stdx::name{__VA_ARGS__}), stdx::name<First>>);             \
  P1068_DEDUCES(First, name, __VA_ARGS__);                                                         \
  P1068_DEDUCES(Other, name, stdx::name<Other>());                                                 \
  P1068_DEDUCES(Other, name, stdx::name<Other>::param_type());                                     \
  P1068_DEDUCES(four<Other>, name, stdx::name<four<Other>>::param_type());                         \
  static_assert(std::is_constructible_v<stdx::name<four<Other>>, Other>);                          \
  check_constructors<stdx::name<Other>>(#name, __VA_ARGS__)

#define P1068_CHECK_REAL(name, ...)                                                                \
  P1068_DEDUCES(double, name, 1);                                                                  \
  P1068_DEDUCES(long double, name, 1.0L);                                                          \
  P1068_CHECK(name, double, float, float, __VA_ARGS__)

void check_numeric_distributions() {
  P1068_CHECK_REAL(beta_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(cauchy_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(chi_squared_distribution, 2.0F);
  P1068_CHECK_REAL(exponential_distribution, 2.0F);
  P1068_CHECK_REAL(extreme_value_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(fisher_f_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(gamma_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(inverse_gaussian_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(laplace_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(logistic_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(lognormal_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(noncentral_chi_squared_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(normal_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(pareto_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(rayleigh_distribution, 2.0F);
  P1068_CHECK_REAL(student_t_distribution, 2.0F);
  P1068_CHECK_REAL(triangular_distribution, -1.0F, 0.25F, 3.0F);
  P1068_CHECK_REAL(truncated_normal_distribution, 2.0F, 3.0F, 4.0F, 5.0F);
  P1068_CHECK_REAL(uniform_real_distribution, -2.0F, 3.0F);
  P1068_CHECK_REAL(von_mises_distribution, 2.0F, 3.0F);
  P1068_CHECK_REAL(weibull_distribution, 2.0F, 3.0F);
  P1068_CHECK(binomial_distribution, int, long, long, 2L, 0.25);
  P1068_CHECK(gamma_poisson_distribution, int, int, long, 2.0, 3.0);
  P1068_CHECK(geometric_distribution, int, int, long, 0.25);
  P1068_CHECK(hypergeometric_distribution, int, long, long, 2L, 3L, 4L);
  P1068_CHECK(negative_binomial_distribution, int, long, long, 2L, 0.25);
  P1068_CHECK(poisson_distribution, int, int, long, 2.0);
  P1068_CHECK(uniform_int_distribution, int, long, long, 2L, 3L);
  P1068_CHECK(zipf_distribution, int, long, long, 2L, 0.25);
  check_constructors<stdx::bernoulli_distribution>("bernoulli_distribution", 0.25);
}

// The first argument alone decides.
P1068_DEDUCES(float, normal_distribution, 0.0F, 1);
P1068_DEDUCES(double, normal_distribution, 0, 1.0F);
P1068_DEDUCES(double, normal_distribution, std::integral_constant<int, 2>(), 1);
P1068_DEDUCES(std::uint8_t, uniform_int_distribution, std::uint8_t{1}, std::uint8_t{6});
P1068_DEDUCES(unsigned, uniform_int_distribution, 1U, 6);
P1068_DEDUCES(int, poisson_distribution, 4L);

constexpr std::array<double, 3> edges{0, 1, 5};
constexpr auto weight = [](auto x) { return 1 + x; };

#define P1068_CHECK_PIECEWISE(name)                                                                \
  static_assert(std::is_same_v<decltype(stdx::name()), stdx::name<double>>);                       \
  P1068_DEDUCES(double, name, edges.begin(), edges.end(), edges.begin());                          \
  P1068_DEDUCES(float, name, {0.0F, 1.0F}, weight);                                                \
  P1068_DEDUCES(float, name, 4, 0.0F, 1.0F, weight);                                               \
  P1068_DEDUCES(float, name, stdx::name<float>::param_type());                                     \
  P1068_DEDUCES(four<float>, name, stdx::name<four<float>>::param_type());                         \
  check_piecewise<stdx::name<double>>(#name);                                                      \
  check_piecewise<derived<stdx::name<four<double>>>>(#name)

template <class D> void check_piecewise(const char* name) {
  using param = typename D::param_type;
  const D ranges = {edges.begin(), edges.end(), edges.begin()};
  const D list = {{0, 1, 5}, weight};
  const D grid = {4, 0, 1, weight};
  expect(ranges.param() == param(edges.begin(), edges.end(), edges.begin()), "ranges", name);
  expect(list.param() == param({0, 1, 5}, weight), "a list", name);
  expect(grid.param() == param(4, 0, 1, weight), "a grid", name);
  expect(D(grid.param()) == grid, "from param_type", name);
}

void check_tables() {
  P1068_CHECK_PIECEWISE(piecewise_constant_distribution);
  P1068_CHECK_PIECEWISE(piecewise_linear_distribution);
  P1068_DEDUCES(int, discrete_distribution, edges.begin(), edges.end());
  P1068_DEDUCES(long, discrete_distribution, stdx::discrete_distribution<long>::param_type());
  P1068_DEDUCES(long, multinomial_distribution, 5L, {1, 2});
  P1068_DEDUCES(long, multinomial_distribution, stdx::multinomial_distribution<long>::param_type());
  const derived<stdx::discrete_distribution<>> discrete = {0, 1, 5};
  expect(decltype(discrete)(discrete.param()).max() == 2, "inherited", "discrete_distribution");
}

template <class Adaptor> void check_adaptor(const char* name) {
  std::seed_seq q{1, 2};
  const stdx::mt19937 seven(7);
  static_assert(!implicit_from<Adaptor, stdx::mt19937>);
  expect(derived<Adaptor>(7) == Adaptor(seven), "a seed, or an engine", name);
  expect(derived<Adaptor>(q) == Adaptor(stdx::mt19937(q)), "a seed sequence", name);
  expect(derived<Adaptor>() != Adaptor(seven), "the default seed", name);
}

// A class in users' code finds their names, not private ones of its base.
using real = float;
using spec = int;
struct users_normal : stdx::normal_distribution<real> {
  users_normal(real mean, spec /*unused*/) : normal_distribution(mean) {}
};

/// A Spec that does not say whether its check relates the arguments is refused.
struct silent_spec : p1068::detail::spec_defaults {
  static constexpr const char* name = "";
  static constexpr p1068::detail::numbers<double> defaults{1};
  template <class Self> struct names {};
  static bool check(auto judge, double x) { return judge(p1068::detail::must_be_finite(name, x)); }
  [[maybe_unused]] static double law(double x) { return x; }
};
struct complete_spec : silent_spec {
  static constexpr bool relates_arguments = false;
};
static_assert(!p1068::detail::distribution_spec<silent_spec>);
static_assert(p1068::detail::distribution_spec<complete_spec>);

} // namespace

int main() {
  check_numeric_distributions();
  check_tables();
  check_adaptor<stdx::buffered_engine<stdx::mt19937>>("buffered_engine");
  check_adaptor<stdx::discard_block_engine<stdx::mt19937, 5, 2>>("discard_block_engine");
  check_adaptor<stdx::independent_bits_engine<stdx::mt19937, 8, unsigned>>(
      "independent_bits_engine");
  check_adaptor<stdx::shuffle_order_engine<stdx::mt19937, 8>>("shuffle_order_engine");
  expect(users_normal(3, 0).mean() == 3, "a base class", "normal_distribution");
  return failures == 0 ? 0 : 1;
}
