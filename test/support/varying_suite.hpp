// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// generate_varying gives the loop's bits and final states.

#include <random>
#include <tuple>
#include <vector>

#include <gtest/gtest.h>

#include "catalogue/numbers.hpp"
#include "support/conformance.hpp"

namespace p1068::test {

using catalogue::parameter_law;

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

/// T... are the parameters' types.
template <class D, class G, class... T>
void check_varying_as(const std::vector<parameter_law>& laws) {
  std::mt19937_64 g(1068);
  const auto columns = [&]<std::size_t... I>(std::index_sequence<I...>) {
    return std::tuple<std::vector<T>...>{parameters_from<T>(laws.at(I), g)...};
  }(std::index_sequence_for<T...>());
  expect_conforms<typename D::result_type>(
      varying_calls<D, G, T...>{
          std::apply([](const auto&... column) { return std::tuple(column.data()...); }, columns)},
      70);
}

} // namespace p1068::test
