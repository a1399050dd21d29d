# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Prints src/quasi/quantile_tables.hpp. Needs mpmath.

The tables decide the values of `quantile`, so a release must not change them.
"""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from math import factorial
from statistics import NormalDist

from mpmath import mp

from generate_coefficients import Function, Number, chebyshev_nodes, literal

# The Cornish-Fisher expansion goes to this power of 1 / deviation. Of each power of z, it keeps
# only the first few terms.
ORDER = 16
TERMS = 4

# A polynomial in 1 / deviation, z and the skew, by their exponents.
Series = dict[tuple[int, int, int], Fraction]


@cache
def interpolation(count: int) -> Number:
    nodes = chebyshev_nodes(mp.mpf(-1), mp.mpf(1), count)
    return mp.matrix([[x**k for k in range(count)] for x in nodes]) ** -1


def interpolate(function: Function, centre: Number, reach: Number, count: int) -> list[Number]:
    """In powers of the distance from the centre, lowest first."""
    values = [function(x) for x in chebyshev_nodes(centre - reach, centre + reach, count)]
    return [c / reach**k for k, c in enumerate(interpolation(count) * mp.matrix(values))]


def pieces(function: Function, exponents: range, each: int, count: int) -> list[list[Number]]:
    """A polynomial for each of several equal pieces of each binade."""
    return [
        interpolate(function, mp.ldexp(2 * (each + i) + 1, e) / (2 * each), reach, count)
        for e in exponents
        for reach in [mp.ldexp(1, e) / (2 * each)]
        for i in range(each)
    ]


def mills_ratio(x: Number) -> Number:
    return mp.ncdf(-x) / mp.npdf(x)


def tail_quantile(y: Number) -> Number:
    """The x that a standard normal exceeds with probability exp(-y), by Newton's method."""
    x = mp.mpf(-NormalDist().inv_cdf(float(mp.exp(-y)))) if y < 700 else mp.sqrt(2 * y)
    step = 1
    while abs(step) > 1e-14:
        tail = mp.ncdf(-x)
        step = (mp.log(tail) + y) * tail / mp.npdf(x)
        x += step
    return x


def central_factor(t: Number) -> Number:
    return tail_quantile(-mp.log(t)) / (0.5 - t)


def scaled_mills_ratio(u: Number) -> Number:
    x = 4 * (1 + u) / (1 - u)
    return (1 + x) * mills_ratio(x)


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


def numbers(values: list[Number], indent: str) -> str:
    text = [literal(value, "double") for value in values]
    return f",\n{indent}".join(", ".join(text[i : i + 4]) for i in range(0, len(text), 4))


def table(declaration: str, comment: str, rows: list[list[Number]]) -> str:
    lines = [f" {{{numbers(row if any(row) else [0], '  ')}}}," for row in rows]
    return "\n".join(
        [comment, f"alignas(64) inline constexpr double {declaration} = {{", *lines, "};"]
    )


def main() -> None:
    mp.prec = 128
    # The last row serves t = 1/2 alone.
    central = [*pieces(central_factor, range(-11, -1), 32, 8), [mp.sqrt(2 * mp.pi)]]
    mills = interpolate(scaled_mills_ratio, mp.mpf(0), mp.mpf(1), 26)
    sections = [
        "// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception\n#pragma once",
        "// Written by tools/generate_quantile_tables.py. Polynomials have their lowest power"
        " first.\n// Q(x) is the chance that a standard normal exceeds x.",
        "// clang-format off\n// NOLINTBEGIN(modernize-use-std-numbers)\nnamespace p1068::detail {",
        table(
            "normal_centre_pieces[][8]",
            "/// x / (1/2 - t) where Q(x) = t, about the middle of each 32nd of a binade"
            " from 2^-11",
            central,
        ),
        table(
            "normal_tail_pieces[][12]",
            "/// x where Q(x) = exp(-y), about the middle of each quarter of a binade from 4",
            pieces(tail_quantile, range(2, 10), 4, 12),
        ),
        "/// (1 + x) Q(x) over the density, in (x - 4) / (x + 4)\n"
        f"inline constexpr double mills_ratio_terms[] = {{\n  {numbers(mills, '  ')}}};",
        table(
            f"count_quantile_terms[][{ORDER // 2 + 1}]",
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
