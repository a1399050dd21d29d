// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <sstream> // which has std::locale too, without the cost of <locale>

namespace p1068::detail {

/// Converts between one of our engines and the host's, through the text form that they share.
template <class To, class From> To convert_engine(const From& from) {
  std::stringstream text;
  text.imbue(std::locale::classic());
  text.exceptions(std::ios_base::failbit | std::ios_base::badbit);
  To to;
  text << from << ' ';
  text >> to;
  return to;
}

} // namespace p1068::detail
