// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <functional>
#include <random>
#include <vector>

#include <experimental/random>

#include "harness/harness.hpp"
#include "langevin.hpp"
#include "tau_leaping.hpp"

namespace p1068::bench {
namespace {

/// `noise()` is one normal.
template <class Noise> void add_noise_rows(const char* library, const Noise& start) {
  add_loop({"program", "x += noise()", library}, standard_size,
           [noise = start, x = std::vector<double>(standard_size)](std::size_t /*n*/,
                                                                   void* /*out*/) mutable {
             for (double& value : x)
               value += noise();
             keep(x);
           });
  add_loop({"program", "Langevin", library}, standard_size,
           [noise = start, all = std::vector<particle>(standard_size)](std::size_t /*n*/,
                                                                       void* /*out*/) mutable {
             langevin_step(all, noise);
             keep(all);
           });
  add_loop({"program", "sparse noise", library}, 2048,
           [noise = start, x = 0.0](std::size_t n, void* /*out*/) mutable {
             for (std::size_t i = 0; i < n; ++i) {
               x += noise();
               for (int step = 0; step < 200; ++step)
                 x = x * 0.99 + 0.01;
             }
             keep(x);
           });
}

template <class Draw> auto tau_leaping_by(Draw draw) {
  return [draw, model = ecosystem(1024)](std::size_t /*n*/, void* /*out*/) mutable {
    model.step(std::ref(draw));
  };
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  add_noise_rows(
      "std", [g = std::mt19937_64(), d = std::normal_distribution<>()]() mutable { return d(g); });
  add_noise_rows("p1068", variate_generator(mt19937_64(), normal_distribution<>()));
  add_loop({"program", "tau-leaping", "std"}, 1024,
           tau_leaping_by([g = std::mt19937_64(), d = std::poisson_distribution<>()](
                              auto& counts, const auto& means) mutable {
             for (std::size_t i = 0; i < counts.size(); ++i)
               counts[i] = means[i] > 0 ? d(g, decltype(d)::param_type(means[i])) : 0;
           }));
  add({"program", "tau-leaping", "p1068"}, 1024,
      tau_leaping_by([g = mt19937_64()](auto& counts, const auto& means) mutable {
        ranges::generate_varying(counts, g, poisson_distribution<>(), means);
      }));
  return serve();
}
