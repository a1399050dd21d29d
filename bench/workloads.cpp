// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The loops that are not one fill with fixed parameters, each beside the same work by std:: types.

#include <functional>
#include <span>
#include <string>

#include <experimental/random>

#include "fresh.hpp"
#include "harness.hpp"
#include "langevin.hpp"
#include "tau_leaping.hpp"

namespace p1068::bench {
namespace {

template <class Theirs, class Ours, class T = typename Ours::result_type, class... P>
void add_varying(const char* row, fresh<P>... parameters) {
  add({"loop", row, "std"}, standard_size,
      [=, g = std::mt19937_64(), d = Theirs()](std::size_t n, void* out) mutable {
        [&](const P*... next) {
          scalar_loop(static_cast<T*>(out), n, g,
                      [&](auto& same) { return d(same, typename Theirs::param_type(*next++...)); });
        }(parameters.next(n)...);
      });
  add({"loop", row, "p1068"}, standard_size,
      [=, g = mt19937_64(), d = Ours()](std::size_t n, void* out) mutable {
        ranges::generate_varying(std::span(static_cast<T*>(out), n), g, d,
                                 std::span(parameters.next(n), n)...);
      });
}

void add_varying_rows() {
  using reals = fresh<double>;
  add_varying<std::normal_distribution<>, normal_distribution<>>("varying normal", reals(-1, 1),
                                                                 reals(0.5, 2));
  add_varying<std::exponential_distribution<>, exponential_distribution<>>("varying exponential",
                                                                           reals(0.5, 2));
  add_varying<std::bernoulli_distribution, bernoulli_distribution, unsigned char>(
      "varying bernoulli", reals(0, 1));
  add_varying<std::gamma_distribution<>, gamma_distribution<>>("varying gamma, 0.5 to 20",
                                                               reals(0.5, 20));
  add_varying<std::poisson_distribution<>, poisson_distribution<>>("varying poisson, 0.5 to 20",
                                                                   reals(0.5, 20));
  add_varying<std::poisson_distribution<>, poisson_distribution<>>("varying poisson, 20 to 700",
                                                                   reals(20, 700));
  add_varying<std::binomial_distribution<>, binomial_distribution<>>(
      "varying binomial", fresh<int>(20, 700), reals(0.02, 0.8));
}

/// `noise()` is one normal.
template <class Noise> void add_noise_rows(const char* library, const Noise& start) {
  add({"loop", "x += noise()", library}, standard_size,
      [noise = start, x = std::vector<double>(standard_size)](std::size_t /*n*/,
                                                              void* /*out*/) mutable {
        for (double& value : x)
          value += noise();
        keep(x);
      });
  add({"loop", "program: Langevin", library}, standard_size,
      [noise = start, all = std::vector<particle>(standard_size)](std::size_t /*n*/,
                                                                  void* /*out*/) mutable {
        langevin_step(all, noise);
        keep(all);
      });
  // Long stretches of scalar work, which a lower clock would slow.
  add({"loop", "program: sparse noise", library}, 2048,
      [noise = start, x = 0.0](std::size_t n, void* /*out*/) mutable {
        for (std::size_t i = 0; i < n; ++i) {
          x += noise();
          for (int step = 0; step < 200; ++step)
            x = x * 0.99 + 0.01;
        }
        keep(x);
      });
}

template <class Draw> void add_tau_leaping(const char* library, Draw draw) {
  add({"loop", "program: tau-leaping", library}, 1024,
      [draw, model = ecosystem(1024)](std::size_t /*n*/, void* /*out*/) mutable {
        model.step(std::ref(draw));
      });
}

/// `pick(weights)` makes one index.
template <class T, class Pick>
void add_pick(const std::string& row, const char* library, std::size_t size, Pick pick) {
  add({"loop", row.c_str(), library}, size < 1000 ? 256 : 4,
      [=, weights = fresh<T>(0, 1, size < 10000 ? 1 << 16 : 4 * size)](std::size_t n,
                                                                       void* out) mutable {
        for (std::size_t i = 0; i < n; ++i)
          static_cast<std::size_t*>(out)[i] =
              static_cast<std::size_t>(pick(std::span(weights.next(size), size)));
      });
}

template <class D, class G> auto pick_by_building() {
  return [g = G()](auto weights) mutable { return D(weights.begin(), weights.end())(g); };
}

void add_pick_rows() {
  const auto theirs = pick_by_building<std::discrete_distribution<>, std::mt19937_64>();
  add_pick<float>("weighted_index, 1000 floats", "std", 1000, theirs);
  add_pick<float>(
      "weighted_index, 1000 floats", "p1068", 1000,
      [g = mt19937_64()](auto weights) mutable { return ranges::weighted_index(weights, g); });
  for (const std::size_t size : {4U, 10U, 30U, 100U, 1000U, 100000U}) {
    const std::string row = "discrete for one draw, " + std::to_string(size);
    add_pick<double>(row, "std", size, theirs);
    add_pick<double>(row, "p1068", size, pick_by_building<discrete_distribution<>, mt19937_64>());
  }
}

template <class Theirs, class Ours>
void add_long_double(const char* row, Theirs theirs, Ours ours) {
  add({"loop", row, "std"}, 512,
      [theirs, g = std::mt19937_64(), v = std::vector<long double>(512)](
          std::size_t n, void* /*out*/) mutable { scalar_loop(v.data(), n, g, std::ref(theirs)); });
  add({"loop", row, "p1068"}, 512,
      [ours, g = mt19937_64(), v = std::vector<long double>(512)](
          std::size_t /*n*/, void* /*out*/) mutable { ours.generate_random(v, g); });
}

const bool added = [] {
  add_varying_rows();
  add_noise_rows(
      "std", [g = std::mt19937_64(), d = std::normal_distribution<>()]() mutable { return d(g); });
  add_noise_rows("p1068", variate_generator(mt19937_64(), normal_distribution<>()));
  add_tau_leaping("std", [g = std::mt19937_64(), d = std::poisson_distribution<>()](
                             auto& counts, const auto& means) mutable {
    for (std::size_t i = 0; i < counts.size(); ++i)
      counts[i] = means[i] > 0 ? d(g, decltype(d)::param_type(means[i])) : 0;
  });
  add_tau_leaping("p1068", [g = mt19937_64()](auto& counts, const auto& means) mutable {
    ranges::generate_varying(counts, g, poisson_distribution<>(), means);
  });
  add_pick_rows();
  add_long_double("normal<long double>", std::normal_distribution<long double>(),
                  normal_distribution<long double>());
  add_long_double("gamma<long double>(2.5)", std::gamma_distribution<long double>(2.5),
                  gamma_distribution<long double>(2.5));
  return true;
}();

} // namespace
} // namespace p1068::bench
