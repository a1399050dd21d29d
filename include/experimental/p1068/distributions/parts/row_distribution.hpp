// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A distribution whose sample is a row of numbers. Its `Sampler` has ==, write and read, and:
//
//   reserve(law)                makes room, so that `fill` need not allocate
//   fill(law, out, rows, g)     that many rows: at most `rows_in_block`
//   most_rows(law)              only if it takes another number at a time
//
// Its param_type befriends `access`, and has `name`, `dimension()`, `law()`, write and read.

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

#include <experimental/p1068/core/mistakes.hpp>
#include <experimental/p1068/core/text.hpp>
#include <experimental/p1068/distributions/parts/weights.hpp>
#include <experimental/p1068/draws/rows.hpp>
#include <experimental/p1068/host_engines/twins.hpp>

namespace p1068::detail {

/// Numbers that a constructor takes as any range, or in braces.
template <class T> struct number_list {
  number_list(std::initializer_list<T> given) : values(given) {}

  template <std::ranges::input_range Range>
    requires std::is_convertible_v<std::ranges::range_reference_t<Range>, T>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload)
  P1068_PER_FLAGS number_list(Range&& given) {
    if constexpr (std::ranges::sized_range<Range>)
      values.reserve(detail::checked_length("a list of numbers", std::ranges::size(given)));
    for (auto&& value : given)
      values.push_back(static_cast<T>(value));
  }

  std::vector<T> values;
};

/// How many rows a sampler takes on at a time.
constexpr std::size_t rows_in_block(std::size_t dimension) {
  return dimension < 128 ? 1024 / dimension / 8 * 8 : 8;
}

template <class T> void make_room(std::vector<T>& buffer, std::size_t size) {
  if (buffer.size() < size)
    buffer.resize(size);
}

template <class T, class Param, class Sampler>
class row_distribution : public streamable<row_distribution<T, Param, Sampler>> {
public:
  /// The type of one number in a row.
  using value_type = T;
  /// One sample, which is a row of `dimension()` numbers.
  using result_type = std::vector<T>;
  /// The parameters as one value. It has the distribution's constructors, its functions that return
  /// parameters, and `==`.
  using param_type = Param;

  row_distribution() : row_distribution(param_type()) {}
  /// Uses the parameters in `parm`.
  explicit row_distribution(param_type parm) : param_(std::move(parm)) { reserve(param_); }

  /// Forgets any value that was kept from an earlier call, so that later values depend only on the
  /// engine.
  void reset() { sampler_.reset(); }

  /// The present parameters.
  [[nodiscard]] param_type param() const { return param_; }
  /// Replaces the parameters.
  void param(const param_type& parm) {
    reserve(parm);
    param_ = param_type(parm);
  }

  /// The length of a row.
  [[nodiscard]] std::size_t dimension() const { return param_.dimension(); }

  /// Returns one row. It allocates that row, so prefer a batch for many.
  ///
  /// @param g Any engine: ours, your standard library's or your own.
  template <class URBG> P1068_PER_FLAGS result_type operator()(URBG& g) {
    return (*this)(g, param_);
  }
  /// Returns one row for the parameters `parm`, and keeps the distribution's own.
  template <class URBG> P1068_PER_FLAGS result_type operator()(URBG& g, const param_type& parm) {
    result_type row(parm.dimension());
    fill(row.data(), row.size(), g, parm);
    return row;
  }

  /// Fills [first, last) with the rows that single calls would give. The elements are numbers,
  /// which take one row after another, or are rows themselves.
  ///
  /// @throws std::invalid_argument, before the engine is used, if a row would be cut short or has
  ///   another length.
  template <detail::iterator_for_rows<T> It, std::sentinel_for<It> Sentinel, class URBG>
    requires std::forward_iterator<It> || std::sized_sentinel_for<Sentinel, It>
  P1068_PER_FLAGS void operator()(It first, Sentinel last, URBG& g) {
    (*this)(std::move(first), std::move(last), g, param_);
  }

  /// Fills [first, last) with rows for the parameters `parm`, and keeps the distribution's own.
  template <detail::iterator_for_rows<T> It, std::sentinel_for<It> Sentinel, class URBG>
    requires std::forward_iterator<It> || std::sized_sentinel_for<Sentinel, It>
  P1068_PER_FLAGS void operator()(It first, Sentinel last, URBG& g, const param_type& parm) {
    std::iter_difference_t<It> n = 0;
    if constexpr (std::sized_sentinel_for<Sentinel, It>)
      n = last - first;
    else
      n = std::ranges::distance(first, last);
    fill(std::move(first), n, g, parm);
  }

  /// Fills a flat range, or a range of rows, as the call with two iterators does.
  template <detail::range_for_rows<T> Range, class URBG>
    requires std::ranges::forward_range<Range> || std::ranges::sized_range<Range>
  P1068_PER_FLAGS void generate_random(Range&& range, URBG& g) {
    const auto n = std::ranges::distance(range);
    fill(std::ranges::begin(range), n, g, param_);
  }

  /// Whether the two have the same parameters and kept values, and so give the same values from
  /// equal engines.
  friend bool operator==(const row_distribution& x, const row_distribution& y) {
    return x.param_ == y.param_ && x.sampler_ == y.sampler_;
  }

protected:
  Param param_;

private:
  friend access;
  using owner_of_batch_members = row_distribution;

  static const char* name() { return access::name<Param>(); }

  static std::size_t most_rows(const param_type& parm) {
    if constexpr (requires { Sampler::most_rows(access::law(parm)); })
      return Sampler::most_rows(access::law(parm));
    else
      return rows_in_block(parm.dimension());
  }

  void reserve(const param_type& parm) {
    detail::make_room(staged_, most_rows(parm) * parm.dimension());
    sampler_.reserve(access::law(parm));
  }

  template <class It, class Size, class G>
  P1068_PER_FLAGS void fill(It first, Size size, G& g, const param_type& parm) {
    if constexpr (detail::check_generator<G>()) {
      const std::size_t rows = detail::count_rows<T>(name(), first, size, parm.dimension());
      reserve(parm);
      const auto& law = access::law(parm);
      row_cursor<T, It> out(std::move(first), parm.dimension());
      detail::with_batch_engine(g, rows * parm.dimension(), [&](auto& engine) {
        detail::for_each_block(rows, most_rows(parm), [&](std::size_t /*done*/, std::size_t count) {
          out.fill(count, staged_.data(), [&](T* to) { sampler_.fill(law, to, count, engine); });
        });
      });
    }
  }

  template <class Writer> void write(Writer& out) const {
    access::write(param_, out);
    sampler_.write(out);
  }

  template <class Reader> bool read(Reader& in) {
    if (!access::read(param_, in))
      return false;
    reserve(param_);
    return sampler_.read(in);
  }

  Sampler sampler_;
  std::vector<T> staged_;
};

/// What the samplers of rows that have no state share.
struct stateless_rows {
  void reset() {}
  friend bool operator==(const stateless_rows&, const stateless_rows&) = default;
  template <class Writer> void write(Writer& /*out*/) const {}
  template <class Reader> bool read(Reader& /*in*/) { return true; }
};

} // namespace p1068::detail
