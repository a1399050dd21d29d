// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <iterator>
#include <span>
#include <type_traits>
#include <utility>

#include <experimental/p1068/algorithms/discard.hpp>
#include <experimental/p1068/algorithms/generate_random.hpp>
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

/// The sequence of `d(g)`, one value at a time, from a buffer that is refilled in batches. Its own
/// engine and distribution run ahead, but everything that it shows is at the position delivered.
template <class Engine, class Distribution>
class variate_generator : public detail::streamable<variate_generator<Engine, Distribution>> {
  static_assert(detail::check_generator<Engine>());
  static_assert(std::is_object_v<Engine> && std::is_copy_assignable_v<Engine>,
                "variate_generator owns its engine, which must be copyable");

public:
  using engine_type = Engine;
  using distribution_type = Distribution;
  using result_type = std::invoke_result_t<Distribution&, Engine&>;

  /// `*it` shows the next value, and `++it` delivers it.
  class iterator {
  public:
    using value_type = result_type;
    using difference_type = std::ptrdiff_t;
    using iterator_concept = std::input_iterator_tag;

    iterator() = default;
    explicit iterator(variate_generator& source) : source_(&source) {}

    result_type operator*() const { return source_->values_[source_->ready()]; }
    iterator& operator++() {
      source_->next_ = source_->ready() + 1;
      return *this;
    }
    void operator++(int) { ++*this; }

  private:
    variate_generator* source_ = nullptr;
  };

  variate_generator()
    requires std::is_default_constructible_v<Engine> &&
             std::is_default_constructible_v<Distribution>
      : variate_generator(Engine(), Distribution()) {}

  variate_generator(Engine engine, Distribution distribution)
      : engine_(std::move(engine)), distribution_(std::move(distribution)), saved_engine_(engine_),
        saved_part_(detail::changing_part(distribution_)) {}

  P1068_ALWAYS_INLINE result_type operator()() {
    const std::size_t position = ready();
    next_ = position + 1;
    return values_[position];
  }

  void discard(unsigned long long n) {
    if (n <= capacity - next_) {
      next_ += static_cast<std::size_t>(n);
      return;
    }
    n -= capacity - std::exchange(next_, capacity);
    since_saved_ = save_interval;
    p1068::discard(engine_, distribution_, n);
  }

  /// These are copies, which go over some of the values again to reach the position.
  [[nodiscard]] Engine engine() const { return delivered().first; }
  [[nodiscard]] Distribution distribution() const { return delivered().second; }

  [[nodiscard]] result_type min() const { return distribution_.min(); }
  [[nodiscard]] result_type max() const { return distribution_.max(); }

  iterator begin() { return iterator(*this); }
  [[nodiscard]] std::unreachable_sentinel_t end() const { return {}; }

  friend bool operator==(const variate_generator& x, const variate_generator& y) {
    return x.delivered() == y.delivered();
  }

private:
  friend detail::access;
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

  P1068_NOINLINE void refill() {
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
  P1068_NOINLINE std::size_t fill_paced() {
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

  [[nodiscard]] std::pair<Engine, Distribution> delivered() const {
    std::pair<Engine, Distribution> state(next_ == capacity ? engine_ : saved_engine_,
                                          distribution_);
    if (next_ != capacity) {
      detail::changing_part(state.second) = saved_part_;
      p1068::discard(state.first, state.second, since_saved_ - (capacity - next_));
    }
    return state;
  }

  template <class Writer> void write(Writer& out) const {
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

} // namespace p1068
