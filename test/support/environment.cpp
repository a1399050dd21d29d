// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/environment.hpp"

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <stdexcept>

#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

#include <gtest/gtest.h>

#include "support/watchdog.hpp"

namespace p1068::test {
namespace {

using catalogue::parameters;

#if defined(__SSE2__)
constexpr unsigned flush_results = 0x8000;
constexpr unsigned flush_operands = 0x40;
unsigned control() { return _mm_getcsr(); }
void set_control(unsigned bits) { _mm_setcsr(bits); }
#elif defined(__aarch64__)
// One bit does both.
constexpr unsigned flush_results = 1U << 24;
constexpr unsigned flush_operands = flush_results;
unsigned control() {
  std::uint64_t bits = 0;
  asm volatile("mrs %0, fpcr" : "=r"(bits));
  return static_cast<unsigned>(bits);
}
void set_control(unsigned bits) { asm volatile("msr fpcr, %0" : : "r"(std::uint64_t{bits})); }
#else
constexpr unsigned flush_results = 0;
constexpr unsigned flush_operands = 0;
unsigned control() { return 0; }
void set_control(unsigned /*bits*/) {}
#endif

unsigned flush_bits(const environment& where) {
  return (where.flushes_results ? flush_results : 0) |
         (where.flushes_operands ? flush_operands : 0);
}

constexpr environment usual{"the default environment", FE_TONEAREST};

constexpr environment environments[] = {
    usual,
    {"rounding up", FE_UPWARD},
    {"rounding down", FE_DOWNWARD},
    {"rounding to zero", FE_TOWARDZERO},
#if defined(__SSE2__)
    {"flush-to-zero", FE_TONEAREST, true, false},
    {"denormals-are-zero", FE_TONEAREST, false, true},
#endif
#if defined(__SSE2__) || defined(__aarch64__)
    {"flush-to-zero and denormals-are-zero", FE_TONEAREST, true, true},
#endif
};

outcome outcome_of(const trial& tried, const parameters& values, const environment& where, call how,
                   std::size_t n, hostile& g) {
  outcome result;
  tried.run(values, where, how, n, g, result);
  return result;
}

/// One set of parameters in one environment.
struct experiment {
  const trial& tried;
  const catalogue::cases& given;
  const parameters& values;
  const environment& where;
  watchdog& dog;

  [[nodiscard]] bool flushes() const { return flush_bits(where) != 0; }
  [[nodiscard]] long double least_normal() const { return tried.is_float ? FLT_MIN : DBL_MIN; }

  [[nodiscard]] std::string name() const {
    std::string text;
    for (const catalogue::number& value : values)
      text += (text.empty() ? "" : ", ") + value.text(tried.is_float);
    return given.name + "(" + text + ") in " + where.name;
  }

  outcome run(call how, std::size_t n, hostile& g) const {
    dog.progress();
    return outcome_of(tried, values, where, how, n, g);
  }

  /// A parameter that the processor takes for zero may be refused as zero would be.
  [[nodiscard]] bool is_rightly_refused() const {
    const auto is_subnormal = [&](const catalogue::number& value) {
      return std::fpclassify(value.as<double>()) == FP_SUBNORMAL;
    };
    if (!flushes() || std::ranges::none_of(values, is_subnormal))
      return false;
    try {
      hostile g;
      run(call::scalar, 0, g);
    } catch (const std::invalid_argument&) {
      return true;
    }
    return false;
  }

  // Short runs, so that an infinite result seldom hides a false exception.
  void expect_no_false_exception() const {
    const int repeats = flushes() ? 3 : 20;
    for (const call how : {call::scalar, call::batch, call::varying}) {
      hostile g;
      for (const std::size_t n : {1U, 2U, 6U, 7U, 9U, 12U, 13U, 17U, 33U, 50U, 70U, 1000U})
        for (int repeat = 0; repeat < (n < 20 ? repeats : flushes() ? 1 : 2); ++repeat) {
          const auto found = run(how, n, g);
          const bool overflowed =
              std::ranges::any_of(found.values, [](long double x) { return std::isinf(x); });
          ASSERT_EQ(found.raised & ~(overflowed ? FE_OVERFLOW : 0), 0)
              << name() << ", call " << static_cast<int>(how) << " of " << n;
        }
    }
  }

