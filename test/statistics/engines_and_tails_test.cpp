// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Every predefined engine with every law: both tails, and the first values over consecutive seeds.
// `./run long` runs minstd's whole period.

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>

#include <gtest/gtest.h>

#include <experimental/random_extras>

#include "statistics/fit.hpp"
#include "statistics/oracle.hpp"

namespace p1068::test {
namespace {

/// With some 9000 counts, right laws fail about one choice of seeds in 100.
constexpr double least_tail_p = 1e-6;

/// A law sees only the range and the words of an engine that is not congruential. So one type
/// stands for all those of a range, which spares compiling each law for each.
template <std::uint64_t Min, std::uint64_t Max> struct any_engine {
  using result_type = detail::word_for<Max>;
  static constexpr result_type min() { return Min; }
  static constexpr result_type max() { return Max; }

  template <class G> static any_engine of(G engine) {
    return {[engine](std::span<result_type> out) mutable { engine.generate_random(out); }};
  }
  result_type operator()() {
    result_type word = 0;
    words({&word, 1});
    return word;
  }
  void generate_random(std::span<result_type> out) { words(out); }

  std::function<void(std::span<result_type>)> words;
};

template <class G> auto erased(G engine) { return any_engine<G::min(), G::max()>::of(engine); }

enum class grain : unsigned char {
  one_word,       ///< of a 32-bit engine, so that a small seed of minstd is a small first value
  several_floats, ///< the laws that Neave's effect would reach
  other
};

struct law_under_test {
  std::string name;
  oracle::cdf cdf;
  grain kind;
  double whole_up_to; ///< 0 for a real law
};

using law_visitor =
    std::function<void(const law_under_test&, const std::function<sampler(unsigned)>&)>;

/// A law on an engine. Hundreds of these compile far faster than as many std::functions.
struct seeded_law {
  virtual ~seeded_law() = default;
  virtual void restart(unsigned seed) = 0;
  virtual void fill(std::span<double> out) = 0;

