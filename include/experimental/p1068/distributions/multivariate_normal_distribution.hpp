// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

#include <experimental/p1068/distributions/parts/row_distribution.hpp>
#include <experimental/p1068/distributions/parts/samplers.hpp>
#include <experimental/p1068/kernels/covariance.hpp>

namespace p1068 {

template <class RealType = double> class multivariate_normal_distribution;

namespace detail {

/// A matrix, row by row: flat, or as a range of rows.
template <class T> struct matrix_list : number_list<T> {
  template <class = void> // so that {{1}, {2}} is two rows
  matrix_list(std::initializer_list<T> flat) : number_list<T>(flat) {}
  P1068_PER_FLAGS matrix_list(std::initializer_list<std::initializer_list<T>> rows)
      : number_list<T>({}) {
    take(rows);
  }

  template <std::ranges::input_range Flat>
    requires std::is_convertible_v<std::ranges::range_reference_t<Flat>, T>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload)
  P1068_PER_FLAGS matrix_list(Flat&& flat) : number_list<T>(std::forward<Flat>(flat)) {}

  template <std::ranges::input_range Rows>
    requires std::ranges::input_range<std::ranges::range_reference_t<Rows>>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload)
  P1068_PER_FLAGS matrix_list(Rows&& rows) : number_list<T>({}) {
    take(rows);
  }

  std::vector<std::size_t> row_lengths; ///< if it came in rows

private:
  P1068_PER_FLAGS void take(auto& rows) {
    for (auto&& row : rows) {
      const std::vector<T> numbers = number_list<T>(row).values;
      this->values.insert(this->values.end(), numbers.begin(), numbers.end());
      row_lengths.push_back(numbers.size());
    }
  }
};

