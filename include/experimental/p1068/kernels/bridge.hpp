// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

/// Slot 0 holds W(0). Step i fills slot i + 1, from normal i and two earlier slots.
template <class Real> struct bridge_step {
  std::uint32_t left, right;
  Real left_weight, right_weight, deviation;
};

template <class Real> struct bridge_setup_kernels {
  static constexpr isa widest = isa::scalar;

  /// The n steps for times that are positive and rise, and the slot of each time.
  void (*plan)(const Real* times, std::size_t n, bridge_step<Real>* steps, std::uint32_t* slots);
};

template <class Real> struct bridge_kernels {
  /// How many elements of room `build` needs: an aligned vector for each slot.
  static constexpr std::size_t room_for(std::size_t n, std::size_t paths) {
    constexpr std::size_t lanes = 64 / sizeof(Real);
    return (n + 1) * (paths < lanes ? paths : lanes) + lanes;
  }

  /// Turns rows of n normals into paths.
  void (*build)(const bridge_step<Real>* steps, const std::uint32_t* slots, std::size_t n,
                Real* rows, std::size_t paths, Real* room);
};

} // namespace p1068::detail
