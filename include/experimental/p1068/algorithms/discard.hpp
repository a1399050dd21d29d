// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <span>

#include <experimental/p1068/distributions/parts/distribution_base.hpp>

namespace p1068 {

/// Leaves g and d as n calls of d(g) would. If each value takes a fixed number of draws, this is
/// one `g.discard`, and so as fast as that. Otherwise it generates the values.
template <class URBG, detail::own_distribution Distribution>
  requires(!detail::simd_result<typename Distribution::result_type>)
void discard(URBG& g, Distribution& d, unsigned long long n) {
  auto& sampler = detail::access::sampler(d);
  const auto& law = detail::access::law(detail::access::param(d));
  if (!sampler.template stride<URBG>(law).rejects)
    return detail::with_batch_engine(g, n, [&](auto& engine) { sampler.skip(law, n, engine); });

  constexpr std::size_t capacity =
      detail::staging_bytes / sizeof(typename Distribution::result_type);
  typename Distribution::result_type unseen[capacity];
  detail::with_batch_engine(g, n, [&](auto& engine) {
    detail::for_each_block(n, capacity, [&](std::size_t /*first*/, std::size_t count) {
      sampler.fill(law, unseen, count, engine);
    });
  });
}

} // namespace p1068