  [[nodiscard]] bool is_in_support(long double x, long double low, long double high) const {
    if (flushes() && std::abs(x) < least_normal())
      return low < least_normal() && -least_normal() < high;
    return given.excludes_max ? x == low || (low < x && x < high)
                              : std::isinf(x) || (low <= x && x <= high);
  }

  /// As the program sees them: with denormals-are-zero, a subnormal value equals 0.
  [[nodiscard]] std::vector<long double> seen(std::vector<long double> found) const {
    for (long double& x : found)
      if (where.flushes_operands && std::abs(x) < least_normal())
        x = 0;
    return found;
  }

  void expect_batch_equals_scalar_within_the_support() const {
    hostile g;
    const auto loop = run(call::scalar, 300, g);
    for (const call how : {call::batch, call::varying}) {
      hostile h;
      ASSERT_TRUE(seen(run(how, 300, h).values) == seen(loop.values))
          << name() << ", call " << static_cast<int>(how);
      ASSERT_TRUE(h == g) << name() << ", call " << static_cast<int>(how);
    }
    for (const long double x : loop.values)
      ASSERT_TRUE(is_in_support(x, loop.low, loop.high)) << name() << " gave " << x;
  }
};

/// With the default parameters, a generator that sticks at one word gives finite values.
void expect_extreme_words_in_support(const trial& tried) {
  for (const std::uint32_t word : {0U, UINT32_MAX, 0x80000000U})
    for (const call how : {call::scalar, call::batch}) {
      hostile g{word, 400};
      const auto found = outcome_of(tried, {}, usual, how, 100, g);
      for (const long double x : found.values) {
        ASSERT_TRUE(std::isfinite(x)) << "from " << word;
        ASSERT_GE(x, found.low) << "from " << word;
        ASSERT_LE(x, found.high) << "from " << word;
      }
    }
}

void expect_nan_refused(const trial& tried, const parameters& good) {
  for (std::size_t i = 0; tried.real_arguments >> i != 0; ++i)
    if ((tried.real_arguments >> i & 1) != 0) {
      parameters bad = good;
      bad[i] = catalogue::not_a_number;
      hostile g;
      EXPECT_THROW(outcome_of(tried, bad, usual, call::scalar, 0, g), std::invalid_argument)
          << "parameter " << i;
    }
}

} // namespace

hostile::result_type hostile::operator()() {
  constexpr result_type extremes[] = {0,          0,        1,        UINT32_MAX,
                                      UINT32_MAX, 1U << 31, 1U << 30, 3U << 30};
  const result_type word = random();
  if (random.calls <= opening_length)
    return opening;
  const bool in_run = random.calls / 64 % 4 == 0;
  return in_run && word % 4 != 0 ? extremes[word >> 29] : word;
}

within::within(const environment& wanted) : wanted_(wanted) {
  std::fesetround(wanted.rounding);
  set_control(control() | flush_bits(wanted));
  std::feclearexcept(FE_ALL_EXCEPT);
}

within::~within() {
  const int rounding = std::fegetround();
  const unsigned flushing = control() & (flush_results | flush_operands);
  set_control(control() & ~flushing);
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(rounding, wanted_.rounding) << "a call has changed the rounding mode";
  EXPECT_EQ(flushing, flush_bits(wanted_)) << "a call has changed how subnormals are treated";
}

int within::raised() { return std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO); }

void check_environments(const trial& tried, const catalogue::cases& given) {
  watchdog dog;
  dog.now(given.name + " with its default parameters");
  expect_extreme_words_in_support(tried);
  expect_nan_refused(tried, given.checked.at(0));
  for (const auto* sets : {&given.checked, &given.extreme})
    for (const parameters& values : *sets)
      for (const environment& where : environments) {
        const experiment test{tried, given, values, where, dog};
        dog.now(test.name());
        if (!tried.fits(values) || test.is_rightly_refused())
          continue;
        if (where.rounding == FE_TONEAREST)
          test.expect_no_false_exception();
        test.expect_batch_equals_scalar_within_the_support();
      }
}

} // namespace p1068::test
