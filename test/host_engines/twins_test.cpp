// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A host's engine is lent to our kernels only if it is seen to keep its state as they assume.

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

enum class twister_quirk { none, ring, index_first, index_counts_down, other_tempering, padded };

/// mt19937, as some other library might keep it.
template <twister_quirk Quirk> class stand_in_twister {
public:
  using result_type = std::size_t;
  static constexpr std::size_t state_size = 624;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }

  stand_in_twister() {
    for (std::size_t i = 0; i < n; ++i)
      word(i) = static_cast<std::uint32_t>(i * i * 2654435761U + 1);
    set_index(Quirk == twister_quirk::ring ? 0 : n);
  }

  result_type operator()() {
    std::size_t i = index();
    if (Quirk == twister_quirk::ring) {
      twist(i);
    } else if (i == n) {
      for (std::size_t j = 0; j < n; ++j)
        twist(j);
      i = 0;
    }
    set_index(Quirk == twister_quirk::ring ? (i + 1) % n : i + 1);
    auto z = static_cast<std::uint32_t>(word(i));
    z ^= z >> 11;
    z ^= z << 7 & 0x9d2c5680;
    z ^= z << 15 & 0xefc60000;
    return z ^ z >> (Quirk == twister_quirk::other_tempering ? 17 : 18);
  }

  friend bool operator==(stand_in_twister x, stand_in_twister y) {
    for (std::size_t i = 0; i < n; ++i)
      if (x() != y())
        return false;
    return true;
  }

private:
  static constexpr std::size_t n = state_size;
  static constexpr bool index_first = Quirk == twister_quirk::index_first;
  static constexpr bool counts_down = Quirk == twister_quirk::index_counts_down;

  result_type& word(std::size_t i) { return cells_[i + (index_first ? 1 : 0)]; }
  result_type& index_cell() { return cells_[index_first ? 0 : n]; }
  std::size_t index() { return counts_down ? n - index_cell() : index_cell(); }
  void set_index(std::size_t i) {
    index_cell() = static_cast<result_type>(counts_down ? n - i : i);
  }

  void twist(std::size_t i) {
    const result_type y = (word(i) & 0x80000000) | (word((i + 1) % n) & 0x7fffffff);
    word(i) = word((i + 397) % n) ^ y >> 1 ^ ((y & 1) != 0 ? 0x9908b0df : 0);
  }

  result_type cells_[n + (Quirk == twister_quirk::padded ? 3 : 1)] = {};
};

/// minstd_rand, which with `Ahead` keeps the value that comes next.
template <bool Ahead> struct stand_in_lcg {
  using result_type = std::minstd_rand::result_type;
  static constexpr result_type min() { return 1; }
  static constexpr result_type max() { return 2147483646; }

  explicit stand_in_lcg(result_type seed = 1) : x(Ahead ? step(seed) : seed) {}
  result_type operator()() { return Ahead ? std::exchange(x, step(x)) : x = step(x); }
  static result_type step(std::uint64_t value) {
    return static_cast<result_type>(value * 48271 % 2147483647);
  }
  friend bool operator==(stand_in_lcg, stand_in_lcg) = default;

  result_type x;
};

/// `Host`, as if it came from `Library`.
template <class Host, detail::host_library Library> struct taken_for : Host {};

} // namespace
} // namespace p1068::test

namespace p1068::detail {

template <class Host, host_library Library>
struct host_twin<test::taken_for<Host, Library>>
    : twister_twin<test::taken_for<Host, Library>, mt19937, Library> {};

template <bool Ahead>
struct host_twin<test::stand_in_lcg<Ahead>> : lcg_twin<test::stand_in_lcg<Ahead>, minstd_rand> {};

} // namespace p1068::detail

namespace p1068::test {
namespace {

template <class G> struct host_engine_calls {
  G g{};

  auto one(unsigned /*variant*/) { return g(); }
  template <class T> void many(std::span<T> out, unsigned /*variant*/) {
    stdx::ranges::generate_random(out, g);
  }
  friend bool operator==(const host_engine_calls&, const host_engine_calls&) = default;
};

template <class G, class T = typename G::result_type> void expect_engine(batch_path path) {
  EXPECT_EQ(stdx::batch_path_of<G>(), path) << typeid(G).name();
  expect_conforms<T>(host_engine_calls<G>(), 8);
}

TEST(host_engines, keep_their_values_and_states) {
  constexpr auto lent = detail::host_shortcuts ? batch_path::kernels : batch_path::loop;
  expect_engine<std::mt19937, std::uint32_t>(lent);
  expect_engine<std::mt19937>(lent);
  expect_engine<std::mt19937_64>(lent);
  expect_engine<std::minstd_rand0, std::uint32_t>(lent);
  expect_engine<std::ranlux24_base, std::uint32_t>(batch_path::loop);
  expect_conforms<std::uint32_t>(host_engine_calls<std::minstd_rand>());
}

template <twister_quirk Quirk>
using as_libstdcxx = taken_for<stand_in_twister<Quirk>, detail::host_library::libstdcxx>;
template <twister_quirk Quirk>
using as_libcxx = taken_for<stand_in_twister<Quirk>, detail::host_library::libcxx>;

TEST(host_engines, of_any_library_are_lent_if_they_behave) {
  expect_engine<as_libstdcxx<twister_quirk::none>>(batch_path::kernels);
  expect_engine<as_libcxx<twister_quirk::ring>>(batch_path::kernels);
  expect_engine<stand_in_lcg<false>>(batch_path::kernels);
}

TEST(host_engines, are_refused_if_they_do_not) {
  static_assert(!detail::lendable_engine<as_libstdcxx<twister_quirk::padded>>);
  expect_engine<as_libstdcxx<twister_quirk::ring>>(batch_path::loop);
  expect_engine<as_libcxx<twister_quirk::none>>(batch_path::loop);
  expect_engine<as_libstdcxx<twister_quirk::index_first>>(batch_path::loop);
  expect_engine<as_libstdcxx<twister_quirk::index_counts_down>>(batch_path::loop);
  expect_engine<as_libstdcxx<twister_quirk::other_tempering>>(batch_path::loop);
  expect_engine<stand_in_lcg<true>>(batch_path::loop);
}

TEST(host_engines, derived_classes_are_never_lent) {
  struct derived : std::mt19937 {};
  static_assert(!detail::lendable_engine<derived>);
  EXPECT_EQ(stdx::batch_path_of<derived>(), batch_path::loop);
}

} // namespace
} // namespace p1068::test
