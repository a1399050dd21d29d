// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <deque>
#include <list>
#include <ranges>

#include <experimental/random_extras>

#include "support/generators.hpp"
#include "support/varying_suite.hpp"

namespace p1068::test {
namespace {

using stdx::ranges::generate_varying;
using big = std::uint64_t;

using catalogue::among;
using catalogue::any_chance;
using catalogue::any_place;
using catalogue::any_scale;
using catalogue::any_shape;
using catalogue::log_spread;
using catalogue::spread;

// The catalogue has each distribution in its main types, on mt19937_64.
TEST(varying, other_result_types) {
  using G = stdx::mt19937_64;
  using real = long double;
  check_varying_as<stdx::gamma_distribution<real>, G, real, real>({any_shape, any_scale});
  check_varying_as<stdx::poisson_distribution<std::int8_t>, G, double>({spread(100, 300)});
  check_varying_as<stdx::binomial_distribution<short>, G, short, double>(
      {spread(0, 5000), any_chance});
  check_varying_as<stdx::geometric_distribution<>, G, double>({any_chance});
}

// The estimate in floats must decline wherever it could be wrong. These uniforms lie on each side
// of the steps of the exact search, which bisection finds.
template <class D, class... Args> void check_at_the_steps(Args... args) {
  D d(args...);
  const auto value_at = [&](big word) {
    scripted<big> g{{word}};
    return d(g);
  };
  std::vector<big> words;
  for (big low = 0; words.size() < 2000 && value_at(low) != value_at(UINT64_MAX - 2048);) {
    big high = UINT64_MAX - 2048;
    for (const auto value = value_at(low); high - low > 1;)
      (value_at(low + (high - low) / 2) == value ? low : high) = low + (high - low) / 2;
    for (int bits = 0; bits <= 52; bits += 4)
      words.insert(words.end(), {low - (big{1} << bits), low + (big{1} << bits)});
    low = high;
  }
  scripted<big> g{words};
  std::vector<typename D::result_type> batch(words.size());
  generate_varying(batch, g, d, args...);
  for (std::size_t i = 0; i < words.size(); ++i)
    ASSERT_EQ(batch[i], value_at(words[i])) << words[i];
}

TEST(varying, counts_at_the_steps_of_their_search) {
  for (const double mean : {0.01, 11.9, 12.0, 255.9})
    check_at_the_steps<stdx::poisson_distribution<>>(mean);
  for (const int t : {3, 23, 24, 1024})
    check_at_the_steps<stdx::binomial_distribution<>>(t, 0.5);
  for (const double p : {0.085, 0.143, 0.9})
    check_at_the_steps<stdx::negative_binomial_distribution<>>(2, p);
  for (const int good : {1, 20, 2000})
    check_at_the_steps<stdx::hypergeometric_distribution<>>(good, 2000, 1999);
}

template <class Int, class G> void check_bounds(const parameter_law& a, const parameter_law& b) {
  check_varying_as<stdx::uniform_int_distribution<Int>, G, Int, Int>({a, b});
}

TEST(varying, signed_bounds) {
  check_bounds<int, stdx::mt19937>(spread(-2e9, 0), spread(0, 2e9));
  check_bounds<std::int64_t, stdx::mt19937>(spread(-9, 0), log_spread(1, 9e18));
  check_bounds<std::int8_t, stdx::mt19937_64>(among({-128}, spread(-9, 0)),
                                              among({127}, spread(0, 9)));
}

TEST(varying, on_other_generators) {
  check_varying_as<stdx::gamma_distribution<float>, stdx::minstd_rand, float, float>(
      {any_shape, any_scale});
  check_varying_as<stdx::normal_distribution<float>, std::minstd_rand, float, float>(
      {any_place, any_scale});
  check_varying_as<stdx::poisson_distribution<>, std::mt19937, double>({spread(20, 700)});
  check_varying_as<stdx::poisson_distribution<>, die, double>({spread(20, 700)});
}

/// `call(out, g)` against a loop over `one(i, g)`.
template <class Out, class Call, class One> void expect_the_loop(Out out, Call call, One one) {
  stdx::mt19937_64 g;
  stdx::mt19937_64 h;
  Out expected = out;
  std::size_t i = 0;
  for (auto&& value : expected)
    value = static_cast<typename Out::value_type>(one(i++, h));
  call(out, g);
  EXPECT_TRUE(out == expected);
  EXPECT_TRUE(g == h);
}

// A gamma's attempts do not divide a block of uniforms, and this shape seldom rejects one. So some
// length needs all but the block's last one or two.
template <class Real> void expect_no_uniform_too_many() {
  using gamma = stdx::gamma_distribution<Real>;
  for (std::size_t n = 71; n < 400; ++n)
    expect_the_loop(
        std::vector<Real>(n), [](auto& out, auto& g) { generate_varying(out, g, gamma(), 5000); },
        [](std::size_t /*i*/, auto& g) { return gamma(5000)(g); });
}

TEST(varying, draws_no_uniform_too_many) {
  expect_no_uniform_too_many<float>();
  expect_no_uniform_too_many<double>();
}

TEST(varying, takes_any_ranges_values_and_defaults) {
  using gamma = stdx::gamma_distribution<>;
  const auto shapes = std::views::iota(1, 701);
  const auto gamma_at = [](std::size_t i, auto& g) { return gamma(static_cast<double>(i + 1))(g); };
  expect_the_loop(
      std::list<float>(700),
      [&](auto& out, auto& g) { generate_varying(out, g, gamma(5, 5), shapes); }, gamma_at);
  expect_the_loop(
      std::vector<double>(shapes.begin(), shapes.end()),
      [&](auto& out, auto& g) { generate_varying(out, g, gamma(), out, 1); }, gamma_at);

  const auto coin = [](std::size_t /*i*/, auto& g) {
    return stdx::bernoulli_distribution(0.25)(g);
  };
  const auto toss = [](auto& out, auto& g) {
    generate_varying(out, g, stdx::bernoulli_distribution(), std::deque<float>(700, 0.25F));
  };
  expect_the_loop(std::vector<bool>(700), toss, coin);
  expect_the_loop(std::vector<char>(700), toss, coin);

  expect_the_loop(
      std::vector<int>(shapes.begin(), shapes.end()),
      [](auto& out, auto& g) {
        generate_varying(out, g, stdx::binomial_distribution<>(), out, 0.25);
      },
      [](std::size_t i, auto& g) {
        return stdx::binomial_distribution<>(static_cast<int>(i + 1), 0.25)(g);
      });
  expect_the_loop(
      std::vector<double>(700),
      [&](auto& out, auto& g) { generate_varying(out, g, std::cauchy_distribution<>(), shapes); },
      [](std::size_t i, auto& g) {
        return std::cauchy_distribution<>(static_cast<double>(i + 1))(g);
      });
}

template <class D, class... Args> std::string refusal(D d, Args... args) {
  std::vector<int> out(100, 7);
  stdx::pcg32 g;
  try {
    generate_varying(out, g, d, args...);
  } catch (const std::invalid_argument& error) {
    return g == stdx::pcg32() && out == std::vector<int>(100, 7) ? error.what() : "changed";
  }
  return "accepted";
}

TEST(varying, refuses_bad_arguments_before_any_draw) {
  const auto with = [](auto bad) {
    std::vector<decltype(bad)> values(100, 1);
    values[93] = bad;
    return values;
  };
  const stdx::poisson_distribution<> poisson;
  EXPECT_EQ(refusal(poisson, with(-1.5)),
            "poisson_distribution: mean[93] = -1.5 must be finite and not negative");
  EXPECT_EQ(refusal(poisson, with(std::nan(""))),
            "poisson_distribution: mean[93] = nan must be finite and not negative");
  EXPECT_EQ(refusal(poisson, with(HUGE_VALF)),
            "poisson_distribution: mean[93] = inf must be finite and not negative");
  EXPECT_EQ(refusal(poisson, with(-0.0)), "accepted");
  EXPECT_EQ(refusal(poisson, std::vector<double>(99)),
            "generate_varying: the size of a parameter range = 99 must equal the size of the "
            "output = 100");
  EXPECT_EQ(refusal(stdx::binomial_distribution<>(), with(-2), 0.5),
            "binomial_distribution: t[93] = -2 must not be negative");
  EXPECT_EQ(refusal(stdx::binomial_distribution<>(), with(2), 1.5),
            "binomial_distribution: p[0] = 1.5 must be in [0, 1]");
  EXPECT_EQ(refusal(stdx::uniform_int_distribution<>(), with(5), 3),
            "uniform_int_distribution: a[93] = 5 must not exceed b = 3");
}

} // namespace
} // namespace p1068::test
