# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The project's targets for speed, which `./run bench --floors` checks. No page shows them."""

import re
from collections.abc import Iterator
from functools import partial
from statistics import geometric_mean

from harness.results import Results, fastest, speed_up
from reports.markdown import figure, table
from reports.tables import best_rival, kept_gain, our_best, scalar_gain, short_gain, worst_discard

# What is compared, the ratio if it was measured, and the least that it should be.
Check = tuple[str, float | None, float]

# These are for AVX-512. AVX2 needs half, and at least 1.
ENGINES = {
    **{"minstd_rand0": 25, "minstd_rand": 25, "mt19937": 10, "mt19937_64": 6, "knuth_b": 2.5},
    **{"ranlux24_base": 4, "ranlux48_base": 3, "ranlux24": 8, "ranlux48": 12},
    **{"philox4x32": 1.3, "philox4x64": 1.3, "pcg32": 7, "pcg64": 2},
}
FILLS = {
    **{"uniform_real<float>": 8, "uniform_real<double>": 5, "uniform_int(1, 6)": 6},
    **{"bernoulli(0.3)": 4, "normal<float>": 15, "normal<double>": 11, "exponential": 8},
    **{"lognormal": 10, "weibull(2)": 10, "extreme_value": 8, "cauchy": 12, "gamma(2.5)": 7},
    **{"gamma(0.5)": 7, "chi_squared(5)": 7, "student_t(5)": 7, "fisher_f(5, 7)": 7},
    **{"poisson(4)": 15, "poisson(100)": 12, "binomial(100, 0.3)": 20, "geometric(0.1)": 6},
    **{"negative_binomial(10, 0.4)": 15, "discrete(100)": 30},
    **{"piecewise_constant(100)": 12, "piecewise_linear(100)": 12},
}
PAPER = {
    **{("128 floats", "iterators"): 20, ("pi", "iterators"): 15},
    **{("pi", "simd"): 12, ("pi", "buffered_engine"): 3.3},
}
LOOPS = {
    **{("varying", "normal"): 9, ("varying", "exponential"): 7, ("varying", "bernoulli"): 3},
    **{("varying", "gamma, 0.5 to 20"): 4, ("varying", "poisson, 0.5 to 20"): 8},
    **{("varying", "poisson, 20 to 700"): 4, ("varying", "binomial"): 8},
    **{("program", "x += noise()"): 5, ("pick", "weighted_index, 1000 floats"): 8},
}

# These hold on both.
COUNTS = {"poisson(4)": 33, "poisson(100)": 44, "binomial(100, 0.3)": 80}
KEPT = {
    **{"uniform_real": 5, "uniform_int": 5, "bernoulli": 5, "discrete": 6},
    **{"normal": 2.5, "lognormal": 1.8, "exponential": 1.3},
}
FAST_ON_AVX2 = {
    **{"normal<double>": 1.7, "normal<float>": 1.15, "exponential": 1.5, "lognormal": 1.3},
    **{"gamma(2.5)": 1.6, "uniform_real<double>": 1.15, "bernoulli(0.3)": 2.5},
}
FAST_SCALAR = {"normal<double>": 7, "exponential": 4, "gamma(2.5)": 3.5}
EVERYDAY = [
    *("uniform_real<float>", "uniform_real<double>", "uniform_int(1, 6)", "bernoulli(0.3)"),
    *("normal<float>", "normal<double>", "exponential", "lognormal", "weibull(2)", "cauchy"),
    *("gamma(2.5)", "geometric(0.1)"),
]
AGAINST_NUMPY_AND_BOOST = re.compile(
    "von_mises|inverse_gaussian|noncentral_chi_squared|zipf|gamma_poisson|uniform_on_sphere"
)
# For each row of a group that starts so: against the fastest other library.
GROUPS = [
    *(("shuffle", "", 1.3), ("sample", "", 1), ("bounded", "", 1), ("long double", "", 0.8)),
    *(("pick", "discrete", 0.7), ("threads", "normal", 1.6), ("threads", "gamma", 1.4)),
    *(("quasi", "plain", 1.3), ("quasi", "normals", 1.2), ("quasi", "bridge", 3)),
    ("tabulated", "one value", 6),
]
# In ns. The last two are a fifth and a half of version 1.1's times on a Zen 3.
CEILINGS = {
    **{("substream", row): 100 for row in ("philox4x32", "philox4x64", "pcg32", "pcg64")},
    ("tabulated", "set-up"): 5e6,
    ("large rows", "multivariate_normal(2000), set-up"): 3.4e9 / 5,
    ("large rows", "multivariate_normal(2000), 1000 rows"): 0.73e9 / 2,
}


def best_of(results: Results, group: str, row: str, *names: str, isa: str = "") -> float | None:
    return fastest(*(results.ns(group, row, name, setting=isa) for name in names))


