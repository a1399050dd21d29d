// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Rule 1 of the contract: a batch gives the scalar loop's bits and final state. The checks see an
// engine or a distribution only through `subject`, so they are compiled once.

#include <cstddef>
#include <cstring>
#include <limits>
#include <memory>
#include <span>
#include <type_traits>

#include <experimental/random>

namespace stdx = std::experimental;

namespace p1068::test {

/// Something that generates values into arrays, and has a state.
class subject {
public:
  virtual ~subject() = default;
  [[nodiscard]] virtual std::unique_ptr<subject> clone() const = 0;
  [[nodiscard]] virtual bool same_state(const subject& other) const = 0;

  /// `variant` chooses among the spellings of the call, and among parameters.
  virtual void scalar(void* out, std::size_t n, unsigned variant) = 0;
  virtual void batch(void* out, std::size_t n, unsigned variant) = 0;

  std::size_t width = 0;
  /// The bytes of an element that hold its value. x86's long double has padding.
  std::size_t value_bytes = 0;
  /// The elements in one sample: more than 1 for a row. The calls above count elements.
  std::size_t row_length = 1;
};

/// Makes a subject of a copyable `Calls`, which has ==, `one(variant)` and
/// `many(std::span<T>, variant)`. If `one` returns a row, it also has `row_length()`.
template <class T, class Calls> class subject_of final : public subject {
public:
  explicit subject_of(const Calls& calls) : calls_(calls) {
    width = sizeof(T);
    value_bytes = std::is_floating_point_v<T> && std::numeric_limits<T>::digits == 64 ? 10 : width;
    if constexpr (has_rows)
      row_length = calls.row_length();
  }

  [[nodiscard]] std::unique_ptr<subject> clone() const override {
    return std::unique_ptr<subject>(new subject_of(*this));
  }
  [[nodiscard]] bool same_state(const subject& other) const override {
    return calls_ == static_cast<const subject_of&>(other).calls_;
  }

  void scalar(void* out, std::size_t n, unsigned variant) override {
    for (T* next = static_cast<T*>(out); next != static_cast<T*>(out) + n;) {
      if constexpr (has_rows) {
        for (const auto row = calls_.one(variant); const T value : row)
          *next++ = value;
      } else {
        *next++ = static_cast<T>(calls_.one(variant));
      }
    }
  }
  void batch(void* out, std::size_t n, unsigned variant) override {
    calls_.many(std::span<T>(static_cast<T*>(out), n), variant);
  }

private:
  static constexpr bool has_rows = requires(Calls calls) { calls.row_length(); };

  Calls calls_;
};

/// Checks every size up to `dense` and around each block size, at every alignment, then random cuts
/// into batch and scalar calls. Nothing may be written outside the range.
void expect_batch_equals_scalar(const subject& start, std::size_t dense);

/// For a template with many instances, in each of which EXPECT_TRUE would be compiled again.
void expect_that(bool holds, const char* what);

/// Past the widest vector loop and every threshold for short batches.
inline constexpr std::size_t a_few_vectors = 140;

/// Past two blocks of a twister.
inline constexpr std::size_t a_few_blocks = 1300;

template <class T, class Calls>
void expect_conforms(const Calls& calls, std::size_t dense = a_few_vectors) {
  expect_batch_equals_scalar(subject_of<T, Calls>(calls), dense);
}

} // namespace p1068::test
