// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <vector>

#include <experimental/p1068/distributions/parts/row_distribution.hpp>
#include <experimental/p1068/distributions/parts/samplers.hpp>
#include <experimental/p1068/kernels/row_laws.hpp>

namespace p1068 {

template <class RealType = double> class multivariate_normal_distribution;

namespace detail {

/// A square matrix, row by row: flat, or as a range of rows.
template <class T> struct matrix_list : number_list<T> {
  using number_list<T>::number_list;
  matrix_list(std::initializer_list<std::initializer_list<T>> rows) : number_list<T>({}) {
    take(rows);
  }

  template <std::ranges::input_range Rows>
    requires std::ranges::input_range<std::ranges::range_reference_t<Rows>>
  matrix_list(Rows&& rows) : number_list<T>({}) { // NOLINT(bugprone-forwarding-reference-overload)
    take(rows);
  }

  std::vector<std::size_t> row_lengths; ///< if it came in rows

private:
  void take(auto& rows) {
    for (auto&& row : rows) {
      const std::vector<T> numbers = number_list<T>(row).values;
      this->values.insert(this->values.end(), numbers.begin(), numbers.end());
      row_lengths.push_back(numbers.size());
    }
  }
};

template <class Real> class multivariate_normal_param {
  static_assert(std::is_floating_point_v<Real>, "RealType must be float, double or long double");

public:
  using distribution_type = multivariate_normal_distribution<Real>;

  multivariate_normal_param() : multivariate_normal_param({Real(0)}, {Real(1)}) {}
  multivariate_normal_param(number_list<Real> means, matrix_list<Real> covariance)
      : means_(std::move(means.values)), covariance_(std::move(covariance.values)) {
    for (const std::size_t length : covariance.row_lengths)
      insist{name}(condition<std::size_t>{length == dimension(),
                                          "the length of a row of the covariance", length,
                                          "must equal the number of means", true, dimension()});
    prepare([](std::size_t index) { return insist{name, index}; });
  }

  [[nodiscard]] std::size_t dimension() const { return means_.size(); }
  [[nodiscard]] std::vector<Real> means() const { return means_; }
  [[nodiscard]] std::vector<Real> covariance() const { return covariance_; }

  friend bool operator==(const multivariate_normal_param& x, const multivariate_normal_param& y) {
    return x.means_ == y.means_ && x.covariance_ == y.covariance_;
  }

private:
  friend access;
  static constexpr const char* name = "multivariate_normal_distribution";

  /// `judge_at(index)` gives the judge for an element.
  bool prepare(auto judge_at) {
    const std::size_t n = dimension();
    if (!judge_at(no_index)(condition{n != 0, "the number of means", n, "must be positive"},
                            condition<std::size_t>{covariance_.size() == n * n,
                                                   "the size of the covariance", covariance_.size(),
                                                   "must equal the square of the number of means",
                                                   true, n * n}))
      return false;
    for (std::size_t i = 0; i < n * n; ++i)
      if (!judge_at(i)(must_be_finite("means", means_[i % n]),
                       must_be_finite("covariance", covariance_[i])))
        return false;

    const std::size_t stride = (n + factor_panel - 1) / factor_panel * factor_panel;
    table_.assign((n + 1) * stride, 0);
    depths_.resize(stride);
    for (std::size_t i = 0; i < n; ++i)
      if (means_[i] != 0) // -0 becomes 0
        table_[i] = means_[i];
    std::vector<piecewise_real<Real>> work(n * n + n);
    const auto [fault, at] = factor_covariance(covariance_.data(), n, stride, work.data(),
                                               table_.data() + stride, depths_.data());
    return judge_at(at)(condition<Real>{fault != covariance_fault::not_symmetric, "covariance",
                                        covariance_[at], "is not symmetric: its mirror image", true,
                                        covariance_[at % n * n + at / n]},
                        condition{fault == covariance_fault::none, "covariance", covariance_[at],
                                  "leaves the matrix not positive semi-definite"});
  }

  [[nodiscard]] mixing_law<Real> law() const {
    return {dimension(), depths_.size(), table_.data(), table_.data() + depths_.size(),
            depths_.data()};
  }

  template <class Writer> void write(Writer& out) const {
    out.put(dimension());
    detail::write_values(out, means_);
    detail::write_values(out, covariance_);
  }

  template <class Reader> bool read(Reader& in) {
    std::size_t n = 0;
    return in.get_within(n, 1, SIZE_MAX >> (4 * sizeof(std::size_t))) &&
           detail::read_values<Real>(in, n, means_) &&
           detail::read_values<Real>(in, n * n, covariance_) &&
           prepare([](std::size_t /*index*/) { return all_hold(); });
  }

  std::vector<Real> means_, covariance_;
  std::vector<Real> table_; ///< the law's means, then its factor
  std::vector<std::size_t> depths_;
};

/// A row takes the next `dimension` standard normals, and so may leave one of a pair to the next.
template <class Real> class mixing_sampler : public pair_sampler<Real> {
public:
  void reset() { static_cast<pair_sampler<Real>&>(*this) = {}; }
  void reserve(const mixing_law<Real>& law) {
    detail::make_room(normals_, rows_in_block(law.dimension) * law.dimension);
  }

  template <class G> void fill(const mixing_law<Real>& law, Real* out, std::size_t rows, G& g) {
    pair_sampler<Real>::fill(normal_law<Real>{0, 1}, normals_.data(), rows * law.dimension, g);
    kernels<row_kernels<Real>>().mix(law, normals_.data(), rows, out);
  }

private:
  std::vector<Real> normals_;
};

} // namespace detail

/// Rows of normals with these means and this covariance, which may be singular. Each is the means
/// plus a Cholesky factor times independent normals.
template <class RealType>
class multivariate_normal_distribution
    : public detail::row_distribution<RealType, detail::multivariate_normal_param<RealType>,
                                      detail::mixing_sampler<RealType>> {
  using base = typename multivariate_normal_distribution::row_distribution;

public:
  using base::base;
  multivariate_normal_distribution() = default;
  multivariate_normal_distribution(detail::number_list<RealType> means,
                                   detail::matrix_list<RealType> covariance)
      : base(typename base::param_type(std::move(means), std::move(covariance))) {}

  [[nodiscard]] std::vector<RealType> means() const { return this->param_.means(); }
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
