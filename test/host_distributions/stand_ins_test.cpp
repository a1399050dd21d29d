// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Other hosts than this one. A kernel serves those that behave as it assumes, and no others.

#include <algorithm>
#include <cmath>
#include <vector>

#include "host_distributions/host_calls.hpp"

namespace p1068::test {
namespace {

/// libstdc++ 16 has `rounded`, or `truncated` in its strict mode.
enum class formula { cxx11, cxx26, rounded, truncated, high_word_first };

/// As many bits as Real occupies: the low ones of a word, or two words with the low one first.
template <class Real, class G> detail::bits_of<Real> next_bits(G& g) {
  std::uint64_t bits = g();
  if (sizeof(Real) == 8 && G::max() == UINT32_MAX)
    bits |= std::uint64_t{g()} << 32;
  return static_cast<detail::bits_of<Real>>(bits);
}

template <class Real, formula Formula, class G> Real canonical(G& g) {
  constexpr std::size_t digits = std::numeric_limits<Real>::digits;
  if constexpr (Formula == formula::cxx11) {
    return stdx::generate_canonical<Real, digits>(g);
  } else if constexpr (Formula == formula::cxx26 || G::min() != 0) {
    return stdx::cxx26::generate_canonical<Real, digits>(g);
  } else if constexpr (Formula == formula::rounded) {
    for (;;)
      if (const Real u = std::ldexp(static_cast<Real>(next_bits<Real>(g)), -8 * int{sizeof(Real)});
          u < 1)
        return u;
  } else if constexpr (Formula == formula::truncated) {
    return std::ldexp(static_cast<Real>(next_bits<Real>(g) >> (8 * sizeof(Real) - digits)),
                      -int{digits});
  } else {
    const Real high = stdx::cxx26::generate_canonical<Real, 26>(g);
    return high + stdx::cxx26::generate_canonical<Real, 26>(g) * Real(0x1p-26);
  }
}

template <class Real, formula Formula, bool Interpolates = false> struct uniform_real {
  using result_type = Real;
  uniform_real(Real from, Real to) : low(from), high(to) {}
  [[nodiscard]] Real a() const { return low; }
  [[nodiscard]] Real b() const { return high; }
  template <class G> Real operator()(G& g) {
    const Real u = canonical<Real, Formula>(g);
    return Interpolates ? (1 - u) * low + u * high : u * (high - low) + low;
  }
  friend bool operator==(const uniform_real&, const uniform_real&) = default;

  Real low, high;
};

enum class coin_quirk { none, includes_p, shares_words };

template <coin_quirk Quirk, formula Formula> struct coin {
  using result_type = bool;
  explicit coin(double p) : chance(p) {}
  [[nodiscard]] double p() const { return chance; }
  template <class G> bool operator()(G& g) {
    if (Quirk != coin_quirk::shares_words || calls++ % 16 == 0)
      u = canonical<double, Formula>(g);
    return Quirk == coin_quirk::includes_p ? u <= chance : u < chance;
  }
  friend bool operator==(const coin& x, const coin& y) { return x.calls == y.calls; }

  double chance;
  double u = 0;
  unsigned calls = 0;
};

/// libstdc++'s has none. Microsoft's has `x_first` and `avoids_axes`.
enum class normal_quirk { none, x_first, avoids_axes, hides_spare };

template <normal_quirk Quirk> struct normal {
  using result_type = double;
  normal(double location, double scale) : mu(location), sigma(scale) {}
  [[nodiscard]] double mean() const { return mu; }
  [[nodiscard]] double stddev() const { return sigma; }
  void reset() { has_spare = false; }

  template <class G> double operator()(G& g) {
    if (std::exchange(has_spare, !has_spare))
      return spare * sigma + mu;
    for (;;) {
      double x = 2 * canonical<double, formula::cxx26>(g) - 1;
      double y = 2 * canonical<double, formula::cxx26>(g) - 1;
      const double s = x * x + y * y;
      if (s > 1 || s == 0 || (Quirk == normal_quirk::avoids_axes && x * y == 0))
        continue;
      if (Quirk == normal_quirk::x_first)
        std::swap(x, y);
      const double factor = std::sqrt(-2 * std::log(s) / s);
      spare = x * factor;
      return y * factor * sigma + mu;
    }
  }

  friend bool operator==(const normal& x, const normal& y) {
    return Quirk == normal_quirk::hides_spare ||
           (x.has_spare == y.has_spare && (!x.has_spare || x.spare == y.spare));
  }

  double mu, sigma;
  double spare = 0;
  bool has_spare = false;
};

struct modulo_int {
  using result_type = unsigned;
  modulo_int(unsigned from, unsigned to) : low(from), high(to) {}
  [[nodiscard]] unsigned a() const { return low; }
  [[nodiscard]] unsigned b() const { return high; }
  template <class G> unsigned operator()(G& g) {
    return low + static_cast<unsigned>(g() % (std::uint64_t{high} - low + 1));
  }
  friend bool operator==(modulo_int, modulo_int) = default;

