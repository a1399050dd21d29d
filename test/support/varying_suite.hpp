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

/// One column for each parameter. It depends only on their types, which many distributions share.
template <class Places, class... T> struct columns_of;

template <std::size_t... I, class... T> struct columns_of<std::index_sequence<I...>, T...> {
  explicit columns_of(const std::vector<parameter_law>& laws,
                      std::mt19937_64 g = std::mt19937_64(1068))
      : values{parameters_from<T>(laws.at(I), g)...} {}

  template <class D, class G> auto one(D& d, G& g, std::size_t i) const {
    return d(g, typename D::param_type(std::get<I>(values)[i]...));
  }
  template <class Out, class D, class G> void many(Out out, D& d, G& g, std::size_t i) const {
    stdx::ranges::generate_varying(out, g, d,
                                   std::span(std::get<I>(values).data() + i, out.size())...);
  }

  std::tuple<std::vector<T>...> values;
};

template <class D, class G, class Columns> struct varying_calls {
  const Columns* columns;
  D d{};
  G g{};
  std::size_t next = 0;

  auto one(unsigned /*variant*/) {
    return columns->one(d, g, std::exchange(next, (next + 1) % parameter_count));
  }
  template <class Result> void many(std::span<Result> out, unsigned /*variant*/) {
    columns->many(out, d, g, std::exchange(next, (next + out.size()) % parameter_count));
  }
  friend bool operator==(const varying_calls&, const varying_calls&) = default;
};

/// T... are the parameters' types.
template <class D, class G, class... T>
void check_varying_as(const std::vector<parameter_law>& laws) {
  using columns = columns_of<std::index_sequence_for<T...>, T...>;
  const columns drawn(laws);
  expect_conforms<typename D::result_type>(varying_calls<D, G, columns>{&drawn}, 70);
}

} // namespace p1068::test
