// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <random>
#include <sstream>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/host_library.hpp>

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

#if defined(P1068_KNOWN_LIBCXX)
// libc++ takes any lvalue for a seed sequence, which would hide our conversion operators from
// static_cast<std::mt19937>(ours).
template <class Ours, class Host>
  requires p1068::detail::own_engine<std::remove_const_t<Ours>>
struct std::__is_seed_sequence<Ours, Host> : std::false_type {}; // NOLINT: libc++'s name
#endif
