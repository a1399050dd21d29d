// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/catalogue_tests.hpp"

#include <functional>
#include <memory>
#include <string>

#include "support/registration.hpp"

namespace p1068::test {
namespace {

/// Takes the checked parameters that fit the type two by two.
void check_conformance(const entry_checks& checks, const catalogue::cases& given) {
  std::vector<catalogue::parameters> sets = given.checked;
  std::erase_if(sets, std::not_fn(checks.fits));
  EXPECT_GE(sets.size(), 2U) << "the entry needs two sets of parameters that fit the type";
  for (std::size_t i = 0; i < sets.size(); i += 2)
    checks.check_pair(sets[i], sets[(i + 1) % sets.size()]);
}

} // namespace

void add_tests_of(const entry_checks* checks, const catalogue::cases& given, const char* type) {
  const std::shared_ptr<const entry_checks> owned(checks);
  const std::string name = given.name + "/" + type;
  add_test("conformance", name, [=] { check_conformance(*owned, given); });
  if (owned->has_environment_test)
    add_test("environment", name, [=] { check_environments(*owned, given); });
  if (owned->has_varying_test)
    add_test("varying", name, [=] {
      EXPECT_FALSE(given.varying.empty()) << "the entry needs a `vary`";
      for (const auto& laws : given.varying)
        owned->check_varying(laws);
    });
}

} // namespace p1068::test
