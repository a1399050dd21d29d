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
  /// tan(pi x) (1/4 - x^2) / x, in x^2
  static constexpr float tan[] = {
      0x1.921fb4p-1F,
      -0x1.1d8edap-1F,
      -0x1.145b3ap-3F,
      -0x1.a07b78p-5F,
      -0x1.ed3faep-6F,
  };
};

template <> struct coefficients<double> {
  static constexpr double ln2 = 0x1.62e42fefa39efp-1;
  static constexpr double ln2_rest = 0x1.abc9e3b39803fp-56;
  static constexpr double pi = 0x1.921fb54442d18p+1;
  static constexpr double pi_rest = 0x1.1a62633145c07p-53;
  /// (log(1 + x) - x) / x^2
  static constexpr double log[] = {
      -0x1p-1,
      0x1.5555555555521p-2,
      -0x1.fffffffffff3cp-3,
      0x1.9999999af6f1bp-3,
      -0x1.555555572ba62p-3,
      0x1.2492357bfe57bp-3,
      -0x1.ffffd3eb41518p-4,
      0x1.c7ee1e4778917p-4,
      -0x1.9a6a7a9566f4ep-4,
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
  /// tan(pi x) (1/4 - x^2) / x, in x^2
  static constexpr double tan[] = {
      0x1.921fb54442d18p-1,
      -0x1.1d8f9b879ba6p-1,
      -0x1.1401fac067711p-3,
      -0x1.af330b189e3a4p-5,
      -0x1.70da21ae02d32p-6,
      -0x1.43bd748a9f5dap-7,
      -0x1.1e96eb8dc5b33p-8,
      -0x1.fa80ecaee9514p-10,
      -0x1.d6f94c921303p-11,
      -0x1.2646c3d80cf5fp-12,
      -0x1.52e5b84fac70bp-12,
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
