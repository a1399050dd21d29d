// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs our kernels on the host's engines, by lending their state to a twin of ours.

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <random>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/engines/linear_congruential_engine.hpp>
#include <experimental/p1068/engines/mersenne_twister_engine.hpp>
#include <experimental/p1068/host_engines/philox_twin.hpp>
#include <experimental/p1068/kernels/conversions.hpp>

namespace p1068::detail {

/// How to move `Host`'s state into our engine and back:
///
///   type           our engine
///   least_batch    the fewest words that repay the move
///   holds()        whether the host is seen to keep its state as `load` and `store` assume
template <class Host> struct host_twin {};

template <class Host, class Layout>
concept may_have_layout = sizeof(Host) == sizeof(Layout) && std::is_trivially_copyable_v<Host>;

template <class Host, class Ours> struct lcg_twin {};

/// Assumes that the state is the only member.
template <class Host, class Ours>
  requires may_have_layout<Host, typename Host::result_type>
struct lcg_twin<Host, Ours> {
  using type = Ours;
  using word = typename Host::result_type;
  static constexpr std::size_t least_batch = 0;

  static Ours load(const Host& engine) { return Ours(std::bit_cast<word>(engine)); }
  static void store(const Ours& ours, Host& engine) { engine = std::bit_cast<Host>(ours); }

  /// All of this is constant, so an optimiser leaves nothing of it.
  P1068_ALWAYS_INLINE static bool holds() {
    constexpr word seed = 1234567890;
    Host theirs(seed);
    if (std::bit_cast<word>(theirs) != seed)
      return false;
    const word next = Ours(seed)();
    return theirs() == next && std::bit_cast<word>(theirs) == next;
  }
};

template <class Host> struct twister_layout {
  typename Host::result_type x[Host::state_size];
  std::size_t index;
};

template <class Host, class Ours, host_library Library = host> struct twister_twin {};

/// Assumes n words and an index. libstdc++ twists a block at a time, as we do. libc++ twists a word
/// at a time, so its words are the standard's state, as a ring.
template <class Host, class Ours, host_library Library>
  requires may_have_layout<Host, twister_layout<Host>>
struct twister_twin<Host, Ours, Library> {
  using type = Ours;
  using layout = twister_layout<Host>;
  static constexpr bool ring = Library == host_library::libcxx;
  static constexpr std::size_t n = Host::state_size;
  static constexpr std::size_t cell_size = sizeof(typename Host::result_type);
  static constexpr std::size_t least_batch = ring ? 2 * n : 128;

  // Inlined, these two would keep their temporaries on the stack during the batch.
  P1068_NOINLINE static Ours load(const Host& engine) {
    const auto* cells = reinterpret_cast<const unsigned char*>(&engine);
    std::size_t index = 0;
    std::memcpy(&index, cells + offsetof(layout, index), sizeof index);
    index = index < n ? index : n;
    const std::size_t oldest = ring ? index : 0;
    Ours ours{unseeded()};
    auto* x = access::state(ours).restart(ring ? n : index);
    copy_in(cells + oldest * cell_size, n - oldest, x);
    if constexpr (ring)
      copy_in(cells, oldest, x + (n - oldest));
    return ours;
  }

  P1068_NOINLINE static void store(Ours& ours, Host& engine) {
    auto& state = access::state(ours);
    if constexpr (ring)
      static_cast<void>(state.rewind()); // these twisters are reversible
    auto* cells = reinterpret_cast<unsigned char*>(&engine);
    if constexpr (cell_size == sizeof(word_of<Ours>))
      std::memcpy(cells, state.words(), n * cell_size);
    else
      kernels<conversion_kernels>().widen(state.words(), n, cells);
    const std::size_t index = ring ? 0 : state.position();
    std::memcpy(cells + offsetof(layout, index), &index, sizeof index);
  }

  static bool holds() {
    static const bool result = check();
    return result;
  }

private:
  static void copy_in(const unsigned char* cells, std::size_t count, word_of<Ours>* out) {
    if constexpr (cell_size == sizeof *out)
      std::memcpy(out, cells, count * cell_size);
    else
      kernels<conversion_kernels>().narrow(cells, count, out);
  }

  /// The loans start and end at both ends of a block, and inside one. Between them, the engine
  /// that was lent takes a step of its own.
  P1068_COLD static bool check() {
    static Host lent; // not on the stack, since a batch may have used most of its share
    static Host kept;
    for (const std::size_t count : {n - 1, n, n / 3, n + 7, n - n / 3 - 10, std::size_t{0}}) {
      Ours twin = load(lent);
      for (std::size_t i = 0; i < count; ++i)
        if (twin() != kept())
          return false;
      store(twin, lent);
      if (!(lent == kept) || lent() != kept())
        return false;
    }
    return true;
  }
};

template <class T, T A>
  requires(host_shortcuts && A != 0)
struct host_twin<std::linear_congruential_engine<T, A, 0, 2147483647>>
    : lcg_twin<std::linear_congruential_engine<T, A, 0, 2147483647>,
               linear_congruential_engine<T, A, 0, 2147483647>> {};
template <std::same_as<std::mt19937> Host>
  requires host_shortcuts
struct host_twin<Host> : twister_twin<Host, mt19937> {};
template <std::same_as<std::mt19937_64> Host>
  requires host_shortcuts
struct host_twin<Host> : twister_twin<Host, mt19937_64> {};

#if defined(__cpp_lib_philox_engine)
template <class T, std::size_t W, std::size_t N, std::size_t R, T... Consts>
  requires host_shortcuts &&
           may_have_layout<std::philox_engine<T, W, N, R, Consts...>, philox_layout<T, N>>
struct host_twin<std::philox_engine<T, W, N, R, Consts...>>
    : philox_twin<std::philox_engine<T, W, N, R, Consts...>, philox_engine<T, W, N, R, Consts...>> {
};
#endif

/// An engine that has a twin, though its check may still refuse the loan.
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
    if (words >= host_twin<G>::least_batch && host_twin<G>::holds())
      return detail::with_twin(g, work);
  }
  return work(g);
}

} // namespace p1068::detail
