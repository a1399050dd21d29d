// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What discrete_distribution and the piecewise distributions share.

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/distributions/parts/alias_table.hpp>
#include <experimental/p1068/distributions/parts/conditions.hpp>
#include <experimental/p1068/draws/destination.hpp>
#include <experimental/p1068/kernels/table_laws.hpp>

namespace p1068::detail {

/// As much of an input iterator as <random> asks. It need not be assignable, as C++20's must.
template <class It>
concept legacy_iterator = requires(It it) {
  *it;
  ++it;
};

inline namespace P1068_FLAGS {

template <class T, class It> std::vector<T> collect(const char* where, It first, It last) {
  std::size_t known = 0;
  if constexpr (requires { requires std::is_integral_v<decltype(last - first)>; })
    known = detail::checked_length(where, last - first);
  if constexpr (std::contiguous_iterator<It> &&
                std::is_same_v<std::remove_cvref_t<decltype(*first)>, T>) {
    return std::vector<T>(first, last);
  } else {
    std::vector<T> values;
    values.reserve(known);
    for (; first != last; ++first)
      values.push_back(static_cast<T>(*first));
    return values;
  }
}

/// Raises what is wrong with weights of which one is bad, or all are 0.
template <class Weights>
[[noreturn]] P1068_COLD void refuse_weights(const char* where, Weights& weights) {
  for (auto&& weight : weights)
    insist{where}(must_not_be_negative("weight", static_cast<double>(weight)));
  detail::raise(where, "the sum of the weights", 0, "must be positive");
}

/// Scales the weights to a sum of 1, or raises what is wrong with them.
template <class Weights> void normalise(const char* where, Weights& weights) {
  if (!alias_setup().normalise(weights.data(), weights.size()))
    detail::refuse_weights(where, weights);
}

/// `count` equal steps from xmin to xmax, as [rand.dist.samp] lays them out.
template <class Real> class grid {
public:
  grid(const char* where, std::size_t count, Real xmin, Real xmax)
      : steps_(count == 0 ? 1 : count), start_(xmin),
        step_(detail::divide(detail::fence(xmax - xmin), static_cast<Real>(steps_))) {
    insist{where}(must_be_finite("xmin", xmin), must_be_finite("xmax", xmax),
                  must_be_positive("(xmax - xmin) / nw", step_));
  }

  [[nodiscard]] std::size_t steps() const { return steps_; }
  [[nodiscard]] Real edge(std::size_t k) const {
    return detail::fence(start_ + detail::fence(static_cast<Real>(k) * step_));
  }
  [[nodiscard]] Real middle(std::size_t k) const {
    return detail::fence(edge(k) + detail::fence(step_ / 2));
  }

private:
  std::size_t steps_;
  Real start_, step_;
};

} // namespace P1068_FLAGS

/// Weights, of which a few need no allocation.
class weight_list {
public:
  explicit weight_list(std::vector<double>&& weights) : many_(std::move(weights)) {}

  template <class It> P1068_ALWAYS_INLINE weight_list(const char* where, It first, It last) {
    if constexpr (std::random_access_iterator<It>) {
      if (const auto count = last - first;
          count > 0 && static_cast<std::size_t>(count) <= few_weights) {
        few_size_ = static_cast<std::size_t>(count);
        for (double* to = few_; first != last; ++first)
          *to++ = static_cast<double>(*first);
        return;
      }
    }
    many_ = detail::collect<double>(where, first, last);
  }

  void assign(std::vector<double>&& weights) {
    many_ = std::move(weights);
    few_size_ = 0;
  }

  [[nodiscard]] std::size_t size() const { return few_size_ != 0 ? few_size_ : many_.size(); }
  [[nodiscard]] double* data() { return few_size_ != 0 ? few_ : many_.data(); }
  [[nodiscard]] const double* begin() const { return few_size_ != 0 ? few_ : many_.data(); }
  [[nodiscard]] const double* end() const { return begin() + size(); }

  friend bool operator==(const weight_list& x, const weight_list& y) {
    bool equal = x.size() == y.size();
    for (std::size_t i = 0; equal && i < x.size(); ++i)
      equal = x.begin()[i] == y.begin()[i];
    return equal;
  }

private:
  std::vector<double> many_;
  std::size_t few_size_ = 0;
  double few_[few_weights];
};

template <class Writer, class Values> void write_values(Writer& out, const Values& values) {
  for (const auto value : values)
    out.put(value);
}

/// Reads `count` values. The vector grows with the text, so a false count costs nothing.
template <class Read, class Reader, class T>
bool read_values(Reader& in, std::size_t count, std::vector<T>& values) {
  values.clear();
  for (Read value{}; values.size() < count; values.push_back(value))
    if (!in.get(value))
      return false;
  return true;
}

} // namespace p1068::detail
