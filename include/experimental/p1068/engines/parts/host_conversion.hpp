// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <random>
#include <sstream> // which has std::locale too, without the cost of <locale>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>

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

// libc++ takes any lvalue for a seed sequence, which hides our conversion from
// static_cast<std::mt19937>(ours). The standard's one way out is to convert to `result_type`. But a
// user's seed sequence that derives from our engine would inherit that, and silently be converted
// where it should seed. So we specialise libc++'s own trait, up to the last tested version.
#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 230000 && !defined(P1068_NO_HOST_SHORTCUTS)
template <class Ours, class Host>
  requires p1068::detail::own_engine<std::remove_const_t<Ours>>
struct std::__is_seed_sequence<Ours, Host> : std::false_type {};
#endif
