# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""NumPy's Generator, on the rows that it has."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle

import numpy as np

from harness.serve import SIZES, Call, add, note, serve

# Those of cases/sampling.cpp
SHAPES = [
    *((5, 50), (100, 10**4), (1000, 10**4), (10**4, 10**4)),
    *((10, 10**6), (10**4, 10**6), (10**5, 10**6), (10**6, 10**6)),
]
TOO_LARGE_TO_WEIGH = [(10**6, 10**9), (1000, 10**15), (10**6, 10**15)]


def fills(g: np.random.Generator, size: int) -> dict[str, Call]:
    floats, doubles = np.empty(size, np.float32), np.empty(size)
    return {
        "uniform_real<float>": partial(g.random, dtype=np.float32, out=floats),
        "uniform_real<double>": partial(g.random, out=doubles),
        "uniform_int(1, 6)": partial(g.integers, 1, 7, size, np.int32),
        "normal<float>": partial(g.standard_normal, dtype=np.float32, out=floats),
        "normal<double>": partial(g.standard_normal, out=doubles),
        "exponential": partial(g.standard_exponential, out=doubles),
        "lognormal": partial(g.lognormal, size=size),
        "weibull(2)": partial(g.weibull, 2, size),
        "extreme_value": partial(g.gumbel, size=size),
        "cauchy": partial(g.standard_cauchy, size),
        "gamma(2.5)": partial(g.standard_gamma, 2.5, out=doubles),
        "gamma(0.5)": partial(g.standard_gamma, 0.5, out=doubles),
        "chi_squared(5)": partial(g.chisquare, 5, size),
        "student_t(5)": partial(g.standard_t, 5, size),
        "fisher_f(5, 7)": partial(g.f, 5, 7, size),
        "poisson(4)": partial(g.poisson, 4, size),
        "poisson(100)": partial(g.poisson, 100, size),
        "poisson(10000)": partial(g.poisson, 10000, size),
        "binomial(100, 0.3)": partial(g.binomial, 100, 0.3, size),
        "geometric(0.1)": partial(g.geometric, 0.1, size),
        "negative_binomial(10, 0.4)": partial(g.negative_binomial, 10, 0.4, size),
        "beta(2, 3)": partial(g.beta, 2, 3, size),
        "beta(0.5, 0.5)": partial(g.beta, 0.5, 0.5, size),
        "von_mises(4)": partial(g.vonmises, 0, 4, size),
        "inverse_gaussian(1, 3)": partial(g.wald, 1, 3, size),
        "noncentral_chi_squared(3, 5)": partial(g.noncentral_chisquare, 3, 5, size),
        "noncentral_chi_squared(0.5, 5)": partial(g.noncentral_chisquare, 0.5, 5, size),
        "zipf(10^9, 1.5)": partial(g.zipf, 1.5, size),  # which has no upper end
        "gamma_poisson(15, 2.5)": partial(g.negative_binomial, 2.5, 2.5 / 17.5, size),
    }


def varying_fills(g: np.random.Generator, size: int) -> dict[str, Call]:
    """With array parameters, which are the next of several sets at each call."""

    def fresh(low: float, high: float, kind: type = np.float64) -> Iterator[np.ndarray]:
        return cycle(g.uniform(low, high, (4, size)).astype(kind))

    def row(draw: Callable[..., object], *parameters: Iterator[np.ndarray]) -> Call:
        return lambda: draw(*map(next, parameters))

    return {
        "normal": row(g.normal, fresh(-1, 1), fresh(0.5, 2)),
        "exponential": row(g.exponential, fresh(0.5, 2)),
        "bernoulli": row(lambda p: g.random(size) < p, fresh(0, 1)),
        "gamma, 0.5 to 20": row(g.standard_gamma, fresh(0.5, 20)),
        "poisson, 0.5 to 20": row(g.poisson, fresh(0.5, 20)),
        "poisson, 20 to 700": row(g.poisson, fresh(20, 700)),
        "binomial": row(g.binomial, fresh(20, 700, np.int64), fresh(0.02, 0.8)),
    }


def directions(g: np.random.Generator, rows: np.ndarray) -> None:
    g.standard_normal(out=rows)
    rows /= np.sqrt(np.einsum("ij,ij->i", rows, rows))[:, None]


def add_samples(g: np.random.Generator) -> None:
    for k, n in SHAPES + TOO_LARGE_TO_WEIGH:
        add("sample", f"{k} of {n}", "NumPy", k, partial(g.choice, n, k, replace=False))
    for k, n in SHAPES:
        weights = g.standard_exponential(n)
        choose = partial(g.choice, n, k, replace=False, p=weights / weights.sum())
        add("sample", f"{k} of {n} weights", "NumPy", k, choose)


def add_large_rows(g: np.random.Generator) -> None:
    covariance = (np.ones((2000, 2000)) + np.eye(2000)) / 2
    factor = np.linalg.cholesky(covariance)
    steps: dict[str, Call] = {
        "set-up": partial(np.linalg.cholesky, covariance),
        "1000 rows": lambda: g.standard_normal((1000, 2000)) @ factor.T,
    }
    for step, call in steps.items():
        add("large rows", f"multivariate_normal(2000), {step}", "NumPy", 1, call)


def main() -> None:
    note("NumPy", np.__version__)
    g = np.random.Generator(np.random.SFC64(1))  # its fastest engine
    for size in SIZES:
        for group, rows in (("fill", fills(g, size)), ("varying", varying_fills(g, size))):
            for row, fill in rows.items():
                add(group, row, "NumPy", size, fill)
    add(
        "fill", "uniform_on_sphere(3)", "NumPy", 30000, partial(directions, g, np.empty((10000, 3)))
    )
    add_samples(np.random.Generator(np.random.PCG64(1)))
    add_large_rows(g)
    serve()


if __name__ == "__main__":
    main()
