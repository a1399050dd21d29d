// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/mistakes.hpp>
#include <experimental/p1068/core/text.hpp>
#include <experimental/p1068/draws/bounded.hpp>
#include <experimental/p1068/quasi/parts/sobol_state.hpp>

namespace p1068 {

/// Sobol's sequence of 2^32 points, which fill the unit cube more evenly than random ones do.
/// `ranges::generate_quasi` takes points from it.
///
/// It has Joe and Kuo's (2008) direction numbers, and the order of SciPy's `qmc.Sobol`. It is not a
/// random bit generator: a distribution that pairs or rejects numbers would spoil the points.
///
/// @code
/// stdx::sobol_sequence sequence(3, engine);
/// std::vector<double> points(1024 * 3);
/// stdx::ranges::generate_quasi(points, sequence);
/// @endcode
class sobol_sequence : public detail::streamable<sobol_sequence> {
public:
  /// The plain sequence in one dimension.
  sobol_sequence() : sobol_sequence(1) {}

  /// The plain sequence, which starts at the origin.
  ///
  /// @param dimension The number of coordinates in a point, from 1 to 21201.
  /// @throws std::invalid_argument if `dimension` is not as above.
  P1068_PER_FLAGS explicit sobol_sequence(std::size_t dimension)
      : state_(checked(dimension), false, 0) {}

  /// The sequence under Owen's nested scrambling. Each point is then uniform in the cube, and the
  /// points stay as even. No coordinate is 0 or 1.
  ///
  /// @param dimension As above.
  /// @param g Any engine. It gives 64 random bits, from which the scrambling's keys are made.
  template <class URBG>
  P1068_PER_FLAGS sobol_sequence(std::size_t dimension, URBG&& g)
      : state_(scrambled(checked(dimension), g)) {}

  /// The number of coordinates in a point.
  [[nodiscard]] std::size_t dimension() const { return state_.dimension(); }

  /// Skips n points, in a time that does not grow with n.
  ///
  /// @throws std::invalid_argument if fewer remain.
  P1068_PER_FLAGS void discard(unsigned long long n) {
    state_.check_remaining("sobol_sequence::discard", n);
    state_.seek(state_.position() + n);
  }

  /// For the error that another library's distribution gives.
  detail::a_sobol_sequence_is_no_engine_so_use_generate_quasi operator()() const = delete;

  /// Whether the two have the same dimension, scrambling and position.
  friend bool operator==(const sobol_sequence& x, const sobol_sequence& y) {
    return x.state_ == y.state_;
  }

private:
  friend detail::access;

  P1068_PER_FLAGS static std::size_t checked(std::size_t dimension) {
    detail::insist{"sobol_sequence"}(
        detail::condition{dimension >= 1 && dimension <= detail::sobol_dimensions, "dimension",
                          dimension, "must be from 1 to 21201"});
    return dimension;
  }

  template <class G>
  P1068_PER_FLAGS static detail::sobol_state scrambled(std::size_t dimension, G& g) {
    std::uint64_t seed = 0;
    if constexpr (detail::check_generator<G>())
      seed = detail::draw_up_to(UINT64_MAX, g);
    return {dimension, true, seed};
  }

  template <class Writer> void write(Writer& out) const {
    out.put(dimension(), state_.position(), unsigned{state_.scrambled()});
    if (state_.scrambled())
      out.put(state_.seed());
  }

  template <class Reader> bool read(Reader& in) {
    std::size_t dimension = 0;
    std::uint64_t position = 0;
    unsigned is_scrambled = 0;
    std::uint64_t seed = 0;
    if (!in.get_within(dimension, 1, detail::sobol_dimensions) ||
        !in.get_within(position, 0, detail::sobol_length) || !in.get_within(is_scrambled, 0, 1) ||
        (is_scrambled != 0 && !in.get(seed)))
      return false;
    state_ = detail::sobol_state(dimension, is_scrambled != 0, seed);
    state_.seek(position);
    return true;
  }

  detail::sobol_state state_;
};

template <> inline constexpr bool detail::is_quasi_random<sobol_sequence> = true;

} // namespace p1068
