// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Built with several sets of flags, and linked into one program. Each build must behave as if it
// were alone.

#include <cstddef>
#include <functional>
#include <vector>

#include <experimental/random>
#include <experimental/random_extras>

#include "parts.hpp"

namespace stdx = std::experimental;

namespace {

template <class D> int wrong_values_of(const D& d) {
  constexpr std::size_t n = 4096;
  std::mt19937 engines[4];
  D copies[] = {d, d, d};
  std::vector<double> batch(n);
  stdx::ranges::generate_random(batch, engines[0], copies[0]);
  stdx::variate_generator borrowing{std::ref(engines[1]), d};
  stdx::variate_generator owning{std::mt19937(), d};
  auto next = owning.begin();
  stdx::discard(engines[2], copies[1], n);
  int wrong = 0;
  for (std::size_t i = 0; i < n; ++i, ++next) {
    const double expected = copies[2](engines[3]);
    wrong += batch[i] == expected && borrowing() == expected && *next == expected ? 0 : 1;
  }
  return wrong + (engines[2] == engines[3] && owning.engine() == engines[3] ? 0 : 1);
}

int wrong_values() {
  const volatile double a = -0.1;
  return wrong_values_of(std::uniform_real_distribution<>(a, 7.3)) +
         wrong_values_of(std::normal_distribution<>(a, 7.3));
}

template <class Call> int missed(Call call) {
#if defined(__cpp_exceptions)
  try {
    call();
  } catch (const std::invalid_argument&) {
    return 0;
  }
#else
  call();
#endif
  return 1;
}

int missed_errors() {
  const std::vector<double> bad{1, -1};
  std::vector<double> out(2);
  std::vector<unsigned> counts(2);
  stdx::mt19937 g;
  stdx::normal_distribution<> d;
  const auto one = [](double /*x*/) { return 1.0; };
  int count = missed([] { return stdx::discrete_distribution<>({1, -1}); });
  count += missed([&] { return stdx::discrete_distribution<>(bad.begin(), bad.end()); });
  count += missed([&] { return stdx::discrete_distribution<>(2, 1, 0, one); });
  count += missed([&] { return stdx::piecewise_linear_distribution<>({1, 0}, one); });
  count += missed([&] { return stdx::piecewise_linear_distribution<>(2, 1, 0, one); });
  count += missed([&] { return stdx::piecewise_constant_distribution<>({1, 0}, one); });
  count += missed([&] { return stdx::piecewise_constant_distribution<>(2, 1, 0, one); });
  count += missed(
      [&] { return stdx::piecewise_linear_distribution<>(bad.begin(), bad.end(), bad.begin()); });
  count += missed(
      [&] { return stdx::piecewise_constant_distribution<>(bad.begin(), bad.end(), bad.begin()); });
  count += missed([] { return stdx::normal_distribution<>(0, -1); });
  count += missed([] { return stdx::bernoulli_distribution(2); });
  count += missed([&] { return stdx::dirichlet_distribution<>(bad); });
  count += missed([&] { return stdx::multinomial_distribution<>(3, bad); });
  count += missed([&] { return stdx::multivariate_normal_distribution<>(bad, bad); });
  count += missed([&] { stdx::dirichlet_distribution<>({1, 1, 1}).generate_random(out, g); });
  count += missed([&] { stdx::dirichlet_distribution<>({1, 1, 1})(out.begin(), out.end(), g); });
  count += missed([&] { g(counts.end(), counts.begin()); });
  count += missed([&] { d(out.end(), out.begin(), g); });
  count += missed([&] { stdx::ranges::generate_random(out.end(), out.begin(), g, d); });
  count += missed([&] { stdx::ranges::generate_varying(out, g, d, 0.0, bad); });
  count += missed([&] { stdx::ranges::generate_bounded(counts, counts, g); });
  count += missed([&] { stdx::ranges::sample_indices(counts, bad, g); });
  count += missed([&] { return stdx::ranges::weighted_index(bad, g); });
  count += missed([] { return stdx::limit_random_isa("mmx"); });
  return count;
}

const bool enlisted = enlist({PART_NAME, wrong_values, missed_errors});

} // namespace
