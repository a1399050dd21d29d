// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Inputs on which random number libraries go wrong. See rows.hpp for `lib`.

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <iomanip>
#include <sstream>
#include <string>
#include <vector>

namespace p1068::bench {
namespace { // NOLINT(misc-anonymous-namespace-in-header): `lib` differs from build to build

struct edge_case {
  const char* name;
  std::string (*run)();
};

inline std::string show(long double value, int digits = 3) {
  char text[64];
  std::snprintf(text, sizeof text, "%.*Lg", digits, value);
  return text;
}

/// Gives one word 64 times, then the Mersenne twister's.
struct scripted {
  using result_type = std::uint32_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }
  result_type operator()() { return calls++ < 64 ? word : static_cast<result_type>(rest()); }

  result_type word;
  int calls = 0;
  std::mt19937 rest{};
};

struct die {
  using result_type = unsigned;
  static constexpr unsigned min() { return 1; }
  static constexpr unsigned max() { return 6; }
  unsigned operator()() { return static_cast<unsigned>(source() % 6 + 1); }
  std::mt19937 source{};
};

template <class G = lib::mt19937_64, class D> std::vector<long double> sample(D d) {
  G g;
  std::vector<long double> values(20000);
  for (long double& value : values)
    value = d(g);
  return values;
}

template <class Test> std::string share(const std::vector<long double>& values, Test test) {
  return show(100.0L * std::count_if(values.begin(), values.end(), test) / values.size(), 3) + "%";
}

inline long double mean(const std::vector<long double>& values) {
  long double sum = 0;
  for (const long double value : values)
    sum += value - values[0];
  return values[0] + sum / values.size();
}

template <class G = lib::mt19937_64, class D> std::string summary(D d) {
  const auto values = sample<G>(d);
  const auto is_nan = [](long double x) { return std::isnan(x); };
  if (std::any_of(values.begin(), values.end(), is_nan))
    return share(values, is_nan) + " NaN";
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  return *least == *most ? "always " + show(*least, 11) : "mean " + show(mean(values));
}

template <class D> std::string spread(D d) {
  auto values = sample(d);
  const std::string odd = share(values, [](long double x) { return std::fmod(x, 2) != 0; });
  const long double centre = mean(values);
  for (long double& value : values)
    value = (value - centre) * (value - centre);
  return "variance " + show(mean(values), 2) + ", " + odd + " odd";
}

template <class D> std::string first(D d, std::uint32_t word) {
  scripted g{word};
  return show(d(g), 9);
}

template <class G> std::string nth(G g, unsigned n) {
  g.discard(n - 1);
  return std::to_string(g());
}

inline lib::piecewise_linear_distribution<> linear(std::vector<double> boundaries,
                                                   std::vector<double> weights) {
  return {boundaries.begin(), boundaries.end(), weights.begin()};
}

template <class T> std::string read(const std::string& text, const T& start) {
  T object = start;
  std::istringstream in(text);
  in >> object;
  return std::string(in.fail() ? "failbit" : "accepted") +
         (object == start ? ", unchanged" : ", changed");
}

struct decimal_comma : std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  std::string do_grouping() const override { return "\3"; }
};

template <class T> std::string round_trip(const T& saved, const char* before = "") {
  std::stringstream text;
  text.imbue(std::locale(std::locale::classic(), new decimal_comma));
  text << before << std::hex << std::setprecision(2) << std::setw(30) << saved;
  T loaded;
  text >> loaded;
  return text.fail() ? "failbit" : loaded == saved ? "equal" : "not equal";
}

struct zeros {
  using result_type = std::uint32_t;
  template <class It> void generate(It from, It to) { std::fill(from, to, 0); }
};

template <class G, class Sseq> std::string seeded(Sseq&& sequence) { return nth(G(sequence), 1); }

using big = long long;
using u64 = std::uint64_t;

