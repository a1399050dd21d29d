// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One library's side of `./run compare`. It is built against each standard library, and with
// P1068_OURS against this one.
//
//   probe values      for each row: its name, draws per value, kind and first values
//   probe cases       the names of the edge cases
//   probe case N      what edge case N gives

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <string>
#include <valarray>

#if defined(P1068_OURS)
#include <experimental/random>
namespace lib = std::experimental;
namespace newest = std::experimental::cxx26;
#else
#include <random>
namespace lib = std;
namespace newest = std;
#endif

#include "compare/edge_cases.hpp"
#include "harness/words.hpp"
#include "workloads/standard.hpp"

namespace p1068::bench {
namespace {

constexpr std::size_t count = 4096;

template <class G> struct counted : G {
  typename G::result_type operator()() {
    ++draws;
    return G::operator()();
  }
  std::size_t draws = 0;
};

/// The library's fastest way to fill an array.
template <class T, class G, class... D> void fill(T* out, G& g, D&... d) {
#if defined(P1068_OURS)
  lib::ranges::generate_random(std::span(out, count), g, d...);
#else
  for (std::size_t i = 0; i < count; ++i)
    if constexpr (sizeof...(d) == 0)
      out[i] = static_cast<T>(g());
    else
      out[i] = (d(g), ...);
#endif
}

template <class T, class G, class... D> void print_row(const char* row, double draws, G g, D... d) {
  std::valarray<T> first(count);
  fill(&first[0], g, d...);
  std::printf("%s\t%g\t%d\t", row, draws,
              std::is_integral_v<T> ? 0 : std::numeric_limits<T>::digits);
  for (const T value : first)
    if constexpr (std::is_integral_v<T>)
      std::printf("%llu ", static_cast<unsigned long long>(value));
    else
      std::printf("%a ", static_cast<double>(value));
  std::puts("");
}

template <class G, class D> void print_distribution(const char* row, const G& engine, D d) {
  counted<G> g;
  D copy = d;
  for (std::size_t i = 0; i < 25 * count; ++i)
    copy(g);
  print_row<decltype(d(g))>(row, static_cast<double>(g.draws) / (25 * count), engine, d);
}

void print_values() {
  for_each_engine(
      []<class G>(const char* row, const G& engine) { print_row<word_for<G>>(row, 1, engine); });
  print_row<std::uint32_t>("default_random_engine", 1, lib::default_random_engine());
  print_distribution("generate_canonical<double, 53>", lib::mt19937_64(),
                     [](auto& g) { return lib::generate_canonical<double, 53>(g); });
  const auto canonical = [](auto& g) { return newest::generate_canonical<double, 53>(g); };
  print_distribution("cxx26::generate_canonical<double, 53>", lib::mt19937_64(), canonical);
  print_distribution("cxx26::generate_canonical<double, 53> on minstd_rand", lib::minstd_rand(),
                     canonical);
  const lib::uniform_real_distribution<float> floats;
  const lib::uniform_real_distribution<double> doubles;
  print_distribution("uniform_real<float> on mt19937_64", lib::mt19937_64(), floats);
  print_distribution("uniform_real<float> on minstd_rand", lib::minstd_rand(), floats);
  print_distribution("uniform_real<double> on mt19937", lib::mt19937(), doubles);
  print_distribution("uniform_real<double> on minstd_rand", lib::minstd_rand(), doubles);
  for_each_distribution([](const char* row, const auto& engine, auto make) {
    print_distribution(row, engine, make());
  });
}

} // namespace
} // namespace p1068::bench

int main(int argc, char** argv) {
  using namespace p1068::bench;
  const std::string mode = argc > 1 ? argv[1] : "";
  if (mode == "values") {
    print_values();
  } else if (mode == "cases") {
    for (const edge_case& each : edge_cases)
      std::puts(each.name);
  } else if (mode == "case" && argc == 3) {
    try {
      std::puts(edge_cases.at(std::stoul(argv[2])).run().c_str());
    } catch (const std::invalid_argument&) {
      std::puts("invalid_argument");
    } catch (const std::bad_alloc&) {
      std::puts("bad_alloc");
    }
  } else {
    std::fputs("usage: probe values | cases | case N\n", stderr);
    return 2;
  }
  return 0;
}
