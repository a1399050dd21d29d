// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <iterator>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

#include <experimental/p1068/algorithms/discard.hpp>
#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/algorithms/parts/variate_iterator.hpp>
#include <experimental/p1068/core/pacer.hpp>
#include <experimental/p1068/core/text.hpp>
#include <experimental/p1068/kernels/width_limit.hpp>

namespace p1068 {
namespace detail {

/// What drawing changes in a distribution. Ours have that apart from their tables.
template <class D> auto& changing_part(D& d) {
  if constexpr (own_distribution<D>)
    return access::sampler(d);
  else
    return d;
}

} // namespace detail

/// The sequence of `d(g)`, one value at a time, from a buffer that is refilled in batches.
///
/// This form **copies** the engine, so the one that you pass does not advance. To draw from yours,
/// see `variate_generator<Engine&, Distribution>`. The copy runs ahead, but everything that this
/// class shows is at the position delivered.
///
/// @code
/// stdx::variate_generator noise{stdx::mt19937(42), stdx::normal_distribution<>(0, 1)};
/// double x = noise();
/// @endcode
template <class Engine, class Distribution>
class variate_generator : public detail::streamable<variate_generator<Engine, Distribution>> {
  static_assert(detail::check_generator<Engine>());
  static_assert(std::is_object_v<Engine> && std::is_copy_assignable_v<Engine>,
                "variate_generator copies its engine; pass std::ref(engine) to borrow it");

public:
  /// The type of the engine that it owns.
  using engine_type = Engine;
  /// The type of the distribution.
  using distribution_type = Distribution;
  /// The type of a value.
  using result_type = std::invoke_result_t<Distribution&, Engine&>;
  /// An input iterator: `*it` shows the next value, and `++it` consumes it.
  using iterator = detail::variate_iterator<variate_generator, result_type>;

  /// Uses a default engine and a default distribution.
  variate_generator()
    requires std::is_default_constructible_v<Engine> &&
             std::is_default_constructible_v<Distribution>
      : variate_generator(Engine(), Distribution()) {}

  /// Keeps copies of both. So two that are made from one engine give the same values.
  variate_generator(Engine engine, Distribution distribution)
      : engine_(std::move(engine)), distribution_(std::move(distribution)), saved_engine_(engine_),
        saved_part_(detail::changing_part(distribution_)) {}

  /// Returns the next value.
  P1068_ALWAYS_INLINE result_type operator()() {
    const std::size_t position = ready();
    next_ = position + 1;
    return values_[position];
  }

  /// Skips `n` values, as `n` calls would.
  P1068_PER_FLAGS void discard(unsigned long long n) {
    if (n <= capacity - next_) {
      next_ += static_cast<std::size_t>(n);
      return;
    }
    n -= capacity - std::exchange(next_, capacity);
    since_saved_ = save_interval;
    p1068::discard(engine_, distribution_, n);
  }

  /// A copy of the engine, as it would be after the values delivered so far. This is slow, since it
  /// makes some of them again.
  P1068_PER_FLAGS [[nodiscard]] Engine engine() const { return delivered().first; }
  /// A copy of the distribution at that same point, and as slow.
  P1068_PER_FLAGS [[nodiscard]] Distribution distribution() const { return delivered().second; }

  /// The distribution's `min()`.
  [[nodiscard]] result_type min() const { return distribution_.min(); }
  /// The distribution's `max()`.
  [[nodiscard]] result_type max() const { return distribution_.max(); }

  /// The values to come, as a range without an end, for `std::views::take` for instance.
  iterator begin() { return iterator(*this); }
  /// An end that is never reached.
  [[nodiscard]] std::unreachable_sentinel_t end() const { return {}; }

  /// Whether `engine()` and `distribution()` are equal for the two.
  P1068_PER_FLAGS friend bool operator==(const variate_generator& x, const variate_generator& y) {
    return x.delivered() == y.delivered();
  }

private:
  friend detail::access;
  friend iterator;
  using part =
      std::remove_reference_t<decltype(detail::changing_part(std::declval<Distribution&>()))>;

