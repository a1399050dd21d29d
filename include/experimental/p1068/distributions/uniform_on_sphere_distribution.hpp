// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <utility>

#include <experimental/p1068/distributions/parts/row_distribution.hpp>
#include <experimental/p1068/distributions/parts/samplers.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>
#include <experimental/p1068/kernels/uniform_on_sphere_law.hpp>

namespace p1068 {

template <class RealType = double> class uniform_on_sphere_distribution;

namespace detail {

template <class Real> class sphere_param {
  static_assert(plain_real<Real>, "RealType must be float, double or long double");

public:
  using distribution_type = uniform_on_sphere_distribution<Real>;

  sphere_param() = default;
  template <std::integral Int>
  P1068_PER_FLAGS explicit sphere_param(Int dimension)
      : dimension_(static_cast<std::size_t>(dimension)) {
    insist{name}(condition{dimension > 0 && std::cmp_less_equal(+dimension, most), "dimension",
                           dimension, "must be from 1 to 2^20"});
  }

  [[nodiscard]] std::size_t dimension() const { return dimension_; }

  friend bool operator==(const sphere_param&, const sphere_param&) = default;

private:
  friend access;
  static constexpr const char* name = "uniform_on_sphere_distribution";

  /// A distribution keeps room for a row, so this bounds what a damaged text can make it allocate.
  static constexpr std::size_t most = std::size_t{1} << 20;

  [[nodiscard]] sphere_law<Real> law() const { return {dimension_, dimension_ == 3 ? 2U : 1U}; }

  template <class Writer> void write(Writer& out) const { out.put(dimension_); }
  template <class Reader> bool read(Reader& in) { return in.get_within(dimension_, 1, most); }

  std::size_t dimension_ = 2;
};

/// A row of four or more normals holds both of some pair, whose radius is never 0.
template <class Real> struct sphere_sampler : pair_sampler<Real> {
  void reset() { *this = {}; }
  void reserve(const sphere_law<Real>& /*law*/) {}

  static std::size_t most_rows(const sphere_law<Real>& law) {
    constexpr std::size_t numbers = 4 * sphere_kernels<Real>::most_rows;
    return law.dimension < 128 ? rows_in_block(law.dimension) : numbers / law.dimension + 1;
  }

  template <class G> void fill(const sphere_law<Real>& law, Real* out, std::size_t rows, G& g) {
    const auto& table = kernels<sphere_kernels<Real>>();
    if (law.dimension <= sphere_law<Real>::most_dimensions) {
      detail::run_law(law, table.points, out, rows, g);
    } else {
      pair_sampler<Real>::fill(normal_law<Real>{0, 1}, out, rows * law.dimension, g);
      table.to_unit_length(out, rows, law.dimension);
    }
  }
};

} // namespace detail

/// Rows that are vectors of length 1, with every direction equally likely.
///
/// Method: a sign in one dimension, an angle in two, and a height and an angle in three. In more,
/// normal values over their length (Muller 1959). `d(g)` returns one row. A batch fills a flat
/// range with whole rows, or a range of rows.
///
/// @code
/// stdx::uniform_on_sphere_distribution<double> direction(3);
/// std::vector<std::array<double, 3>> rays(1000);
/// stdx::ranges::generate_random(rays, engine, direction);
/// @endcode
///
/// @tparam RealType `float`, `double` or `long double`
template <class RealType>
class uniform_on_sphere_distribution
    : public detail::row_distribution<RealType, detail::sphere_param<RealType>,
                                      detail::sphere_sampler<RealType>> {
  using base = typename uniform_on_sphere_distribution::row_distribution;

public:
  using base::base;

  /// The circle, whose dimension is 2.
  uniform_on_sphere_distribution() = default;

  /// @param dimension The length of a row, from 1 to 2^20.
  /// @throws std::invalid_argument otherwise
  template <std::integral Int>
  P1068_PER_FLAGS explicit uniform_on_sphere_distribution(Int dimension)
      : base(typename base::param_type(dimension)) {}
};

template <class T>
uniform_on_sphere_distribution(detail::sphere_param<T>) -> uniform_on_sphere_distribution<T>;

} // namespace p1068
