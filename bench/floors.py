# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The least speed-up that each row must show on AVX-512. AVX2 needs half, and at least 1."""

import re
from dataclasses import dataclass

from results import Results


@dataclass(frozen=True)
class Row:
    group: str
    name: str
    floor: float | None
    engine: str = ""
    baseline: str = "std"

    def floor_on(self, isa: str) -> float | None:
        if self.floor is None or isa not in ("avx512", "avx2"):
            return None
        if isa == "avx512" or self.name.startswith("std::"):
            return self.floor
        return max(self.floor / 2, 1 if self.floor > 1 else 0)

    def times(self, results: Results, isa: str) -> tuple[float, float] | None:
        """The baseline's and ours, in ns per value."""
        theirs, ours = (
            results.best(isa=isa, group=self.group, row=self.name, engine=self.engine, library=name)
            for name in (self.baseline, "p1068")
        )
        return (theirs.ns, ours.ns) if theirs and ours else None


def distribution(name: str, floor: float | None, engine: str = "mt19937_64") -> Row:
    return Row("fill", name, floor, engine)


ENGINES = [
    Row("fill", "minstd_rand0", 25),
    Row("fill", "minstd_rand", 25),
    Row("fill", "mt19937", 10),
    Row("fill", "mt19937_64", 6),
    Row("fill", "ranlux24_base", 4),
    Row("fill", "ranlux48_base", 3),
    Row("fill", "ranlux24", 8),
    Row("fill", "ranlux48", 12),
    Row("fill", "knuth_b", 2.5),
    Row("fill", "philox4x32", 1.3, baseline="Random123"),
    Row("fill", "philox4x64", 1.3, baseline="Random123"),
    Row("fill", "pcg32", 7, baseline="pcg-cpp"),
    Row("fill", "pcg64", 2, baseline="pcg-cpp"),
    Row("fill", "xoshiro256pp", None, baseline="p1068 scalar"),
    Row("fill", "xoshiro256pp_x8", None, baseline="p1068 scalar"),
    Row("fill", "xoshiro128pp_x16", None, baseline="p1068 scalar"),
]

DISTRIBUTIONS = [
    distribution("uniform_real<float>", 8, "mt19937"),
    distribution("uniform_real<double>", 5),
    distribution("uniform_int(1, 6)", 6, "mt19937"),
    distribution("bernoulli(0.3)", 4),
    distribution("normal<float>", 15, "mt19937"),
    distribution("normal<double>", 11),
    distribution("exponential", 8),
    distribution("lognormal", 10),
    distribution("weibull(2)", 10),
    distribution("extreme_value", 8),
    distribution("cauchy", 12),
    distribution("gamma(2.5)", 7),
    distribution("gamma(0.5)", 7),
    distribution("chi_squared(5)", 7),
    distribution("student_t(5)", 7),
    distribution("fisher_f(5, 7)", 7),
    distribution("poisson(4)", 15),
    distribution("poisson(100)", 12),
    distribution("poisson(10000)", None),
    distribution("binomial(100, 0.3)", 20),
    distribution("geometric(0.1)", 6),
    distribution("negative_binomial(10, 0.4)", 15),
    distribution("discrete(100)", 30),
    distribution("piecewise_constant(100)", 12),
    distribution("piecewise_linear(100)", 12),
]

# Against MKL, each library on its fastest engine. No row may be under 1.
EVERYDAY = [
    "uniform_real<float>",
    "uniform_real<double>",
    "uniform_int(1, 6)",
    "bernoulli(0.3) into int",
    "normal<float>",
    "normal<double>",
    "exponential",
    "lognormal",
    "weibull(2)",
    "cauchy",
    "gamma(2.5)",
    "geometric(0.1)",
]
EVERYDAY_MEAN = {"avx512": 1.3, "avx2": 1.1}
COUNTING = [row.name for row in DISTRIBUTIONS if re.match("poisson|binomial|negative", row.name)]

# With the host's own values. Every other law has 1.2.
HOST_FLOORS = {
    "uniform_real": 5,
    "uniform_int": 5,
    "bernoulli": 5,
    "discrete": 6,
    "normal": 2.5,
    "lognormal": 1.8,
    "exponential": 1.3,
}

PAPER = [
    Row("paper", "128 floats", 20),
    Row("paper", "pi, iterators", 15),
    Row("paper", "pi, simd", 12),
    Row("paper", "pi, buffered_engine", 3.3),
]
R1_REPORTS = {"128 floats": 6, "pi, iterators": 6.3, "pi, simd": 8.5, "pi, buffered_engine": 3.3}

OTHERS = [
    Row("host", "our normal<float>", 10),
    Row("shuffle", "4096 elements", 1.5),
    Row("shuffle", "2^20 elements", 1.5),
]

HOST = [
    Row("host", f"std::{row.name}", HOST_FLOORS.get(re.split("[<(]", row.name)[0], 1.2))
    for row in DISTRIBUTIONS
]

LOOPS = [
    Row("loop", "varying normal", 9),
    Row("loop", "varying exponential", 7),
    Row("loop", "varying bernoulli", 3),
    Row("loop", "varying gamma, 0.5 to 20", 4),
    Row("loop", "varying poisson, 0.5 to 20", 8),
    Row("loop", "varying poisson, 20 to 700", 4),
    Row("loop", "varying binomial", 8),
    Row("loop", "x += noise()", 5),
    Row("loop", "weighted_index, 1000 floats", 8),
    *(Row("loop", f"discrete for one draw, {n}", 0.7) for n in (4, 10, 30, 100, 1000, 100000)),
    Row("loop", "normal<long double>", 0.8),
    Row("loop", "gamma<long double>(2.5)", 0.8),
    Row("loop", "program: tau-leaping", None),
    Row("loop", "program: Langevin", None),
    Row("loop", "program: sparse noise", None),
]

ALL = ENGINES + DISTRIBUTIONS + OTHERS

SCALAR_FLOOR = 0.9  # scalar calls, seeding, and batches of 4 or more, against the host's loop
TINY_BATCH_FLOOR = 0.5  # batches of 1 to 3, against our scalar calls
MEMORY_FLOOR = 0.6  # a 256 MiB fill, against storing a constant
NO_FMA_FLOOR = 0.35  # a distribution on a CPU without FMA, against the host's loop there
EXTRAS_FLOOR = 5  # against the fastest scalar loop of another library
SAMPLE_FLOOR = 1  # against NumPy's choice(replace=False)
SUBSTREAM_CEILING = 100  # ns, for Philox and PCG
THREAD_FLOORS = {"normal<double>": 1.6, "gamma(2.5)": 1.4}
