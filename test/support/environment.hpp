// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A distribution in each floating-point environment: it returns, raises no false exception, stays
// in its support, and its batches equal its loop. The checks see it only through `trial`, so they
// are compiled once.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <string>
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

class trial {
public:
  struct outcome {
    std::vector<long double> values;
    int raised = 0;
    long double low = -std::numeric_limits<long double>::infinity();
    long double high = std::numeric_limits<long double>::infinity();
  };

  virtual ~trial() = default;
  [[nodiscard]] virtual bool fits(const catalogue::parameters& values) const = 0;

  /// Draws n samples. It builds the distribution too, so that its set-up is under test; by default
  /// if there are no parameters.
  virtual outcome run(const catalogue::parameters& values, const environment& where, call how,
                      std::size_t n, hostile& g) const = 0;

  bool is_float = false;
  std::vector<bool> argument_is_real;
};

template <class D, class... Args> class trial_of final : public trial {
public:
  explicit trial_of(catalogue::maker<D, Args...> make) : make_(make) {
    is_float = std::is_same_v<element, float>;
    argument_is_real = {std::is_floating_point_v<Args>...};
  }

  [[nodiscard]] bool fits(const catalogue::parameters& values) const override {
    return make_.fits(values);
  }

  outcome run(const catalogue::parameters& values, const environment& where, call how,
              std::size_t n, hostile& g) const override {
    outcome result;
    std::unique_ptr<element[]> out;
    element ends[2] = {};
    {
      const within scope(where);
      D d = values.empty() ? D() : make_(values);
      if constexpr (catalogue::has_rows<D>) {
        n *= d.dimension();
      } else {
        ends[0] = d.min();
        ends[1] = d.max();
      }
      out = std::make_unique<element[]>(n);
      fill(std::span(out.get(), n), d, values, how, g);
      result.raised = within::raised();
    }
    result.values.assign(out.get(), out.get() + n);
    if constexpr (!catalogue::has_rows<D>) {
      result.low = static_cast<long double>(ends[0]);
      result.high = static_cast<long double>(ends[1]);
    }
    return result;
  }

private:
  using element = catalogue::element_of<D>;

  void fill(std::span<element> out, D& d, const catalogue::parameters& values, call how,
            hostile& g) const {
    if constexpr (sizeof...(Args) != 0 && !catalogue::has_rows<D>) {
      if (how == call::varying && !values.empty()) {
        std::apply([&](Args... args) { stdx::ranges::generate_varying(out, g, d, args...); },
                   make_.arguments(values));
        return;
      }
    }
    if (how != call::scalar)
      return d.generate_random(out, g);
    for (auto next = out.begin(); next != out.end();) {
      if constexpr (catalogue::has_rows<D>) {
        for (const auto row = d(g); const element value : row)
          *next++ = value;
      } else {
        *next++ = d(g);
      }
    }
  }

  catalogue::maker<D, Args...> make_;
};

/// Tries all of `given` in every environment that the processor has.
void check_environments(const trial& tried, const catalogue::cases& given);

} // namespace p1068::test
