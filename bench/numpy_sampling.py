# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Times NumPy's choice(replace=False) on the shapes of sampling_rows.cpp. This needs NumPy."""

import timeit
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

SHAPES = [
    *((5, 50), (100, 10**4), (1000, 10**4), (10**4, 10**4)),
    *((10, 10**6), (10**4, 10**6), (10**5, 10**6), (10**6, 10**6)),
]
TOO_LARGE_TO_WEIGH = [(10**6, 10**9), (1000, 10**15), (10**6, 10**15)]


def best_ns(call: Callable[[], object]) -> float:
    """Repeats a short call for about a millisecond, and runs a long one once."""
    once = timeit.timeit(call, number=1)
    number = int(1e-3 / once)
    return (timeit.timeit(call, number=number) / number if number else once) * 1e9


def measure(wanted: Callable[[str], object]) -> Iterator[tuple[str, float]]:
    """Yields each wanted benchmark's name, as the C++ suite spells it, and its ns per call."""
    g = np.random.Generator(np.random.PCG64())
    for k, n in SHAPES + TOO_LARGE_TO_WEIGH:
        if wanted(name := f"sample|{k} of {n}|NumPy|||{k}|"):
            yield name, best_ns(partial(g.choice, n, k, replace=False))
    for k, n in SHAPES:
        if wanted(name := f"sample|{k} of {n} weights|NumPy|||{k}|"):
            weights = g.standard_exponential(n)
            yield name, best_ns(partial(g.choice, n, k, replace=False, p=weights / weights.sum()))
