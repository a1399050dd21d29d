// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Makes tests of the catalogue's distributions: conformance.NAME/TYPE, varying.NAME/TYPE and
// environment.NAME/TYPE. test/CMakeLists.txt compiles one file for each list and kind of result.

#include <cstdint>
#include <functional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "catalogue/entry.hpp"
#include "support/distribution_suite.hpp"
#include "support/environment.hpp"
#include "support/registration.hpp"
#include "support/varying_suite.hpp"

namespace p1068::test {

/// The checked parameters that fit the type, two by two.
std::vector<std::pair<catalogue::parameters, catalogue::parameters>>
pairs_of(const catalogue::cases& given, bool (*fits)(const catalogue::parameters&));

template <class List, class T, class D> void check_pair(const D& d, const D& other) {
  constexpr bool is_main_type = std::is_same_v<T, double> || std::is_same_v<T, std::uint64_t>;
  if constexpr (std::is_same_v<T, long double> || catalogue::has_rows<D>)
    check_with<stdx::mt19937_64>(d, other);
  else if constexpr (List::on_every_generator || std::is_same_v<T, std::uint64_t>)
    check_batches(d, other);
  else
    check_with<std::conditional_t<is_main_type, stdx::mt19937_64, stdx::minstd_rand>>(d, other);
  if constexpr (is_main_type)
    check_interface(d, other);
}

template <class List, class T, class D, class... Args>
void add_tests_of(catalogue::maker<D, Args...> make, const catalogue::cases& given,
                  const char* type) {
  const std::string name = given.name + "/" + type;
  add_test("conformance", name, [=] {
    for (const auto& [first, second] : pairs_of(given, make.fits))
      check_pair<List, T>(make(first), make(second));
  });
  // The other types differ from these only in how a value is stored.
  if constexpr (!std::is_same_v<T, long double> && !std::is_same_v<T, int>) {
    add_test("environment", name, [=] { check_environments(trial_of(make), given); });
    if constexpr (sizeof...(Args) != 0 && !catalogue::has_rows<D>)
      add_test("varying", name, [=] {
        EXPECT_FALSE(given.varying.empty()) << "the entry needs a `vary`";
        for (const auto& laws : given.varying)
          check_varying_as<D, stdx::mt19937_64, Args...>(laws);
      });
  }
}

template <class List, class T> void add_tests_in(const char* type) {
  catalogue::for_each_distribution_of<List, T>(
      [=](auto make, const catalogue::cases& given) { add_tests_of<List, T>(make, given, type); });
}

template <class List> bool add_float_tests() {
  add_tests_in<List, float>("float");
  return true;
}

template <class List> bool add_double_tests() {
  add_tests_in<List, double>("double");
  add_tests_in<List, long double>("long_double");
  return true;
}

template <class List> bool add_integer_tests() {
  add_tests_in<List, std::uint64_t>("uint64");
  add_tests_in<List, int>("int");
  return true;
}

} // namespace p1068::test
