// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The types of C++23 and C++26, as far as the compiler has them. It prints those that it checked.

#include <cstdio>
#include <experimental/random_execution>
#include <experimental/random_extras>
#include <experimental/random_fast>
#include <experimental/random_simd>
#include <source_location>
#include <vector>

#if defined(__STDCPP_FLOAT32_T__)
#include <stdfloat>
#endif
#if __cplusplus > 202302L && __has_include(<simd>)
#include <simd>
#endif

namespace newest_types {

namespace stdx = std::experimental;
using stdx::ranges::generate_random;

int failures = 0;

void expect(bool holds, std::source_location at = std::source_location::current()) {
  if (!holds) {
    std::printf("Line %u fails, in %s\n", unsigned{at.line()}, at.function_name());
    ++failures;
  }
}

template <class T, class U> bool is_converted(const std::vector<T>& x, const std::vector<U>& from) {
  return std::ranges::equal(x, from, {}, {}, [](U value) { return static_cast<T>(value); });
}

/// D<Fixed> gives the values of D<Plain>.
template <template <class> class D, class Fixed, class Plain> void check_same(auto... arguments) {
  D<Fixed> fixed(static_cast<Fixed>(arguments)...);
  D<Plain> plain(static_cast<Plain>(arguments)...);
  stdx::pcg64 g;
  stdx::pcg64 same;
  static_assert(std::is_same_v<decltype(fixed(g)), Fixed>);
  expect(fixed(g) == plain(same));
  std::vector<Fixed> values(1001);
  std::vector<Plain> expected(values.size());
  generate_random(values, g, fixed);
  generate_random(expected, same, plain);
  expect(is_converted(values, expected));
  if constexpr (sizeof...(arguments) != 0) {
    stdx::ranges::generate_varying(values, g, fixed, std::vector(1001, Fixed(arguments))...);
    stdx::ranges::generate_varying(expected, same, plain, Plain(arguments)...);
    expect(is_converted(values, expected));
  }
  expect(g == same);
}

template <class Fixed, class Plain> void check_fixed_width() {
  check_same<stdx::uniform_real_distribution, Fixed, Plain>(-1, 3);
  check_same<stdx::normal_distribution, Fixed, Plain>(2, 3);
  check_same<stdx::beta_distribution, Fixed, Plain>(2, 3);
  check_same<stdx::piecewise_linear_distribution, Fixed, Plain>();
  check_same<stdx::fast::normal_distribution, Fixed, Plain>();
  static_assert(std::is_same_v<decltype(stdx::normal_distribution(Fixed(0))),
                               stdx::normal_distribution<Fixed>>);

  stdx::pcg64 g;
  stdx::pcg64 same;
  std::vector<Fixed> values(1001);
  std::vector<Plain> expected(values.size());
  expect(stdx::generate_canonical<Fixed, 64>(g) == stdx::generate_canonical<Plain, 64>(same));
  stdx::generate_canonical<Fixed, 64>(values.begin(), values.end(), g);
  stdx::generate_canonical<Plain, 64>(expected.begin(), expected.end(), same);
  expect(is_converted(values, expected));
  expect(stdx::cxx26::generate_canonical<Fixed, 64>(g) ==
         stdx::cxx26::generate_canonical<Plain, 64>(same));
  stdx::cxx26::generate_canonical<Fixed, 64>(values.begin(), values.end(), g);
  stdx::cxx26::generate_canonical<Plain, 64>(expected.begin(), expected.end(), same);
  expect(is_converted(values, expected));
  generate_random(std::execution::par, values, g, stdx::gamma_distribution<Fixed>());
  generate_random(expected, same, stdx::gamma_distribution<Plain>());
  expect(is_converted(values, expected));
  expect(stdx::variate_generator(g, stdx::normal_distribution<Fixed>())() ==
         stdx::normal_distribution<Plain>()(same));
}

/// A range of a narrow type takes the rounded values of a `float` distribution.
template <class Narrow> void check_narrow() {
  stdx::normal_distribution<float> d;
  stdx::pcg64 g;
  stdx::pcg64 same;
  std::vector<Narrow> values(1000);
  std::vector<float> expected(values.size());
  generate_random(values, g, d);
  generate_random(expected, same, d);
  expect(is_converted(values, expected));
  d(values.begin(), values.end(), g);
  generate_random(expected, same, d);
  expect(is_converted(values, expected));
}

template <class Theirs, class Ours> void check_philox() {
  expect(stdx::batch_path_of<Theirs>() == stdx::batch_path::kernels);
  constexpr auto top = Theirs::max();
  for (const auto high : {top, top - top}) {
    Theirs g(7);
    g.set_counter({high, high, top, top - 400}); // so that a batch carries, or wraps around
    Theirs loop = g;
    for (const std::size_t n : {0U, 1000U, 1U, 999U, 64U, 1002U}) {
      std::vector<typename Theirs::result_type> words(n);
      generate_random(words, g);
      expect(std::ranges::all_of(words, [&](auto word) { return word == loop(); }));
      expect(g == loop);
    }
    std::vector<float> values(1001);
    stdx::exponential_distribution<float> d;
    generate_random(values, g, d);
    expect(std::ranges::all_of(values, [&](float value) { return value == d(loop); }));
    expect(g == loop);

    Ours ours(g);
    for (int i = 0; i < 7; ++i)
      expect(ours() == loop());
    expect(static_cast<Theirs>(ours) == loop);
  }
}

template <class V, class Mask> void check_simd() {
  using lane = typename V::value_type;
  stdx::pcg32 g;
  stdx::pcg32 same;
  const auto has_next_values = [&](auto vector, auto d) {
    for (int i = 0; i < vector.size(); ++i)
      if (vector[i] != d(same))
        return false;
    return true;
  };
  stdx::exponential_distribution<lane> d;
  stdx::bernoulli_distribution coin;
  expect(has_next_values(stdx::exponential_distribution<V>()(g), d));
  expect(has_next_values(stdx::generate_simd<V>(g, d), d));
  expect(has_next_values(stdx::generate_simd<Mask>(g, coin), coin));
  std::vector<V> vectors(300);
  stdx::exponential_distribution<V>().generate_random(vectors, g);
  for (const V& vector : vectors)
    expect(has_next_values(vector, d));
}

} // namespace newest_types

int main() {
  using namespace newest_types;
#if defined(__STDCPP_FLOAT32_T__) && defined(__STDCPP_FLOAT64_T__)
  std::puts("float32_t, float64_t");
  check_fixed_width<std::float32_t, float>();
  check_fixed_width<std::float64_t, double>();
#endif
#if defined(__STDCPP_FLOAT16_T__) && defined(__STDCPP_BFLOAT16_T__)
  std::puts("float16_t, bfloat16_t");
  check_narrow<std::float16_t>();
  check_narrow<std::bfloat16_t>();
#endif
#if defined(__cpp_lib_philox_engine)
  std::puts("philox4x32, philox4x64");
  check_philox<std::philox4x32, stdx::philox4x32>();
  check_philox<std::philox4x64, stdx::philox4x64>();
#endif
#if defined(__cpp_lib_simd) || defined(__glibcxx_simd)
  std::puts("simd::vec, simd::mask");
  check_simd<std::simd::vec<float>, std::simd::mask<float>>();
  check_simd<std::simd::vec<double, 7>, std::simd::mask<double, 7>>();
#endif
  return failures == 0 ? 0 : 1;
}
