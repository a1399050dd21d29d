// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>

#include <mpfr.h>

namespace p1068::test {

/// A 192-bit MPFR number.
class exact {
public:
  explicit exact(long double x = 0) {
    mpfr_init2(number_, 192);
    mpfr_set_ld(number_, x, MPFR_RNDN);
  }
  exact(const exact& other) : exact() { mpfr_set(number_, other.number_, MPFR_RNDN); }
  exact& operator=(exact other) {
    mpfr_swap(number_, other.number_);
    return *this;
  }
  ~exact() { mpfr_clear(number_); }

  [[nodiscard]] double value() const { return mpfr_get_d(number_, MPFR_RNDN); }

  template <auto Function, class... Args> static exact of(const Args&... args) {
    exact result;
    Function(result.number_, args.number_..., MPFR_RNDN);
    return result;
  }

  friend exact operator+(const exact& x, const exact& y) { return of<mpfr_add>(x, y); }
  friend exact operator-(const exact& x, const exact& y) { return of<mpfr_sub>(x, y); }
  friend exact operator*(const exact& x, const exact& y) { return of<mpfr_mul>(x, y); }
  friend exact operator/(const exact& x, const exact& y) { return of<mpfr_div>(x, y); }

private:
  mpfr_t number_;
};

template <auto Function> exact apply(const exact& x) { return exact::of<Function>(x); }

} // namespace p1068::test
