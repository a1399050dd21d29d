// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <atomic>
#include <cstddef>
#include <cstring>
#include <memory>
#include <utility>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/yield.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/table_laws.hpp>

namespace p1068::detail {

P1068_ALWAYS_INLINE const alias_setup_kernels& alias_setup() {
  return one_lane_kernels<alias_setup_kernels>();
}

/// Room for the alias table of some weights, which its owner keeps. Many distributions serve one
/// draw, and that is cheaper without the table. So it is built at the second, or for a batch, in
/// memory that is already there. Threads may share it, as they may share any const param_type.
class alias_table {
public:
  alias_table() = default;
  alias_table(std::size_t size, double sum)
      : allocated_(size > few_weights ? new double[size] : nullptr), size_(size), sum_(sum) {}

  alias_table(const alias_table& other) : alias_table(other.size_, other.sum_) {
    if (other.is_built()) {
      std::memcpy(entries(), other.entries(), size_ * sizeof(double));
      state_.store(built, std::memory_order_relaxed);
    }
  }
  alias_table(alias_table&& other) noexcept { take(other); }
  alias_table& operator=(alias_table other) noexcept {
    take(other);
    return *this;
  }
  ~alias_table() = default;

  [[nodiscard]] std::size_t size() const { return size_; }

  P1068_ALWAYS_INLINE alias_law law(const double* weights) const {
    if (!is_built()) [[unlikely]]
      build(weights);
    return {entries(), size_};
  }

  P1068_ALWAYS_INLINE alias_law law_for_one(const double* weights) const {
    // Two threads may both go without the table, which is harmless.
    if (!is_built() && !drawn_.load(std::memory_order_relaxed)) [[unlikely]] {
      drawn_.store(true, std::memory_order_relaxed);
      return {nullptr, size_, weights, sum_, one_lane_kernels<alias_pick_kernels>().pick};
    }
    return law(weights);
  }

private:
  enum state : unsigned char { empty, building, built };

  [[nodiscard]] bool is_built() const { return state_.load(std::memory_order_acquire) == built; }

  P1068_NOINLINE void build(const double* weights) const {
    if (state expected = empty; state_.compare_exchange_strong(expected, building)) {
      alias_setup().build(weights, size_, sum_, entries());
      state_.store(built, std::memory_order_release);
    }
    while (!is_built()) // another thread is at it
      yield_thread();
  }

  void take(alias_table& other) noexcept {
    allocated_ = std::move(other.allocated_);
    size_ = std::exchange(other.size_, 0);
    sum_ = other.sum_;
    state_.store(size_ > few_weights && other.is_built() ? built : empty,
                 std::memory_order_relaxed);
  }

  [[nodiscard]] double* entries() const { return size_ > few_weights ? allocated_.get() : own_; }

  std::unique_ptr<double[]> allocated_;
  mutable double own_[few_weights];
  std::size_t size_ = 0;
  double sum_ = 1;
  mutable std::atomic<state> state_{empty};
  mutable std::atomic<bool> drawn_{false};
};

} // namespace p1068::detail
