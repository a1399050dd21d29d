// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Each part of the ziggurats alone: the boxes, the slivers beside them and the tails. Scripted
// words reach them, and the densities are the oracle. Also the other rare paths of namespace fast.

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numbers>
#include <random>
#include <vector>

#include <experimental/random_fast>

#include <gtest/gtest.h>

#include "statistics/fit_checks.hpp"
#include "support/generators.hpp"

namespace p1068::test {
namespace {

using word = std::uint64_t;

constexpr word layers = 1024;
constexpr word layer_step = word{1} << 54;

template <class D> auto value_of_word(word bits) {
  scripted<word> g{{bits}};
  return D()(g);
}

/// Random words below a limit.
template <word Limit> struct words_below {
  using result_type = word;
  static constexpr word min() { return 0; }
  static constexpr word max() { return ~word{0}; }
  explicit words_below(word seed) : g(seed) {}
  word operator()() { return std::uniform_int_distribution<word>(0, Limit - 1)(g); }

  stdx::xoshiro256pp g;
};

struct normal_curve {
  template <class Real> using type = fast::normal_distribution<Real>;
  static constexpr word first_box = 3;
  static constexpr bool has_sign = true;
  static double density(double x) { return std::sqrt(2 / std::numbers::pi) * std::exp(-x * x / 2); }
  static double above(double x) { return std::erfc(x / std::numbers::sqrt2); }
};

struct exponential_curve {
  template <class Real> using type = fast::exponential_distribution<Real>;
  static constexpr word first_box = 4;
  static constexpr bool has_sign = false;
  static double density(double x) { return std::exp(-x); }
  static double above(double x) { return std::exp(-x); }
};

template <class Curve> class ziggurat : public testing::Test {
protected:
  using doubles = typename Curve::template type<double>;
  using floats = typename Curve::template type<float>;

  static constexpr double rare_mass = static_cast<double>(Curve::first_box) / layers;

  ziggurat() {
    for (word layer = Curve::first_box; layer < layers; ++layer)
      widths.push_back(value_of_word<doubles>(layer * layer_step + (layer_step - 1)));
    widths.push_back(0);
  }

  /// The number of boxes that reach x.
  [[nodiscard]] std::size_t boxes_at(double x) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(widths, x, std::greater()) -
                                    widths.begin());
  }

  /// The area under the curve from x on, and above `count` boxes, up to the last one's edge.
  [[nodiscard]] double sliver_from(double x, std::size_t count) const {
    if (count == 0)
      return Curve::above(x);
    const double edge = widths[count - 1];
    return Curve::above(x) - Curve::above(edge) - (edge - x) * Curve::density(edge);
  }

  /// Fits the magnitudes to what the boxes leave of the density, and each sliver's to its shape.
  void check_rare(const sampler& sample) const {
    std::vector<double> beyond{0};
    for (std::size_t count = 0; count < widths.size(); ++count)
      beyond.push_back(beyond.back() + sliver_from(widths[count], count));
    const auto fit_through = [&](auto probability) {
      const sampler uniforms = [&](std::span<double> out) {
        sample(out);
        for (double& x : out) {
          const std::size_t count = std::min(boxes_at(std::abs(x)), widths.size() - 1);
          const double u = probability(sliver_from(std::abs(x), count), count);
          x = !Curve::has_sign ? u : x < 0 ? u / 2 : 1 - u / 2;
        }
      };
      return fit_real(uniforms, [](double u) { return std::clamp(u, 0.0, 1.0); });
    };
    EXPECT_GT(
        fit_through([&](double area, std::size_t k) { return (beyond[k] + area) / rare_mass; }),
        least_p);
    EXPECT_GT(
        fit_through([&](double area, std::size_t k) { return area / (beyond[k + 1] - beyond[k]); }),
        least_p);
  }

  std::vector<double> widths; ///< from the bottom box up, as their greatest words give them
};

using curves = testing::Types<normal_curve, exponential_curve>;
TYPED_TEST_SUITE(ziggurat, curves, );

TYPED_TEST(ziggurat, each_box_has_its_area_and_touches_the_curve) {
  double base = 0;
  for (std::size_t k = 0; this->widths[k] != 0; ++k) {
    const double top = TypeParam::density(this->widths[k]);
    EXPECT_NEAR(this->widths[k] * (top - base) * layers, 1, 1e-11) << k;
    base = top;
  }
  EXPECT_EQ(this->widths.size(), layers - TypeParam::first_box + 1);
}

