// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The two piecewise distributions. They differ in where the weights sit: on the pieces, or, if
// `Linear`, on the boundaries.

#include <cstddef>
#include <initializer_list>
#include <utility>
#include <vector>

#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/distributions/parts/weights.hpp>

namespace p1068::detail {

template <class Distribution, class Result, bool Linear> class piecewise_base;

template <class Distribution, class Real, bool Linear> class piecewise_param {
  using work = piecewise_real<Real>;

public:
  using distribution_type = Distribution;

  piecewise_param() { finish(); }

  template <legacy_iterator InputItB, legacy_iterator InputItW>
  P1068_PER_FLAGS piecewise_param(InputItB first, InputItB last, InputItW weight)
      : boundaries_(widen(detail::collect<Real>(name, first, last))) {
    weigh([&](std::size_t k) { return static_cast<double>(k == 0 ? *weight : *++weight); });
  }

  template <class UnaryOperation>
  P1068_PER_FLAGS piecewise_param(std::initializer_list<Real> boundaries, UnaryOperation fw)
      : boundaries_(boundaries.begin(), boundaries.end()) {
    weigh([&](std::size_t k) {
      const Real low = boundary(k);
      return static_cast<double>(
          fw(Linear ? low
                    : detail::fence(detail::fence(low / 2) + detail::fence(boundary(k + 1) / 2))));
    });
  }

  template <class UnaryOperation>
  P1068_PER_FLAGS piecewise_param(std::size_t nw, Real xmin, Real xmax, UnaryOperation fw) {
    const grid<Real> cells(name, nw, xmin, xmax);
    boundaries_.resize(cells.steps() + 1);
    for (std::size_t k = 0; k < boundaries_.size(); ++k)
      boundaries_[k] = cells.edge(k);
    weigh([&](std::size_t k) {
      return static_cast<double>(fw(Linear ? cells.edge(k) : cells.middle(k)));
    });
  }

  [[nodiscard]] std::vector<Real> intervals() const {
    std::vector<Real> result(boundaries_.size());
    for (std::size_t k = 0; k < result.size(); ++k)
      result[k] = boundary(k);
    return result;
  }

  [[nodiscard]] std::vector<Real> densities() const {
    std::vector<Real> result(weights_.size());
    (Linear ? linear_densities<Real, work>
            : constant_densities<Real, work>)(boundaries_.data(), weights_.data(), pieces(),
                                              result.data());
    return result;
  }

  friend bool operator==(const piecewise_param& x, const piecewise_param& y) {
    return x.boundaries_ == y.boundaries_ && x.weights_ == y.weights_;
  }

private:
  friend access;
  template <class, class, bool> friend class piecewise_base;
  static constexpr const char* name =
      Linear ? "piecewise_linear_distribution" : "piecewise_constant_distribution";

  static std::vector<work> widen(std::vector<Real>&& values) {
    if constexpr (std::is_same_v<Real, work>)
      return std::move(values);
    else
      return {values.begin(), values.end()};
  }

  [[nodiscard]] std::size_t pieces() const { return boundaries_.size() - 1; }
  [[nodiscard]] std::size_t weight_count() const { return pieces() + (Linear ? 1 : 0); }
  [[nodiscard]] Real boundary(std::size_t k) const { return static_cast<Real>(boundaries_[k]); }

  template <class Judge> bool check_boundaries(Judge judge) const {
    if (rises_in_finite_steps(boundaries_.data(), pieces()))
      return true;
    std::size_t k = 0;
    while (rises_in_finite_steps(boundaries_.data() + k, 1))
      ++k;
    return judge(must_be_finite("boundary", boundary(k)),
                 must_be_finite("boundary", boundary(k + 1)),
                 condition<Real>{false, "boundary", boundary(k + 1),
                                 "must exceed the one before it, by a finite width; that boundary",
                                 true, boundary(k)});
  }

  /// Takes weight k from `weight_at(k)`, in order.
  template <class WeightAt> P1068_PER_FLAGS void weigh(WeightAt weight_at) {
    if (boundaries_.size() >= 2) {
      check_boundaries(insist{name});
      weights_.resize(weight_count());
      for (std::size_t k = 0; k < weights_.size(); ++k)
        weights_[k] = weight_at(k);
    }
    finish();
  }

  P1068_PER_FLAGS void finish() {
    if (weights_.empty()) {
      boundaries_ = {0, 1};
      weights_.assign(weight_count(), 1);
    }
    detail::normalise(name, weights_);
    insist{name}(
        condition{build(), "the area under the weights", 0, "is too small beside the span"});
  }

  bool build() {
    double sum = 1;
    if constexpr (Linear) {
      areas_.resize(2 * pieces());
      sum = weigh_triangles(boundaries_.data(), weights_.data(), pieces(), areas_.data());
    }
    table_ = alias_table(parts().size(), sum);
    return sum >= 1e-280;
  }

  [[nodiscard]] const std::vector<double>& parts() const { return Linear ? areas_ : weights_; }

  [[nodiscard]] piecewise_law<Real, Linear> law() const {
    return {table_.law(parts().data()), boundaries_.data()};
  }
  [[nodiscard]] piecewise_law<Real, Linear> law_for_one() const {
    return {table_.law_for_one(parts().data()), boundaries_.data()};
  }

  template <class Writer> void write(Writer& out) const {
    out.put(pieces());
    for (std::size_t k = 0; k <= pieces(); ++k)
      out.put(boundary(k));
    detail::write_values(out, weights_);
  }

  // The saved weights are not scaled again, which would change their last bits.
  template <class Reader> bool read(Reader& in) {
    std::size_t count = 0;
    return in.get_within(count, 1, SIZE_MAX - 1) &&
           detail::read_values<Real>(in, count + 1, boundaries_) && check_boundaries(all_hold()) &&
           detail::read_values<double>(in, weight_count(), weights_) &&
           alias_setup().is_normalised(weights_.data(), weights_.size()) && build();
  }

  std::vector<work> boundaries_;
  std::vector<double> weights_; ///< scaled to a sum of 1
  std::vector<double> areas_;   ///< of the triangles, if `Linear`
  alias_table table_;
};

template <class Distribution, class Result, bool Linear>
class piecewise_base
    : public distribution_base<Result,
                               piecewise_param<Distribution, real_lane_of<Result>, Linear>> {
  using base = typename piecewise_base::base_type;
  using lane = real_lane_of<Result>;

public:
  /// The boundaries of the pieces.
  [[nodiscard]] std::vector<lane> intervals() const { return this->param_.intervals(); }
  /// The density on each piece, or, if it is linear, at each boundary.
  [[nodiscard]] std::vector<lane> densities() const { return this->param_.densities(); }

  [[nodiscard]] Result min() const { return this->param_.boundary(0); }
  [[nodiscard]] Result max() const { return this->param_.boundary(this->param_.pieces()); }

protected:
  piecewise_base() = default;
  explicit piecewise_base(const typename base::param_type& parm) : base(parm) {}

  template <class... Args>
  P1068_PER_FLAGS explicit piecewise_base(std::in_place_t tag, Args... args)
      : base(tag, std::move(args)...) {}
};

} // namespace p1068::detail
