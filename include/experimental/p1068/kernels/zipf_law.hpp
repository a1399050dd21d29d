// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

/// Its columns are the count and the exponent.
struct varying_zipf_law {
  using shape = law_shape<double, std::uint64_t, 2, open_uniforms | rejecting>;
};

/// src/distributions/counts/zipf.cpp explains these.
template <class C, class Whole> struct zipf_envelope {
  using shape = varying_zipf_law::shape;
  Whole count;
  C q, inverse_q, first, mass, squeeze;
};

using zipf_law = zipf_envelope<double, std::uint64_t>;

struct zipf_setup_kernels {
  void (*set_up)(zipf_law& law, std::uint64_t count, double exponent);
};

} // namespace p1068::detail
