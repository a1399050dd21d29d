// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <Random123/philox.h>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

template <class Philox> void add_row(const char* row) {
  using counter = typename Philox::ctr_type;
  add_loop({"engine", row, "Random123"}, standard_size,
           [saved = counter{}](std::size_t n, void* out) mutable {
             using word = typename counter::value_type;
             const typename Philox::key_type key{{opaque(word{1}), opaque(word{2})}};
             counter next = saved;
             for (std::size_t i = 0; i < n / 4; ++i, next.incr())
               static_cast<counter*>(out)[i] = Philox()(next, key);
             saved = next;
           });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_row<r123::Philox4x32>("philox4x32");
  add_row<r123::Philox4x64>("philox4x64");
  return serve();
}
