// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <initializer_list>
#include <limits>
#include <vector>

#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/distributions/parts/weights.hpp>

namespace p1068 {

template <class IntType = int> class discrete_distribution;

namespace detail {

template <class Result, class Int = integer_lane_of<Result>> class discrete_param {
public:
  using distribution_type = discrete_distribution<Result>;

  discrete_param() : discrete_param({1.0}) {}

  template <detail::legacy_iterator InputIt>
  P1068_PER_FLAGS discrete_param(InputIt first, InputIt last)
      : probabilities_(name, first, last), table_(settle(), 1) {}

  P1068_PER_FLAGS discrete_param(std::initializer_list<double> weights)
      : discrete_param(weights.begin(), weights.end()) {}

  template <class UnaryOperation>
  P1068_PER_FLAGS discrete_param(std::size_t nw, double xmin, double xmax, UnaryOperation fw)
      : probabilities_(weigh(grid<double>(name, nw, xmin, xmax), nw, fw)), table_(settle(), 1) {}

  [[nodiscard]] std::vector<double> probabilities() const {
    return {probabilities_.begin(), probabilities_.end()};
  }

  friend bool operator==(const discrete_param& x, const discrete_param& y) {
    return x.probabilities_ == y.probabilities_;
  }

private:
  friend access;
  friend distribution_type;
  static constexpr const char* name = "discrete_distribution";

  /// Checks the weights, makes them probabilities, and returns their number.
  P1068_PER_FLAGS std::size_t settle() {
    if (probabilities_.size() == 0)
      probabilities_.assign({1.0});
    insist{name}(size_fits(probabilities_.size()));
    detail::normalise(name, probabilities_);
    return probabilities_.size();
  }

  template <class UnaryOperation>
  static std::vector<double> weigh(const grid<double>& cells, std::size_t nw, UnaryOperation& fw) {
    std::vector<double> weights(nw);
    for (std::size_t k = 0; k < nw; ++k)
      weights[k] = static_cast<double>(fw(cells.middle(k)));
    return weights;
  }

  static auto size_fits(std::size_t size) {
    constexpr auto largest = static_cast<std::size_t>(std::numeric_limits<Int>::max());
    return condition{size != 0 && size - 1 <= largest, "the number of weights", size,
                     "does not fit the result type"};
  }

  [[nodiscard]] alias_law law() const { return table_.law(probabilities_.begin()); }
  [[nodiscard]] alias_law law_for_one() const { return table_.law_for_one(probabilities_.begin()); }

  template <class Writer> void write(Writer& out) const {
    out.put(probabilities_.size());
    detail::write_values(out, probabilities_);
  }

  // The saved values are not scaled again, which would change their last bits.
  template <class Reader> bool read(Reader& in) {
    std::size_t size = 0;
    std::vector<double> saved;
    if (!in.get(size) || !size_fits(size).holds || !detail::read_values<double>(in, size, saved) ||
        !alias_setup().is_normalised(saved.data(), size))
      return false;
    table_ = alias_table(size, 1);
    probabilities_.assign(std::move(saved));
    return true;
  }

  weight_list probabilities_;
  alias_table table_;
};

} // namespace detail

/// The index of one of n weights, with a chance in proportion to it. [rand.dist.samp.discrete]
///
///     P(i) = w[i] / (w[0] + ... + w[n - 1]),   0 <= i < n
///
/// The weights must be finite, not negative and not all 0, and n - 1 must fit `IntType`. A
/// constructor throws std::invalid_argument otherwise. With no weights, every value is 0.
///
/// Method: Walker's alias method (1977), which takes the same time for any n.
///
/// @code
/// stdx::discrete_distribution<int> outcome{5, 3, 2};
/// int i = outcome(engine);
/// @endcode
template <class IntType>
class discrete_distribution
    : public detail::distribution_base<IntType, detail::discrete_param<IntType>> {
  using base = typename discrete_distribution::base_type;

public:
  using param_type = detail::discrete_param<IntType>;

  /// One weight, so every value is 0.
  discrete_distribution() = default;

  /// @param first, last The weights.
  template <detail::legacy_iterator InputIt>
  P1068_PER_FLAGS discrete_distribution(InputIt first, InputIt last)
      : base(std::in_place, first, last) {}

  /// Takes the weights from a list in braces.
  P1068_PER_FLAGS discrete_distribution(std::initializer_list<double> weights)
      : base(std::in_place, weights) {}

  /// @param nw The number of weights.
  /// @param xmin, xmax The ends of an interval that is cut into `nw` equal cells.
  /// @param fw Gives the weights. It is called in the middle of each cell, in order.
  template <class UnaryOperation>
  P1068_PER_FLAGS discrete_distribution(std::size_t nw, double xmin, double xmax, UnaryOperation fw)
      : base(std::in_place, nw, xmin, xmax, std::move(fw)) {}

  explicit discrete_distribution(const param_type& parm) : base(parm) {}

  /// The weights, scaled to a sum of 1.
  [[nodiscard]] std::vector<double> probabilities() const { return this->param_.probabilities(); }
  [[nodiscard]] IntType max() const {
    return static_cast<detail::integer_lane_of<IntType>>(this->param_.table_.size() - 1);
  }
};

} // namespace p1068
