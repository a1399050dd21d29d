// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

#include <experimental/p1068/algorithms/parts/scratch.hpp>
#include <experimental/p1068/distributions/parts/conditions.hpp>
#include <experimental/p1068/distributions/parts/row_distribution.hpp>
#include <experimental/p1068/draws/rows.hpp>
#include <experimental/p1068/kernels/bridge.hpp>

namespace p1068 {

/// Turns independent standard normals into a path of Brownian motion, W(t1) to W(tn).
///
/// The first normal sets W(tn). Each later one sets the middle, by count, of the times between two
/// that are set, from coarse to fine and then from early to late. So the first coordinates of a
/// quasi-random point, which are the most even, decide most of the path.
///
/// @code
/// stdx::brownian_bridge<double> bridge({0.25, 0.5, 1.0});
/// std::vector<double> paths(1024 * 3);
/// stdx::ranges::generate_quasi(paths, stdx::sobol_sequence(3, engine),
///                              stdx::normal_distribution<>());
/// bridge(paths);
/// @endcode
template <class RealType = double> class brownian_bridge {
  static_assert(detail::vector_real<RealType>, "RealType must be float or double");

public:
  /// @param times Any range of at least one. They are finite and positive, and rise.
  /// @throws std::invalid_argument if they are not as above.
  P1068_PER_FLAGS explicit brownian_bridge(detail::number_list<RealType> times)
      : times_(std::move(times.values)), steps_(times_.size()), slots_(times_.size()) {
    detail::insist{name}(detail::condition{times_.size() - 1 < UINT32_MAX, "the number of times",
                                           times_.size(), "must be from 1 to 2^32 - 1"});
    for (std::size_t i = 0; i < times_.size(); ++i) {
      const detail::insist judge{name, i};
      judge(detail::must_be_positive("times", times_[i]));
      if (i != 0)
        judge(detail::condition<RealType>{times_[i] > times_[i - 1], "times", times_[i],
                                          "must exceed the one before", true, times_[i - 1]});
    }
    detail::one_lane_kernels<detail::bridge_setup_kernels<RealType>>().plan(
        times_.data(), times_.size(), steps_.data(), slots_.data());
  }

  /// Takes the times from a list in braces.
  P1068_PER_FLAGS brownian_bridge(std::initializer_list<RealType> times)
      : brownian_bridge(detail::number_list<RealType>(times)) {}

  /// The length of a row.
  [[nodiscard]] std::size_t dimension() const { return times_.size(); }
  /// The times, as they were given.
  [[nodiscard]] const std::vector<RealType>& times() const { return times_; }

  /// Replaces each row of normals by its path. Threads may call it at once.
  ///
  /// @param rows Flat, with one row after another, or a range of rows.
  /// @throws std::invalid_argument, with nothing changed, unless every row is whole.
  template <std::ranges::forward_range Range>
    requires detail::range_for_rows<Range, RealType> &&
             std::is_floating_point_v<detail::number_of<Range>>
  P1068_PER_FLAGS void operator()(Range&& rows) const {
    using kernels = detail::bridge_kernels<RealType>;
    using cursor = detail::row_cursor<RealType, std::ranges::iterator_t<Range>>;
    const std::size_t n = dimension();
    const auto first = std::ranges::begin(rows);
    const std::size_t paths =
        detail::count_rows<RealType>(name, first, std::ranges::distance(rows), n);
    const std::size_t most = cursor::in_place || paths < 16 ? paths : 16;
    const detail::scratch<RealType> room(kernels::room_for(n, most));
    const detail::scratch<RealType> buffer(cursor::in_place ? 0 : most * n);
    cursor place(first, n);
    detail::for_each_block(paths, most, [&](std::size_t /*done*/, std::size_t count) {
      place.fill(count, buffer.data(), [&](RealType* values) {
        if constexpr (!cursor::in_place)
          place.read(values, count);
        detail::kernels<kernels>().build(steps_.data(), slots_.data(), n, values, count,
                                         room.data());
      });
    });
  }

  /// Whether the two have the same times.
  friend bool operator==(const brownian_bridge& x, const brownian_bridge& y) {
    return x.times_ == y.times_;
  }

private:
  static constexpr const char* name = "brownian_bridge";

  std::vector<RealType> times_;
  std::vector<detail::bridge_step<RealType>> steps_;
  std::vector<std::uint32_t> slots_;
};

template <std::ranges::input_range Range>
  requires detail::vector_real<std::ranges::range_value_t<Range>>
brownian_bridge(Range&&) -> brownian_bridge<std::ranges::range_value_t<Range>>;

} // namespace p1068
