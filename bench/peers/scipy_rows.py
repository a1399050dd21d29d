# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""SciPy's Sobol points, and its sampler for any density."""

import math
from functools import partial

import numpy as np
import scipy
from scipy.stats import qmc, sampling

from harness.serve import SIZES, add, note, serve


class Density:
    """That of cases/tabulated.cpp."""

    def pdf(self, x: float) -> float:
        return math.exp(-x * x * x * x)


def next_points(sequence: qmc.Sobol, count: int) -> None:
    if sequence.num_generated + count > sequence.maxn:
        sequence.reset()
    sequence.random(count)


def main() -> None:
    note("SciPy", scipy.__version__)
    for dimension in (4, 32, 1024):
        for size in SIZES:
            points = partial(next_points, qmc.Sobol(dimension, scramble=False), size // dimension)
            add("quasi", f"plain points, {dimension} dimensions", "SciPy", size, points)
    g = np.random.Generator(np.random.SFC64(1))
    set_up = partial(sampling.NumericalInversePolynomial, Density(), random_state=g)
    add("tabulated", "one value", "SciPy", SIZES[-1], partial(set_up().rvs, SIZES[-1]))
    add("tabulated", "set-up", "SciPy", 1, set_up)
    serve()


if __name__ == "__main__":
    main()