TYPED_TEST(ziggurat, each_box_is_spanned_from_edge_to_edge) {
  using singles = typename TestFixture::floats;
  for (word layer = TypeParam::first_box; layer < layers; ++layer) {
    const double width = this->widths[static_cast<std::size_t>(layer - TypeParam::first_box)];
    const double start = TypeParam::has_sign ? -width : 0;
    EXPECT_NEAR(value_of_word<typename TestFixture::doubles>(layer * layer_step), start,
                width * 0x1p-50);
    // A word's first float comes from its lower half.
    EXPECT_NEAR(value_of_word<singles>(layer << 22), start, width * 0x1p-21);
    EXPECT_NEAR(value_of_word<singles>(((layer + 1) << 22) - 1), width, width * 0x1p-21);
  }
}

TYPED_TEST(ziggurat, rare_doubles) {
  this->check_rare(
      sampler_of<words_below<TypeParam::first_box * layer_step>>(typename TestFixture::doubles()));
}

TYPED_TEST(ziggurat, rare_floats_and_their_neighbours) {
  const sampler pairs =
      sampler_of<words_below<TypeParam::first_box * layer_step>>(typename TestFixture::floats());
  // The second of each pair is rare, and takes its further bits from the first.
  const auto seconds_where = [&](auto wanted) -> sampler {
    return [&pairs, wanted](std::span<double> out) {
      std::vector<double> values(4096);
      for (std::size_t made = 0; made < out.size();) {
        pairs(values);
        for (std::size_t i = 0; i < values.size() && made < out.size(); i += 2)
          if (wanted(values[i]))
            out[made++] = values[i + 1];
      }
    };
  };
  this->check_rare(seconds_where([](double /*first*/) { return true; }));
  this->check_rare(seconds_where([](double first) { return first > 0.6; }));
}

TYPED_TEST(ziggurat, the_tail_is_an_inversion) {
  const double tail = TypeParam::above(this->widths[0]) * 0x1p64;
  for (word bits = 1 << 20; static_cast<double>(bits) < tail; bits += bits / 64 + 1) {
    const double x = value_of_word<typename TestFixture::doubles>(bits);
    EXPECT_EQ(x < 0, TypeParam::has_sign && bits % 2 == 1);
    const auto expected = static_cast<double>(bits);
    ASSERT_NEAR(TypeParam::above(std::abs(x)) * 0x1p64, expected, 1 + expected * 2e-14);
  }
  const double farthest = TypeParam::has_sign ? 9.5 : 45;
  EXPECT_GT(value_of_word<typename TestFixture::doubles>(0), farthest);
}

/// Words whose byte at `place` is given.
struct words_from_byte {
  using result_type = word;
  static constexpr word min() { return 0; }
  static constexpr word max() { return ~word{0}; }
  word operator()() { return std::rotl(g() << 8 | byte, 8 * place); }

  word byte;
  int place;
  stdx::xoshiro256pp g{1068};
};

TEST(fast_bernoulli, a_tie_succeeds_by_the_rest_of_p) {
  constexpr int trials = 100000;
  for (int place = 0; place < 8; ++place) {
    for (const double p : {0.3, 1e-4, 0.999, 0.5}) {
      words_from_byte g{static_cast<word>(p * 256), place};
      fast::bernoulli_distribution d(p);
      int successes = 0;
      for (int i = 0; i < trials; ++i)
        for (int k = 0; k < 8; ++k)
          successes += d(g) && k == place ? 1 : 0;
      const double rest = p * 256 - std::floor(p * 256);
      EXPECT_NEAR(successes, trials * rest, 4.5 * std::sqrt(trials * rest * (1 - rest))) << p;
    }
  }
}

TEST(fast_uniform_real, has_every_multiple_of_its_step) {
  using doubles = fast::uniform_real_distribution<double>;
  using floats = fast::uniform_real_distribution<float>;
  constexpr word sign = word{1} << 63;
  EXPECT_EQ(value_of_word<doubles>(sign), 0);
  EXPECT_EQ(value_of_word<doubles>(sign + 1), 0x1p-53);
  EXPECT_EQ(value_of_word<doubles>(~word{0}), 0.5 - 0x1p-53);
  EXPECT_EQ(value_of_word<doubles>(0), 0.5);
  EXPECT_EQ(value_of_word<doubles>(sign - 1), 1 - 0x1p-53);

  std::vector<bool> seen(1 << 24);
  struct counter : words_below<1> {
    using words_below::words_below;
    word operator()() {
      ++next;
      return (next | word{1} << 31) << 32 | next;
    }
    word next = 0;
  } g(0);
  std::vector<float> values(seen.size());
  floats().generate_random(values, g);
  for (const float value : values)
    seen.at(static_cast<std::size_t>(value * 0x1p24F)) = true;
  EXPECT_EQ(std::ranges::count(seen, true), 1 << 24);
}

} // namespace
} // namespace p1068::test
