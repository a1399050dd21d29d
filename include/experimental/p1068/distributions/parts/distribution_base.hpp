// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <iterator>
#include <limits>
#include <ranges>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/inheritance.hpp>
#include <experimental/p1068/core/lanes.hpp>
#include <experimental/p1068/core/mistakes.hpp>
#include <experimental/p1068/core/text.hpp>
#include <experimental/p1068/distributions/parts/conditions.hpp>
#include <experimental/p1068/distributions/parts/samplers.hpp>
#include <experimental/p1068/draws/destination.hpp>
#include <experimental/p1068/host_engines/twins.hpp>

namespace p1068::detail {

/// The batch call on an array of lanes.
template <class Sampler, class Law, class Lane, class G>
P1068_ALWAYS_INLINE void sample(Sampler& sampler, const Law& law, Lane* out, std::size_t n, G& g) {
  detail::with_batch_engine(
      g, n, [&](auto& engine) P1068_INLINE_LAMBDA { sampler.fill(law, out, n, engine); });
}

/// A source (see destination.hpp) of a distribution's values.
template <class Result, class Sampler, class Law, class G> struct value_source {
  using value_type = made_as<Result>;
  template <class T>
  static constexpr bool fills =
      std::is_same_v<T, value_type> || requires { requires Sampler::template also_fills<T>; };

  P1068_ALWAYS_INLINE Result one() {
    if constexpr (simd_result<Result>)
      return make_simd<Result>([this](auto* lanes, std::size_t n) P1068_INLINE_LAMBDA {
        detail::sample(sampler, law, lanes, n, g);
      });
    else
      return static_cast<Result>(sampler.draw(law, g));
  }

  template <class T> P1068_ALWAYS_INLINE void many(T* out, std::size_t n) {
    if constexpr (simd_result<Result>) {
      constexpr std::size_t size = result_traits<Result>::size;
      constexpr std::size_t capacity = (2048 / sizeof(lane_of<Result>) + size - 1) / size;
      alignas(64) lane_of<Result> lanes[capacity * size];
      detail::for_each_block(n, capacity, [&](std::size_t first, std::size_t count) {
        detail::sample(sampler, law, lanes, count * size, g);
        for (std::size_t i = 0; i < count; ++i)
          out[first + i] = result_traits<Result>::load(lanes + i * size);
      });
    } else {
      detail::sample(sampler, law, out, n, g);
    }
  }

  Sampler& sampler;
  const Law& law;
  G& g;
};

template <class Result, class Sampler, class Law, class G>
value_source<Result, Sampler, Law, G> make_source(Sampler& sampler, const Law& law, G& g) {
  return {sampler, law, g};
}

/// The batch call of a sampler without state.
template <class Result, class Sampler, class Law, class It, class Sentinel, class G>
P1068_PER_FLAGS void fill_from(const Law& law, It first, Sentinel last, G& g) {
  Sampler sampler;
  if constexpr (detail::check_generator<G>())
    detail::fill_between(std::move(first), std::move(last),
                         detail::make_source<Result>(sampler, law, g));
}

enum class support : unsigned char { from_zero, whole_line };

/// The interface of [rand.req.dist] and the batch calls. A distribution adds its constructors and
/// the accessors of its parameters, and replaces min() and max() if they depend on those.
template <class Result, class Param, support Support = support::from_zero,
          class Sampler = law_sampler>
class distribution_base : public streamable<distribution_base<Result, Param, Support, Sampler>> {
  using limits = std::numeric_limits<lane_of<Result>>;

public:
  /// The type of a value.
  using result_type = Result;
  /// The parameters as one value. It has the distribution's constructors, its functions that return
  /// parameters, and `==`.
  using param_type = Param;

  /// Uses the default parameters. For a standard distribution, they are the standard's.
  distribution_base() = default;
  /// Uses the parameters in `parm`.
  explicit distribution_base(const param_type& parm) : param_(parm) {}

  /// Forgets any value that was kept from an earlier call, so that later values depend only on the
  /// engine.
  void reset() { sampler_ = Sampler(); }

  /// The present parameters.
  [[nodiscard]] param_type param() const { return param_; }
  /// Replaces the parameters.
  void param(const param_type& parm) { param_ = param_type(parm); }

