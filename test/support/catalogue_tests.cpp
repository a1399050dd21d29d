// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/catalogue_tests.hpp"

namespace p1068::test {

std::vector<std::pair<catalogue::parameters, catalogue::parameters>>
pairs_of(const catalogue::cases& given, bool (*fits)(const catalogue::parameters&)) {
  std::vector<catalogue::parameters> sets = given.checked;
  std::erase_if(sets, std::not_fn(fits));
  std::vector<std::pair<catalogue::parameters, catalogue::parameters>> pairs;
  for (std::size_t i = 0; i < sets.size(); i += 2)
    pairs.emplace_back(sets[i], sets[(i + 1) % sets.size()]);
  EXPECT_GE(sets.size(), 2U) << "the entry needs two sets of parameters that fit the type";
  return pairs;
}

} // namespace p1068::test
