// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// generate_varying gives the loop's bits and final states. A distribution joins with one line,
// which gives a function for each parameter:
//   TEST(varying, name) { check_varying<distribution>(log_spread(1, 9), spread(0, 1)); }

#include <cmath>
#include <functional>
#include <random>
#include <tuple>
#include <vector>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {

/// Makes one parameter from a uniform.
using parameter_law = std::function<double(double)>;

inline parameter_law spread(double low, double high) {
  return [=](double u) { return low + u * (high - low); };
}

inline parameter_law log_spread(double low, double high) {
  return [=](double u) { return low * std::pow(high / low, u); };
}

/// One in four is one of `special`.
inline parameter_law among(std::vector<double> special, parameter_law rest) {
  return [=](double u) {
    return u < 0.25 ? special[static_cast<std::size_t>(4 * u * static_cast<double>(special.size()))]
                    : rest((u - 0.25) / 0.75);
  };
}

inline constexpr std::size_t parameter_count = 20000;

/// Enough for the longest call from any start.
template <class T> std::vector<T> parameters_from(const parameter_law& law, std::mt19937_64& g) {
  std::vector<T> values(parameter_count + 9000);
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = i < parameter_count ? static_cast<T>(law(static_cast<double>(g() >> 11) * 0x1p-53))
                                    : values[i - parameter_count];
  return values;
}

template <class D, class G, class... T> struct varying_calls {
  std::tuple<const T*...> columns;
  D d{};
  G g{};
  std::size_t next = 0;

  auto one(unsigned /*variant*/) {
    const std::size_t i = std::exchange(next, (next + 1) % parameter_count);
    return std::apply(
        [&](const T*... column) { return d(g, typename D::param_type(column[i]...)); }, columns);
  }
  template <class Result> void many(std::span<Result> out, unsigned /*variant*/) {
    const std::size_t i = std::exchange(next, (next + out.size()) % parameter_count);
    std::apply(
        [&](const T*... column) {
          stdx::ranges::generate_varying(out, g, d, std::span(column + i, out.size())...);
        },
        columns);
  }
  friend bool operator==(const varying_calls&, const varying_calls&) = default;
};

template <class D, class G, class... T>
void check_varying_as(detail::numbers<T...>* /*types*/,
                      std::conditional_t<true, parameter_law, T>... laws) {
  std::mt19937_64 g(1068);
  const std::tuple<std::vector<T>...> columns{parameters_from<T>(laws, g)...};
  expect_conforms<typename D::result_type>(
      varying_calls<D, G, T...>{
          std::apply([](const auto&... column) { return std::tuple(column.data()...); }, columns)},
      70);
}

template <class D, class G = stdx::mt19937_64, class... Laws> void check_varying(Laws... laws) {
  using types = std::remove_cvref_t<decltype(detail::access::arguments(D().param()))>;
  check_varying_as<D, G>(static_cast<types*>(nullptr), laws...);
}

template <template <class> class D, class... Laws> void check_varying_reals(Laws... laws) {
  check_varying<D<double>>(laws...);
  check_varying<D<float>>(laws...);
}

} // namespace p1068::test
