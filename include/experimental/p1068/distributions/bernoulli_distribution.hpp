// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

struct bernoulli_sampler : law_sampler {
  template <class T>
  static constexpr bool also_fills = holds_flags<T> && (sizeof(T) == 1 || sizeof(T) == 4);

  template <class G> P1068_ALWAYS_INLINE static bool draw(bernoulli_law law, G& g) {
    return detail::draw_canonical<double>(g) < law.p;
  }

  template <class T, class G> static void fill(bernoulli_law law, T* out, std::size_t n, G& g) {
    if (n >= 4 * short_uniform_batch) {
      attempts(law, out, n, g);
      return;
    }
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<T>(draw(law, g));
  }

  template <class T, class G>
  static std::size_t attempts(bernoulli_law law, T* out, std::size_t n, G& g) {
    constexpr auto one = static_cast<std::uint32_t>(bits_of_one<T>());
    const auto many = [kernel = kernels<law_kernels<bernoulli_law>>().many](auto... arguments) {
      return kernel(arguments..., std::uint32_t{one});
    };
    if constexpr (own_engine<G> && requires { access::fill_bernoulli(g, law.p, out, n, one); }) {
      if (n >= 1024 && rounds_to_nearest()) {
        // In blocks, since a block that the kernel declines is made again.
        detail::for_each_block(n, 65536, [&](std::size_t first, std::size_t count) {
          const std::size_t done = access::fill_bernoulli(g, law.p, out + first, count, one);
          detail::run_law(law, many, out + first + done, count - done, g);
        });
        return n;
      }
    }
    return detail::run_law(law, many, out, n, g);
  }
};

struct bernoulli_spec : spec_defaults {
  static constexpr const char* name = "bernoulli_distribution";
  static constexpr numbers<double> defaults{0.5};
  static constexpr bool relates_arguments = false;
  using sampler = bernoulli_sampler;

  template <class Self> struct names {
    [[nodiscard]] double p() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, double p) {
    return judge(must_be_probability(p));
  }
  static bernoulli_law law(double p) { return {p}; }
};

} // namespace detail

/// A biased coin. [rand.dist.bern.bernoulli]
///
///     P(true) = p,   P(false) = 1 - p
///
/// Method: u < p for one `generate_canonical<double, 53>` value u, as in libstdc++ 12. `p()`
/// returns the parameter.
///
/// @code
/// stdx::bernoulli_distribution coin(0.3);
/// bool b = coin(engine);
/// @endcode
class bernoulli_distribution
    : public detail::numeric_distribution<bernoulli_distribution, bool, detail::bernoulli_spec> {
public:
  P1068_ALWAYS_INLINE bernoulli_distribution() : bernoulli_distribution(0.5) {}

  /// @param p The chance of `true`, in [0, 1].
  /// @throws std::invalid_argument if `p` is not as above.
  P1068_ALWAYS_INLINE explicit bernoulli_distribution(double p) : numeric_distribution(p) {}

  explicit bernoulli_distribution(const param_type& parm) : numeric_distribution(parm) {}
};

} // namespace p1068