  /// No value is below this.
  [[nodiscard]] result_type min() const {
    return Support == support::from_zero ? lane_of<Result>(0) : limits::lowest();
  }
  /// No value is above this.
  [[nodiscard]] result_type max() const { return limits::max(); }

  /// Returns one value.
  ///
  /// @param g Any engine: ours, your standard library's or your own.
  template <class URBG> P1068_INLINE_OR_OPTIMISED result_type operator()(URBG& g) {
    if constexpr (detail::check_generator<URBG>())
      return draw_one(g, param_);
    else
      return {};
  }
  /// Returns one value for the parameters `parm`, and keeps the distribution's own.
  template <class URBG>
  P1068_INLINE_OR_OPTIMISED result_type operator()(URBG& g, const param_type& parm) {
    if constexpr (detail::check_generator<URBG>())
      return draw_one(g, parm);
    else
      return {};
  }

  /// Fills [first, last) with values. They, and the final states of the engine `g` and the
  /// distribution, are those of one call for each element, but vector instructions make them.
  ///
  /// @throws std::invalid_argument if `last` comes before `first`.
  template <detail::iterator_for<Result> It, std::sentinel_for<It> Sentinel, class URBG>
  P1068_PER_FLAGS void operator()(It first, Sentinel last, URBG& g) {
    if constexpr (detail::check_generator<URBG>())
      (*this)(std::move(first), std::move(last), g, param_);
  }

  /// Fills [first, last) with values for the parameters `parm`, and keeps the distribution's own.
  template <detail::iterator_for<Result> It, std::sentinel_for<It> Sentinel, class URBG>
  P1068_PER_FLAGS void operator()(It first, Sentinel last, URBG& g, const param_type& parm) {
    if constexpr (detail::check_generator<URBG>())
      detail::fill_between(std::move(first), std::move(last), source(access::law(parm), g));
  }

  // The conversion of the first argument is deleted. If the call were, Clang would list every other
  // overload.
  template <class It, class... Rest>
  void operator()(the_engine_comes_after_the_destination, It, It, Rest&&...) {}

  /// Fills `range` with values, as one call for each element would. A contiguous range of
  /// `result_type` is fastest. `ranges::generate_random` does the same.
  template <detail::range_for<Result> Range, class URBG>
  P1068_PER_FLAGS void generate_random(Range&& range, URBG& g) {
    if constexpr (detail::check_generator<URBG>())
      detail::fill_range(range, source(access::law(param_), g));
  }

  template <class URBG, class Range>
    requires is_engine<URBG>
  the_engine_comes_after_the_destination generate_random(URBG&, Range&&) = delete;

  /// Whether the two have the same parameters and kept values, and so give the same values from
  /// equal engines.
  friend bool operator==(const distribution_base& x, const distribution_base& y) {
    return x.param_ == y.param_ && x.sampler_ == y.sampler_;
  }

protected:
  using base_type = distribution_base;

  template <class... Args>
  P1068_ALWAYS_INLINE explicit distribution_base(std::in_place_t /*tag*/, Args... args)
      : param_(static_cast<Args&&>(args)...) {}

  Param param_;

private:
  friend access;
  using owner_of_batch_members = distribution_base;

  template <class Law, class G> auto source(const Law& law, G& g) {
    return detail::make_source<Result>(sampler_, law, g);
  }

  template <class G> P1068_ALWAYS_INLINE Result draw_one(G& g, const Param& parm) {
    if constexpr (simd_result<Result>)
      return source(access::law(parm), g).one();
    else
      return static_cast<Result>(sampler_.draw(access::law_for_one(parm), g));
  }

  template <class Writer> void write(Writer& out) const {
    access::write(param_, out);
    sampler_.write(out);
  }

  template <class Reader> bool read(Reader& in) {
    return access::read(param_, in) && sampler_.read(in);
  }

  P1068_NO_UNIQUE_ADDRESS Sampler sampler_;
};

/// The distribution of ours that D is, or is derived from.
template <class D> using own_class_of = typename batch_base_of<D>::param_type::distribution_type;

/// One of this library's distributions. A user's class derived from one is not.
template <class D>
concept own_distribution = std::is_same_v<own_class_of<D>, D>;

/// One of ours, or a class derived from one that leaves its operator()(Args...) in place.
template <class D, class... Args>
concept draws_as_ours =
    std::is_convertible_v<D*, own_class_of<D>*> && inherits_call<D, batch_base_of<D>, Args...>;

} // namespace p1068::detail
