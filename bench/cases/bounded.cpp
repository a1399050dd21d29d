// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Bounds that change with every draw, beside the methods of O'Neill, "Efficiently generating a
// number in a range" (2018). All draw from this library's engine of the same width.

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

#include <experimental/random>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

template <class Word> struct methods {
  using engine = std::conditional_t<sizeof(Word) == 4, mt19937, mt19937_64>;
  using product = detail::double_width<Word>;
  static constexpr int bits = 8 * sizeof(Word);

  static Word next(engine& g) { return static_cast<Word>(g()); }

  static Word modulo(engine& g, Word bound) { return next(g) % bound; }
  static Word multiply(engine& g, Word bound) {
    return static_cast<Word>(product{next(g)} * bound >> bits);
  }

  static Word division(engine& g, Word bound) {
    const Word divisor = (Word{0} - bound) / bound + 1;
    if (divisor == 0) // the bound is 1
      return 0;
    for (;;)
      if (const Word value = next(g) / divisor; value < bound)
        return value;
  }

  static Word openbsd(engine& g, Word bound) {
    const Word limit = (Word{0} - bound) % bound;
    for (;;)
      if (const Word word = next(g); word >= limit)
        return word % bound;
  }

  static Word java(engine& g, Word bound) {
    for (;;) {
      const Word word = next(g);
      if (const Word value = word % bound; word - value <= Word{0} - bound)
        return value;
    }
  }

  static Word bitmask(engine& g, Word bound) {
    const Word mask = ~Word{0} >> std::countl_zero(static_cast<Word>((bound - 1) | 1));
    for (;;)
      if (const Word value = next(g) & mask; value < bound)
        return value;
  }

  /// O'Neill's shortcut tries two subtractions before it divides.
  template <bool Shortcut> static Word lemire(engine& g, Word bound) {
    product wide = product{next(g)} * bound;
    if (static_cast<Word>(wide) < bound) {
      Word limit = Word{0} - bound;
      if (Shortcut && limit >= bound)
        limit -= bound;
      if (!Shortcut || limit >= bound)
        limit %= bound;
      while (static_cast<Word>(wide) < limit)
        wide = product{next(g)} * bound;
    }
    return static_cast<Word>(wide >> bits);
  }
};

constexpr std::size_t workload_size = 65536;

template <class Word> void add_workload(const std::string& name, Word (*bound_at)(std::size_t)) {
  using known = methods<Word>;
  using engine = typename known::engine;
  const std::string row = name + ", " + std::to_string(known::bits) + " bits";
  const auto bounds = std::make_shared<std::vector<Word>>(workload_size);
  for (std::size_t i = 0; i < workload_size; ++i)
    (*bounds)[i] = bound_at(i);

  const auto add_method = [&]<Word (*Method)(engine&, Word)>(const char* method) {
    add_loop({"bounded", row, method}, workload_size,
             [bounds, g = engine()](std::size_t n, void* out) mutable {
               const Word* const bound = bounds->data();
               for (std::size_t i = 0; i < n; ++i)
                 static_cast<Word*>(out)[i] = Method(g, bound[i]);
             });
  };
  add_method.template operator()<known::modulo>("biased modulo");
  add_method.template operator()<known::multiply>("biased multiply");
  add_method.template operator()<known::division>("division");
  add_method.template operator()<known::openbsd>("OpenBSD");
  add_method.template operator()<known::java>("Java");
  add_method.template operator()<known::bitmask>("bitmask");
  add_method.template operator()<known::template lemire<false>>("Lemire");
  add_method.template operator()<known::template lemire<true>>("Lemire-O'Neill");
  add({"bounded", row, "p1068"}, workload_size,
      [bounds, g = engine()](std::size_t n, void* out) mutable {
        ranges::generate_bounded(std::span(static_cast<Word*>(out), n), *bounds, g);
      });
}

/// O'Neill's three workloads, each cut down to 65536 bounds.
template <class Word> void add_workloads() {
  constexpr int bits = 8 * sizeof(Word);
  add_workload<Word>("large shuffle", [](std::size_t i) {
    return static_cast<Word>(~Word{0} - (static_cast<Word>(i) << (bits - 16)));
  });
  add_workload<Word>("small shuffle",
                     [](std::size_t i) { return static_cast<Word>(workload_size - i); });
  add_workload<Word>("all ranges", [](std::size_t i) {
    const Word bit = Word{1} << (i * bits / workload_size);
    return static_cast<Word>(bit | (static_cast<Word>(i * 0x9e3779b97f4a7c15) & (bit - 1)));
  });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_workloads<std::uint32_t>();
  add_workloads<std::uint64_t>();
  return serve();
}
