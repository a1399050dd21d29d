// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The recipes (see recipes.hpp) that read the tables of a host's distribution. To build an example
// of one would allocate, so each batch is checked on the user's own instead, which it only reads.

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <random>
#include <type_traits>

#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/host_distributions/recipes.hpp>

namespace p1068::detail::inline P1068_FLAGS {

/// A vector, as the hosts lay it out.
template <class T> struct vector_layout {
  /// Whether these look like the pointers of a vector of that size. It follows none of them.
  [[nodiscard]] bool has_size(std::size_t size) const {
    return begin != nullptr && address(begin) % alignof(T) == 0 && address(end) <= address(limit) &&
           address(begin) < address(end) && address(end) - address(begin) == size * sizeof(T);
  }
  [[nodiscard]] std::size_t size() const { return (address(end) - address(begin)) / sizeof(T); }
  static std::uintptr_t address(const T* pointer) {
    return reinterpret_cast<std::uintptr_t>(pointer);
  }

  const T *begin, *end, *limit;
};

template <class Layout, class D> Layout read_layout(const D& d) {
  static_assert(sizeof(Layout) == sizeof(D));
  Layout layout;
  std::memcpy(&layout, static_cast<const void*>(&d), sizeof layout);
  return layout;
}

/// Such a recipe has a `layout`, and `cuts(d)` in place of examples.
template <class Recipe> struct table_recipe : by_law<Recipe>, recipe_defaults {
  /// At least ten times the cost of the check, which may refuse.
  static constexpr std::size_t least_batch = 1024;

  /// The variants that could differ on d, one bit for each.
  template <class D> static unsigned candidates(const D& /*d*/) { return 1; }
};

/// libstdc++ keeps the probabilities and their running sums. libc++ keeps those sums but the last.
template <host_library Library> struct discrete_recipe : table_recipe<discrete_recipe<Library>> {
  static constexpr bool libcxx = Library == host_library::libcxx;
  using uniform = double;
  using layout = std::array<vector_layout<double>, libcxx ? 1 : 2>;
  static constexpr unsigned variants = 1;
  static constexpr arithmetic tolerates = arithmetic::rearranged;

  template <class D> static bool accepts(const D& d) {
    const auto last = static_cast<std::size_t>(d.max());
    return last != 0 && read_layout<layout>(d).back().has_size(libcxx ? last : last + 1);
  }

  template <class D> static host_search_law<double> cuts(const D& d) {
    return {read_layout<layout>(d).back().begin, static_cast<std::size_t>(d.max()), libcxx};
  }

  template <class D> static host_search_law<double> law(const D& d, unsigned /*variant*/) {
    return cuts(d);
  }
};

/// Both keep the boundaries, the densities and the running areas. libstdc++ works in double, has
/// the area at the end of each piece, and adds the slopes. libc++ has the area at the start.
template <class Real, bool Linear, host_library Library>
struct piecewise_recipe : table_recipe<piecewise_recipe<Real, Linear, Library>> {
  static constexpr bool libcxx = Library == host_library::libcxx;
  using uniform = std::conditional_t<libcxx, Real, double>;
  static constexpr unsigned variants = !Linear ? 1 : libcxx ? fusions<2> * fusions<2> : fusions<2>;
  static constexpr std::size_t least_batch = variants == 1 ? 1024 : 2048 * variants;
  static constexpr bool takes_double_roots = Linear && std::is_same_v<uniform, double>;

  struct layout {
    vector_layout<Real> boundaries;
    vector_layout<uniform> densities, areas_and_slopes[Linear && !libcxx ? 2 : 1];
  };

  template <class D> static bool accepts(const D& d) {
    // A step that is fused in double hardly ever shows in a float, so no trial could find it.
    if (variants > 1 && sizeof(Real) < sizeof(uniform))
      return false;
    const auto tables = read_layout<layout>(d);
    const std::size_t pieces = tables.areas_and_slopes[0].size();
    for (const auto& table : tables.areas_and_slopes)
      if (!table.has_size(pieces))
        return false;
    return pieces > 1 && tables.boundaries.has_size(pieces + 1) &&
           tables.densities.has_size(Linear ? pieces + 1 : pieces);
  }

  /// libc++'s sum before the root is one number for each piece. Two ways to fuse it that agree on
  /// every piece are the same variant.
  template <class D> static unsigned candidates([[maybe_unused]] const D& d) {
    if constexpr (variants <= fusions<2>) {
      return (1U << variants) - 1;
    } else {
      const auto tables = read_layout<layout>(d);
      const Real* b = tables.boundaries.begin;
      const Real* rho = tables.densities.begin;
      bool first_is_new = false, second_is_not_plain = false, second_is_not_first = false;
      for (; b + 1 != tables.boundaries.end; ++b, ++rho) {
        if (pattern_of(rho[0]) == pattern_of(rho[1])) // a flat piece has another formula
          continue;
        const Real left = detail::fence(b[0] * rho[1]);
        const Real right = detail::fence(b[1] * rho[0]);
        const Real first = std::fma(b[0], rho[1], -right);
        const Real second = std::fma(-b[1], rho[0], left);
        first_is_new |= pattern_of(first) != pattern_of(left - right);
        second_is_not_plain |= pattern_of(second) != pattern_of(left - right);
        second_is_not_first |= pattern_of(second) != pattern_of(first);
        if (first_is_new && second_is_not_plain && second_is_not_first)
          break;
      }
      return 07U | (first_is_new ? 070U : 0) |
             (second_is_not_plain && second_is_not_first ? 0700U : 0);
    }
  }

  template <class D> static host_search_law<uniform> cuts(const D& d) {
    const vector_layout<uniform> areas = read_layout<layout>(d).areas_and_slopes[0];
    return {areas.begin + (libcxx ? 1 : 0), areas.size() - 1, libcxx};
  }

  template <class D> static host_piecewise_law<Real, uniform> law(const D& d, unsigned variant) {
    using kind = typename host_piecewise_law<Real, uniform>::kind;
    const auto tables = read_layout<layout>(d);
    return {!Linear ? kind::constant : (libcxx ? kind::by_ends : kind::by_slopes),
            cuts(d),
            tables.boundaries.begin,
            tables.densities.begin,
            tables.areas_and_slopes[Linear && !libcxx ? 1 : 0].begin,
            static_cast<fusion>(variant % fusions<2>),
            static_cast<fusion>(variant / fusions<2>)};
  }
};

template <class Recipe>
concept reads_tables = std::is_base_of_v<table_recipe<Recipe>, Recipe>;

/// A distribution that has room for anything but the tables has no recipe.
template <class D, class Recipe> struct table_recipe_if_fits {};

template <class D, class Recipe>
  requires(sizeof(D) == sizeof(typename Recipe::layout))
struct table_recipe_if_fits<D, Recipe> {
  using type = Recipe;
};

// clang-format off
template <class T> struct host_recipe<std::discrete_distribution<T>>
    : table_recipe_if_fits<std::discrete_distribution<T>, discrete_recipe<host>> {};
template <vector_real T> struct host_recipe<std::piecewise_constant_distribution<T>>
    : table_recipe_if_fits<std::piecewise_constant_distribution<T>, piecewise_recipe<T, false, host>> {};
template <vector_real T> struct host_recipe<std::piecewise_linear_distribution<T>>
    : table_recipe_if_fits<std::piecewise_linear_distribution<T>, piecewise_recipe<T, true, host>> {};
// clang-format on

} // namespace p1068::detail::inline P1068_FLAGS
