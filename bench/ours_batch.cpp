// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/random>

namespace lib = std::experimental;

#include "scalar_rows.hpp"

namespace p1068::bench {
namespace {

template <class T, class G, class... D>
[[gnu::noinline]] void batch_call(T* out, std::size_t n, G& g, D&... d) {
  lib::ranges::generate_random(std::span(out, n), g, d...);
}

template <class G> auto engine_batch(const G& engine) {
  return [g = engine](std::size_t n, void* out) mutable {
    batch_call(static_cast<word_for<G>*>(out), n, g);
  };
}

template <class G, class D> auto distribution_batch(const G& engine, D d) {
  return [g = engine, d](std::size_t n, void* out) mutable {
    batch_call(static_cast<typename D::result_type*>(out), n, g, d);
  };
}

template <class G> void add_engine(const char* row, const G& engine) {
  add({"fill", row, "p1068"}, standard_size, engine_batch(engine));
  if constexpr (G::jumps)
    add({"jump", row, "p1068"}, 1,
        [g = engine](std::size_t /*n*/, void* /*out*/) mutable { g.discard(opaque(1ULL << 62)); });
}

/// On the engines that MKL also has, and on our fastest.
template <class T, class D> void add_on_each_engine(const char* row, D d) {
  const auto add_on = [&](const char* name, auto engine) {
    add({"fill", row, "p1068", name}, standard_size,
        [=](std::size_t n, void* out) mutable { batch_call(static_cast<T*>(out), n, engine, d); });
  };
  add_on("mt19937", lib::mt19937());
  add_on("mt19937_64", lib::mt19937_64());
  add_on("philox4x32", lib::philox4x32());
  add_on("xoshiro256pp_x8", lib::xoshiro256pp_x8());
  add_on("xoshiro128pp_x16", lib::xoshiro128pp_x16());
}

void add_destination_rows() {
  const auto add_into = []<class T>(const char* row, const char* type, T, auto d) {
    add({"into", row, "p1068", "", type}, standard_size,
        [d, g = lib::xoshiro128pp_x16()](std::size_t n, void* out) mutable {
          batch_call(static_cast<T*>(out), n, g, d);
        });
  };
  const lib::bernoulli_distribution coin(0.3);
  add_into("bernoulli(0.3)", "bool", bool(), coin);
  add_into("bernoulli(0.3)", "uint8_t", std::uint8_t(), coin);
  add_into("bernoulli(0.3)", "int", int(), coin);
  add_into("bernoulli(0.3)", "float", float(), coin);
  add_into("bernoulli(0.3)", "double", double(), coin);
  add({"into", "bernoulli(0.3)", "p1068", "", "vector<bool>"}, standard_size,
      [d = coin, g = lib::xoshiro128pp_x16(), bits = std::vector<bool>(standard_size)](
          std::size_t /*n*/, void* /*out*/) mutable { lib::ranges::generate_random(bits, g, d); });
  add_into("normal<float>", "float", float(), lib::normal_distribution<float>());
  add_into("normal<float>", "double", double(), lib::normal_distribution<float>());
  add_on_each_engine<int>("bernoulli(0.3) into int", coin);
}

template <class Run> void add_sizes(const char* row, Run run) {
  for (std::size_t n = 1; n <= 100000000; n *= 10)
    add({"size", row, "p1068"}, n, run);
}

void add_memory_rows() {
  constexpr std::size_t n = std::size_t{64} << 20; // 256 MiB
  add({"memory", "mt19937", "p1068"}, n, engine_batch(lib::mt19937()));
  add({"memory", "uniform_real<float>", "p1068"}, n,
      distribution_batch(lib::mt19937(), lib::uniform_real_distribution<float>()));
  add({"memory", "constant", "std"}, n, [](std::size_t count, void* out) {
    const std::uint32_t value = opaque(0x01020304U);
    for (std::size_t i = 0; i < count; ++i)
      static_cast<std::uint32_t*>(out)[i] = value;
  });
}

const bool added = [] {
  for_each_engine([](const char* row, const auto& engine) {
    add_engine(row, engine);
    add_short_fills(row, "p1068", engine_batch(engine));
  });
  const auto add_new_engine = []<class G>(const char* row, const G& engine) {
    add_engine(row, engine);
    add({"fill", row, "p1068 scalar"}, standard_size, engine_loop(engine));
  };
  add_new_engine("philox4x32", lib::philox4x32());
  add_new_engine("philox4x64", lib::philox4x64());
  add_new_engine("pcg32", lib::pcg32());
  add_new_engine("pcg64", lib::pcg64());
  add_new_engine("xoshiro256pp", lib::xoshiro256pp());
  add_new_engine("xoshiro256pp_x8", lib::xoshiro256pp_x8());
  add_new_engine("xoshiro128pp_x16", lib::xoshiro128pp_x16());

  for_each_distribution([]<class G>(const char* row, const G& engine, auto make) {
    add_on_each_engine<typename decltype(make())::result_type>(row, make());
    add_short_fills(row, "p1068", distribution_batch(engine, make()));
  });

  add_sizes("uniform_real<float>",
            distribution_batch(lib::mt19937(), lib::uniform_real_distribution<float>()));
  add_sizes("normal<double>", distribution_batch(lib::mt19937_64(), lib::normal_distribution<>()));
  add_sizes("gamma(2.5)", distribution_batch(lib::mt19937_64(), lib::gamma_distribution<>(2.5)));
  add_memory_rows();
  add_destination_rows();
  return true;
}();

} // namespace
} // namespace p1068::bench
