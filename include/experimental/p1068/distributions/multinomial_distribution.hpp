// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <experimental/p1068/core/lanes.hpp>
#include <experimental/p1068/distributions/parts/multinomial_sampler.hpp>
#include <experimental/p1068/distributions/parts/row_distribution.hpp>

namespace p1068 {

template <class IntType = int> class multinomial_distribution;

namespace detail {

template <class Int> class multinomial_param {
  static_assert(std::is_same_v<integer_lane_of<Int>, Int>, "IntType must be an integer type");

public:
  using distribution_type = multinomial_distribution<Int>;

  multinomial_param() : multinomial_param(1, {1.0, 1.0}) {}
  P1068_PER_FLAGS multinomial_param(Int trials, number_list<double> weights)
      : probabilities_(checked(trials, std::move(weights.values))),
        law_(static_cast<std::uint64_t>(trials), probabilities_) {}

  [[nodiscard]] std::size_t dimension() const { return probabilities_.size(); }
  [[nodiscard]] Int trials() const { return static_cast<Int>(law_.trials); }
  [[nodiscard]] std::vector<double> probabilities() const { return probabilities_; }

  friend bool operator==(const multinomial_param& x, const multinomial_param& y) {
    return x.trials() == y.trials() && x.probabilities_ == y.probabilities_;
  }

private:
  friend access;
  static constexpr const char* name = "multinomial_distribution";

  P1068_PER_FLAGS static std::vector<double> checked(Int trials, std::vector<double>&& weights) {
    insist{name}(must_not_be_negative("trials", trials));
    detail::normalise(name, weights);
    return std::move(weights);
  }

  [[nodiscard]] const multinomial_law& law() const { return law_; }

  template <class Writer> void write(Writer& out) const {
    out.put(trials(), dimension());
    detail::write_values(out, probabilities_);
  }

  // The saved values are not scaled again, which would change their last bits.
  template <class Reader> bool read(Reader& in) {
    Int count = 0;
    std::size_t n = 0;
    if (!in.get(count, n) || !must_not_be_negative("trials", count).holds ||
        !detail::read_values<double>(in, n, probabilities_) ||
        !alias_setup().is_normalised(probabilities_.data(), n))
      return false;
    law_ = multinomial_law(static_cast<std::uint64_t>(count), probabilities_);
    return true;
  }

  std::vector<double> probabilities_;
  multinomial_law law_;
};

} // namespace detail

/// Rows of counts: how many of `trials` independent choices fall to each of n weights.
///
///     P(x) = trials! (p[0]^x[0] / x[0]!) ... (p[n - 1]^x[n - 1] / x[n - 1]!)
///
/// Here p is the weights scaled to a sum of 1, and x sums to `trials`.
///
/// Method: inversion for each trial if they are few, and otherwise binomial values down a binary
/// tree of the weights.
///
/// @code
/// stdx::multinomial_distribution<int> votes(1000, {5, 3, 2});
/// std::vector<int> row = votes(engine);
/// @endcode
template <class IntType>
class multinomial_distribution
    : public detail::row_distribution<IntType, detail::multinomial_param<IntType>,
                                      detail::multinomial_sampler> {
  using base = typename multinomial_distribution::row_distribution;

public:
  using param_type = detail::multinomial_param<IntType>;

  /// One trial, and two equal weights.
  multinomial_distribution() = default;

  /// @param trials Not negative.
  /// @param weights Any range, or a list in braces. Finite, not negative and not all 0.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_PER_FLAGS multinomial_distribution(IntType trials, detail::number_list<double> weights)
      : base(param_type(trials, std::move(weights))) {}

  explicit multinomial_distribution(param_type parm) : base(std::move(parm)) {}

  /// The number of trials, which is the sum of each row.
  [[nodiscard]] IntType trials() const { return this->param_.trials(); }
  /// The weights, scaled to a sum of 1.
  [[nodiscard]] std::vector<double> probabilities() const { return this->param_.probabilities(); }
};

} // namespace p1068