  void show_to(const law_visitor& visit, const law_under_test& law) {
    visit(law, [this](unsigned seed) -> sampler {
      restart(seed);
      return [this](std::span<double> out) { fill(out); };
    });
  }
};

template <class G, class D> struct law_on : seeded_law {
  law_on(const std::function<G(unsigned)>& maker, const D& law) : make(maker), g(make(1)), d(law) {}

  void restart(unsigned seed) override {
    g = make(seed);
    d.reset();
  }
  void fill(std::span<double> out) override { d.generate_random(out, g); }

  const std::function<G(unsigned)>& make;
  G g;
  D d;
};

double unit(double x) { return std::clamp(x, 0.0, 1.0); }
double rare_success(double x) { return x < 1 ? 0.999 : 1; }
double square(double x) { return std::pow(unit(x / 4), 2); }

/// The distribution function of floor(x * per_unit), from that of x.
oracle::cdf in_steps(double (*cdf)(double), double per_unit) {
  return [=](double x) { return cdf((x + 1) / per_unit); };
}

/// `make(seed)` gives the engine.
template <class G>
void for_each_law(const std::function<G(unsigned)>& make, const law_visitor& visit) {
  const auto add = [&]<class D>(const law_under_test& law, const D& d) {
    law_on<G, D>(make, d).show_to(visit, law);
  };
  const auto reals = [&]<class Real>(Real one, const std::string& type, grain single,
                                     grain several) {
    add({"uniform_real" + type, unit, single, 0}, stdx::uniform_real_distribution<Real>());
    add({"exponential" + type, oracle::exponential(1), single, 0},
        stdx::exponential_distribution<Real>());
    add({"weibull" + type, oracle::weibull(3, 1), single, 0}, stdx::weibull_distribution<Real>(3));
    add({"extreme_value" + type, oracle::extreme_value(0, 1), single, 0},
        stdx::extreme_value_distribution<Real>());
    add({"cauchy" + type, oracle::cauchy(0, 1), single, 0}, stdx::cauchy_distribution<Real>());
    add({"normal" + type, oracle::normal(0, 1), several, 0}, stdx::normal_distribution<Real>());
    add({"lognormal" + type, oracle::lognormal(0, 1), several, 0},
        stdx::lognormal_distribution<Real>());
    add({"student_t" + type, oracle::student_t(3), several, 0},
        stdx::student_t_distribution<Real>(3));
    add({"gamma" + type, oracle::gamma(2.5, 1), several, 0},
        stdx::gamma_distribution<Real>(one * 5 / 2));
    add({"chi_squared" + type, oracle::chi_squared(1), several, 0},
        stdx::chi_squared_distribution<Real>(1));
    add({"fisher_f" + type, oracle::fisher_f(5, 7), several, 0},
        stdx::fisher_f_distribution<Real>(5, 7));
    add({"beta" + type, oracle::beta(2, 3), several, 0}, stdx::beta_distribution<Real>(2, 3));
    add({"truncated_normal" + type, oracle::truncated_normal(0, 1, -1, 9), several, 0},
        stdx::truncated_normal_distribution<Real>(0, 1, -1, 9));
    add({"laplace" + type, oracle::laplace(0, 1), single, 0}, stdx::laplace_distribution<Real>());
    add({"logistic" + type, oracle::logistic(0, 1), single, 0},
        stdx::logistic_distribution<Real>());
    add({"rayleigh" + type, oracle::rayleigh(1), single, 0}, stdx::rayleigh_distribution<Real>());
    add({"pareto" + type, oracle::pareto(1, 1), single, 0}, stdx::pareto_distribution<Real>());
    add({"triangular" + type, oracle::triangular(0, 0.5, 1), single, 0},
        stdx::triangular_distribution<Real>());
    add({"piecewise_constant" + type, unit, grain::other, 0},
        stdx::piecewise_constant_distribution<Real>(4, 0, 1, [](Real) { return 1; }));
    add({"piecewise_linear" + type, square, grain::other, 0},
        stdx::piecewise_linear_distribution<Real>(4, 0, 4, [](Real x) { return x; }));
  };
  reals(1.0F, "<float>", grain::one_word, grain::several_floats);
  reals(1.0, "<double>", grain::other, grain::other);
  add({"uniform_int", in_steps(unit, 1e6), grain::one_word, 1e6},
      stdx::uniform_int_distribution<>(0, 999999));
  add({"bernoulli", rare_success, grain::other, 2}, stdx::bernoulli_distribution(0.001));
  add({"discrete", in_steps(square, 250), grain::other, 1000},
      stdx::discrete_distribution<>(1000, 0, 1, [](double x) { return x; }));
  add({"geometric", oracle::geometric(0.001), grain::other, 1e5},
      stdx::geometric_distribution<>(0.001));
  add({"poisson", oracle::poisson(1000), grain::other, 2000}, stdx::poisson_distribution<>(1000));
  add({"binomial", oracle::binomial(100, 0.3), grain::other, 100},
      stdx::binomial_distribution<>(100, 0.3));
  add({"hypergeometric", oracle::hypergeometric(9000, 7000, 5000), grain::other, 5000},
      stdx::hypergeometric_distribution<>(9000, 7000, 5000));
  add({"negative_binomial", oracle::negative_binomial(3, 0.01), grain::other, 1e4},
      stdx::negative_binomial_distribution<>(3, 0.01));
}

tails tails_of(const law_under_test& law, std::size_t n) {
  const bool whole = law.whole_up_to != 0;
  return {law.cdf, whole, whole ? 0 : -1e37, whole ? law.whole_up_to : 1e37, n};
}

/// Value `index` of the sequences from seeds 1, 2, 3 and so on.
sampler over_seeds(const std::function<sampler(unsigned)>& from_seed, std::size_t index) {
  return [&from_seed, index, seed = 0U](std::span<double> out) mutable {
    for (double& value : out) {
      double first[2];
      from_seed(++seed)(first);
      value = first[index];
    }
  };
}

law_visitor checks(const char* engine, bool congruential) {
  return [=](const law_under_test& law, const std::function<sampler(unsigned)>& from_seed) {
    const bool at_risk = congruential && law.kind == grain::several_floats;
    EXPECT_GT(tails_of(law, at_risk ? 10'000'000 : 300'000).p_value(from_seed(12345)), least_tail_p)
        << law.name << " on " << engine;
    if (congruential && law.kind == grain::one_word)
      return; // these equal the host's
    const tails starts = tails_of(law, 1000);
    for (const std::size_t index : {0U, 1U})
      EXPECT_GT(starts.p_value(over_seeds(from_seed, index)), least_tail_p)
          << law.name << " on " << engine << ", value " << index << " over seeds";
  };
}

template <class G> void check_congruential(const char* name) {
  for_each_law<G>([](unsigned seed) { return G(seed); }, checks(name, true));
}

template <class G> void check_other(const char* name) {
  for_each_law<decltype(erased(G()))>([](unsigned seed) { return erased(G(seed)); },
                                      checks(name, false));
}

TEST(tails, on_congruential_engines) {
  check_congruential<stdx::minstd_rand0>("minstd_rand0");
  check_congruential<stdx::minstd_rand>("minstd_rand");
}

TEST(tails, on_the_other_engines) {
  check_other<stdx::knuth_b>("knuth_b");
  check_other<stdx::mt19937>("mt19937");
  check_other<stdx::mt19937_64>("mt19937_64");
  check_other<stdx::ranlux24_base>("ranlux24_base");
  check_other<stdx::ranlux48_base>("ranlux48_base");
  check_other<stdx::ranlux24>("ranlux24");
  check_other<stdx::ranlux48>("ranlux48");
  check_other<stdx::philox4x32>("philox4x32");
  check_other<stdx::philox4x64>("philox4x64");
  check_other<stdx::pcg32>("pcg32");
  check_other<stdx::pcg64>("pcg64");
  check_other<stdx::pcg64_rxs_m_xs>("pcg64_rxs_m_xs");
  check_other<stdx::xoshiro256pp>("xoshiro256pp");
  check_other<stdx::xoshiro256pp_x8>("xoshiro256pp_x8");
  check_other<stdx::xoshiro128pp_x16>("xoshiro128pp_x16");
}

template <class G> double student_tails(G engine) {
  static const tails ends =
      tails_of({"", oracle::student_t(3), grain::several_floats, 0}, 4'000'000);
  return ends.p_value([&](std::span<double> out) {
    stdx::student_t_distribution<float>(3).generate_random(out, engine);
  });
}

TEST(tails, on_the_hosts_engines_and_on_adaptors) {
  EXPECT_GT(student_tails(std::minstd_rand0()), least_tail_p);
  EXPECT_GT(student_tails(std::linear_congruential_engine<std::uint32_t, 69069, 1, 0>()),
            least_tail_p);
  EXPECT_GT(student_tails(stdx::linear_congruential_engine<std::uint64_t, 65539, 0, 1U << 31>()),
            least_tail_p);
  EXPECT_GT(student_tails(std::discard_block_engine<stdx::minstd_rand0, 9, 8>()), least_tail_p);
  EXPECT_GT(student_tails(stdx::buffered_engine<std::minstd_rand0>()), least_tail_p);
  EXPECT_GT(student_tails(stdx::independent_bits_engine<stdx::minstd_rand0, 32, std::uint32_t>()),
            least_tail_p);
  EXPECT_GT(student_tails(stdx::independent_bits_engine<stdx::minstd_rand0, 16, std::uint32_t>()),
            least_tail_p);
}

// Behind a type that we cannot know, minstd's words are not scrambled.
TEST(tails, show_neaves_effect) {
  EXPECT_LT(student_tails(erased(stdx::minstd_rand0())), least_tail_p);
}

TEST(tails, over_minstds_whole_period) {
  if (std::getenv("P1068_DRAWS") == nullptr)
    GTEST_SKIP() << "this is part of ./run long";
  const law_visitor check = [](const law_under_test& law,
                               const std::function<sampler(unsigned)>& from_seed) {
    if (law.kind != grain::several_floats)
      return;
    // About as many words as a value takes.
    const double words = law.name.starts_with("normal") || law.name.starts_with("lognormal") ? 1
                         : law.name.starts_with("student")                                   ? 2
                         : law.name.starts_with("fisher") || law.name.starts_with("beta")    ? 4.2
                                                                                             : 3.1;
    EXPECT_GT(tails_of(law, static_cast<std::size_t>((0x1p31 - 2) / words)).p_value(from_seed(1)),
              least_tail_p)
        << law.name;
  };
  for_each_law<stdx::minstd_rand0>([](unsigned seed) { return stdx::minstd_rand0(seed); }, check);
  for_each_law<stdx::minstd_rand>([](unsigned seed) { return stdx::minstd_rand(seed); }, check);
}

} // namespace
} // namespace p1068::test