  static constexpr std::size_t capacity =
      sizeof(result_type) <= 4 ? 1024 : (4095 + sizeof(result_type)) / sizeof(result_type);

  /// The values between two copies of the state. Another library's tables make a copy dear.
  static constexpr std::size_t save_interval = std::is_trivially_copyable_v<part> ? 8192 : 1 << 20;

  /// The position of the next value, once there is one.
  P1068_ALWAYS_INLINE std::size_t ready() {
    if (next_ == capacity) [[unlikely]]
      refill();
    return next_;
  }

  P1068_PER_FLAGS P1068_NOINLINE void refill() {
    if (since_saved_ >= save_interval) {
      saved_engine_ = engine_;
      saved_part_ = detail::changing_part(distribution_);
      since_saved_ = 0;
    }
    const std::size_t before = std::exchange(since_saved_, save_interval); // in case it throws
    std::size_t count = 1;
    if (unbuffered_ != 0) {
      --unbuffered_;
      values_[capacity - 1] = distribution_(engine_);
    } else {
      count = fill_paced();
    }
    since_saved_ = before + count;
    next_ = capacity - count;
  }

  /// Fills the end of the buffer, and returns how many values that was.
  P1068_PER_FLAGS P1068_NOINLINE std::size_t fill_paced() {
    // The first batches are short, for a generator that gives only a few values.
    batch_ = 2 * batch_ < capacity ? 2 * batch_ : capacity;
    const std::span<result_type> values(values_ + (capacity - batch_), batch_);
    if (const detail::pace pace = pacer_.start(); pace == detail::pace::scalar_calls) {
      for (result_type& value : values)
        value = distribution_(engine_);
      unbuffered_ = (detail::pacer::scalar_period - 1) * batch_;
    } else {
      const detail::width_limit limit(pace == detail::pace::narrow_batches);
      detail::fill_values(values, engine_, distribution_);
    }
    pacer_.stop();
    return batch_;
  }

  P1068_PER_FLAGS [[nodiscard]] std::pair<Engine, Distribution> delivered() const {
    std::pair<Engine, Distribution> state(next_ == capacity ? engine_ : saved_engine_,
                                          distribution_);
    if (next_ != capacity) {
      detail::changing_part(state.second) = saved_part_;
      p1068::discard(state.first, state.second, since_saved_ - (capacity - next_));
    }
    return state;
  }

  template <class Writer> P1068_PER_FLAGS void write(Writer& out) const {
    const auto state = delivered();
    out.put_engine(state.first);
    out.put_engine(state.second);
  }

  template <class Reader> bool read(Reader& in) {
    next_ = capacity;
    since_saved_ = save_interval;
    return in.get_engine(engine_) && in.get_engine(distribution_);
  }

  std::size_t next_ = capacity; ///< the values from here on are yet to be delivered
  result_type values_[capacity] = {};
  Engine engine_;
  Distribution distribution_;

