// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Every engine of the catalogue, and every other type that makes numbers by itself.

#include "catalogue/all.hpp"
#include "support/engine_suite.hpp"
#include "support/registration.hpp"

namespace p1068::test {
namespace {

template <class T, class Draw> void check_source(const T& start, Draw draw) {
  T whole = start;
  T cut = start;
  std::vector<double> pieces;
  std::size_t total = 0;
  for (const std::size_t n : {1U, 0U, 2U, 7U, 64U, 301U, 1U, 1024U, 33U}) {
    const std::vector<double> piece = draw(cut, n);
    pieces.insert(pieces.end(), piece.begin(), piece.end());
    total += n;
  }
  EXPECT_GE(pieces.size(), total);
  EXPECT_TRUE(pieces == draw(whole, total)) << "the values depend on how a run is cut";
  if constexpr (catalogue::has_text<T>) {
    EXPECT_TRUE(cut == whole);
    expect_text_round_trips(cut, start);
  }
}

const bool catalogue_added = [] {
  catalogue::for_each_engine([]<class Engine>(const char* name, const Engine& /*sample*/) {
    if constexpr (std::is_same_v<detail::host_engine_t<Engine>, Engine>)
      add_test("engine", name, check_engine<Engine>);
    else
      add_test("engine", name, check_standard_engine<Engine>);
  });
  catalogue::for_each_source([](const char* name, const auto& object, auto draw) {
    add_test("source", name, [=] { check_source(object, draw); });
  });
  return true;
}();

} // namespace
} // namespace p1068::test