def batch_checks(results: Results) -> Iterator[Check]:
    ns = results.ns

    def here(floor: float) -> float:
        return floor if results.facts.get("isa") == "avx512" else max(floor / 2, 1)

    for row, floor in ENGINES.items():
        theirs = best_of(results, "engine", row, "std", "Random123", "pcg-cpp")
        yield f"batch {row}", speed_up(theirs, ns("engine", row, "p1068")), here(floor)
    for row in results.rows("fill", "std"):
        for isa, name in (("", ""), ("sse2", ", without FMA")):
            fill = partial(ns, "fill", row, setting=isa)
            floor = 0.35 if isa else COUNTS.get(row) or here(FILLS.get(row, 1))
            yield f"batch {row}{name}", speed_up(fill("std"), fill("p1068", "twister")), floor
        floor = KEPT.get(re.split("[<(]", row)[0], 1.2)
        yield f"batch std::{row}", kept_gain(results, row, "std", "65536"), floor
    for (row, way), floor in PAPER.items():
        gain = speed_up(ns("paper", row, "std"), ns("paper", row, "p1068", way))
        yield f"paper: {row}, {way}", gain, here(floor)
    for (group, row), floor in LOOPS.items():
        gain = speed_up(ns(group, row, "std"), ns(group, row, "p1068"))
        yield f"{group}: {row}", gain, here(floor)
    for row in results.rows("short"):
        worst = fastest(*(short_gain(results, row, size) for size in ("4", "8", "64")))
        yield f"batch of 4 to 64, {row}", worst, 0.9
        yield f"batch of 1, {row}, on our loop", short_gain(results, row, "1", "p1068 scalar"), 0.5


def scalar_checks(results: Results) -> Iterator[Check]:
    for group in ("fill", "cheap calls", "engine", "anew", "seed"):
        for row in results.rows(group, "std"):
            usual = 0.95 if group in ("fill", "cheap calls") else 0.9
            for flags, floor in (("", usual), ("-O2", usual), ("-O0", 0.8)):
                gain = scalar_gain(results, group, row, flags)
                yield f"scalar, {group}: {row} {flags}", gain, floor
    for row in results.rows("discard"):
        yield f"short discard, {row}", worst_discard(results, row), 0.9


def fast_checks(results: Results) -> Iterator[Check]:
    ns = results.ns
    for isa in ("", *results.narrower_sets()):
        width = isa or results.facts.get("isa", "")
        for row, floor in FAST_ON_AVX2.items():
            gain = speed_up(*(ns("fill", row, x, setting=isa) for x in ("p1068", "p1068 fast")))
            yield f"batch fast::{row}, {width}", gain, floor if width == "avx2" else 1
    for row, floor in FAST_SCALAR.items():
        for group, how in (("fill", "long-lived"), ("anew", "made for each call")):
            gain = speed_up(ns("fill", row, "std"), ns(group, row, "p1068 fast scalar"))
            yield f"scalar fast::{row}, {how}, on the long-lived std::", gain, floor
    for row in results.rows("paths"):
        gain = speed_up(ns("paths", row, "precomputed"), ns("paths", row, "p1068 fast"))
        yield f"{row}, on precomputed numbers", gain, 0.7


def peer_checks(results: Results) -> Iterator[Check]:
    ns = results.ns
    for isa in ("", *(isa for isa in results.narrower_sets() if isa == "avx2")):
        width = isa or results.facts.get("isa", "")
        over_mkl = []
        for row in EVERYDAY:
            ours = our_best(results, row, isa)
            theirs = best_of(results, "fill", row, "MKL", "randompack", "NumPy", isa=isa)
            yield f"{row}, on MKL, randompack and NumPy, {width}", speed_up(theirs, ours), 1
            over_mkl.append(speed_up(ns("fill", row, "MKL", setting=isa), ours) or 0)
        if all(over_mkl) and results.mkl_is_tuned():
            floor = 1.3 if width == "avx512" else 1.1
            yield f"their mean on MKL, {width}", geometric_mean(over_mkl), floor
    for row in results.rows("fill", "p1068"):
        ours = ns("fill", row, "p1068", "twister")
        if AGAINST_NUMPY_AND_BOOST.match(row):
            theirs = best_of(results, "fill", row, "NumPy", "Boost")
            yield f"{row}, on NumPy and Boost", speed_up(theirs, ns("fill", row, "p1068")), 3
        elif not ns("fill", row, "std"):
            theirs = best_of(results, "fill", row, "Boost", "GSL", "ext")
            yield f"{row}, on the fastest loop", speed_up(theirs, ours), 5


def other_checks(results: Results) -> Iterator[Check]:
    ns = results.ns
    for group, start, floor in GROUPS:
        for row in (row for row in results.rows(group) if row.startswith(start)):
            gain = speed_up(best_rival(results, group, row), ns(group, row, "p1068"))
            yield f"{group}: {row}", gain, floor
    for row in (row for row in results.rows("quasi") if row.startswith("scrambled")):
        theirs = ns("quasi", row.replace("scrambled", "plain"), "MKL")
        yield f"quasi: {row}, on MKL's plain ones", speed_up(theirs, ns("quasi", row, "p1068")), 1
    for row in results.rows("memory"):
        gain = speed_up(ns("memory", row, "constant"), ns("memory", row, "p1068"))
        yield f"256 MiB of {row}, on a constant", gain, 0.6
    for (group, row), ceiling in CEILINGS.items():
        yield f"{group}: {row}, on {ceiling:g} ns", speed_up(ceiling, ns(group, row, "p1068")), 1


def report(results: Results) -> str:
    """Every floor whose rows were timed, with those that are short last."""
    kinds = (batch_checks, scalar_checks, fast_checks, peer_checks, other_checks)
    checks = [(name, gain, floor) for kind in kinds for name, gain, floor in kind(results) if gain]
    lines = (
        [name, figure(gain), f"{floor:g}", "short" if gain < floor else ""]
        for name, gain, floor in sorted(checks, key=lambda check: check[1] < check[2])
    )
    return table(["", "Measured ×", "Floor", ""], lines)
