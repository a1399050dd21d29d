// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs our kernels on the host's engines, by lending their state to a twin of ours.

#include <cstddef>
#include <cstring>
#include <random>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/engines/linear_congruential_engine.hpp>
#include <experimental/p1068/engines/mersenne_twister_engine.hpp>

namespace p1068::detail {

/// How to move `Host`'s state into our engine and back.
template <class Host> struct host_twin {};

/// Both libraries keep the state as the only member.
template <class Host, class Ours> struct lcg_twin {
  using type = Ours;
  static constexpr std::size_t least_batch = 0;
  static_assert(sizeof(Host) == sizeof(typename Host::result_type));

  static Ours load(const Host& engine) {
    return Ours(__builtin_bit_cast(typename Host::result_type, engine));
  }
  static void store(const Ours& ours, Host& engine) { engine = __builtin_bit_cast(Host, ours); }
};

/// Both libraries keep n words and an index. libstdc++ twists a block at a time, as we do. libc++
/// twists a word at a time, so its words are the standard's state, as a ring.
template <class Host, class Ours> struct twister_twin {
  using type = Ours;
  static constexpr std::size_t n = Host::state_size;
  static constexpr std::size_t least_batch = host == host_library::libstdcxx ? n : 2 * n;

  struct layout {
    typename Host::result_type x[n];
    std::size_t index;
  };
  static_assert(sizeof(Host) == sizeof(layout) && std::is_trivially_copyable_v<Host>);

  static Ours load(const Host& engine) {
    const auto theirs = __builtin_bit_cast(layout, engine);
    Ours ours{unseeded()};
    const std::size_t oldest = host == host_library::libstdcxx ? 0 : theirs.index;
    auto* x = access::state(ours).restart(host == host_library::libstdcxx ? theirs.index : n);
    for (std::size_t i = 0; i < n - oldest; ++i)
      x[i] = static_cast<word_of<Host>>(theirs.x[oldest + i]);
    for (std::size_t i = 0; i < oldest; ++i)
      x[n - oldest + i] = static_cast<word_of<Host>>(theirs.x[i]);
    return ours;
  }

  static void store(Ours& ours, Host& engine) {
    auto& state = access::state(ours);
    if constexpr (host == host_library::libcxx)
      static_cast<void>(state.rewind()); // these twisters are reversible
    layout theirs;
    detail::copy_words(state.words(), n, theirs.x);
    theirs.index = host == host_library::libstdcxx ? state.position() : 0;
    engine = __builtin_bit_cast(Host, theirs);
  }
};

#if defined(P1068_KNOWN_LIBSTDCXX) || defined(P1068_KNOWN_LIBCXX)
template <class T, T A>
  requires(A != 0)
struct host_twin<std::linear_congruential_engine<T, A, 0, 2147483647>>
    : lcg_twin<std::linear_congruential_engine<T, A, 0, 2147483647>,
               linear_congruential_engine<T, A, 0, 2147483647>> {};
template <std::same_as<std::mt19937> Host> struct host_twin<Host> : twister_twin<Host, mt19937> {};
template <std::same_as<std::mt19937_64> Host>
struct host_twin<Host> : twister_twin<Host, mt19937_64> {};
#endif

template <class G>
concept lendable_engine = requires { typename host_twin<G>::type; };

/// Holds a host engine's state, and hands it back even if the work throws.
template <lendable_engine Host> struct engine_loan {
  explicit engine_loan(Host& engine) : owner(engine), twin(host_twin<Host>::load(engine)) {}
  engine_loan(const engine_loan&) = delete;
  engine_loan& operator=(const engine_loan&) = delete;
  ~engine_loan() { host_twin<Host>::store(twin, owner); }

  Host& owner;
  typename host_twin<Host>::type twin;
};

template <class Host, class Work> auto with_twin(Host& engine, Work& work) {
  engine_loan<Host> loan(engine);
  return work(loan.twin);
}

/// Calls `work(engine)` with the fastest engine that stands for g, to draw about `words` values.
template <class G, class Work>
P1068_ALWAYS_INLINE auto with_batch_engine(G& g, [[maybe_unused]] std::size_t words, Work work) {
  if constexpr (lendable_engine<G>) {
    if constexpr (host_twin<G>::least_batch != 0) {
      if (words < host_twin<G>::least_batch)
        return work(g);
    }
    return detail::with_twin(g, work);
  } else {
    return work(g);
  }
}

} // namespace p1068::detail
