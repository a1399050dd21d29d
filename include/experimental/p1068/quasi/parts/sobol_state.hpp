// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/kernels/sobol.hpp>

namespace p1068::detail {

inline constexpr std::uint64_t sobol_length = std::uint64_t{1} << sobol_bits;

/// A Sobol sequence and a place in it. Copies share the table, which never changes.
class sobol_state {
public:
  sobol_state(std::size_t dimension, bool scrambled, std::uint64_t seed)
      : layout_(dimension), scrambled_(scrambled), seed_(seed) {
    auto table = std::make_shared<lines>(room_for(sobol_layout::rows));
    tabulate_sobol(layout_, words_of(*table));
    if (scrambled)
      one_lane_kernels<sobol_setup_kernels>().scramble(layout_, words_of(*table), seed);
    table_ = std::move(table);
    block_.resize(room_for(1));
    seek(0);
  }

  // A move copies, so that no state is ever without its table.
  sobol_state(const sobol_state&) = default;
  sobol_state& operator=(const sobol_state&) = default;
  ~sobol_state() = default;

  [[nodiscard]] std::size_t dimension() const { return layout_.dimension; }
  [[nodiscard]] bool scrambled() const { return scrambled_; }
  [[nodiscard]] std::uint64_t seed() const { return seed_; }

  /// The number of the next point.
  [[nodiscard]] std::uint64_t position() const {
    return (place_.block << layout_.block_bits) + place_.offset / layout_.dimension;
  }

  P1068_PER_FLAGS void check_remaining(const char* where, std::uint64_t points) const {
    const std::uint64_t left = sobol_length - position();
    insist{where}(condition<std::uint64_t>{points <= left, "the number of points", points,
                                           "must not exceed those that remain", true, left});
  }

  void seek(std::uint64_t point) {
    const std::uint64_t block = point >> layout_.block_bits;
    place_ = {block, static_cast<std::size_t>(point - (block << layout_.block_bits)) * dimension()};
    one_lane_kernels<sobol_setup_kernels>().seek(walk());
  }

  /// The coordinates that a `Real` holds. Plain ones are the lower ends of equal cells, and
  /// scrambled ones are their middles.
  template <class Real> [[nodiscard]] sobol_grid grid() const {
    if constexpr (sizeof(Real) == 4)
      return scrambled_ ? sobol_grid{~0U << 9, 0x1p-24, 0} : sobol_grid{~0U << 8, 0, 0};
    else
      return {~0U, scrambled_ ? 0x1p-33 : 0, 0};
  }

  /// Writes the next n coordinates.
  template <class Real> void fill(const sobol_grid& cells, Real* out, std::size_t n) {
    kernels<sobol_kernels<Real>>().fill(walk(), cells, out, n);
  }

  friend bool operator==(const sobol_state& x, const sobol_state& y) {
    return x.dimension() == y.dimension() && x.scrambled_ == y.scrambled_ && x.seed_ == y.seed_ &&
           x.place_ == y.place_;
  }

private:
  struct alignas(64) line {
    std::uint32_t words[sobol_layout::line];
  };
  using lines = std::vector<line>;

  static std::uint32_t* words_of(lines& rows) {
    return reinterpret_cast<std::uint32_t*>(rows.data());
  }

  [[nodiscard]] std::size_t room_for(std::size_t rows) const {
    return rows * layout_.stride / sobol_layout::line + 1;
  }

  sobol_walk walk() { return {layout_, words_of(*table_), scrambled_, place_, words_of(block_)}; }

  lines block_; ///< first, since only its assignment can fail
  sobol_layout layout_;
  bool scrambled_;
  std::uint64_t seed_;
  std::shared_ptr<lines> table_;
  sobol_place place_{};
};

} // namespace p1068::detail
