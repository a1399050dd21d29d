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

/// sin and cos of k / 128, from k = 19
inline constexpr double sine_nodes[][2][2] = {
    {{0x1.2ee285e4ab88fp-3, -0x1.e4d0f05dee058p-57}, {0x1.fa5ea641c36f2p-1, 0x1.04da6ed17cc7cp-59}},
    {{0x1.3eb312c5d66cbp-3, 0x1.47d666b66cb91p-57}, {0x1.f9c340a7cc428p-1, 0x1.c5b6b063b7462p-55}},
    {{0x1.4e7ea4dc5f27bp-3, 0x1.949db2ac072fcp-58}, {0x1.f91ff40374d01p-1, -0x1.7d03f4d3a9e4cp-57}},
    {{0x1.5e44fcfa126f3p-3, -0x1.6f443063f89b6p-57}, {0x1.f874c2e1eecf6p-1, -0x1.c6514e1332b16p-55}},
    {{0x1.6e05dc05a4d4cp-3, -0x1.32c5c8b81c919p-66}, {0x1.f7c1afeffde24p-1, -0x1.8f55bc47540b1p-56}},
    {{0x1.7dc102fbaf2b5p-3, 0x1.5ab50e23c97c3p-59}, {0x1.f706bdf9ece1cp-1, -0x1.698c80c36dcb4p-55}},
    {{0x1.8d7632efaa944p-3, -0x1.20fa262cbb953p-57}, {0x1.f643efeb82acdp-1, 0x1.6b00ac1fe28acp-56}},
    {{0x1.9d252d0cec312p-3, 0x1.9c43d80b1137dp-58}, {0x1.f57948cff6797p-1, 0x1.e3a0d3e03b1d4p-57}},
    {{0x1.accdb297a0765p-3, -0x1.9883b57d6cdeap-58}, {0x1.f4a6cbd1e3a79p-1, 0x1.13df0edaebb57p-55}},
    {{0x1.bc6f84edc6199p-3, 0x1.9c1a56a7b0cabp-57}, {0x1.f3cc7c3b3d16ep-1, -0x1.21a3ad28a3494p-57}},
    {{0x1.cc0a6588289a3p-3, -0x1.868d09bc87c6bp-57}, {0x1.f2ea5d753ffedp-1, 0x1.cc4215f56d583p-55}},
    {{0x1.db9e15fb5a5dp-3, -0x1.32e20d6cc6fc2p-57}, {0x1.f20073086649fp-1, 0x1.b940416c1984bp-56}},
    {{0x1.eb2a57f8ae5a3p-3, -0x1.0be06af572cebp-57}, {0x1.f10ec09c5873bp-1, 0x1.d9072762c1283p-55}},
    {{0x1.faaeed4f31577p-3, -0x1.15d88508e32b8p-57}, {0x1.f01549f7deea1p-1, 0x1.d3c1e99e5cafdp-55}},
    {{0x1.0515cbf65155cp-2, -0x1.9b8c29dfd8ec7p-56}, {0x1.ef141300d2f26p-1, -0x1.2aa1b08ded372p-55}},
    {{0x1.0cd00cef36436p-2, -0x1.9fb0a0c93e2b4p-56}, {0x1.ee0b1fbc0f11cp-1, -0x1.bfd2380bbc3b1p-59}},
    {{0x1.14861aa94ddebp-2, -0x1.be881b5b615a4p-57}, {0x1.ecfa744d5efa1p-1, -0x1.56d0a4af541dp-58}},
    {{0x1.1c37d64c6b876p-2, 0x1.46076fe0dcff4p-56}, {0x1.ebe214f76efa8p-1, -0x1.02f9f12ba543ep-55}},
    {{0x1.23e52111aaf36p-2, -0x1.4f080334eff18p-56}, {0x1.eac2061bbaf4fp-1, 0x1.2c1d53e94658dp-57}},
    {{0x1.2b8ddc43eb49fp-2, 0x1.1553899f2d807p-57}, {0x1.e99a4c3a7cd83p-1, -0x1.2264b1bc53ce8p-55}},
    {{0x1.3331e94049f87p-2, 0x1.e0cb6b40c302cp-56}, {0x1.e86aebf29a9edp-1, 0x1.9397afdbb58a7p-55}},
    {{0x1.3ad129769d3d8p-2, 0x1.03d550487839ap-63}, {0x1.e733ea0193d4p-1, -0x1.6428b3546ce13p-55}},
    {{0x1.426b7e69ee697p-2, -0x1.f09c75705c59fp-56}, {0x1.e5f54b436e9dp-1, 0x1.7eb0fd02fc8bcp-55}},
    {{0x1.4a00c9b0f3d2p-2, 0x1.823ba6bb08eadp-56}, {0x1.e4af14b2a449cp-1, -0x1.68ca02e8a6833p-55}},
    {{0x1.5190ecf68a77ap-2, 0x1.b357155eef0f3p-56}, {0x1.e3614b680d6a5p-1, -0x1.27793aa015237p-56}},
    {{0x1.591bc9fa2f597p-2, 0x1.7c74bac3fe0cbp-57}, {0x1.e20bf49acd6c1p-1, -0x1.660aec7ef636bp-58}},
    {{0x1.60a1429078775p-2, 0x1.b1fd80ba89133p-58}, {0x1.e0af15a03dbcep-1, 0x1.fe8e702771ae6p-58}},
    {{0x1.682138a38d7f7p-2, -0x1.d889202444aadp-56}, {0x1.df4ab3ebd875ep-1, -0x1.e2d8a7e6736c4p-55}},
    {{0x1.6f9b8e33a0255p-2, 0x1.42bc14ee9da0dp-56}, {0x1.ddded50f228d6p-1, -0x1.e80c8d42ba2bfp-57}},
    {{0x1.7710255764214p-2, -0x1.6ead7314bb6cep-57}, {0x1.dc6b7eb995912p-1, 0x1.4b364776dcd35p-58}},
    {{0x1.7e7ee03c86d4ep-2, -0x1.b63bcdabf5af2p-56}, {0x1.daf0b6b888e83p-1, 0x1.a249e2b5e5ceap-55}},
    {{0x1.85e7a12826949p-2, 0x1.8a40e9b5facep-56}, {0x1.d96e82f71a9dcp-1, 0x1.ff61bd5d2039dp-55}},
    {{0x1.8d4a4a774992fp-2, 0x1.44a02ea766326p-56}, {0x1.d7e4e97e17b4ap-1, -0x1.3b770352bed94p-57}},
    {{0x1.94a6be9f546c5p-2, -0x1.69ce13e683f58p-56}, {0x1.d653f073e404p-1, -0x1.76236434bec37p-55}},
    {{0x1.9bfce02e8051p-2, 0x1.09e39a320b0a4p-56}, {0x1.d4bb9e1c619ep-1, 0x1.f34bb77858f61p-55}},
    {{0x1.a34c91cc50ccap-2, -0x1.a310e3b50cecdp-58}, {0x1.d31bf8d8d7c06p-1, 0x1.e60dd3089cbddp-56}},
    {{0x1.aa95b63a09277p-2, -0x1.6293eb13c0381p-57}, {0x1.d1750727d94fp-1, 0x1.0d52b1ec1a48ep-55}},
    {{0x1.b1d8305321617p-2, -0x1.ae242cb99f519p-56}, {0x1.cfc6cfa52ad9fp-1, 0x1.8b5b5508f2a0dp-55}},
    {{0x1.b913e30dbac43p-2, -0x1.e38ad2f6c3ff1p-56}, {0x1.ce115909a82e5p-1, 0x1.1f139bb31109ap-55}},
    {{0x1.c048b17b140a3p-2, 0x1.19fe6757e9fa7p-57}, {0x1.cc54aa2b2972ep-1, 0x1.4ee162ba83a98p-57}},
    {{0x1.c7767ec7fd19ep-2, -0x1.eb14d1a3d5826p-58}, {0x1.ca90c9fc67d0bp-1, -0x1.46a81485e3462p-57}},
    {{0x1.ce9d2e3d4a51fp-2, -0x1.2fc8a12dae298p-57}, {0x1.c8c5bf8ce1a84p-1, 0x1.ab3d1a1590123p-56}},
    {{0x1.d5bca34047661p-2, 0x1.28a44a75fc29cp-56}, {0x1.c6f39208be53bp-1, -0x1.741dbfbaadb42p-55}},
    {{0x1.dcd4c15329c9ap-2, 0x1.0d4c6e171fd9ap-56}, {0x1.c51a48b8b175ep-1, -0x1.1bbb43b9aa88p-57}},
    {{0x1.e3e56c1582a69p-2, -0x1.0a4821099f88fp-58}, {0x1.c339eb01ddd81p-1, -0x1.caaf5ee82c5cp-55}},
    {{0x1.eaee8744b05fp-2, -0x1.789b43c9b027dp-58}, {0x1.c1528065b7d5p-1, -0x1.892111312e828p-55}},
    {{0x1.f1eff6bc4f97bp-2, 0x1.17212f8a7525cp-56}, {0x1.bf641081e7536p-1, 0x1.b7bd71628a9a1p-55}},
    {{0x1.f8e99e76abc97p-2, 0x1.9d950af2d00a3p-58}, {0x1.bd6ea310294f5p-1, 0x1.31bbcc88c109dp-56}},
    {{0x1.ffdb628d2f57ap-2, 0x1.f4a992e905b6ap-57}, {0x1.bb723fe630f32p-1, 0x1.72bd2452d0a39p-56}},
    {{0x1.0362939c69955p-1, -0x1.2d8cd78397b01p-55}, {0x1.b96eeef58840ep-1, 0x1.45a3cc78fadep-58}},
    {{0x1.06d3686946e5bp-1, 0x1.3f5ae4538ff1bp-55}, {0x1.b764b84b704c2p-1, -0x1.f5848c21b389bp-55}},
    {{0x1.0a4021e9e1001p-1, -0x1.6f643a13914f6p-55}, {0x1.b553a410c104ep-1, 0x1.8ff7947027a15p-58}},
    {{0x1.0da8b26b5672ep-1, -0x1.a58def0bee909p-55}, {0x1.b33bba89c8948p-1, 0x1.ea6a51d1f6ca9p-55}},
    {{0x1.110d0c4b69c3bp-1, 0x1.d918998809981p-55}, {0x1.b11d04162a4c6p-1, 0x1.1dd561efbc0c2p-56}},
    {{0x1.146d21f8b7f82p-1, 0x1.bf9535e2739a8p-56}, {0x1.aef78930bd275p-1, -0x1.f836279746f94p-56}},
    {{0x1.17c8e5f2eedbp-1, 0x1.35e57102e2488p-57}, {0x1.accb526f69de5p-1, 0x1.8fb6a8dd6b6ccp-55}},
    {{0x1.1b204acb02fddp-1, -0x1.f190c70cbb5fep-58}, {0x1.aa98688308913p-1, -0x1.b83d607cd5072p-63}},
    {{0x1.1e7343236574cp-1, 0x1.22a3fa4f41d5ap-56}, {0x1.a85ed4373e02dp-1, 0x1.9be06385ec792p-57}},
    {{0x1.21c1c1b0394cfp-1, 0x1.e5b324b23aa31p-58}, {0x1.a61e9e72586afp-1, 0x1.58330e2fd453fp-55}},
    {{0x1.250bb93788bbbp-1, 0x1.ea3d02457bccep-56}, {0x1.a3d7d0352bdcfp-1, -0x1.68dbaeca19669p-55}},
    {{0x1.28511c917a067p-1, -0x1.01df1d9a16b7p-55}, {0x1.a18a729aee445p-1, 0x1.95e25736c0357p-60}},
    {{0x1.2b91dea88421ep-1, -0x1.fa371db216abp-55}, {0x1.9f368ed912f85p-1, -0x1.1d200c5791606p-55}},
    {{0x1.2ecdf279a3082p-1, 0x1.d3557e0e7e37ep-55}, {0x1.9cdc2e3f25e5cp-1, 0x1.3f99112993f62p-55}},
    {{0x1.32054b148bc4fp-1, 0x1.f6b42095a135bp-55}, {0x1.9a7b5a36a6514p-1, 0x1.722cfcc9fa7a9p-55}},
    {{0x1.3537db9be0367p-1, 0x1.b327e7af040fp-57}, {0x1.98141c42e131p-1, 0x1.d1ff80488f08dp-55}},
    {{0x1.386597456282bp-1, -0x1.10fada93b07a8p-56}, {0x1.95a67e00cb1fdp-1, -0x1.0befda21f862dp-55}},
    {{0x1.3b8e715a2840ap-1, -0x1.97653a7d2f07ap-56}, {0x1.93328926d9e92p-1, -0x1.bb77003600cdap-55}},
    {{0x1.3eb25d36cd53ap-1, -0x1.be570e1570fcp-58}, {0x1.90b84784ddaf7p-1, -0x1.0feb10ab93b87p-56}},
    {{0x1.41d14e4ba679p-1, 0x1.4608fd287ecf5p-55}, {0x1.8e37c303d9ad1p-1, -0x1.463a4b53d4bf8p-57}},
    {{0x1.44eb381cf386bp-1, -0x1.3ed6c1e6a5505p-55}, {0x1.8bb105a5dc9p-1, 0x1.863e03e9474c1p-55}},
    {{0x1.48000e431159fp-1, -0x1.b194a7463ed1p-55}, {0x1.89241985d871fp-1, 0x1.c48d9c413ed84p-55}},
    {{0x1.4b0fc46aab761p-1, 0x1.0da05738cc59cp-61}, {0x1.869108d77a6c6p-1, 0x1.338ffe2bfe9ddp-56}},
    {{0x1.4e1a4e54ed51bp-1, -0x1.a492f89b7c76ap-55}, {0x1.83f7dde701cap-1, -0x1.152cf609bc6e8p-59}},
    {{0x1.511f9fd7b351cp-1, -0x1.5c0e861c48831p-55}, {0x1.8158a31916d5dp-1, -0x1.de8b90b8228dep-57}},
    {{0x1.541facddbb724p-1, 0x1.232c28520d391p-56}, {0x1.7eb362eaa1488p-1, 0x1.a1d65a4a5959fp-58}},
    {{0x1.571a6966d59b3p-1, 0x1.c843b4d0fb197p-58}, {0x1.7c0827f09e54fp-1, -0x1.c73d6d72aee68p-57}},
    {{0x1.5a0fc98813a12p-1, -0x1.d82e2b7d4227bp-55}, {0x1.7956fcd7f6543p-1, -0x1.ab276e9d45ae4p-55}},
    {{0x1.5cffc16bf8f0dp-1, 0x1.96cb370eb578ap-55}, {0x1.769fec655211fp-1, -0x1.827d5cf8c68c5p-57}},
    {{0x1.5fea4552a9e57p-1, 0x1.0b6cef7ee20b7p-55}, {0x1.73e30174efba1p-1, -0x1.5d3ae3d94ad5fp-57}},
    {{0x1.62cf49921ac79p-1, -0x1.edd9855b6241ap-55}, {0x1.712046fa77678p-1, 0x1.425b0a5029c81p-55}},
    {{0x1.65aec2963e755p-1, 0x1.126f96b71053cp-55}, {0x1.6e57c800cf55ep-1, 0x1.60286dedbd0a6p-55}},
    {{0x1.6888a4e134b2fp-1, -0x1.6b7d37644d5e6p-55}, {0x1.6b898fa9efb5dp-1, 0x1.15ac786ccf4b2p-56}},
    {{0x1.6b5ce50b7821ap-1, -0x1.5d5158f702e0fp-57}, {0x1.68b5a92eb6253p-1, -0x1.9a91ad985f89cp-55}},
};

} // namespace p1068::detail
// NOLINTEND(modernize-use-std-numbers)
