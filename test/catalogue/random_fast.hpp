// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <type_traits>

#include <experimental/random_fast>

#include "random.hpp"
#include "random_extras.hpp"

namespace p1068::catalogue {

/// Each distribution takes the cases of its namesake.
struct random_fast_list : list {
  static void engines(auto visit) {
    visit("fast_default_random_engine", stdx::fast::default_random_engine(1068));
  }

  template <class Real> static void reals(auto visit) {
    const auto namesakes = as_namesakes<
        stdx::fast::uniform_real_distribution<Real>, stdx::fast::normal_distribution<Real>,
        stdx::fast::lognormal_distribution<Real>, stdx::fast::exponential_distribution<Real>,
        stdx::fast::gamma_distribution<Real>, stdx::fast::chi_squared_distribution<Real>,
        stdx::fast::student_t_distribution<Real>, stdx::fast::fisher_f_distribution<Real>,
        stdx::fast::beta_distribution<Real>, stdx::fast::laplace_distribution<Real>,
        stdx::fast::rayleigh_distribution<Real>, stdx::fast::pareto_distribution<Real>>(visit);
    random_list::reals<Real>(namesakes);
    random_extras_list::reals<Real>(namesakes);
  }

  template <class Int> static void integers(auto visit) {
    random_list::integers<Int>(
        as_namesakes<stdx::fast::bernoulli_distribution, stdx::fast::poisson_distribution<Int>,
                     stdx::fast::binomial_distribution<Int>>(visit));
  }

private:
  template <class Fast, class D, class... Args>
  static void visit_if_namesake(auto visit, maker<D, Args...> /*usual*/, const cases& given) {
    if constexpr (requires {
                    requires std::is_base_of_v<typename D::spec_type, typename Fast::spec_type>;
                  }) {
      cases renamed = given;
      renamed.name.insert(0, "fast_");
      std::erase_if(renamed.pinned,
                    [](const sample& pinned) { return pinned.name == "beta_johnk"; });
      for (sample& pinned : renamed.pinned)
        pinned.name.insert(0, "fast_");
      visit(maker<Fast, Args...>(), renamed);
    }
  }

  template <class... Fast> static auto as_namesakes(auto visit) {
    return [visit](auto make, const cases& given) {
      (visit_if_namesake<Fast>(visit, make, given), ...);
    };
  }
};

} // namespace p1068::catalogue
