// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The twin (see twins.hpp) of C++26's std::philox_engine.

#include <version>

#if defined(__cpp_lib_philox_engine)

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/engines/philox_engine.hpp>

namespace p1068::detail {

template <class T, std::size_t N> struct philox_layout {
  T counter[N], keys[N / 2], block[N];
  unsigned long long index;
};

/// Reading the state assumes its layout. Handing it back takes only public members.
template <class Host, class Ours> struct philox_twin {
  using type = Ours;
  static constexpr std::size_t least_batch = 48;

  static Ours load(const Host& engine) {
    const auto theirs = std::bit_cast<philox_layout<word, n>>(engine);
    numbers state;
    for (const word key : theirs.keys)
      state.put(key);
    for (const word digit : theirs.counter)
      state.put(digit);
    state.put(theirs.index);
    Ours ours;
    access::read(ours, state);
    return ours;
  }

  /// The host makes the block in use again, from the counter before its own.
  static void store(const Ours& ours, Host& engine) {
    if (ours == load(engine))
      return;
    numbers state;
    access::write(ours, state);
    std::array<word, n> counter;
    bool borrows = true;
    for (std::size_t j = 0; j < n; ++j) {
      const unsigned long long digit = state.at[n / 2 + j];
      counter[n - 1 - j] = static_cast<word>((digit - borrows) & Host::max());
      borrows = borrows && digit == 0;
    }
    engine.set_counter(counter);
    engine.discard(state.at[n / 2 + n] + 1);
  }

  static bool holds() {
    static const bool result = check();
    return result;
  }

private:
  using word = typename Host::result_type;
  static constexpr std::size_t n = Host::word_count;

  /// Stands for the text of the state: the keys, the counter and the index.
  struct numbers {
    void put(unsigned long long value) { at[written++] = value; }
    template <class T> bool get_within(T& value, unsigned long long /*least*/, auto /*most*/) {
      value = static_cast<T>(at[taken++]);
      return true;
    }

    unsigned long long at[n / 2 + n + 1] = {};
    std::size_t written = 0, taken = 0;
  };

  /// Gives each key another value.
  struct seeds {
    using result_type = std::uint_least32_t;
    template <class It> void generate(It first, It last) {
      for (result_type value = 0x9e3779b9; first != last; ++first)
        *first = value = value * 69069 % 0xfffffffb;
    }
  };

  /// The loans start and end at each place in a block, and carry into the counter's top word.
  P1068_COLD static bool check() {
    seeds sequence;
    Host lent(sequence);
    std::array<word, n> counter;
    counter.fill(Host::max());
    counter.front() = 1;
    counter.back() -= 1;
    lent.set_counter(counter);
    Host kept = lent;
    for (std::size_t count = 0; count <= 2 * n; ++count) {
      Ours twin = load(lent);
      for (std::size_t i = 0; i < count; ++i)
        if (twin() != kept())
          return false;
      store(twin, lent);
      if (!(lent == kept))
        return false;
    }
    return true;
  }
};

} // namespace p1068::detail

#endif
