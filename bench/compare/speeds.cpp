// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Times generate_random on std::mt19937 against the scalar loop: with the host's distributions, or
// under P1068_OURS with ours. It fails if the two give different values.
//
// A line has a row's name, its path, the loop's and the batch's ns per value, and the least
// speed-up of a shorter batch.

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>

#include <experimental/random>

#if defined(P1068_OURS)
namespace lib = std::experimental;
#else
namespace lib = std;
#endif

#include "rows.hpp"

namespace p1068::bench {
namespace {

constexpr std::size_t long_batch = 65536;

/// The shortest, and those that are just long enough for a shortcut.
constexpr std::size_t shorter_batches[] = {1, 4, 64, 624, 1024, 1248, 6144, 18432};

struct timing {
  [[nodiscard]] double speed_up() const { return loop / batch; }
  double loop, batch;
};

template <class T, class D>
[[gnu::noinline]] void fill_batch(T* out, std::size_t n, std::mt19937& g, D& d) {
  std::experimental::ranges::generate_random(std::span(out, n), g, d);
}

/// This thread's own time, so that other work on the machine does not count.
double busy_ns() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) * 1e9 + static_cast<double>(now.tv_nsec);
}

template <class Fill> double ns_per_value(std::size_t n, Fill fill) {
  const auto start = busy_ns();
  std::size_t done = 0;
  for (; done < 8192; done += n)
    fill(opaque(n));
  return (busy_ns() - start) / static_cast<double>(done);
}

/// The round of median speed-up. A shared machine's pace varies, so best times would not compare.
template <class D> timing time_batches(const char* row, D d, std::size_t n) {
  static typename D::result_type by_loop[long_batch];
  static typename D::result_type by_batch[long_batch];
  D e = d;
  std::mt19937 g;
  std::mt19937 h;
  timing rounds[15];
  for (timing& round : rounds) {
    round.loop = ns_per_value(n, [&](std::size_t count) {
      scalar_loop(by_loop, count, g, [&d](std::mt19937& engine) { return d(engine); });
    });
    round.batch = ns_per_value(n, [&](std::size_t count) { fill_batch(by_batch, count, h, e); });
    if (!std::equal(by_loop, by_loop + n, by_batch) || g != h || d != e) {
      std::fprintf(stderr, "%s: a batch of %zu differs from the loop\n", row, n);
      std::exit(1);
    }
  }
  std::ranges::sort(rounds, {}, &timing::speed_up);
  return rounds[std::size(rounds) / 2];
}

template <class D> void print_speeds(const char* row, const D& d) {
  const timing whole = time_batches(row, d, long_batch);
  double least = whole.speed_up();
  for (const std::size_t n : shorter_batches)
    least = std::min(least, time_batches(row, d, n).speed_up());
  constexpr const char* paths[] = {"loop", "words", "kernels"};
  std::printf("%s\t%s\t%g\t%g\t%g\n", row,
              paths[static_cast<int>(std::experimental::batch_path_of<std::mt19937>(d))],
              whole.loop, whole.batch, least);
}

} // namespace
} // namespace p1068::bench

int main() {
  p1068::bench::for_each_distribution([](const char* row, const auto& /*engine*/, auto make) {
    p1068::bench::print_speeds(row, make());
  });
}
