// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/conformance.hpp"

#include <algorithm>
#include <random>
#include <vector>

#include <gtest/gtest.h>

namespace p1068::test {
namespace {

constexpr std::size_t longest = 9000;
constexpr std::size_t margin = 256;
constexpr unsigned char canary = 0xa5;

/// Two copies of a subject: one takes scalar calls only, and the other is under test.
class twins {
public:
  explicit twins(const subject& start)
      : reference_(start.clone()), tested_(start.clone()), width_(start.width),
        expected_(longest * start.row_length), arena_(expected_.size() + 2 * margin) {}

  testing::AssertionResult advance(std::size_t n, std::size_t offset, unsigned variant,
                                   bool batch) {
    n *= tested_->row_length;
    auto* const want = reinterpret_cast<unsigned char*>(expected_.data());
    auto* const got = reinterpret_cast<unsigned char*>(arena_.data()) + margin + offset * width_;
    unsigned char* const end = got + n * width_;
    std::fill(got - margin, end + margin, canary);

    reference_->scalar(want, n, variant);
    if (batch)
      tested_->batch(got, n, variant);
    else
      tested_->scalar(got, n, variant);

    const auto failure = [&] {
      return testing::AssertionFailure()
             << n << " values at offset " << offset << ", variant " << variant << ": ";
    };
    const std::size_t bytes = tested_->value_bytes;
    if (std::memcmp(want, got, n * width_) != 0)
      for (std::size_t i = 0; i < n; ++i)
        if (std::memcmp(want + i * width_, got + i * width_, bytes) != 0)
          return failure() << "value " << i << " differs";
    const auto untouched = [](unsigned char byte) { return byte == canary; };
    if (!std::all_of(got - margin, got, untouched) || !std::all_of(end, end + margin, untouched))
      return failure() << "wrote outside the range";
    if (!reference_->same_state(*tested_))
      return failure() << "the final states differ";
    return testing::AssertionSuccess();
  }

private:
  std::unique_ptr<subject> reference_;
  std::unique_ptr<subject> tested_;
  std::size_t width_;
  std::vector<std::max_align_t> expected_;
  std::vector<std::max_align_t> arena_;
};

} // namespace

void expect_that(bool holds, const char* what) { EXPECT_TRUE(holds) << what; }

void expect_batch_equals_scalar(const subject& start, std::size_t dense) {
#if defined(P1068_SANITIZED)
  dense = a_few_vectors; // unoptimised and instrumented, more would take minutes
#endif
  if (std::getenv("P1068_EVERY_SIZE") != nullptr)
    dense = 2600;
  twins pair(start);
  unsigned variant = 0;
  for (std::size_t n = 0; n <= dense; ++n)
    ASSERT_TRUE(pair.advance(n, n * 7 % 17, variant++, true));
  for (const std::size_t block : {256U, 312U, 384U, 512U, 624U, 768U, 1024U, 1536U, 2048U, 3072U})
    for (std::size_t n = block - 1; n <= block + 1; ++n)
      ASSERT_TRUE(pair.advance(n, n % 5, variant++, true));
  ASSERT_TRUE(pair.advance(longest, 0, 0, true));

  std::mt19937 cuts(1068);
  for (int cut = 0; cut < 60; ++cut) {
    const std::size_t n = cuts() % (std::size_t{2} << cuts() % 11);
    const std::size_t offset = cuts() % 64;
    const auto chosen = static_cast<unsigned>(cuts());
    ASSERT_TRUE(pair.advance(n, offset, chosen, cuts() % 3 != 0));
  }
}

} // namespace p1068::test
