// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A feed gives a varying kernel its randomness, and never draws what the scalar loop would not:
//
//   feed(sampler, g)
//   run(work, later)    fills the work's elements; `later` more follow in the same call

#include <cstddef>
#include <cstdint>
#include <cstring>

#include <experimental/p1068/distributions/parts/samplers.hpp>
#include <experimental/p1068/draws/bounded.hpp>
#include <experimental/p1068/draws/law_uniforms.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>
#include <experimental/p1068/kernels/varying.hpp>

namespace p1068::detail {

template <class Law, class Sampler, class G> class varying_feed {
  using block = uniform_block<typename Law::shape, G, 4096>;

  /// Each element takes at least this many uniforms.
  static constexpr std::size_t least = [] {
    if constexpr (requires { Law::least_uniforms; })
      return Law::least_uniforms;
    else
      return Law::shape::uniforms;
  }();

public:
  varying_feed(Sampler& /*sampler*/, G& g) : g_(g) {}

  /// Returns how many uniforms the elements took.
  std::size_t run(varying_work work, std::size_t later) {
    const auto many = kernels<varying_kernels<Law>>().many;
    std::size_t taken = 0;
    for (bool stalled = false; work.first < work.last;) {
      const std::size_t left = work.last - work.first + later;
      const std::size_t sure = left <= block::capacity / least ? left * least : block::capacity;
      if (stalled || (held_ < sure && held_ < block::capacity / 2))
        top_up(sure > held_ ? sure : held_ + 1);
      const varying_progress done = many(work, uniforms_.data() + first_, held_);
      stalled = done.uniforms == 0;
      work.first = done.next;
      first_ += done.uniforms;
      held_ -= done.uniforms;
      taken += done.uniforms;
    }
    return taken;
  }

private:
  void top_up(std::size_t count) {
    std::memmove(uniforms_.data(), uniforms_.data() + first_, held_ * sizeof(uniform_of<Law>));
    uniforms_.fill(g_, held_, count - held_);
    first_ = 0;
    held_ = count;
  }

  G& g_;
  std::size_t first_ = 0;
  std::size_t held_ = 0;
  block uniforms_;
};

/// Standard normals need no parameter, so they come from the ordinary batch, in the output's place.
template <class Law, class Real, class G> class varying_feed<Law, pair_sampler<Real>, G> {
public:
  varying_feed(pair_sampler<Real>& sampler, G& g) : sampler_(sampler), g_(g) {}

  void run(const varying_work& work, std::size_t /*later*/) {
    // A mean of -0 leaves each normal's sign as it is, even if that is 0.
    const normal_law<Real> standard{std::bit_cast<Real>(bits_of<Real>{1} << (8 * sizeof(Real) - 1)),
                                    1};
    Real* const normals = static_cast<Real*>(work.out.data);
    sampler_.fill(standard, normals, work.last, g_);
    kernels<varying_kernels<Law>>().many(work, normals, work.last);
  }

private:
  pair_sampler<Real>& sampler_;
  G& g_;
};

} // namespace p1068::detail
