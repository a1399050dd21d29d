// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What must hold under the user's own flags, FMA contraction and -ffast-math among them: bad
// parameters are still seen, and the host's distributions keep the host's values.

#include <bit>
#include <cstdio>
#include <cstring>
#include <vector>

#include <experimental/random>

namespace stdx = std::experimental;

namespace {

int failures = 0;

void expect(bool holds, const char* what) {
  if (!holds) {
    std::printf("failed: %s\n", what);
    ++failures;
  }
}

template <class Make> bool refuses(Make make) {
  try {
    make();
  } catch (const std::invalid_argument&) {
    return true;
  }
  return false;
}

template <class G, class Real>
[[gnu::noinline]] bool keeps_host_values(std::uniform_real_distribution<Real> d) {
  std::vector<Real> batch(5003);
  std::vector<Real> loop(batch.size());
  G g;
  G h;
  stdx::ranges::generate_random(batch, g, d);
  for (Real& value : loop)
    value = d(h);
  return std::memcmp(batch.data(), loop.data(), loop.size() * sizeof(Real)) == 0 && g == h;
}

template <class G> void expect_host_values(double a, double b) {
  expect(keeps_host_values<G>(
             std::uniform_real_distribution(static_cast<float>(a), static_cast<float>(b))),
         "host floats");
  expect(keeps_host_values<G>(std::uniform_real_distribution(a, b)), "host doubles");
}

} // namespace

int main() {
  for (const volatile std::uint64_t bits : {0x7ff8000000000000U, 0x7ff0000000000000U}) {
    const auto bad = std::bit_cast<double>(std::uint64_t{bits});
    expect(refuses([=] { return stdx::normal_distribution<>(bad, 1); }), "normal's mean");
    expect(refuses([=] { return stdx::gamma_distribution<>(bad); }), "gamma's shape");
    expect(refuses([=] { return stdx::uniform_real_distribution<>(0, bad); }), "uniform_real's b");
    expect(refuses([=] { return stdx::bernoulli_distribution(bad); }), "bernoulli's p");
    expect(refuses([=] { return stdx::discrete_distribution<>({1, bad}); }), "discrete's weight");
  }
  const volatile double a = -0.1;
  expect_host_values<std::mt19937>(a, 7.3);
  expect_host_values<std::mt19937_64>(a, 7.3);
  expect_host_values<std::minstd_rand>(a, 7.3);
  return failures;
}
