// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Tells the generators whose neighbouring values are tied as a congruential engine's are (see
// kernels/scramble.hpp).

#include <cstddef>
#include <cstdint>
#include <random>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/inheritance.hpp>

namespace p1068::detail {

// The engine or adaptor, ours or the host's, that a class is or is derived from.
template <class Engine, class Result> Engine known_class(const engine_base<Engine, Result>*);
template <class T, T A, T C, T M>
std::linear_congruential_engine<T, A, C, M>
known_class(const std::linear_congruential_engine<T, A, C, M>*);
template <class Base, std::size_t P, std::size_t R>
std::discard_block_engine<Base, P, R> known_class(const std::discard_block_engine<Base, P, R>*);
template <class Base, std::size_t W, class T>
std::independent_bits_engine<Base, W, T>
known_class(const std::independent_bits_engine<Base, W, T>*);
template <class Base>
std::shuffle_order_engine<Base, 1> known_class(const std::shuffle_order_engine<Base, 1>*);

template <class G> using known_class_of = decltype(detail::known_class(static_cast<G*>(nullptr)));

/// Specialised for congruential engines, and for the adaptors that keep their neighbours together.
template <class Engine> inline constexpr bool has_congruential_order = false;

/// A class with an operator() of its own is a generator that we cannot know.
template <class G>
concept congruential =
    has_congruential_order<known_class_of<G>> && inherits_call<G, known_class_of<G>>;

template <class G>
concept short_congruential = congruential<G> && G::max() <= UINT32_MAX;

template <class T, T A, T C, T M>
inline constexpr bool has_congruential_order<std::linear_congruential_engine<T, A, C, M>> = true;
template <class Base, std::size_t P, std::size_t R>
inline constexpr bool has_congruential_order<std::discard_block_engine<Base, P, R>> =
    congruential<Base>;
template <class Base, std::size_t W, class T>
inline constexpr bool has_congruential_order<std::independent_bits_engine<Base, W, T>> =
    short_congruential<Base>;
template <class Base>
inline constexpr bool has_congruential_order<std::shuffle_order_engine<Base, 1>> =
    congruential<Base>;

} // namespace p1068::detail
