# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Prints src/quasi/direction_numbers.inc, from SciPy's copy of Joe and Kuo's table.

src/quasi/direction_numbers.cpp describes the packing, and reads it.
"""

from importlib.resources import files
from pathlib import Path

import numpy as np

NOTICE = Path(__file__).parent.parent / "NOTICE"
WORDS_IN_A_LINE = 5


def fields(polynomial: int, initial: list[int], previous_degree: int) -> list[tuple[int, int]]:
    """The values of one dimension, each with its width. Bits that are always 1 are left out."""
    degree = polynomial.bit_length() - 1
    inner = (polynomial >> 1) % 2 ** (degree - 1)
    numbers = [(m >> 1, k) for k, m in enumerate(initial[:degree])]
    return [(degree - previous_degree, 1), (inner, degree - 1), *numbers]


def main() -> None:
    with (files("scipy") / "stats" / "_sobol_direction_numbers.npz").open("rb") as file:
        table = dict(np.load(file))
    words = []
    pending = held = degree = 0
    for polynomial, initial in zip(
        table["poly"][1:].tolist(), table["vinit"][1:].tolist(), strict=True
    ):
        for value, width in fields(polynomial, initial, degree):
            if value >> width:
                raise ValueError(f"{value} does not fit {width} bits")
            pending |= value << held
            held += width
            if held >= 64:
                words.append(pending % 2**64)
                pending >>= 64
                held -= 64
        degree = polynomial.bit_length() - 1
    words.append(pending)

    print("// Written by tools/generate_direction_numbers.py.\n//")
    for line in NOTICE.read_text().splitlines():
        print(f"// {line}".rstrip())
    print()
    for first in range(0, len(words), WORDS_IN_A_LINE):
        print("".join(f"{word:#018x}," for word in words[first : first + WORDS_IN_A_LINE]))


if __name__ == "__main__":
    main()
