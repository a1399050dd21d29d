// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <utility>

#include <experimental/p1068/adaptors/parts/adaptor_base.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/draws/congruential.hpp>
#include <experimental/p1068/host_engines/twins.hpp>
#include <experimental/p1068/kernels/width_limit.hpp>

namespace p1068 {
namespace detail {

template <class Engine, std::size_t N> struct word_buffer {
  explicit word_buffer(const Engine& base) : start(base) {}

  std::size_t position = N; ///< N when empty
  Engine start;             ///< the base engine as it was before it filled `words`
  word_of<Engine> words[N] = {};
};

} // namespace detail

/// Speeds up single calls of an engine, by serving its outputs from a buffer that batches refill.
///
/// The sequence is that of `Engine` itself. It helps where one call is slow, as for `minstd_rand`
/// and RANLUX, but not the Mersenne twisters, which have a buffer already. `==`, `<<` and `>>` see
/// only the position in the sequence, not the buffer. This is P1068R1's option (a).
///
/// @code
/// stdx::buffered_engine<stdx::ranlux48> buffered(42);
/// auto bits = buffered(); // the first output of stdx::ranlux48(42)
/// @endcode
///
/// @tparam Engine The engine to draw from: ours, your standard library's or your own.
/// @tparam N The outputs that the buffer holds. At least 1.
template <class Engine, std::size_t N = 1024>
class buffered_engine
    : public detail::adaptor_base<buffered_engine<Engine, N>, Engine, typename Engine::result_type,
                                  detail::word_buffer<Engine, N>> {
  static_assert(N > 0, "the buffer must not be empty");

  using adaptor = detail::adaptor_base<buffered_engine, Engine, typename Engine::result_type,
                                       detail::word_buffer<Engine, N>>;
  using adaptor::base_;
  using adaptor::extra_;

public:
  using typename adaptor::result_type;

  static constexpr std::size_t buffer_size = N;
  static constexpr bool jumps = detail::jumping_engine<Engine>;

  static constexpr result_type min() { return Engine::min(); }
  static constexpr result_type max() { return Engine::max(); }

  buffered_engine() = default;
  /// Draws from a copy of `e`.
  explicit buffered_engine(const Engine& e) : adaptor(e) {}
  explicit buffered_engine(Engine&& e) : adaptor(std::move(e)) {}
  /// Draws from an `Engine` that is seeded with `value`.
  explicit buffered_engine(result_type value) : adaptor(value) {}
  template <detail::seed_sequence_for<result_type> Sseq>
  explicit buffered_engine(Sseq& q) : adaptor(q) {}

  using adaptor::operator();
  result_type operator()() {
    std::size_t position = extra_.position;
    if (position == N) [[unlikely]] {
      refill();
      position = 0;
    }
    extra_.position = position + 1;
    const auto value = static_cast<result_type>(extra_.words[position]);
    if (value < min() || value > max()) // lets the caller's conversions be cheaper
      P1068_UNREACHABLE();
    return value;
  }

  /// The engine that would give the outputs to come. It is a copy, since the one inside runs ahead.
  [[nodiscard]] Engine base() const {
    if (extra_.position == N)
      return base_;
    Engine engine = extra_.start;
    detail::skip_words(engine, extra_.position);
    return engine;
  }

  friend bool operator==(const buffered_engine& x, const buffered_engine& y) {
    return x.base() == y.base();
  }

private:
  friend detail::access;

  template <class Word> void draw(Word* out, std::size_t n) {
    detail::with_batch_engine(base_, n, [&](auto& engine) { detail::draw_words(engine, out, n); });
  }

  P1068_NOINLINE void refill() {
    const detail::width_limit limit(N < 512); // too little work to be worth a lower clock
    extra_.start = base_;
    draw(extra_.words, N);
  }

  template <class Word> void fill(Word* out, std::size_t n) {
    if (n < 2 * detail::short_engine_batch)
      return this->fill_by_steps(out, n);
    const std::size_t ready = n < N - extra_.position ? n : N - extra_.position;
    detail::copy_words(extra_.words + extra_.position, ready, out);
    extra_.position += ready;
    draw(out + ready, n - ready);
  }

  /// A long batch gives the buffer's values back, so that the base can make all the uniforms.
  template <class Real, class Map>
    requires detail::own_engine<Engine> && requires(Engine& base, Real* out, const Map& map) {
      detail::access::fill_uniform(base, out, 1, map);
    }
  bool fill_uniform(Real* out, std::size_t n, const Map& map) {
    if (extra_.position != N) {
      if (n < 4 * N)
        return false;
      base_ = extra_.start;
      draw(extra_.words, std::exchange(extra_.position, N));
    }
    return detail::access::fill_uniform(base_, out, n, map);
  }

  void skip(detail::uint128 n) {
    const std::size_t ready =
        n < N - extra_.position ? static_cast<std::size_t>(n) : N - extra_.position;
    extra_.position += ready;
    detail::skip_words(base_, n - ready);
  }

  template <class Writer> void write(Writer& out) const { out.put_engine(base()); }

  template <class Reader> bool read(Reader& in) {
    extra_.position = N;
    return in.get_engine(base_);
  }
};

namespace detail {
template <class Base, std::size_t N>
inline constexpr bool has_congruential_order<buffered_engine<Base, N>> = congruential<Base>;
} // namespace detail

} // namespace p1068