template <class Real> class multivariate_normal_param {
  static_assert(plain_real<Real>, "RealType must be float, double or long double");

public:
  using distribution_type = multivariate_normal_distribution<Real>;

  multivariate_normal_param() : multivariate_normal_param({Real(0)}, {Real(1)}) {}
  P1068_PER_FLAGS multivariate_normal_param(number_list<Real> means, matrix_list<Real> covariance)
      : means_(std::move(means.values)), matrix_(std::move(covariance.values)) {
    for (const std::size_t length : covariance.row_lengths)
      insist{name}(condition<std::size_t>{length == dimension(),
                                          "the length of a row of the covariance", length,
                                          "must equal the number of means", true, dimension()});
    prepare([](std::size_t index) { return insist{name, index}; });
  }

  /// See multivariate_normal_distribution::from_factor.
  P1068_PER_FLAGS [[nodiscard]] static multivariate_normal_param
  from_factor(number_list<Real> means, matrix_list<Real> factor) {
    const std::vector<std::size_t>& lengths = factor.row_lengths;
    const std::size_t n = means.values.size();
    insist{name}(condition<std::size_t>{lengths.empty() || lengths.size() == n,
                                        "the number of rows of the factor", lengths.size(),
                                        "must equal the number of means", true, n});
    for (const std::size_t length : lengths)
      insist{name}(condition<std::size_t>{length == lengths[0], "the length of a row of the factor",
                                          length, "must equal that of the first", true,
                                          lengths[0]});
    multivariate_normal_param made;
    made.means_ = std::move(means.values);
    made.matrix_ = std::move(factor.values);
    made.is_factor_ = true;
    made.prepare([](std::size_t index) { return insist{name, index}; });
    return made;
  }

  [[nodiscard]] std::size_t dimension() const { return means_.size(); }
  [[nodiscard]] std::vector<Real> means() const { return means_; }
  [[nodiscard]] std::vector<Real> covariance() const {
    if (!is_factor_)
      return matrix_;
    std::vector<Real> product(dimension() * dimension());
    multiply_out(matrix_.data(), dimension(), columns_, product.data());
    return product;
  }

  friend bool operator==(const multivariate_normal_param& x, const multivariate_normal_param& y) {
    return x.is_factor_ == y.is_factor_ && x.means_ == y.means_ && x.matrix_ == y.matrix_;
  }

private:
  friend access;
  static constexpr const char* name = "multivariate_normal_distribution";
  static constexpr const char* factor_word = "factor";

  /// `judge_at(index)` gives the judge for an element.
  bool prepare(auto judge_at) {
    if (!check_sizes(judge_at(no_index)) || !check_entries(judge_at, "means", means_) ||
        !check_entries(judge_at, is_factor_ ? "factor" : "covariance", matrix_))
      return false;
    const std::size_t n = dimension();
    const std::size_t stride = (n + factor_panel - 1) / factor_panel * factor_panel;
    columns_ = matrix_.size() / n;
    table_.assign((columns_ + 1) * stride, 0);
    depths_.resize(stride);
    for (std::size_t i = 0; i < n; ++i) {
      table_[i] = means_[i];
      for (std::size_t k = 0; is_factor_ && k < columns_; ++k)
        table_[(k + 1) * stride + i] = matrix_[i * columns_ + k];
    }
    if (!is_factor_ && !factorise(judge_at))
      return false;
    find_depths(law(), depths_.data());
    return true;
  }

  bool check_sizes(auto judge) const {
    const std::size_t n = dimension();
    const std::size_t size = matrix_.size();
    if (!judge(condition{n != 0, "the number of means", n, "must be positive"}))
      return false;
    if (is_factor_)
      return judge(
          condition<std::size_t>{size != 0 && size % n == 0, "the size of the factor", size,
                                 "must be a positive multiple of the number of means", true, n});
    return judge(
        condition<std::size_t>{size % n == 0 && size / n == n, "the size of the covariance", size,
                               "must equal the square of the number of means", true, n * n});
  }

  static bool check_entries(auto judge_at, const char* argument, const std::vector<Real>& entries) {
    for (std::size_t i = 0; i < entries.size(); ++i)
      if (!judge_at(i)(must_be_finite(argument, entries[i])))
        return false;
    return true;
  }

  bool factorise(auto judge_at) {
    using work = piecewise_real<Real>;
    const std::size_t n = dimension();
    const std::size_t stride = depths_.size();
    std::vector<work> numbers(cholesky_room<work>::size_for(n));
    const cholesky_room<work> room{numbers.data(), depths_.data(),
                                   one_lane_kernels<cholesky_kernels<work>>()};
    const auto [fault, at] =
        factor_covariance(matrix_.data(), n, room, table_.data() + stride, stride);
    return judge_at(at)(condition<Real>{fault != covariance_fault::not_symmetric, "covariance",
                                        matrix_[at], "is not symmetric: its mirror image", true,
                                        matrix_[at % n * n + at / n]},
                        condition{fault == covariance_fault::none, "covariance", matrix_[at],
                                  "leaves the matrix not positive semi-definite; if rounding "
                                  "caused that, add a little to the diagonal"});
  }

  [[nodiscard]] mixing_law<Real> law() const {
    const std::size_t stride = depths_.size();
    return {dimension(), columns_, stride, table_.data(), table_.data() + stride, depths_.data()};
  }

  template <class Writer> void write(Writer& out) const {
    if (is_factor_)
      out.put_word(factor_word);
    out.put(dimension());
    if (is_factor_)
      out.put(columns_);
    detail::write_values(out, means_);
    detail::write_values(out, matrix_);
  }

  template <class Reader> bool read(Reader& in) {
    is_factor_ = in.at_word();
    std::size_t n = 0;
    if ((is_factor_ && !in.get_word(factor_word)) || !in.get_within(n, 1, SIZE_MAX))
      return false;
    std::size_t columns = n;
    return (!is_factor_ || in.get(columns)) && columns <= SIZE_MAX / n &&
           detail::read_values<Real>(in, n, means_) &&
           detail::read_values<Real>(in, n * columns, matrix_) &&
           prepare([](std::size_t /*index*/) { return all_hold(); });
  }

  std::vector<Real> means_;
  std::vector<Real> matrix_; ///< as it was given, row by row: the covariance, or else the factor
  bool is_factor_ = false;
  std::size_t columns_ = 0;
  std::vector<Real> table_; ///< the law's means, then its factor
  std::vector<std::size_t> depths_;
};

