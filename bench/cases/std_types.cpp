// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// generate_random on the std:: types, whose values it keeps. It is built once more against libc++.
// The baselines are those of peers/std.cpp.

#include <cstring>
#include <random>
#include <vector>

#include <experimental/random>

namespace lib = std;

#include "harness/batches.hpp"
#include "harness/loops.hpp"
#include "workloads/standard.hpp"

namespace p1068::bench {
namespace {

#if defined(P1068_SECOND_LIBRARY)
constexpr const char* host = "libc++";
#else
constexpr const char* host = "std";
#endif

constexpr std::size_t longest = 65536;

/// The tests check this too, but not under these flags.
void check_values(const char* row, auto loop, const entry& batch) {
  std::vector<double> by_loop(longest);
  std::vector<double> by_batch(longest);
  loop(longest, by_loop.data());
  batch.call(batch.run, longest, by_batch.data());
  // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): the bits must be the same
  if (std::memcmp(by_loop.data(), by_batch.data(), longest * sizeof(double)) != 0) {
    std::fprintf(stderr, "%s: the batch differs from the loop\n", row);
    std::exit(1);
  }
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  for_each_distribution([]<class G>(const char* row, const G& engine, auto make) {
    const auto d = make();
    const std::string library = std::string("p1068 on ") + host;
    add({"kept", row, library, "65536"}, longest,
        batch_of<typename decltype(d)::result_type>(engine, d));
    entry batch = entries.back();
    check_values(row, loop_of(engine, d), batch);
    add_short_fills({"kept", row, library});
    batch.size = standard_size;
    add_entry({"kept", row, library, "4096"}, batch);
    const bool by_kernels = p1068::batch_path_of<G>(d) == p1068::batch_path::kernels;
    note(library + ": " + row, by_kernels ? "yes" : "no");
  });
  return serve();
}