  Engine saved_engine_;
  part saved_part_;
  std::size_t since_saved_ = 0; ///< how many values the saved state is behind
  std::size_t batch_ = 16;
  std::size_t unbuffered_ = 0; ///< how many values are to be made as they are asked for
  detail::pacer pacer_;
};

/// Values of `d(g)`, one at a time, from an engine that it **borrows**, and that must outlive it.
///
/// It draws a block of values whenever it has none left, and never rewinds the engine. So no engine
/// output is used twice, whatever else draws from that engine, and values that it has not delivered
/// when it ends are lost. The first 32 blocks have 128 values each, and later ones 1024. If the
/// values are not plain numbers, but simd vectors for instance, every block has 32.
///
/// @code
/// stdx::variate_generator noise{std::ref(engine), stdx::normal_distribution<>(0, 1)};
/// double x = noise();
/// @endcode
template <class Engine, class Distribution> class variate_generator<Engine&, Distribution> {
  static_assert(detail::check_generator<Engine>());

public:
  /// A reference to the engine that it borrows.
  using engine_type = Engine&;
  /// The type of the distribution.
  using distribution_type = Distribution;
  /// The type of a value.
  using result_type = std::invoke_result_t<Distribution&, Engine&>;
  /// An input iterator: `*it` shows the next value, and `++it` consumes it.
  using iterator = detail::variate_iterator<variate_generator, result_type>;

  /// Draws nothing yet. It resets its copy of the distribution, whose spare value would otherwise
  /// come from both.
  variate_generator(Engine& engine, Distribution distribution)
      : engine_(std::addressof(engine)), distribution_(std::move(distribution)) {
    if constexpr (requires { distribution_.reset(); })
      distribution_.reset();
  }

  /// A copy borrows the same engine and starts afresh, so it repeats none of the original's values.
  variate_generator(const variate_generator& other)
      : variate_generator(*other.engine_, other.distribution_) {}

  /// A move takes over the values that are waiting.
  variate_generator(variate_generator&& other) noexcept(
      std::is_nothrow_move_constructible_v<Distribution>)
      : engine_(other.engine_), distribution_(std::move(other.distribution_)) {
    take_values(other);
  }

  /// Becomes a copy of `other`, or takes it over. Its own waiting values are lost.
  variate_generator& operator=(variate_generator other) {
    distribution_ = std::move(other.distribution_);
    engine_ = other.engine_;
    take_values(other);
    return *this;
  }

  ~variate_generator() = default;

  /// Returns the next value.
  P1068_ALWAYS_INLINE result_type operator()() {
    const std::size_t position = ready();
    next_ = position + 1;
    return values_[position];
  }

  /// Skips `n` values, as `n` calls would.
  P1068_PER_FLAGS void discard(unsigned long long n) {
    for (; n > capacity - next_; refill())
      n -= capacity - std::exchange(next_, capacity);
    next_ += static_cast<std::size_t>(n);
  }

  /// The borrowed engine, as the last block left it.
  [[nodiscard]] Engine& engine() const { return *engine_; }
  /// Its copy of the distribution, as the last block left it.
  [[nodiscard]] const Distribution& distribution() const { return distribution_; }

  /// The distribution's `min()`.
  [[nodiscard]] result_type min() const { return distribution_.min(); }
  /// The distribution's `max()`.
  [[nodiscard]] result_type max() const { return distribution_.max(); }

  /// The values to come, as a range without an end, for `std::views::take` for instance.
  iterator begin() { return iterator(*this); }
  /// An end that is never reached.
  [[nodiscard]] std::unreachable_sentinel_t end() const { return {}; }

private:
  friend iterator;

  // These sizes decide which values a seed gives, so they never change.
  static constexpr std::size_t capacity = std::is_arithmetic_v<result_type> ? 1024 : 32;
  static constexpr std::size_t short_block = std::is_arithmetic_v<result_type> ? 128 : 32;

  P1068_ALWAYS_INLINE std::size_t ready() {
    if (next_ == capacity) [[unlikely]]
      refill();
    return next_;
  }

  P1068_PER_FLAGS P1068_NOINLINE void refill() {
    const std::size_t count = short_blocks_left_ != 0 ? short_block : capacity;
    // The pace may only choose the width: scalar calls would reach the engine at other times.
    const detail::width_limit limit(pacer_.start() != detail::pace::widest_batches);
    detail::fill_values(std::span(values_ + (capacity - count), count), *engine_, distribution_);
    pacer_.stop();
    short_blocks_left_ -= short_blocks_left_ != 0 ? 1 : 0;
    next_ = capacity - count;
  }

  void take_values(variate_generator& other) {
    short_blocks_left_ = other.short_blocks_left_;
    next_ = std::exchange(other.next_, capacity);
    for (std::size_t i = next_; i < capacity; ++i)
      values_[i] = std::move(other.values_[i]);
  }

  std::size_t next_ = capacity; ///< the values from here on are yet to be delivered
  Engine* engine_;
  Distribution distribution_;
  unsigned short_blocks_left_ = 32;
  detail::pacer pacer_;
  result_type values_[capacity]; ///< not cleared, which would show in a short life
};

template <class Engine, class Distribution>
variate_generator(Engine, Distribution)
    -> variate_generator<std::unwrap_reference_t<Engine>, Distribution>;

} // namespace p1068
