// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The ways in which users' code may construct a distribution or an adaptor.

#include <array>
#include <cstdint>
#include <cstdio>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include <experimental/random_extras>
#include <experimental/random_simd>

#include "../catalogue/all.hpp"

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
      try {
        static_cast<void>(param(all.template get<K>()...));
      } catch (const std::invalid_argument&) {
        return; // these do not suit the defaults
      }
      check_constructors<D>(name, all.template get<K>()...);
    }(std::make_index_sequence<sizeof...(Args) - 1>());
  }
}

#define P1068_DEDUCES(Result, name, ...)                                                           \
  static_assert(std::is_same_v<decltype(stdx::name(__VA_ARGS__)), stdx::name<Result>>)

template <template <class> class D, class T, class First, class... Rest>
void check_deduction(const D<T>& /*d*/, First first, Rest... rest) {
  using usual = std::conditional_t<std::is_integral_v<T>, int, double>;
  using deduced = std::conditional_t<std::is_same_v<First, T>, T, usual>;
  static_assert(std::is_same_v<decltype(D()), D<usual>>);
  static_assert(std::is_same_v<decltype(D(first, rest...)), D<deduced>>);
  static_assert(std::is_same_v<decltype(D{first, rest...}), D<deduced>>);
  static_assert(std::is_same_v<decltype(D(D<T>())), D<T>>);
  static_assert(std::is_same_v<decltype(D(typename D<T>::param_type())), D<T>>);
  static_assert(std::is_same_v<decltype(D(typename D<four<T>>::param_type())), D<four<T>>>);
  static_assert(std::is_constructible_v<D<four<T>>, First>);
  if constexpr (!std::is_integral_v<T>) {
    static_assert(std::is_same_v<decltype(D(1)), D<double>>);
    static_assert(std::is_same_v<decltype(D(1.0L)), D<long double>>);
  }
}

template <class D, class... Args>
void check_entry(p1068::catalogue::maker<D, Args...> make, const p1068::catalogue::cases& given) {
  if constexpr (sizeof...(Args) != 0 && !p1068::catalogue::has_rows<D>) {
    const auto check = [&](Args... args) {
      check_constructors<D>(given.name.c_str(), args...);
      if constexpr (!std::is_same_v<typename D::result_type, bool>)
        check_deduction(D(), args...);
    };
    for (const p1068::catalogue::parameters& values : given.checked)
      if (make.fits(values))
        [&]<std::size_t... K>(std::index_sequence<K...>) {
          check(values[K].template as<Args>()...);
        }(std::index_sequence_for<Args...>());
  }
}

void check_numeric_distributions() {
  const auto check = [](auto make, const auto& given) { check_entry(make, given); };
  p1068::catalogue::for_each_distribution<float>(check);
  p1068::catalogue::for_each_distribution<long>(check);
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
