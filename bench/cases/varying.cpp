// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <random>
#include <span>

#include <experimental/random>

#include "harness/fresh.hpp"
#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

template <class Theirs, class Ours, class T = typename Ours::result_type, class... P>
void add_varying(const char* row, fresh<P>... parameters) {
  add_loop({"varying", row, "std"}, standard_size,
           [=, g = std::mt19937_64(), d = Theirs()](std::size_t n, void* out) mutable {
             [&](const P*... next) {
               for (std::size_t i = 0; i < n; ++i)
                 static_cast<T*>(out)[i] = d(g, typename Theirs::param_type(next[i]...));
             }(parameters.next(n)...);
           });
  add({"varying", row, "p1068"}, standard_size,
      [=, g = mt19937_64(), d = Ours()](std::size_t n, void* out) mutable {
        ranges::generate_varying(std::span(static_cast<T*>(out), n), g, d,
                                 std::span(parameters.next(n), n)...);
      });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  using reals = fresh<double>;
  add_varying<std::normal_distribution<>, normal_distribution<>>("normal", reals(-1, 1),
                                                                 reals(0.5, 2));
  add_varying<std::exponential_distribution<>, exponential_distribution<>>("exponential",
                                                                           reals(0.5, 2));
  add_varying<std::bernoulli_distribution, bernoulli_distribution, unsigned char>("bernoulli",
                                                                                  reals(0, 1));
  add_varying<std::gamma_distribution<>, gamma_distribution<>>("gamma, 0.5 to 20", reals(0.5, 20));
  add_varying<std::poisson_distribution<>, poisson_distribution<>>("poisson, 0.5 to 20",
                                                                   reals(0.5, 20));
  add_varying<std::poisson_distribution<>, poisson_distribution<>>("poisson, 20 to 700",
                                                                   reals(20, 700));
  add_varying<std::binomial_distribution<>, binomial_distribution<>>(
      "binomial", fresh<int>(20, 700), reals(0.02, 0.8));
  return serve();
}