  unsigned low, high;
};

/// libc++'s has none.
enum class table_quirk { none, ties_go_down, sums_from_the_end, holds_no_pointers };

template <table_quirk Quirk> struct discrete {
  using result_type = int;
  static constexpr double sums[] = {0.25, 0.5, 0.875};
  static constexpr double reversed_sums[] = {0.875, 0.5, 0.25};

  discrete() {
    if (Quirk != table_quirk::holds_no_pointers) {
      const double* table = Quirk == table_quirk::sums_from_the_end ? reversed_sums : sums;
      cells[0] = reinterpret_cast<std::uintptr_t>(table);
      cells[1] = cells[2] = reinterpret_cast<std::uintptr_t>(table + 3);
    }
  }

  static int max() { return 3; }
  template <class G> int operator()(G& g) {
    const auto u = canonical<double, formula::cxx26>(g);
    return static_cast<int>(std::ranges::count_if(
        sums, [u](double sum) { return Quirk == table_quirk::ties_go_down ? sum < u : sum <= u; }));
  }
  friend bool operator==(const discrete&, const discrete&) = default;

  std::uintptr_t cells[3] = {8, 16, 64};
};

/// D, as if it came from a library that has this formula and for which we have this recipe.
template <class D, class Recipe, formula Formula = formula::cxx26> struct hosted : D {
  using D::D;
};

} // namespace
} // namespace p1068::test

template <class D, class Recipe, p1068::test::formula Formula>
struct p1068::detail::host_recipe<p1068::test::hosted<D, Recipe, Formula>> {
  using type = Recipe;
};

template <class D, class Recipe, p1068::test::formula Formula, class Real>
struct p1068::detail::uniform_beside<p1068::test::hosted<D, Recipe, Formula>, Real> {
  using type = p1068::test::uniform_real<Real, Formula>;
};

