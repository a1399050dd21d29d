# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Prints src/quasi/quantile_tables.hpp. Needs mpmath.

The tables decide the values of `quantile`, so a release must not change them.
"""

from functools import cache
from statistics import NormalDist

from mpmath import mp

from generate_coefficients import Function, Number, chebyshev_nodes, literal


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
        "} // namespace p1068::detail\n// NOLINTEND(modernize-use-std-numbers)",
    ]
    print("\n\n".join(sections))


if __name__ == "__main__":
    main()
