# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Prints the ziggurats' tables. Needs mpmath.

With the argument `boxes` it prints include/experimental/p1068/kernels/fast/tables.hpp, and with
`slivers` src/distributions/fast/slivers.hpp. The tables decide the numbers that a seed gives, so a
release must not change them.
"""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from textwrap import fill

from mpmath import mp

from generate_coefficients import Function, Number, fit, literal, rounded

LAYER_BITS = 10
LAYERS = 2**LAYER_BITS

# The normal's tail is a polynomial in 1 / s - TAIL_CENTRE, where s is sqrt(-2 log P(X > x)).
TAIL_CENTRE = mp.mpf(5) / 32
TAIL_TERMS = 19


@dataclass
class Curve:
    """A falling density on the positive numbers."""

    name: str
    density: Function
    slope: Function
    mass_above: Function


def half_normal(x: Number) -> Number:
    return mp.sqrt(2 / mp.pi) * mp.exp(-x * x / 2)


CURVES = [
    Curve("normal", half_normal, lambda x: -x * half_normal(x), lambda x: mp.erfc(x / mp.sqrt(2))),
    Curve("exponential", lambda x: mp.exp(-x), lambda x: -mp.exp(-x), lambda x: mp.exp(-x)),
]


def next_width(curve: Curve, base: Number, start: Number) -> Number | None:
    """The widest box of area 1 / LAYERS that stands at the height `base`, if one fits."""
    x = start
    for _ in range(100):  # Newton's method
        height = curve.density(x) - base
        step = (x * height - mp.mpf(1) / LAYERS) / (height + x * curve.slope(x))
        x -= step
        if x <= 0:
            break
        if abs(step) < mp.mpf(10) ** -40:
            return x
    return None


def widths_of(curve: Curve) -> list[Number]:
    """From the bottom box up."""
    widths = [next_width(curve, 0, mp.mpf(3))]
    while width := next_width(curve, curve.density(widths[-1]), widths[-1]):
        widths.append(width)
    return widths


def alias_table(weights: list[Number]) -> list[int]:
    """Walker's table. An entry is the chance of keeping its index, above the alias."""
    total = sum(weights)
    shares = [weight * LAYERS / total for weight in weights]
    entries = [2**64 - LAYERS + i for i in range(LAYERS)]
    light = [i for i in range(LAYERS) if shares[i] < 1]
    heavy = [i for i in range(LAYERS) if shares[i] >= 1]
    while light and heavy:
        i, alias = light.pop(), heavy[-1]
        entries[i] = int(mp.ldexp(shares[i], 64 - LAYER_BITS)) * LAYERS + alias
        shares[alias] -= 1 - shares[i]
        if shares[alias] < 1:
            light.append(heavy.pop())
    return entries


def normal_tail(first_width: Number) -> list[Number]:
    def excess(t: Number) -> Number:
        s = 1 / (t + TAIL_CENTRE)
        return mp.findroot(lambda x: mp.log(mp.ncdf(-x)) + s * s / 2, s) - s

    nearest, farthest = (mp.sqrt(-2 * mp.log(p)) for p in (mp.ncdf(-first_width), mp.ldexp(1, -70)))
    return fit(excess, 1 / farthest - TAIL_CENTRE, 1 / nearest - TAIL_CENTRE, TAIL_TERMS, "double")


def print_array(declaration: str, items: Iterable[str], lead: str = "inline") -> None:
    indent = " " * 4
    body = fill(
        ", ".join(items),
        98,
        initial_indent=indent,
        subsequent_indent=indent,
        break_on_hyphens=False,
    )
    print(f"{lead} constexpr {declaration} = {{\n{body}}};")


def print_boxes(curve: Curve) -> None:
    widths = widths_of(curve)
    unused = LAYERS - len(widths)
    print(f"\ninline constexpr unsigned first_{curve.name}_box = {unused};")
    print_array(
        f"double {curve.name}_widths[layer_count + 1]",
        [*["0"] * unused, *(literal(width, "double") for width in widths), "0"],
    )


def print_slivers(curve: Curve) -> None:
    widths = widths_of(curve)
    areas = [
        curve.mass_above(inner) - curve.mass_above(outer) - (outer - inner) * curve.density(outer)
        for outer, inner in zip(widths, [*widths[1:], 0], strict=True)
    ]
    tail = int(mp.nint(mp.ldexp(curve.mass_above(widths[0]), 63))) * 2
    print(f"\ninline constexpr std::uint64_t {curve.name}_tail_words = {tail};")
    print_array(
        f"std::uint64_t {curve.name}_slivers[{LAYERS}]",
        map(hex, alias_table([*[mp.mpf(0)] * (LAYERS - len(widths)), *areas])),
    )
    if curve.name == "normal":
        print(f"\ninline constexpr double normal_tail_centre = {literal(TAIL_CENTRE, 'double')};")
        print_array("double normal_tail[]", (literal(c, "double") for c in normal_tail(widths[0])))


def print_exp() -> None:
    """exp(r) - 1 - r over r^2, for |r| up to a 32nd of an octave."""
    reach = mp.log(2) / 32 * 1.01
    print("\ntemplate <class Real> struct exp_table;")
    for real, terms, bits in (("float", 2, 12), ("double", 6, 32)):
        with mp.workprec(bits):
            ln2 = +mp.log(2)
        series = fit(lambda r: (mp.expm1(r) - r) / r**2, -reach, reach, terms, real)
        powers = [mp.mpf(2) ** (mp.mpf(i) / 16) for i in range(16)]
        errors = [power / rounded(power, real) - 1 for power in powers]
        print(f"template <> struct exp_table<{real}> {{")
        print(f"  static constexpr {real} ln2 = {literal(ln2, real)};")
        print(f"  static constexpr {real} ln2_rest = {literal(mp.log(2) - ln2, real)};")
        print_array(f"{real} series[]", (literal(c, real) for c in series), "  static")
        print_array(f"{real} powers[16]", (literal(x, real) for x in powers), "  static")
        print_array(f"{real} errors[16]", (literal(x, real) for x in errors), "  static")
        print("};")


def main(table: str) -> None:
    print("// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception\n#pragma once\n")
    print(f"// Written by `tools/generate_ziggurats.py {table}`.\n")
    if table == "slivers":
        print("#include <cstdint>\n")
    print("// clang-format off\nnamespace p1068::detail::fast {")
    if table == "boxes":
        print(f"\ninline constexpr int layer_bits = {LAYER_BITS};")
        print("inline constexpr unsigned layer_count = 1U << layer_bits;")
    for curve in CURVES:
        {"boxes": print_boxes, "slivers": print_slivers}[table](curve)
    if table == "boxes":
        print_exp()
    print("\n} // namespace p1068::detail::fast")


if __name__ == "__main__":
    main(sys.argv[1])