namespace p1068::test {
namespace {

using detail::host_library;

template <class Real, formula Formula, bool Interpolates = false>
using hosted_uniform =
    hosted<uniform_real<Real, Formula, Interpolates>, detail::uniform_real_recipe<Real>, Formula>;
template <coin_quirk Quirk, formula Formula = formula::cxx26>
using hosted_coin = hosted<coin<Quirk, Formula>, detail::bernoulli_recipe, Formula>;
template <normal_quirk Quirk, host_library Library = host_library::libstdcxx>
using hosted_normal = hosted<normal<Quirk>, detail::polar_recipe<double, false, Library>>;
template <table_quirk Quirk>
using hosted_discrete = hosted<discrete<Quirk>, detail::discrete_recipe<host_library::libcxx>>;

template <class D> void expect_kernels_on_any_range(const D& d) {
  expect_host_values<std::mt19937>(d, batch_path::kernels);
  expect_host_values<std::mt19937_64>(d, batch_path::kernels);
  expect_host_values<std::minstd_rand>(d, batch_path::kernels);
}

template <class D> void expect_path(const D& d, batch_path path) {
  expect_host_values<std::mt19937>(d, path);
}

TEST(other_hosts, with_the_cxx26_canonical_get_kernels) {
  expect_kernels_on_any_range(hosted_uniform<float, formula::cxx26>(-0.1F, 7.3F));
  expect_kernels_on_any_range(hosted_uniform<double, formula::cxx26>(-0.1, 7.3));
  expect_kernels_on_any_range(hosted_coin<coin_quirk::none>(0.3));
  const batch_path of_normals = kernels_if_roots_are_exact(batch_path::words);
  expect_path(hosted_normal<normal_quirk::none>(1, 3), of_normals);
  expect_path(hosted_normal<normal_quirk::x_first, host_library::libcxx>(1, 3), of_normals);
  expect_path(hosted_discrete<table_quirk::none>(), batch_path::kernels);
}

TEST(other_hosts, with_the_canonical_of_libstdcxx_16_get_kernels) {
  const hosted_uniform<float, formula::rounded> floats(-0.1F, 7.3F);
  const hosted_uniform<double, formula::rounded> doubles(-0.1, 7.3);
  const hosted_coin<coin_quirk::none, formula::rounded> coins(0.3);
  expect_kernels_on_any_range(floats);
  expect_path(doubles, batch_path::kernels);
  expect_path(coins, batch_path::kernels);
  check_edges(floats);
  check_edges(doubles);
  check_edges(coins);
  expect_host_values<std::mt19937_64>(hosted_uniform<float, formula::truncated>(-0.1F, 7.3F),
                                      batch_path::kernels);
}

TEST(other_hosts, with_another_formula_run_their_own_code) {
  expect_path(hosted_uniform<double, formula::cxx11, true>(-0.1, 7.3), batch_path::words);
  expect_path(hosted<modulo_int, detail::uniform_int_recipe<detail::host>>(1, 6),
              batch_path::words);
}

TEST(other_hosts, with_another_draw_order_run_their_own_code) {
  expect_path(hosted_uniform<double, formula::high_word_first>(0, 1), batch_path::words);
  expect_path(hosted_normal<normal_quirk::x_first>(1, 3), batch_path::words);
}

// Random words would never show these.
TEST(other_hosts, that_differ_only_at_an_edge_are_refused) {
  expect_path(hosted_coin<coin_quirk::includes_p>(0.3), batch_path::words);
  expect_path(hosted_normal<normal_quirk::avoids_axes>(1, 3), batch_path::words);
  expect_path(hosted_discrete<table_quirk::ties_go_down>(), batch_path::loop);
}

TEST(other_hosts, with_another_state_are_refused) {
  expect_path(hosted_normal<normal_quirk::hides_spare>(1, 3), batch_path::loop);
  expect_path(hosted_coin<coin_quirk::shares_words>(0.3), batch_path::loop);
  expect_path(hosted_discrete<table_quirk::sums_from_the_end>(), batch_path::loop);
  expect_path(hosted_discrete<table_quirk::holds_no_pointers>(), batch_path::loop);
}

/// Counts its calls on any generator.
struct counted_uniform : uniform_real<double, formula::cxx11> {
  using uniform_real::uniform_real;
  template <class G> double operator()(G& g) {
    ++calls;
    return uniform_real::operator()(g);
  }
  static inline std::size_t calls = 0;
};

TEST(other_hosts, are_checked_once_and_not_for_a_short_batch) {
  if (!has_every_path)
    GTEST_SKIP();
  hosted<counted_uniform, detail::uniform_real_recipe<double>, formula::cxx11> d(0, 1);
  stdx::mt19937 g;
  const auto calls_for = [&](std::size_t n) {
    std::vector<double> values(n);
    counted_uniform::calls = 0;
    stdx::ranges::generate_random(values, g, d);
    return counted_uniform::calls;
  };
  EXPECT_EQ(calls_for(20), 20U);
  EXPECT_GT(calls_for(5000), 0U);
  EXPECT_EQ(calls_for(5000), 0U);
}

} // namespace
} // namespace p1068::test