// compare.py has a few more, which do not compile against every library.
// clang-format off
inline const std::vector<edge_case> edge_cases = {
  {"normal(3, 0)", [] { return summary(lib::normal_distribution<>(3, 0)); }},
  {"poisson(0)", [] { return summary(lib::poisson_distribution<>(0)); }},
  {"uniform_real(10, 10)", [] { return summary(lib::uniform_real_distribution<>(10, 10)); }},
  {"geometric(1)", [] { return summary(lib::geometric_distribution<>(1)); }},
  {"negative_binomial(40, 1)", [] { return summary(lib::negative_binomial_distribution<>(40, 1)); }},
  {"binomial(0, 0.3)", [] { return summary(lib::binomial_distribution<>(0, 0.3)); }},
  {"gamma(NaN)", [] { return summary(lib::gamma_distribution<>(NAN)); }},
  {"uniform_int(5, 1)", [] { return summary(lib::uniform_int_distribution<>(5, 1)); }},
  {"weibull(1, -1)", [] { return summary(lib::weibull_distribution<>(1, -1)); }},
  {"discrete{0, 0}", [] { return summary(lib::discrete_distribution<>{0, 0}); }},
  {"discrete{3, -1}", [] { return summary(lib::discrete_distribution<>{3, -1}); }},
  {"piecewise_linear on {0, 2, 1}", [] { return summary(linear({0, 2, 1}, {1, 1, 1})); }},
  {"uniform_real(-DBL_MAX, DBL_MAX)", [] { return summary(lib::uniform_real_distribution<>(-DBL_MAX, DBL_MAX)); }},
  {"poisson<int>(1e13)", [] { return summary(lib::poisson_distribution<int>(1e13)); }},
  {"geometric<long long>(5e-17)", [] { return summary(lib::geometric_distribution<big>(5e-17)); }},
  {"binomial<long long>(64279706454719456, 6.27043e-17)", [] { return summary(lib::binomial_distribution<big>(64279706454719456, 6.27043e-17)); }},
  {"binomial<unsigned>(2^30, 0.5)", [] { return summary(lib::binomial_distribution<unsigned>(1U << 30, 0.5)); }},
  {"poisson<long long>(1e16)", [] { return spread(lib::poisson_distribution<big>(1e16)); }},
  {"binomial<long long>(2^56, 0.5)", [] { return spread(lib::binomial_distribution<big>(1LL << 56, 0.5)); }},
  {"gamma(0.002, 1e200): zeros, truly 9%", [] { return share(sample(lib::gamma_distribution<>(0.002, 1e200)), [](long double x) { return x == 0; }); }},
  {"fisher_f(0.004, 0.004)", [] { return share(sample(lib::fisher_f_distribution<>(0.004, 0.004)), [](long double x) { return std::isnan(x); }) + " NaN"; }},
  {"piecewise_linear on {0, 1}, weights {1, 1 + eps}", [] { return summary(linear({0, 1}, {1, 1 + DBL_EPSILON})); }},
  {"piecewise_linear on {0, 1, 5}, weights {0, 1, 0}: P(x < 2), truly 55%", [] { return share(sample(linear({0, 1, 5}, {0, 1, 0})), [](long double x) { return x < 2; }); }},
  {"uniform_int<uint8_t>(0, 255)", [] { return summary(lib::uniform_int_distribution<std::uint8_t>(0, 255)); }},
  {"generate_canonical<float, 24> on all ones", [] { return first([](scripted& g) { return lib::generate_canonical<float, 24>(g); }, UINT32_MAX); }},
  {"uniform_real<float>(1, 2) on 0xFFFFFF00", [] { return first(lib::uniform_real_distribution<float>(1, 2), 0xffffff00); }},
  {"exponential on all ones", [] { return first(lib::exponential_distribution<>(), UINT32_MAX); }},
  {"extreme_value on zeros", [] { return first(lib::extreme_value_distribution<>(), 0); }},
  {"discrete{0, 1} on zeros", [] { return first(lib::discrete_distribution<>{0, 1}, 0); }},
  {"discrete{1, 0} on all ones", [] { return first(lib::discrete_distribution<>{1, 0}, UINT32_MAX); }},
  {"uniform_int<uint64_t> from a die", [] { return summary<die>(lib::uniform_int_distribution<u64>()); }},
  {"uniform_int<uint64_t> from minstd_rand", [] { return summary<lib::minstd_rand>(lib::uniform_int_distribution<u64>()); }},
  {"LCG modulo 2^64 - 2: third value", [] { return nth(lib::linear_congruential_engine<u64, 6364136223846793005, 1442695040888963407, UINT64_MAX - 1>(1), 3); }},
  {"ranlux48_base(2^32): first value", [] { return nth(lib::ranlux48_base(1ULL << 32), 1); }},
  {"mt19937 from seed_seq{1, 2, 3}", [] { return seeded<lib::mt19937>(std::seed_seq{1, 2, 3}); }},
  {"mt19937 from a sequence of zeros", [] { return seeded<lib::mt19937>(zeros()); }},
  {"independent_bits_engine<mt19937_64, 64>", [] { return nth(lib::independent_bits_engine<lib::mt19937_64, 64, u64>(), 1); }},
  {"mt19937 reads \"1 2 3 x\"", [] { return read("1 2 3 x", lib::mt19937()); }},
  {"minstd_rand reads a word out of range", [] { return read("2147483647", lib::minstd_rand()); }},
  {"uniform_real reads a > b", [] { return read("2 1", lib::uniform_real_distribution<>()); }},
  {"discrete reads a count of 10^18", [] { return read("1000000000000000000 0.5", lib::discrete_distribution<big>()); }},
  {"gamma through a hex stream with a decimal comma", [] { return round_trip(lib::gamma_distribution<>(1234.5678, 0.1)); }},
  {"minstd_rand after a blank line", [] { return round_trip(lib::minstd_rand(123456), "\r\n"); }},
  {"piecewise_linear, saved and loaded", [] { return round_trip(linear({0, 0.3, 1.7}, {0.1, 0.7, 0.3})); }},
};
// clang-format on

} // namespace
} // namespace p1068::bench
