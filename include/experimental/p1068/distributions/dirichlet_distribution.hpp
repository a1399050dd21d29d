// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <utility>
#include <vector>

#include <experimental/p1068/distributions/parts/row_distribution.hpp>
#include <experimental/p1068/distributions/parts/varying_feeds.hpp>
#include <experimental/p1068/kernels/row_laws.hpp>
#include <experimental/p1068/kernels/tiny_shapes.hpp>

namespace p1068 {

template <class RealType = double> class dirichlet_distribution;

namespace detail {

/// The shares of the positive shapes are drawn as if there were no others.
template <class Real> struct dirichlet_law {
  std::size_t dimension;
  std::size_t positive;      ///< how many shapes are
  const std::size_t* places; ///< of those in a row
  const Real* shapes;        ///< those, for a whole block of rows
  bool are_equal;
  bool are_small; ///< all are below 1, so that every gamma of a row may underflow
  Real scale;     ///< of the gammas, so that their sum does not overflow
};

template <class Real> class dirichlet_param {
  static_assert(plain_real<Real>, "RealType must be float, double or long double");

public:
  using distribution_type = dirichlet_distribution<Real>;

  dirichlet_param() : dirichlet_param({Real(1), Real(1)}) {}
  P1068_PER_FLAGS dirichlet_param(std::initializer_list<Real> shapes)
      : dirichlet_param(number_list<Real>(shapes)) {}
  P1068_PER_FLAGS explicit dirichlet_param(number_list<Real> shapes)
      : shapes_(std::move(shapes.values)) {
    prepare([](std::size_t index) { return insist{name, index}; });
  }

  [[nodiscard]] std::size_t dimension() const { return law_.dimension; }
  [[nodiscard]] std::vector<Real> shapes() const { return shapes_; }

  friend bool operator==(const dirichlet_param& x, const dirichlet_param& y) {
    return x.shapes_ == y.shapes_;
  }

private:
  friend access;
  static constexpr const char* name = "dirichlet_distribution";

  /// `judge_at(index)` gives the judge for an element.
  bool prepare(auto judge_at) {
    const std::size_t n = shapes_.size();
    if (!judge_at(no_index)(condition{n != 0, "the number of shapes", n, "must be positive"}))
      return false;
    places_.clear();
    places_.reserve(n);
    for (std::size_t i = 0; i < n; ++i) {
      if (!judge_at(i)(must_not_be_negative("shapes", shapes_[i])))
        return false;
      if (must_be_positive("shapes", shapes_[i]).holds)
        places_.push_back(i);
    }
    const std::size_t m = places_.size();
    if (!judge_at(no_index)(condition{m != 0, "the sum of the shapes", 0, "must be positive"}))
      return false;

    law_ = {n, m, nullptr, nullptr, true, true, 1};
    block_.resize(rows_in_block(n) * m);
    const Real factor = lift();
    for (std::size_t i = 0; i < m; ++i) {
      block_[i] = shapes_[places_[i]] * factor;
      law_.are_equal = law_.are_equal && block_[i] == block_[0];
      law_.are_small = law_.are_small && block_[i] < 1;
      law_.scale = block_[i] > Real(0x1p64) ? Real(0x1p-64) : law_.scale;
    }
    for (std::size_t i = m; i < block_.size(); ++i)
      block_[i] = block_[i - m];
    return true;
  }

  [[nodiscard]] Real lift() const {
    using tiny = tiny_shapes<Real>;
    bool is_needed = false;
    for (const std::size_t place : places_) {
      if (shapes_[place] >= tiny::greatest)
        return 1;
      is_needed = is_needed || shapes_[place] < tiny::least;
    }
    return is_needed ? tiny::lift : 1;
  }

  [[nodiscard]] dirichlet_law<Real> law() const {
    dirichlet_law<Real> complete = law_;
    complete.places = places_.data();
    complete.shapes = block_.data();
    return complete;
  }

  template <class Writer> void write(Writer& out) const {
    out.put(dimension());
    detail::write_values(out, shapes_);
  }

  template <class Reader> bool read(Reader& in) {
    std::size_t n = 0;
    return in.get(n) && detail::read_values<Real>(in, n, shapes_) &&
           prepare([](std::size_t /*index*/) { return all_hold(); });
  }

  std::vector<Real> shapes_, block_;
  std::vector<std::size_t> places_;
  dirichlet_law<Real> law_{};
};

struct dirichlet_sampler : stateless_rows {
  template <class Real> void reserve(const dirichlet_law<Real>& /*law*/) {}

