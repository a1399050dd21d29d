// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cstdio>
#include <experimental/random>
#include <vector>

namespace stdx = std::experimental;

int main() {
  std::vector<std::uint32_t> words(10000);
  stdx::ranges::generate_random(words, stdx::mt19937());
  std::vector<double> normals(100);
  stdx::ranges::generate_random(normals.begin(), normals.end(), stdx::mt19937(),
                                stdx::normal_distribution<double>());
  stdx::mt19937 g;
  if (normals.front() != stdx::normal_distribution<double>()(g))
    return 1;
  std::printf("A consumer runs on %s\n", stdx::random_isa());
#if defined(__GLIBCXX__) && !defined(P1068_NO_EXTENSIONS)
  if (stdx::randint(7, 7) != 7) // the host's own <experimental/random>
    return 1;
#endif
  return words.back() == 4123659995U ? 0 : 1;
}