/// A row takes a standard normal for each column, and so may leave one of a pair to the next.
template <class Real> class mixing_sampler : public pair_sampler<Real> {
public:
  void reset() { static_cast<pair_sampler<Real>&>(*this) = {}; }

  /// A factor that outgrows the caches is read once for many rows.
  static std::size_t most_rows(const mixing_law<Real>& law) {
    if (law.dimension >= 256 && law.columns >= 256)
      return 64;
    return rows_in_block(law.dimension < law.columns ? law.columns : law.dimension);
  }
  void reserve(const mixing_law<Real>& law) {
    detail::make_room(normals_, most_rows(law) * law.columns);
  }

  template <class G> void fill(const mixing_law<Real>& law, Real* out, std::size_t rows, G& g) {
    pair_sampler<Real>::fill(normal_law<Real>{0, 1}, normals_.data(), rows * law.columns, g);
    kernels<row_kernels<Real>>().mix(law, normals_.data(), rows, out);
  }

private:
  std::vector<Real> normals_;
};

} // namespace detail

/// Rows of n correlated normals. Each is μ + F z, where z holds independent standard normals and
/// F Fᵀ is the covariance Σ. If Σ is not singular, the density is
///
///     p(x) = exp(−(x − μ)ᵀ Σ⁻¹ (x − μ) / 2) / √((2π)ⁿ det Σ)
///
/// `d(g)` returns one row. A batch fills a flat range with whole rows, or a range of rows.
///
/// @code
/// stdx::multivariate_normal_distribution<> d({0, 0}, {{1, 0.5}, {0.5, 2}});
/// std::vector<std::array<double, 2>> points(1000);
/// stdx::ranges::generate_random(points, g, d);
/// @endcode
///
/// @tparam RealType `float`, `double` or `long double`
template <class RealType>
class multivariate_normal_distribution
    : public detail::row_distribution<RealType, detail::multivariate_normal_param<RealType>,
                                      detail::mixing_sampler<RealType>> {
  using base = typename multivariate_normal_distribution::row_distribution;

public:
  using base::base;

  /// One standard normal.
  multivariate_normal_distribution() = default;

  /// Takes time in proportion to n³.
  ///
  /// @param means μ: n ≥ 1 finite numbers, as any range or in braces
  /// @param covariance Σ: n × n finite numbers, flat or as rows. It must be symmetric and positive
  ///   semi-definite, to within the rounding of its largest entries, and may be singular.
  /// @throws std::invalid_argument if it is not, or the sizes differ
  P1068_PER_FLAGS multivariate_normal_distribution(detail::number_list<RealType> means,
                                                   detail::matrix_list<RealType> covariance)
      : base(typename base::param_type(std::move(means), std::move(covariance))) {}

  /// The distribution whose covariance is `factor` times its transpose. A row is `means` plus
  /// `factor` times one standard normal for each column.
  ///
  /// @code
  /// // Three variables that two normals drive.
  /// auto d = stdx::multivariate_normal_distribution<>::from_factor({0, 0, 0},
  ///                                                                {{1, 0}, {0, 1}, {1, 1}});
  /// @endcode
  ///
  /// @param means n ≥ 1 finite numbers, as any range or in braces
  /// @param factor n rows of finite numbers, flat or as rows, with any number of columns from 1
  /// @throws std::invalid_argument if an entry is not finite, or the sizes do not fit
  P1068_PER_FLAGS [[nodiscard]] static multivariate_normal_distribution
  from_factor(detail::number_list<RealType> means, detail::matrix_list<RealType> factor) {
    return multivariate_normal_distribution(
        base::param_type::from_factor(std::move(means), std::move(factor)));
  }

  /// The means, μ.
  [[nodiscard]] std::vector<RealType> means() const { return this->param_.means(); }

  /// Σ, row by row: as it was given, or multiplied out from the factor.
  [[nodiscard]] std::vector<RealType> covariance() const { return this->param_.covariance(); }
};

template <std::ranges::range Means, class Covariance>
  requires std::floating_point<std::ranges::range_value_t<Means>>
multivariate_normal_distribution(Means&&, Covariance&&)
    -> multivariate_normal_distribution<std::ranges::range_value_t<Means>>;
template <class T>
multivariate_normal_distribution(detail::multivariate_normal_param<T>)
    -> multivariate_normal_distribution<T>;

} // namespace p1068
