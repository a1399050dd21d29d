// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <random>
#include <sstream>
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

#if defined(_LIBCPP_BEGIN_NAMESPACE_STD) && !defined(P1068_NO_HOST_SHORTCUTS)
// libc++ takes any lvalue for a seed sequence, which would hide our conversion operators from
// static_cast<std::mt19937>(ours). Its trait is a class in some versions and a variable in others.
// Both are declared here, so the one that it lacks does no harm.
_LIBCPP_BEGIN_NAMESPACE_STD

template <class Sseq, class Engine> struct __is_seed_sequence;
template <class Sseq, class Engine> extern const bool __is_seed_sequence_v;

template <class Ours, class Host>
  requires ::p1068::detail::own_engine<remove_const_t<Ours>>
struct __is_seed_sequence<Ours, Host> : false_type {};

template <class Ours, class Host>
  requires ::p1068::detail::own_engine<remove_const_t<Ours>>
inline const bool __is_seed_sequence_v<Ours, Host> = false;

_LIBCPP_END_NAMESPACE_STD
#endif
