// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The types of <experimental/random_fast> on their own engine: in batches, and one value at a time.

#include <string>
#include <tuple>
#include <utility>

#include "catalogue/random_fast.hpp"
#include "harness/batches.hpp"
#include "harness/fresh.hpp"
#include "harness/loops.hpp"
#include "workloads/catalogued.hpp"

namespace p1068::bench {
namespace {

/// As in workloads/scalar.hpp, the parameters grow by up to half at each value.
template <class D, class... Args>
void add_anew(const label& name, catalogue::maker<D, Args...> /*make*/,
              const catalogue::parameters& values) {
  const auto arguments = [&]<std::size_t... I>(std::index_sequence<I...>) {
    return std::tuple(values.at(I).template as<Args>()...);
  }(std::index_sequence_for<Args...>());
  add_loop(name, 256,
           [arguments, g = fast::default_random_engine(),
            factors = fresh<double>(1, 1.5)](std::size_t n, void* out) mutable {
             const double* const factor = factors.next(n);
             for (std::size_t i = 0; i < n; ++i) {
               const auto make = [&](Args... x) { return D(static_cast<Args>(x * factor[i])...); };
               static_cast<typename D::result_type*>(out)[i] = std::apply(make, arguments)(g);
             }
           });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  for_each_timed<p1068::catalogue::random_fast_list>(
      []<class Maker>(const std::string& row, Maker make, const auto& values) {
        using D = typename Maker::type;
        const p1068::fast::default_random_engine g;
        add({"fill", row, "p1068 fast"}, standard_size,
            batch_of<typename D::result_type>(g, make(values)));
        add_loop({"fill", row, "p1068 fast scalar"}, standard_size, loop_of(g, make(values)));
        add_anew({"anew", row, "p1068 fast scalar"}, make, values);
      });
  return serve();
}
