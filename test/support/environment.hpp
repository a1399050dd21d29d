// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A distribution in each floating-point environment: it returns, raises no false exception, stays
// in its support, and its batches equal its loop. The checks see it only through `trial`, so they
// are compiled once.

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "catalogue/entry.hpp"
#include "support/generators.hpp"

namespace p1068::test {

/// Random words, with runs of extreme ones among them.
struct hostile {
  using result_type = std::uint32_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }

  result_type operator()();
  friend bool operator==(const hostile&, const hostile&) = default;

  /// The first words are all this one.
  result_type opening = 0;
  std::uint64_t opening_length = 0;
  plain_generator<result_type, 0, UINT32_MAX> random{};
};

/// How the processor rounds, and what it makes of subnormal numbers.
struct environment {
  const char* name;
  int rounding;
  bool flushes_results = false;
  bool flushes_operands = false;
};

/// Puts an environment in force while it lives, with no exception raised at first.
class within {
public:
  explicit within(const environment& wanted);
  within(const within&) = delete;
  within& operator=(const within&) = delete;
  ~within();

  /// Which of the exceptions that programs trap have been raised.
  [[nodiscard]] static int raised();

private:
  environment wanted_;
};

enum class call : unsigned char { scalar, batch, varying };

template <class D, class... Args>
inline constexpr bool can_vary = sizeof...(Args) != 0 && !catalogue::has_rows<D>;

struct outcome {
  std::vector<long double> values;
  int raised = 0;
  long double low = -std::numeric_limits<long double>::infinity();
  long double high = std::numeric_limits<long double>::infinity();
};

/// The values of one trial, kept in their own type until its environment has ended.
template <class T> class recording {
public:
  recording(outcome& result, const environment& where)
      : result_(result), scope_(std::in_place, where) {}

  std::span<T> room(std::size_t n) {
    values_ = std::make_unique<T[]>(n);
    size_ = n;
    return {values_.get(), n};
  }

  void support(T low, T high) {
    ends_[0] = low;
    ends_[1] = high;
    has_ends_ = true;
  }

  void finish() {
    result_.raised = within::raised();
    scope_.reset();
    result_.values.assign(values_.get(), values_.get() + size_);
    if (has_ends_) {
      result_.low = static_cast<long double>(ends_[0]);
      result_.high = static_cast<long double>(ends_[1]);
    }
  }

private:
  outcome& result_;
  std::optional<within> scope_;
  std::unique_ptr<T[]> values_;
  std::size_t size_ = 0;
  T ends_[2] = {};
  bool has_ends_ = false;
};

template <class D, class... Args, std::size_t... I>
void vary_with(std::span<catalogue::element_of<D>> out, hostile& g, D& d,
               const catalogue::parameters& values, std::index_sequence<I...> /*places*/) {
  stdx::ranges::generate_varying(out, g, d, values[I].template as<Args>()...);
}

/// Draws n samples. It builds the distribution too, so that its set-up is under test; by default if
/// there are no parameters.
template <class D, class... Args>
void run_trial(catalogue::maker<D, Args...> make, const catalogue::parameters& values,
               const environment& where, call how, std::size_t n, hostile& g, outcome& result) {
  using element = catalogue::element_of<D>;
  recording<element> record(result, where);
  D d = values.empty() ? D() : make(values);
  if constexpr (catalogue::has_rows<D>)
    n *= d.dimension();
  else
    record.support(d.min(), d.max());
  const std::span<element> out = record.room(n);
  if (how == call::scalar) {
    for (element* next = out.data(); next != out.data() + n;) {
      if constexpr (catalogue::has_rows<D>) {
        for (const auto row = d(g); const element value : row)
          *next++ = value;
      } else {
        *next++ = d(g);
      }
    }
  } else if (how == call::batch || values.empty() || !can_vary<D, Args...>) {
    d.generate_random(out, g);
  } else if constexpr (can_vary<D, Args...>) {
    vary_with<D, Args...>(out, g, d, values, std::index_sequence_for<Args...>());
  }
  record.finish();
}

/// A distribution in one result type, as the checks see it.
class trial {
public:
  virtual ~trial() = default;

  /// Calls run_trial.
  virtual void run(const catalogue::parameters& values, const environment& where, call how,
                   std::size_t n, hostile& g, outcome& result) const = 0;

  bool (*fits)(const catalogue::parameters&) = nullptr;
  bool is_float = false;
  /// Bit i is set if the constructor's argument i is a real number.
  unsigned real_arguments = 0;
};

/// Tries all of `given` in every environment that the processor has.
void check_environments(const trial& tried, const catalogue::cases& given);

} // namespace p1068::test
