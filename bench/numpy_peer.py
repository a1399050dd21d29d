# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Times NumPy's Generator on the rows that it has. Importing this needs NumPy."""

import timeit
from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle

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


def varying_rows(g: np.random.Generator) -> dict[str, Callable[[], object]]:
    """With array parameters, which are the next of several sets at each call."""

    def fresh(low: float, high: float, kind: type = np.float64) -> Iterator[np.ndarray]:
        return cycle(g.uniform(low, high, (16, SIZE)).astype(kind))

    def row(draw: Callable[..., object], *parameters: Iterator[np.ndarray]) -> Callable[[], object]:
        return lambda: draw(*map(next, parameters))

    return {
        "varying normal": row(g.normal, fresh(-1, 1), fresh(0.5, 2)),
        "varying exponential": row(g.exponential, fresh(0.5, 2)),
        "varying bernoulli": row(lambda p: g.random(SIZE) < p, fresh(0, 1)),
        "varying gamma, 0.5 to 20": row(g.standard_gamma, fresh(0.5, 20)),
        "varying poisson, 0.5 to 20": row(g.poisson, fresh(0.5, 20)),
        "varying poisson, 20 to 700": row(g.poisson, fresh(20, 700)),
        "varying binomial": row(g.binomial, fresh(20, 700, np.int64), fresh(0.02, 0.8)),
    }


def measure(wanted: Callable[[str], object]) -> Iterator[tuple[str, float]]:
    """Yields each wanted benchmark's name, as the C++ suite spells it, and its ns per call."""
    for engine, bits in (("mt19937", np.random.MT19937(1)), ("SFC64", np.random.SFC64(1))):
        g = np.random.Generator(bits)
        for group, fills in (("fill", rows(g)), ("loop", varying_rows(g))):
            for row, fill in fills.items():
                name = f"{group}|{row}|NumPy|{engine}||{SIZE}|"
                if wanted(name):
                    yield name, min(timeit.repeat(fill, number=20, repeat=3)) / 20 * 1e9


def version() -> str:
    return str(np.__version__)
