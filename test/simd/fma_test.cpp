// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The emulated fused multiply-add against the C library's, which is the hardware's where the CPU
// has one: its bits and its exceptions, in one lane and in vectors, in each rounding mode.

#define P1068_TARGET probe
#if defined(__SSE2__)
#define P1068_TARGET_SSE2
#else
#define P1068_TARGET_SCALAR
#endif

#include <array>
#include <cfenv>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <random>
#include <vector>

#include <gtest/gtest.h>

#include "simd/simd.hpp"

namespace p1068::test {
namespace {

namespace lanes = detail::probe;

template <class Real> using arguments = std::array<Real, 3>;
template <class Real> using limits = std::numeric_limits<Real>;

constexpr int rounding_modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
constexpr int traps = FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO;

/// Cases for each test. P1068_DRAWS asks for more.
std::size_t case_count() {
  const char* const wanted = std::getenv("P1068_DRAWS");
  return wanted != nullptr ? static_cast<std::size_t>(std::strtod(wanted, nullptr)) : 100000;
}

template <class Real> bool same(Real x, Real y) {
  return std::isnan(x) ? std::isnan(y) : x == y && std::signbit(x) == std::signbit(y);
}

template <class Real> void by_library(const arguments<Real>* cases, Real* out) {
  *out = std::fma((*cases)[0], (*cases)[1], (*cases)[2]);
}

template <class V, class Real> void by_emulation(const arguments<Real>* cases, Real* out) {
  const auto columns = lanes::load_columns<V, 3>(cases);
  lanes::store(out, lanes::emulated_fma(columns.at[0], columns.at[1], columns.at[2]));
}

/// The exceptions of a call, which the volatile pointer keeps the compiler from moving.
template <class Real>
int raised_by(void (*function)(const arguments<Real>*, Real*), const arguments<Real>* cases,
              Real* out) {
  const volatile auto call = function;
  if (std::fetestexcept(traps) != 0)
    std::feclearexcept(traps);
  call(cases, out);
  return std::fetestexcept(traps);
}

/// Checks one vector of cases.
template <class Real> testing::AssertionResult agrees(const arguments<Real>* cases) {
  using V = lanes::single<Real>;
  Real together[lanes::lanes_of<V>];
  const int raised_together = raised_by<Real>(by_emulation<V>, cases, together);
  int warranted_together = 0;
  for (std::size_t j = 0; j < lanes::lanes_of<V>; ++j) {
    Real expected = 0;
    Real alone = 0;
    const int warranted = raised_by<Real>(by_library, cases + j, &expected);
    const int raised = raised_by<Real>(by_emulation<Real>, cases + j, &alone);
    warranted_together |= warranted;
    // Whether 0 * infinity + NaN is invalid is left open by IEEE 754.
    if (std::isnan(cases[j][2]))
      warranted_together |= raised;
    if (!same(expected, alone) || !same(expected, together[j]) ||
        (raised != warranted && !std::isnan(cases[j][2])))
      return testing::AssertionFailure()
             << (testing::Message()
                 << std::hexfloat << cases[j][0] << " * " << cases[j][1] << " + " << cases[j][2]
                 << " is " << expected << " with exceptions " << warranted << ", not " << alone
                 << " with " << raised << ", or in a vector " << together[j]);
  }
  if (raised_together != warranted_together)
    return testing::AssertionFailure() << "a vector raises " << raised_together;
  return testing::AssertionSuccess();
}

template <class Real> class emulated_fma : public testing::Test {
protected:
  static constexpr int digits = limits<Real>::digits;
  static constexpr int least_exponent = limits<Real>::min_exponent - digits;
  static constexpr std::size_t width = lanes::lanes_of<lanes::single<Real>>;

  void TearDown() override { std::fesetround(FE_TONEAREST); }

  int between(int low, int high) { return std::uniform_int_distribution<int>(low, high)(g_); }

  /// Of either sign, near 2^exponent. Runs of zeros and ones make exact results and ties common.
  Real near_power(int exponent) {
    std::uint64_t bits = g_();
    for (int runs = between(0, 3); runs != 0; --runs) {
      const std::uint64_t run = ~std::uint64_t{0} >> between(0, 63) << between(0, 63);
      bits = between(0, 2) == 0 ? bits | run : bits & ~run;
    }
    const auto mantissa = static_cast<Real>((bits | std::uint64_t{1} << 63) >> (64 - digits));
    return std::ldexp(between(0, 1) == 0 ? mantissa : -mantissa, exponent + 1 - digits);
  }

  /// Factors whose product is near 2^exponent, and an addend that overlaps it or nearly does.
  arguments<Real> around(int exponent, int spread) {
    const int first = exponent / 2 + between(-spread, spread);
    return {near_power(first), near_power(exponent - first),
            near_power(exponent + between(-2 * digits - 4, digits + 4))};
  }

  template <class Make> void check(std::size_t count, Make make) {
    for (std::size_t i = 0; i < count; i += width) {
      std::fesetround(FE_TONEAREST);
      arguments<Real> cases[width];
      for (auto& one : cases)
        one = make();
      for (const int mode : rounding_modes) {
        std::fesetround(mode);
        ASSERT_TRUE(agrees(cases)) << "in rounding mode " << mode;
      }
    }
  }

private:
  std::mt19937_64 g_;
};

using reals = testing::Types<float, double>;
TYPED_TEST_SUITE(emulated_fma, reals, );

TYPED_TEST(emulated_fma, ordinary_values) {
  this->check(case_count(), [&] { return this->around(this->between(-10, 10), 10); });
}

TYPED_TEST(emulated_fma, cancellation) {
  this->check(case_count(), [&] {
    auto x = this->around(0, 10);
    x[2] = -x[0] * x[1] * (1 + TypeParam(this->between(-3, 3)) * limits<TypeParam>::epsilon());
    return x;
  });
}

// The product misses half a unit of c by so little that two roundings see a tie.
TYPED_TEST(emulated_fma, near_ties) {
  this->check(case_count(), [&] {
    const int exponent = this->between(0, 3) == 0 ? this->least_exponent + this->between(0, 60)
                                                  : this->between(-20, 20);
    const int unit = std::max(exponent + 1 - this->digits, this->least_exponent);
    TypeParam a = 1 + TypeParam(this->between(-40, 40)) * limits<TypeParam>::epsilon();
    const TypeParam b = this->between(0, 1) == 0 ? 2 - a : 1 / a;
    a *= TypeParam(2 * this->between(-2, 1) + 1);
    return arguments<TypeParam>{std::ldexp(a, unit / 2), std::ldexp(b, unit - unit / 2 - 1),
                                this->near_power(exponent)};
  });
}

// The product is a tie by itself, which a tiny c breaks.
TYPED_TEST(emulated_fma, broken_ties) {
  this->check(case_count(), [&] {
    return arguments<TypeParam>{
        this->near_power(0), TypeParam(2 * this->between(1, 3) + 1),
        this->near_power(this->between(this->least_exponent - 2, -this->digits))};
  });
}

TYPED_TEST(emulated_fma, subnormals) {
  this->check(case_count(), [&] {
    const int exponent = this->least_exponent + this->between(-this->digits, 3 * this->digits);
    return this->around(exponent, -this->least_exponent / 2);
  });
}

TYPED_TEST(emulated_fma, near_overflow) {
  constexpr int top = limits<TypeParam>::max_exponent;
  this->check(case_count(), [&] {
    auto x = this->around(top - this->between(0, 1) * this->between(0, this->digits + 2), top / 2);
    x[2] = this->near_power(top - this->between(1, 2));
    return x;
  });
}

TYPED_TEST(emulated_fma, whole_range) {
  const auto any = [&] {
    return this->near_power(this->between(this->least_exponent, limits<TypeParam>::max_exponent));
  };
  this->check(case_count(), [&] { return arguments<TypeParam>{any(), any(), any()}; });
}

TYPED_TEST(emulated_fma, special_values) {
  using l = limits<TypeParam>;
  std::vector<TypeParam> values;
  for (const TypeParam x : {TypeParam(0), l::denorm_min(), l::min(), TypeParam(0.5), TypeParam(1),
                            TypeParam(2), l::max(), l::infinity(), l::quiet_NaN()})
    values.insert(values.end(), {x, -x});
  const std::size_t n = values.size();
  std::size_t i = 0;
  this->check(n * n * n, [&] {
    ++i;
    return arguments<TypeParam>{values[i % n], values[i / n % n], values[i / n / n % n]};
  });
}

TEST(lane_floor, equals_the_library_in_each_rounding_mode) {
  using V = lanes::single<double>;
  for (const int mode : rounding_modes) {
    for (const double size :
         {0.0, 5e-324, 0.3, 0.5, 1 - 0x1p-53, 1.0, 2.5, 3.5, 0x1p51 + 0.5, 0x1p52 - 0.5, 0x1p52,
          0x1p52 + 1, 1e308, limits<double>::infinity()}) {
      for (const double x : {size, -size}) {
        const volatile double opaque = x;

        std::fesetround(mode);
        double whole[lanes::lanes_of<V>];
        using lanes::floor;
        lanes::store(whole, floor(V(opaque)));
        const volatile double found = whole[0];
        std::fesetround(FE_TONEAREST);
        EXPECT_TRUE(same<double>(std::floor(x), found)) << x << " in rounding mode " << mode;
      }
    }
  }
}

} // namespace
} // namespace p1068::test
