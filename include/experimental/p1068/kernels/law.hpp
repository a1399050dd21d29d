// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A law is a plain struct of the constants that a kernel needs to turn uniforms into values.

#include <cstddef>
#include <type_traits>

#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/output.hpp>

namespace p1068::detail {

/// Flags of a law_shape.
inline constexpr unsigned open_uniforms = 1; ///< half a step is added to each, so that none is 0
inline constexpr unsigned rejecting = 2;     ///< an attempt may give no value

/// Each attempt takes `Uniforms` canonical values of type `Uniform`, whether it succeeds or not.
/// A law that varies gives the most that it needs here, and has members `uniforms` and `rejects`.
template <class Uniform, class Value, std::size_t Uniforms, unsigned Flags = 0> struct law_shape {
  using uniform = Uniform;
  using value = Value;
  static constexpr std::size_t uniforms = Uniforms;
  static constexpr bool open = (Flags & open_uniforms) != 0;
  static constexpr bool rejects = (Flags & rejecting) != 0;
};

template <class Law> using uniform_of = typename Law::shape::uniform;
template <class Law> using value_of = typename Law::shape::value;

template <class Law>
inline constexpr isa widest_for =
    std::is_same_v<uniform_of<Law>, long double> ? isa::scalar : isa::avx512;

template <class Value, class Mask = bool> struct attempt {
  Value value;
  Mask accepted;
};

/// The uniforms of a batch, which a kernel may overwrite. Where a uniform is made from a random
/// word of its own size, the array holds that word instead, and saves a pass.
template <class Real> struct uniform_array {
  Real* data;
  bool holds_words;
};

/// A law whose value is a function of one uniform. Its scalar call is so short that passing both in
/// registers tells.
template <class Law>
concept transform_law = Law::shape::uniforms == 1 && !Law::shape::rejects;

template <class Law> struct law_kernels {
  static constexpr isa widest = widest_for<Law>;

  std::conditional_t<transform_law<Law>, value_of<Law> (*)(const Law& law, uniform_of<Law> uniform),
                     attempt<value_of<Law>> (*)(const Law& law, const uniform_of<Law>* uniforms)>
      one;

  /// Returns the number of values. It may write as many elements as there are attempts.
  std::size_t (*many)(const Law& law, uniform_array<uniform_of<Law>> uniforms, std::size_t attempts,
                      output out);
};

/// For a law whose attempts each give two values, from a pair of standard normals.
template <class Law> struct pair_kernels {
  using real = uniform_of<Law>;
  static constexpr isa widest = widest_for<Law>;

  /// Returns the first value, and keeps the second normal.
  real (*first)(const Law& law, real radius_uniform, real angle_uniform, real& spare);
  real (*second)(const Law& law, real spare);
  std::size_t (*many)(const Law& law, uniform_array<real> uniforms, std::size_t attempts,
                      output out);
};

} // namespace p1068::detail
