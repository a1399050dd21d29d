# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Prints src/math/coefficients.hpp. Needs mpmath.

The coefficients decide the numbers that a seed gives, so a release must not change them.
"""

from collections.abc import Callable, Iterable
from typing import Any

from mpmath import mp

mp.prec = 200
Number = Any  # mpmath has no type annotations
Function = Callable[[Number], Number]
DIGITS = {"float": 24, "double": 53}

# log(double) cuts the bit patterns from this one up into 16 intervals, with 1 in mid-interval.
LOG_START = 0x3FE6800000000000


def rounded(value: Number, real: str) -> Number:
    with mp.workprec(DIGITS[real]):
        return +value


def literal(value: Number, real: str) -> str:
    mantissa, exponent = float(rounded(value, real)).hex().split("p")
    return f"{mantissa.rstrip('0').rstrip('.')}p{exponent}{'F' if real == 'float' else ''}"


def chebyshev_nodes(low: Number, high: Number, count: int) -> list[Number]:
    return [
        (low + high) / 2 + (high - low) / 2 * mp.cos(mp.pi * (i + 0.5) / count)
        for i in range(count)
    ]


def fit(function: Function, low: Number, high: Number, count: int, real: str) -> list[Number]:
    """Interpolates at Chebyshev nodes, lowest power first.

    Each coefficient is rounded in turn, and the higher ones are fitted again to absorb its error.
    """
    fixed: list[Number] = []
    nodes = chebyshev_nodes(low, high, 4 * count)
    for first in range(count):
        powers = mp.matrix([[x**k for k in range(first, count)] for x in nodes])
        rest = mp.matrix([function(x) - sum(c * x**k for k, c in enumerate(fixed)) for x in nodes])
        fixed.append(rounded(mp.lu_solve(powers.T * powers, powers.T * rest)[0], real))
    return fixed


def from_bits(bits: int) -> Number:
    return mp.ldexp(2**52 + bits % 2**52, (bits >> 52) - 1075)


def log_reciprocals() -> list[Number]:
    """For each interval, a reciprocal of its middle whose logarithm is all but exact (Gal)."""
    reciprocals = []
    for i in range(16):
        low, high = (from_bits(LOG_START + (j << 48)) for j in (i, i + 1))
        if low < 1 < high:
            reciprocals.append(mp.mpf(1))
            continue
        middle = rounded(2 / (low + high), "double")
        nearby = [middle + mp.ldexp(k, -52) for k in range(-500, 500)]
        reciprocals.append(min(nearby, key=lambda c: abs(rounded(mp.log(c), "double") - mp.log(c))))
    return reciprocals


def stirling_error(n: int) -> Number:
    return mp.loggamma(n + 1) - (n + 0.5) * mp.log(n) + n - mp.log(2 * mp.pi) / 2


def log_tail(x: Number) -> Number:
    return (mp.log1p(x) - x) / x**2


def log2(x: Number) -> Number:
    return mp.log(x, 2)


def exp_tail(x: Number) -> Number:
    return (mp.expm1(x) - x) / x**2


def sine_tail(z: Number) -> Number:
    return (mp.sinpi(mp.sqrt(z)) / mp.sqrt(z) - mp.pi) / z


def sine_ratio(z: Number) -> Number:
    return mp.sinpi(mp.sqrt(z) / 8) / mp.sqrt(z)


def cosine_tail(z: Number) -> Number:
    return (mp.cospi(mp.sqrt(z) / 8) - 1) / z


def tangent_fraction(top: int, bottom: int) -> tuple[list[Number], list[Number]]:
    """P and Q with tan(x) = x P / (Q (h - x) (h + x)), in x^2, where h is pi / 2 and Q(0) is 1.

    Weighing the linear problem by the last Q makes it converge on the least relative error.
    """
    nodes = chebyshev_nodes(0, mp.pi**2 / 4, 16 * top)
    values = [mp.tan(mp.sqrt(z)) / mp.sqrt(z) * (mp.pi**2 / 4 - z) for z in nodes]
    below = [mp.mpf(1)]
    for _ in range(5):
        weights = [1 / mp.polyval(below[::-1], z) for z in nodes]
        rows = mp.matrix(
            [
                [w * z**k / f for k in range(top + 1)] + [-w * z**k for k in range(1, bottom + 1)]
                for z, f, w in zip(nodes, values, weights, strict=True)
            ]
        )
        solution = list(mp.lu_solve(rows.T * rows, rows.T * mp.matrix(weights)))
        above, below = solution[: top + 1], [mp.mpf(1), *solution[top + 1 :]]
    return above, below


def array(name: str, comment: str, values: Iterable[Number], real: str, indent: str = "") -> str:
    lines = [f"/// {comment}", f"{'static' if indent else 'inline'} constexpr {real} {name}[] = {{"]
    lines += [f"    {literal(value, real)}," for value in values]
    return "\n".join(indent + line for line in [*lines, "};"])


def constants(real: str) -> str:
    single = real == "float"
    log_range = (mp.sqrt(0.5) - 1, mp.sqrt(2) - 1) if single else (mp.mpf(-1) / 32, mp.mpf(1) / 32)
    half_ln2 = mp.ln2 / 2 * 1.0001
    lines = [f"template <> struct coefficients<{real}> {{"]
    for name, value in (("ln2", +mp.ln2), ("pi", +mp.pi)):
        lines.append(f"  static constexpr {real} {name} = {literal(value, real)};")
        rest = literal(value - rounded(value, real), real)
        lines.append(f"  static constexpr {real} {name}_rest = {rest};")
    for name, comment, function, (low, high), count in (
        ("log", "(log(1 + x) - x) / x^2", log_tail, log_range, 9 if single else 8),
        ("exp", "(exp(x) - 1 - x) / x^2", exp_tail, (-half_ln2, half_ln2), 6 if single else 11),
        ("sine", "(sin(pi x) / x - pi) / x^2, in x^2", sine_tail, (0, 0.25), 5 if single else 8),
        ("arc_sine", "sin(pi x / 8) / x, in x^2", sine_ratio, (0, 0.25), 3 if single else 5),
        (
            "arc_cosine",
            "(cos(pi x / 8) - 1) / x^2, in x^2",
            cosine_tail,
            (0, 0.25),
            2 if single else 5,
        ),
    ):
        lines.append(array(name, comment, fit(function, low, high, count, real), real, "  "))
    above, below = tangent_fraction(2, 2) if single else tangent_fraction(4, 3)
    for name, comment, values in (
        ("tan_above", "tan(x) (pi^2 / 4 - x^2) / x is this, in x^2,", above),
        ("tan_below", "over this", below),
        ("cosines", "cos(pi k / 8)", [mp.cospi(mp.mpf(k) / 8) for k in range(16)]),
        ("sines", "sin(pi k / 8)", [mp.sinpi(mp.mpf(k) / 8) for k in range(16)]),
    ):
        lines.append(array(name, comment, values, real, "  "))
    return "\n".join([*lines, "};"])


def sine_nodes() -> str:
    """Each value is the sum of two doubles."""

    def two(value: Number) -> str:
        return (
            f"{{{literal(value, 'double')}, {literal(value - rounded(value, 'double'), 'double')}}}"
        )

    rows = (
        f"    {{{two(mp.sin(mp.mpf(k) / 128))}, {two(mp.cos(mp.mpf(k) / 128))}}},"
        for k in range(19, 102)
    )
    head = "/// sin and cos of k / 128, from k = 19\ninline constexpr double sine_nodes[][2][2] = {"
    return "\n".join([head, *rows, "};"])


def main() -> None:
    reciprocals = log_reciprocals()
    errors = [mp.mpf(0), *map(stirling_error, range(1, 16))]
    exp_reach = mp.ln2 / 32 * 1.0001
    sections = [
        "// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception\n#pragma once",
        "// Written by tools/generate_coefficients.py. Polynomials have their lowest power first.",
        "// clang-format off\n// NOLINTBEGIN(modernize-use-std-numbers)\nnamespace p1068::detail {",
        "template <class Real> struct coefficients;",
        constants("float"),
        constants("double"),
        f"inline constexpr unsigned long long log_table_start = {LOG_START:#x};",
        array("log_reciprocals", "1 / c, for c in each interval", reciprocals, "double"),
        array("log_centres", "log(c)", (-mp.log(c) for c in reciprocals), "double"),
        array("exp_powers", "2^(k / 16)", (2 ** (mp.mpf(k) / 16) for k in range(16)), "double"),
        array(
            "exp_between",
            "(exp(x) - 1 - x) / x^2, between those",
            fit(exp_tail, -exp_reach, exp_reach, 5, "double"),
            "double",
        ),
        array("rough_log2_terms", "log2(x), on [1, 2]", fit(log2, 1, 2, 6, "float"), "float"),
        array("stirling_errors", "log(n!) less Stirling's formula, from n = 1", errors, "double"),
        sine_nodes(),
        "} // namespace p1068::detail\n// NOLINTEND(modernize-use-std-numbers)",
    ]
    print("\n\n".join(sections))


if __name__ == "__main__":
    main()
