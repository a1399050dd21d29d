// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Written by tools/generate_coefficients.py. Polynomials have their lowest power first.

// clang-format off
// NOLINTBEGIN(modernize-use-std-numbers)
namespace p1068::detail {

template <class Real> struct coefficients;

template <> struct coefficients<float> {
  static constexpr float ln2 = 0x1.62e43p-1F;
  static constexpr float ln2_rest = -0x1.05c61p-29F;
  static constexpr float pi = 0x1.921fb6p+1F;
  static constexpr float pi_rest = -0x1.777a5cp-24F;
  /// (log(1 + x) - x) / x^2
  static constexpr float log[] = {
      -0x1.fffffep-2F,
      0x1.55554ep-2F,
      -0x1.00022cp-2F,
      0x1.99a3b6p-3F,
      -0x1.548196p-3F,
      0x1.229882p-3F,
      -0x1.0c8b34p-3F,
      0x1.069f1ap-3F,
      -0x1.4136acp-4F,
  };
  /// (exp(x) - 1 - x) / x^2
  static constexpr float exp[] = {
      0x1p-1F,
      0x1.555556p-3F,
      0x1.555502p-5F,
      0x1.110fc8p-7F,
      0x1.6d2e08p-10F,
      0x1.a2cb56p-13F,
  };
  /// (sin(pi x) / x - pi) / x^2, in x^2
  static constexpr float sine[] = {
      -0x1.4abbcep+2F,
      0x1.466b9cp+1F,
      -0x1.32c8cep-1F,
      0x1.4eaa8p-4F,
      -0x1.a42942p-8F,
  };
  /// sin(pi x / 8) / x, in x^2
  static constexpr float arc_sine[] = {
      0x1.921fb6p-2F,
      -0x1.4abd36p-7F,
      0x1.485b48p-14F,
  };
  /// (cos(pi x / 8) - 1) / x^2, in x^2
  static constexpr float arc_cosine[] = {
      -0x1.3bd3c2p-4F,
      0x1.036cap-10F,
  };
  /// tan(x) (pi^2 / 4 - x^2) / x is this, in x^2,
  static constexpr float tan_above[] = {
      0x1.3bd3ccp+1F,
      -0x1.33ca82p-2F,
      0x1.50299cp-8F,
  };
  /// over this
  static constexpr float tan_below[] = {
      0x1p+0F,
      -0x1.9884acp-5F,
      0x1.08ad1cp-12F,
  };
  /// cos(pi k / 8)
  static constexpr float cosines[] = {
      0x1p+0F,
      0x1.d906bcp-1F,
      0x1.6a09e6p-1F,
      0x1.87de2ap-2F,
      0x0p+0F,
      -0x1.87de2ap-2F,
      -0x1.6a09e6p-1F,
      -0x1.d906bcp-1F,
      -0x1p+0F,
      -0x1.d906bcp-1F,
      -0x1.6a09e6p-1F,
      -0x1.87de2ap-2F,
      0x0p+0F,
      0x1.87de2ap-2F,
      0x1.6a09e6p-1F,
      0x1.d906bcp-1F,
  };
  /// sin(pi k / 8)
  static constexpr float sines[] = {
      0x0p+0F,
      0x1.87de2ap-2F,
      0x1.6a09e6p-1F,
      0x1.d906bcp-1F,
      0x1p+0F,
      0x1.d906bcp-1F,
      0x1.6a09e6p-1F,
      0x1.87de2ap-2F,
      0x0p+0F,
      -0x1.87de2ap-2F,
      -0x1.6a09e6p-1F,
      -0x1.d906bcp-1F,
      -0x1p+0F,
      -0x1.d906bcp-1F,
      -0x1.6a09e6p-1F,
      -0x1.87de2ap-2F,
  };
};

template <> struct coefficients<double> {
  static constexpr double ln2 = 0x1.62e42fefa39efp-1;
  static constexpr double ln2_rest = 0x1.abc9e3b39803fp-56;
  static constexpr double pi = 0x1.921fb54442d18p+1;
  static constexpr double pi_rest = 0x1.1a62633145c07p-53;
  /// (log(1 + x) - x) / x^2
  static constexpr double log[] = {
      -0x1.ffffffffffff3p-2,
      0x1.5555555555521p-2,
      -0x1.0000000066eddp-2,
      0x1.9999999af6f1bp-3,
      -0x1.555545496df68p-3,
      0x1.2492357bfe57bp-3,
      -0x1.006691561675ap-3,
      0x1.c7ee1e4778917p-4,
  };
  /// (exp(x) - 1 - x) / x^2
  static constexpr double exp[] = {
      0x1p-1,
      0x1.5555555555557p-3,
      0x1.5555555555556p-5,
      0x1.111111111005p-7,
      0x1.6c16c16c15ff9p-10,
      0x1.a01a01ac1e915p-13,
      0x1.a01a01a81968ep-16,
      0x1.71de01aacd321p-19,
      0x1.27e4d81523f67p-22,
      0x1.af4ecf3207b21p-26,
      0x1.1f78e7c32e01p-29,
  };
  /// (sin(pi x) / x - pi) / x^2, in x^2
  static constexpr double sine[] = {
      -0x1.4abbce625be53p+2,
      0x1.466bc6775ab26p+1,
      -0x1.32d2cce62e402p-1,
      0x1.50783488f74f7p-4,
      -0x1.e3075022a5f1cp-8,
      0x1.e8f417c84d79fp-12,
      -0x1.6f97b694bb022p-16,
      0x1.a1144e36a4ca5p-21,
  };
  /// sin(pi x / 8) / x, in x^2
  static constexpr double arc_sine[] = {
      0x1.921fb54442d18p-2,
      -0x1.4abbce625bbf2p-7,
      0x1.466bc675e1102p-14,
      -0x1.32d2c0b5e7ecbp-22,
      0x1.501ec2e88733bp-31,
  };
  /// (cos(pi x / 8) - 1) / x^2, in x^2
  static constexpr double arc_cosine[] = {
      -0x1.3bd3cc9be45dep-4,
      0x1.03c1f081b55ecp-10,
      -0x1.55d3c7df3a1d2p-18,
      0x1.e1f4d1448d86dp-27,
      -0x1.a5e445f36bda2p-36,
  };
  /// tan(x) (pi^2 / 4 - x^2) / x is this, in x^2,
  static constexpr double tan_above[] = {
      0x1.3bd3cc9be45dep+1,
      -0x1.5b2bfc1453f73p-2,
      0x1.3ea19a9941aedp-7,
      -0x1.2db838c83a585p-14,
      0x1.3faec349ed1cap-24,
  };
  /// over this
  static constexpr double tan_below[] = {
      0x1p+0,
      -0x1.0c19ce942c2b8p-4,
      0x1.044db95a73b54p-10,
      -0x1.baf702b0ce877p-19,
  };
  /// cos(pi k / 8)
  static constexpr double cosines[] = {
      0x1p+0,
      0x1.d906bcf328d46p-1,
      0x1.6a09e667f3bcdp-1,
      0x1.87de2a6aea963p-2,
      0x0p+0,
      -0x1.87de2a6aea963p-2,
      -0x1.6a09e667f3bcdp-1,
      -0x1.d906bcf328d46p-1,
      -0x1p+0,
      -0x1.d906bcf328d46p-1,
      -0x1.6a09e667f3bcdp-1,
      -0x1.87de2a6aea963p-2,
      0x0p+0,
      0x1.87de2a6aea963p-2,
      0x1.6a09e667f3bcdp-1,
      0x1.d906bcf328d46p-1,
  };
  /// sin(pi k / 8)
  static constexpr double sines[] = {
      0x0p+0,
      0x1.87de2a6aea963p-2,
      0x1.6a09e667f3bcdp-1,
      0x1.d906bcf328d46p-1,
      0x1p+0,
      0x1.d906bcf328d46p-1,
      0x1.6a09e667f3bcdp-1,
      0x1.87de2a6aea963p-2,
      0x0p+0,
      -0x1.87de2a6aea963p-2,
      -0x1.6a09e667f3bcdp-1,
      -0x1.d906bcf328d46p-1,
      -0x1p+0,
      -0x1.d906bcf328d46p-1,
      -0x1.6a09e667f3bcdp-1,
      -0x1.87de2a6aea963p-2,
  };
};

inline constexpr unsigned long long log_table_start = 0x3fe6800000000000;

/// 1 / c, for c in each interval
inline constexpr double log_reciprocals[] = {
    0x1.642c8590b2356p+0,
    0x1.5555555555361p+0,
    0x1.47ae147ae147ap+0,
    0x1.3b13b13b13b13p+0,
    0x1.2f684bda12f68p+0,
    0x1.2492492492492p+0,
    0x1.1a7b9611a79a3p+0,
    0x1.1111111111111p+0,
    0x1.0842108420e9p+0,
    0x1p+0,
    0x1.e1e1e1e1e1e1ep-1,
    0x1.c71c71c71c334p-1,
    0x1.af286bca1ab4p-1,
    0x1.99999999995b2p-1,
    0x1.8618618618618p-1,
    0x1.745d1745d135ep-1,
};

/// log(c)
inline constexpr double log_centres[] = {
    -0x1.522ae0738a96fp-2,
    -0x1.269621134d5b5p-2,
    -0x1.f991c6cb3b374p-3,
    -0x1.a93ed3c8ad9dfp-3,
    -0x1.5bf406b543dbp-3,
    -0x1.1178e8227e47ap-3,
    -0x1.9335e5d592d44p-4,
    -0x1.08598b59e3a06p-4,
    -0x1.0415d89e707b4p-5,
    0x0p+0,
    0x1.f0a30c01162a8p-5,
    0x1.e27076e2b1612p-4,
    0x1.5ff3070a7a664p-3,
    0x1.c8ff7c79aada8p-3,
    0x1.1675cababa60fp-2,
    0x1.4618bc21c698p-2,
};

/// 2^(k / 16)
inline constexpr double exp_powers[] = {
    0x1p+0,
    0x1.0b5586cf9890fp+0,
    0x1.172b83c7d517bp+0,
    0x1.2387a6e756238p+0,
    0x1.306fe0a31b715p+0,
    0x1.3dea64c123422p+0,
    0x1.4bfdad5362a27p+0,
    0x1.5ab07dd485429p+0,
    0x1.6a09e667f3bcdp+0,
    0x1.7a11473eb0187p+0,
    0x1.8ace5422aa0dbp+0,
    0x1.9c49182a3f09p+0,
    0x1.ae89f995ad3adp+0,
    0x1.c199bdd85529cp+0,
    0x1.d5818dcfba487p+0,
    0x1.ea4afa2a490dap+0,
};

/// (exp(x) - 1 - x) / x^2, between those
inline constexpr double exp_between[] = {
    0x1.0000000000001p-1,
    0x1.55555554dd388p-3,
    0x1.55555554dff59p-5,
    0x1.11120b03d0518p-7,
    0x1.6c17f51414eefp-10,
};

/// log2(x), on [1, 2]
inline constexpr float rough_log2_terms[] = {
    -0x1.65a6d4p+1F,
    0x1.4476e4p+2F,
    -0x1.c2968cp+1F,
    0x1.9c34ap+0F,
    -0x1.a34d9cp-2F,
    0x1.67dd0cp-5F,
};

/// log(n!) less Stirling's formula, from n = 1
inline constexpr double stirling_errors[] = {
    0x0p+0,
    0x1.4c071bcda0a5bp-4,
    0x1.52a9b923ea649p-5,
    0x1.c579a268d80b3p-6,
    0x1.54a2662fd78a9p-6,
    0x1.10b4e513fcbedp-6,
    0x1.c6b167bebdf36p-7,
    0x1.85d4d612e4a86p-7,
    0x1.552805e7b3076p-7,
    0x1.2f4871b12ab64p-7,
    0x1.10f9d4c0743a7p-7,
    0x1.f0593088014f8p-8,
    0x1.c7018733aa9c6p-8,
    0x1.a40514700f36cp-8,
    0x1.86076c002d4a7p-8,
    0x1.6c08f6f194a1p-8,
};

} // namespace p1068::detail
// NOLINTEND(modernize-use-std-numbers)
