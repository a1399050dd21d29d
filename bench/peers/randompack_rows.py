# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""randompack, on the rows that it has."""

import importlib.metadata
from functools import partial
from itertools import product

import numpy as np
import randompack

from harness.serve import SIZES, Call, add, note, serve


def fills(engine: str, size: int) -> dict[str, Call]:
    g = randompack.Rng(engine)
    g.seed(1)
    floats, doubles, integers = (np.empty(size, kind) for kind in (np.float32, float, np.int32))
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
        "beta(2, 3)": partial(g.beta, a=2, b=3, out=doubles),
        "beta(0.5, 0.5)": partial(g.beta, a=0.5, b=0.5, out=doubles),
    }


def main() -> None:
    note("randompack", importlib.metadata.version("randompack"))
    for engine, size in product(("x256++simd", "sfc64simd"), SIZES):
        for row, fill in fills(engine, size).items():
            add("fill", row, "randompack", size, fill)
    serve()


if __name__ == "__main__":
    main()
