# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Times NumPy's Generator on the rows that it has. Importing this needs NumPy."""

import timeit
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

SIZE = 4096


def rows(g: np.random.Generator) -> dict[str, Callable[[], object]]:
    floats, doubles = np.empty(SIZE, np.float32), np.empty(SIZE)
    return {
        "uniform_real<float>": partial(g.random, dtype=np.float32, out=floats),
        "uniform_real<double>": partial(g.random, out=doubles),
        "uniform_int(1, 6)": partial(g.integers, 1, 7, SIZE, np.int32),
        "normal<float>": partial(g.standard_normal, dtype=np.float32, out=floats),
        "normal<double>": partial(g.standard_normal, out=doubles),
        "exponential": partial(g.standard_exponential, out=doubles),
        "lognormal": partial(g.lognormal, size=SIZE),
        "weibull(2)": partial(g.weibull, 2, SIZE),
        "extreme_value": partial(g.gumbel, size=SIZE),
        "cauchy": partial(g.standard_cauchy, SIZE),
        "gamma(2.5)": partial(g.standard_gamma, 2.5, out=doubles),
        "gamma(0.5)": partial(g.standard_gamma, 0.5, out=doubles),
        "chi_squared(5)": partial(g.chisquare, 5, SIZE),
        "student_t(5)": partial(g.standard_t, 5, SIZE),
        "fisher_f(5, 7)": partial(g.f, 5, 7, SIZE),
        "poisson(4)": partial(g.poisson, 4, SIZE),
        "poisson(100)": partial(g.poisson, 100, SIZE),
        "poisson(10000)": partial(g.poisson, 10000, SIZE),
        "binomial(100, 0.3)": partial(g.binomial, 100, 0.3, SIZE),
        "geometric(0.1)": partial(g.geometric, 0.1, SIZE),
        "negative_binomial(10, 0.4)": partial(g.negative_binomial, 10, 0.4, SIZE),
    }


def measure(wanted: Callable[[str], object]) -> Iterator[tuple[str, float]]:
    """Yields each wanted benchmark's name, as the C++ suite spells it, and its ns per call."""
    for engine, bits in (("mt19937", np.random.MT19937(1)), ("SFC64", np.random.SFC64(1))):
        for row, fill in rows(np.random.Generator(bits)).items():
            name = f"fill|{row}|NumPy|{engine}||{SIZE}|"
            if wanted(name):
                yield name, min(timeit.repeat(fill, number=20, repeat=3)) / 20 * 1e9


def version() -> str:
    return str(np.__version__)
