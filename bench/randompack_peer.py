# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Times randompack on the rows that it has. Importing this needs it, and NumPy."""

import timeit
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import randompack

SIZE = 4096


def rows(engine: str) -> dict[str, Callable[[], object]]:
    g = randompack.Rng(engine)
    g.seed(1)
    floats, doubles, integers = (np.empty(SIZE, kind) for kind in (np.float32, float, np.int32))
    return {
        "uniform_real<float>": partial(g.unif, out=floats),
        "uniform_real<double>": partial(g.unif, out=doubles),
        "uniform_int(1, 6)": partial(g.int, a=1, b=6, out=integers),
        "normal<float>": partial(g.normal, out=floats),
        "normal<double>": partial(g.normal, out=doubles),
        "exponential": partial(g.exp, out=doubles),
        "lognormal": partial(g.lognormal, out=doubles),
        "weibull(2)": partial(g.weibull, shape=2, out=doubles),
        "extreme_value": partial(g.gumbel, out=doubles),
        "gamma(2.5)": partial(g.gamma, shape=2.5, out=doubles),
        "gamma(0.5)": partial(g.gamma, shape=0.5, out=doubles),
        "chi_squared(5)": partial(g.chi2, nu=5, out=doubles),
        "student_t(5)": partial(g.t, nu=5, out=doubles),
        "fisher_f(5, 7)": partial(g.f, nu1=5, nu2=7, out=doubles),
    }


def measure(wanted: Callable[[str], object]) -> Iterator[tuple[str, float]]:
    """Yields each wanted benchmark's name, as the C++ suite spells it, and its ns per call."""
    for engine in ("x256++simd", "sfc64simd"):
        for row, fill in rows(engine).items():
            name = f"fill|{row}|randompack|{engine}||{SIZE}|"
            if wanted(name):
                yield name, min(timeit.repeat(fill, number=20, repeat=3)) / 20 * 1e9