  template <class Real, class G>
  void fill(const dirichlet_law<Real>& law, Real* out, std::size_t rows, G& g) {
    const std::size_t n = rows * law.positive;
    Real scales[column::copies];
    for (Real& scale : scales)
      scale = law.scale;
    const column columns[] = {{law.shapes, ~std::size_t{0}}, {scales, 0}};
    if (law.are_small)
      vary<log_gamma_law<Real>>({columns, 0, n, out, 0}, g);
    else if (law.are_equal) // the same values, faster
      law_sampler::fill(gamma_law<Real>{law.shapes[0], law.scale}, out, n, g);
    else
      vary<gamma_law<Real>>({columns, 0, n, out, 0}, g);
    kernels<row_kernels<Real>>().to_shares(out, rows, law.positive, law.are_small);
    if (law.positive != law.dimension)
      spread_out(law, out, rows);
  }

private:
  /// Moves each share to its place, from the last back, and leaves zeros between.
  template <class Real>
  static void spread_out(const dirichlet_law<Real>& law, Real* out, std::size_t rows) {
    std::size_t from = rows * law.positive;
    for (std::size_t i = from; i < rows * law.dimension; ++i)
      out[i] = 0;
    while (rows-- != 0)
      for (std::size_t k = law.positive; k-- != 0;)
        out[rows * law.dimension + law.places[k]] = std::exchange(out[--from], Real(0));
  }

  template <class Law, class G> P1068_NOINLINE void vary(const varying_work& work, G& g) {
    varying_feed<Law, dirichlet_sampler, G>(*this, g).run(work, 0);
  }
};

} // namespace detail

/// Rows of shares that sum to 1: a gamma of each shape, over their sum. Share i has the mean
/// αᵢ / Σ α, and the density is
///
///     p(x) = Γ(Σ α) ∏ xᵢ^(αᵢ − 1) / Γ(αᵢ)
///
/// `d(g)` returns one row. A batch fills a flat range with whole rows, or a range of rows.
///
/// @code
/// stdx::dirichlet_distribution<> d{1, 2, 5};
/// std::vector<std::array<double, 3>> mixtures(1000);
/// stdx::ranges::generate_random(mixtures, g, d);
/// @endcode
///
/// @tparam RealType `float`, `double` or `long double`
template <class RealType>
class dirichlet_distribution
    : public detail::row_distribution<RealType, detail::dirichlet_param<RealType>,
                                      detail::dirichlet_sampler> {
  using base = typename dirichlet_distribution::row_distribution;

public:
  using base::base;

  /// Two shapes of 1.
  dirichlet_distribution() = default;

  /// @param shapes α: finite and not negative, and at least one positive. A shape of 0 has a share
  ///   of 0, and the other shares are what they would be without it.
  /// @throws std::invalid_argument otherwise
  P1068_PER_FLAGS dirichlet_distribution(std::initializer_list<RealType> shapes)
      : base(typename base::param_type(shapes)) {}

  /// The same from any range.
  P1068_PER_FLAGS explicit dirichlet_distribution(detail::number_list<RealType> shapes)
      : base(typename base::param_type(std::move(shapes))) {}

  /// α, as it was given.
  [[nodiscard]] std::vector<RealType> shapes() const { return this->param_.shapes(); }
};

template <std::ranges::range Shapes>
  requires std::floating_point<std::ranges::range_value_t<Shapes>>
dirichlet_distribution(Shapes&&) -> dirichlet_distribution<std::ranges::range_value_t<Shapes>>;
template <class T> dirichlet_distribution(detail::dirichlet_param<T>) -> dirichlet_distribution<T>;

} // namespace p1068
