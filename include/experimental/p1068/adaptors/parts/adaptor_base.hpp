// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/engines/parts/engine_base.hpp>

namespace p1068::detail {

/// The state and the seeding functions of [rand.req.adapt].
/// `Extra` is its state beyond the base engine, and is constructed from that engine.
template <class Adaptor, class Engine, class Result, class Extra>
class adaptor_base : public engine_base<Adaptor, Result> {
public:
  using result_type = Result;

  /// Starts again, from the base engine's default seed.
  void seed() { restart(); }
  void seed(result_type value) { restart(as_seed(value)); }
  template <seed_sequence_for<result_type> Sseq> void seed(Sseq& q) { restart(q); }

  // Each adaptor declares this for itself.

  /// @fn base()
  /// The engine that it draws from, in its present state.

protected:
  adaptor_base() : extra_(base_) {}
  explicit adaptor_base(const Engine& e) : base_(e), extra_(base_) {}
  explicit adaptor_base(Engine&& e) : base_(std::move(e)), extra_(base_) {}
  explicit adaptor_base(result_type value) : base_(as_seed(value)), extra_(base_) {}
  template <seed_sequence_for<result_type> Sseq>
  explicit adaptor_base(Sseq& q) : base_(q), extra_(base_) {}

  Engine base_;
  P1068_NO_UNIQUE_ADDRESS Extra extra_;

private:
  friend access;
  static constexpr std::size_t jump_cost = jump_cost_of<Engine>();

  static auto as_seed(result_type value) {
    return static_cast<typename Engine::result_type>(value);
  }

  template <class... Args> void restart(Args&&... args) {
    base_.seed(std::forward<Args>(args)...);
    extra_ = Extra(base_);
  }
};

} // namespace p1068::detail
