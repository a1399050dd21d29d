// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Makes tests of the catalogue's distributions: conformance.NAME/TYPE, varying.NAME/TYPE and
// environment.NAME/TYPE. test/CMakeLists.txt compiles one file for each list.

#include <cstdint>
#include <type_traits>
#include <vector>

#include "catalogue/entry.hpp"
#include "support/distribution_suite.hpp"
#include "support/environment.hpp"
#include "support/varying_suite.hpp"

namespace p1068::test {

/// All that is compiled for each distribution and result type.
class entry_checks : public trial {
public:
  virtual void check_pair(const catalogue::parameters& first,
                          const catalogue::parameters& second) const = 0;
  virtual void check_varying(const std::vector<parameter_law>& laws) const = 0;

  bool has_environment_test = false;
  bool has_varying_test = false;
};

template <class List, class T, class D, class... Args> class checks_of final : public entry_checks {
public:
  explicit checks_of(catalogue::maker<D, Args...> make) : make_(make) {
    fits = make.fits;
    is_float = std::is_same_v<T, float>;
    [[maybe_unused]] unsigned i = 0;
    ((real_arguments |= unsigned{std::is_floating_point_v<Args>} << i++), ...);
    has_environment_test = in_full;
    has_varying_test = varies;
  }

  void check_pair(const catalogue::parameters& first,
                  const catalogue::parameters& second) const override {
    const D d = make_(first);
    const D other = make_(second);
    if constexpr (std::is_same_v<T, long double> || catalogue::has_rows<D>)
      check_with<stdx::mt19937_64>(d, other);
    else if constexpr (List::on_every_generator || std::is_same_v<T, std::uint64_t>)
      check_batches(d, other);
    else
      check_with<std::conditional_t<is_main_type, stdx::mt19937_64, stdx::minstd_rand>>(d, other);
    if constexpr (is_main_type)
      check_interface(d, other);
  }

  void check_varying(const std::vector<parameter_law>& laws) const override {
    if constexpr (varies)
      check_varying_as<D, stdx::mt19937_64, Args...>(laws);
  }

  void run(const catalogue::parameters& values, const environment& where, call how, std::size_t n,
           hostile& g, outcome& result) const override {
    if constexpr (in_full)
      run_trial(make_, values, where, how, n, g, result);
  }

private:
  static constexpr bool is_main_type =
      std::is_same_v<T, double> || std::is_same_v<T, std::uint64_t>;
  // The other types differ from these only in how a value is stored.
  static constexpr bool in_full = is_main_type || std::is_same_v<T, float>;
  static constexpr bool varies = in_full && can_vary<D, Args...>;

  catalogue::maker<D, Args...> make_;
};

/// Registers the tests of one entry, which own `checks` from then on.
void add_tests_of(const entry_checks* checks, const catalogue::cases& given, const char* type);

template <class List, class T> void add_tests_in(const char* type) {
  catalogue::for_each_distribution_of<List, T>(
      [=]<class D, class... Args>(catalogue::maker<D, Args...> make,
                                  const catalogue::cases& given) {
        add_tests_of(new checks_of<List, T, D, Args...>(make), given, type);
      });
}

template <class List> bool add_tests() {
  add_tests_in<List, float>("float");
  add_tests_in<List, double>("double");
  add_tests_in<List, long double>("long_double");
  add_tests_in<List, std::uint64_t>("uint64");
  add_tests_in<List, int>("int");
  return true;
}

} // namespace p1068::test
