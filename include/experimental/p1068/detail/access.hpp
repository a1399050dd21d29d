// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <type_traits>

namespace p1068::detail {

template <class Engine, class Result> class engine_base;

/// One of this library's engines. A user's class derived from one is not.
template <class G>
concept own_engine = std::is_base_of_v<engine_base<G, typename G::result_type>, G>;

/// The shared code's one door to the private members of engines and distributions.
struct access {
  template <class T, class Writer> static void write(const T& object, Writer& out) {
    object.write(out);
  }

  template <class T, class Reader> static bool read(T& object, Reader& in) {
    return object.read(in);
  }

  /// The batch call on an array: `fill(out, n)` of an engine, `fill(out, n, g, param)` of a
  /// distribution.
  template <class T, class... Args> static void fill(T& object, Args&&... args) {
    object.fill(static_cast<Args&&>(args)...);
  }

  /// An engine's optional kernel that goes straight to uniform reals.
  template <class Engine, class Real, class Map>
  static auto fill_uniform(Engine& engine, Real* out, std::size_t n, const Map& map)
      -> decltype(engine.fill_uniform(out, n, map)) {
    return engine.fill_uniform(out, n, map);
  }
};

} // namespace p1068::detail
