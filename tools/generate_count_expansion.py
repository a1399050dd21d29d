# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Prints src/distributions/counts/expansion_terms.hpp. Needs mpmath.

The table decides quantiles and the numbers that a seed gives, so a release must not change it.
"""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from math import factorial

from mpmath import mp

from generate_coefficients import Number
from generate_quantile_tables import table

# The Cornish-Fisher expansion goes to this power of 1 / deviation. Of each power of z, it keeps
# only the first few terms.
ORDER = 16
TERMS = 5

# A polynomial in 1 / deviation, z and the skew, by their exponents.
Series = dict[tuple[int, int, int], Fraction]


def total(parts: Iterable[tuple[tuple[int, int, int], Fraction]]) -> Series:
    result: Series = defaultdict(Fraction)
    for exponents, c in parts:
        result[exponents] += c
    return {exponents: c for exponents, c in result.items() if c}


def product(a: Series, b: Series) -> Series:
    return total(
        ((e + f, z + y, s + t), c * d)
        for (e, z, s), c in a.items()
        for (f, y, t), d in b.items()
        if e + f <= ORDER
    )


def raise_hermite(a: Series, times: int) -> Series:
    """times * z * a - da/dz. With times = 1, it takes a Hermite polynomial to the next."""
    return total(
        part
        for (e, z, s), c in a.items()
        for part in (((e, z + 1, s), times * c), ((e, z - 1, s), -z * c))
    )


def cumulant_terms() -> Series:
    """What the standardised cumulant function, in z, has beyond the normal's.

    The binomial's cumulants are its variance times polynomials in the skew q - p, and Poisson's
    have a skew of 1. Sheppard's corrections give those of the smooth law whose distribution
    function at k + 1/2 is the count's at k.
    """
    terms = []
    ratio: Series = {(0, 0, 0): Fraction(1)}
    for r in range(2, ORDER + 3):
        if r > 2:
            ratio = total(
                part
                for (_, _, s), c in ratio.items()
                for part in (((0, 0, s + 1), c + c * s / 2), ((0, 0, s - 1), -c * s / 2))
            )
            terms += [((r - 2, r, s), c / factorial(r)) for (_, _, s), c in ratio.items()]
        if r <= ORDER:
            terms.append(((r, r, 0), -Fraction(*mp.bernfrac(r)) / r / factorial(r)))
    return total(terms)


def cornish_fisher() -> Series:
    """The standardised quantile: Edgeworth's series, inverted as by Hill and Davis (1968)."""
    one: Series = {(0, 0, 0): Fraction(1)}
    cumulants, power, edgeworth = cumulant_terms(), one, []
    for r in range(1, ORDER + 1):
        power = product(power, cumulants)
        edgeworth += [(exponents, c / factorial(r)) for exponents, c in power.items()]
    hermite = [one]
    while len(hermite) < 3 * ORDER:
        hermite.append(raise_hermite(hermite[-1], 1))
    shortfall = total(
        ((e, y, s), c * d) for (e, z, s), c in edgeworth for (_, y, _), d in hermite[z - 1].items()
    )
    power, terms = one, [((0, 1, 0), Fraction(1))]
    for r in range(1, ORDER + 1):
        term = power = product(power, shortfall)
        for times in range(r - 1, 0, -1):
            term = raise_hermite(term, times)
        terms += [(exponents, -c * (-1) ** r / factorial(r)) for exponents, c in term.items()]
    return total(terms)


def count_rows() -> list[list[Number]]:
    series = cornish_fisher()
    return [
        [
            mp.mpf(c.numerator) / c.denominator
            for skew in range((order % 2), order + 1, 2)
            for c in [series.get((order, power, skew), Fraction(0))]
        ]
        or [0]
        for power in range(ORDER + 2)
        for term in range(TERMS)
        for order in [power - 1 + 2 * term]
    ]


def main() -> None:
    mp.prec = 128
    sections = [
        "// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception\n#pragma once",
        "// Written by tools/generate_count_expansion.py.",
        "// clang-format off\n// NOLINTBEGIN(modernize-use-std-numbers)\nnamespace p1068::detail {",
        f"inline constexpr unsigned expansion_terms_of_a_power = {TERMS};",
        table(
            f"expansion_terms[][{ORDER // 2 + 1}]",
            f"/// Row {TERMS} m + j is what multiplies (z / deviation)^m variance^(1 - j) in a"
            " count's quantile,\n/// in the square of the skew q - p. For an even m, the skew"
            " multiplies it too.",
            count_rows(),
        ),
        "} // namespace p1068::detail\n// NOLINTEND(modernize-use-std-numbers)",
    ]
    print("\n\n".join(sections))


if __name__ == "__main__":
    main()
