# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Draws the plots of docs/distributions.md from the gallery's samples:

example_gallery 50000 | python chart_distributions.py

It fails if our samples, or those of the NumPy call that the page gives, do not fit the SciPy
distribution that the page gives. The parameters here are those of examples/gallery.cpp.
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray
from scipy import integrate, stats

CHARTS = Path(__file__).parent.parent / "docs" / "charts" / "distributions"
SAMPLE_COLOUR, TRUE_COLOUR = "#9ecae9", "#d55e00"
BINS = 40

Values = NDArray[np.float64]
Function = Callable[[Values], Values]


@dataclass
class Entry:
    title: str
    low: float
    high: float
    truth: Any  # a SciPy distribution, or a Density
    numpy: Callable[[int], Any] | None = None  # draws that many samples
    weights: tuple[float, ...] = (1,)  # a vector is plotted as its dot product with these


class Density:
    """The part of SciPy's interface that is used here, for a function on [low, high]."""

    def __init__(self, function: Function, low: float, high: float) -> None:
        self.grid = np.linspace(low, high, 10001)
        sums = integrate.cumulative_trapezoid(function(self.grid), self.grid, initial=0)
        self.pdf: Function = lambda x: function(x) / sums[-1]
        self.cdf: Function = lambda x: np.interp(x, self.grid, sums / sums[-1])


def real_entries(rng: np.random.Generator) -> dict[str, Entry]:
    boundaries = [0, 1, 3, 4]
    pieces = stats.rv_histogram(([1, 4, 3], boundaries), density=False)
    lines = Density(lambda x: np.interp(x, boundaries, [1, 4, 3, 0], left=0), 0, 4)
    wells = Density(lambda x: np.exp(2 * x**2 - x**4), -3, 3)
    return {
        "beta": Entry("(2, 5)", 0, 1, stats.beta(2, 5), lambda n: rng.beta(2, 5, n)),
        "cauchy": Entry(
            "(1, 2)", -14, 16, stats.cauchy(1, 2), lambda n: 1 + 2 * rng.standard_cauchy(n)
        ),
        "chi_squared": Entry("(5)", 0, 20, stats.chi2(5), lambda n: rng.chisquare(5, n)),
        "exponential": Entry(
            "(2)", 0, 3, stats.expon(scale=1 / 2), lambda n: rng.exponential(1 / 2, n)
        ),
        "extreme_value": Entry(
            "(1, 2)", -4, 12, stats.gumbel_r(1, 2), lambda n: rng.gumbel(1, 2, n)
        ),
        "fisher_f": Entry("(5, 20)", 0, 5, stats.f(5, 20), lambda n: rng.f(5, 20, n)),
        "gamma": Entry(
            "(2.5, 2)", 0, 20, stats.gamma(2.5, scale=2), lambda n: rng.gamma(2.5, 2, n)
        ),
        "inverse_gaussian": Entry(
            "(2, 5)", 0, 8, stats.invgauss(2 / 5, scale=5), lambda n: rng.wald(2, 5, n)
        ),
        "laplace": Entry("(1, 2)", -9, 11, stats.laplace(1, 2), lambda n: rng.laplace(1, 2, n)),
        "logistic": Entry("(1, 2)", -11, 13, stats.logistic(1, 2), lambda n: rng.logistic(1, 2, n)),
        "lognormal": Entry(
            "(1, 0.5)",
            0,
            10,
            stats.lognorm(0.5, scale=np.exp(1)),
            lambda n: rng.lognormal(1, 0.5, n),
        ),
        "noncentral_chi_squared": Entry(
            "(3, 5)", 0, 30, stats.ncx2(3, 5), lambda n: rng.noncentral_chisquare(3, 5, n)
        ),
        "normal": Entry("(1, 2)", -6, 8, stats.norm(1, 2), lambda n: rng.normal(1, 2, n)),
        "pareto": Entry(
            "(3, 2)", 1, 9, stats.pareto(3, scale=2), lambda n: 2 * (1 + rng.pareto(3, n))
        ),
        "piecewise_constant": Entry(": weights 1, 4, 3", -0.5, 4.5, pieces),
        "piecewise_linear": Entry(": weights 1, 4, 3, 0", -0.5, 4.5, lines),
        "rayleigh": Entry("(2)", 0, 8, stats.rayleigh(scale=2), lambda n: rng.rayleigh(2, n)),
        "student_t": Entry("(4)", -6, 6, stats.t(4), lambda n: rng.standard_t(4, n)),
        "tabulated": Entry(": exp(2x² − x⁴)", -2.5, 2.5, wells),
        "triangular": Entry(
            "(3, 5, 12)",
            2.5,
            12.5,
            stats.triang(2 / 9, 3, 9),
            lambda n: rng.triangular(3, 5, 12, n),
        ),
        "truncated_normal": Entry("(1, 2, 0, 5)", -1, 7, stats.truncnorm(-1 / 2, 4 / 2, 1, 2)),
        "uniform_real": Entry("(1, 3)", 0, 4, stats.uniform(1, 2), lambda n: rng.uniform(1, 3, n)),
        "von_mises": Entry(
            "(2, 3)", -np.pi, np.pi, stats.vonmises(3, loc=2), lambda n: rng.vonmises(2, 3, n)
        ),
        "weibull": Entry(
            "(1.5, 2)", 0, 7, stats.weibull_min(1.5, scale=2), lambda n: 2 * rng.weibull(1.5, n)
        ),
    }


def integer_entries(rng: np.random.Generator) -> dict[str, Entry]:
    chances = [0.5, 0.3, 0, 0.2]
    p = 2.5 / (2.5 + 6)
    return {
        "bernoulli": Entry("(0.3)", 0, 1, stats.bernoulli(0.3), lambda n: rng.random(n) < 0.3),
        "binomial": Entry(
            "(20, 0.3)", 0, 14, stats.binom(20, 0.3), lambda n: rng.binomial(20, 0.3, n)
        ),
        "discrete": Entry(
            "{5, 3, 0, 2}",
            0,
            3,
            stats.rv_discrete(values=(range(4), chances)),
            lambda n: rng.choice(4, n, p=chances),
        ),
        "gamma_poisson": Entry(
            "(6, 2.5)", 0, 22, stats.nbinom(2.5, p), lambda n: rng.negative_binomial(2.5, p, n)
        ),
        "geometric": Entry(
            "(0.3)", 0, 14, stats.geom(0.3, loc=-1), lambda n: rng.geometric(0.3, n) - 1
        ),
        "hypergeometric": Entry(
            "(13, 39, 20)",
            0,
            11,
            stats.hypergeom(13 + 39, 13, 20),
            lambda n: rng.hypergeometric(13, 39, 20, n),
        ),
        "negative_binomial": Entry(
            "(3, 0.4)", 0, 18, stats.nbinom(3, 0.4), lambda n: rng.negative_binomial(3, 0.4, n)
        ),
        "poisson": Entry("(4)", 0, 12, stats.poisson(4), lambda n: rng.poisson(4, n)),
        "uniform_int": Entry(
            "(1, 6)", 0, 7, stats.randint(1, 6 + 1), lambda n: rng.integers(1, 6 + 1, n)
        ),
        "zipf": Entry("(20, 1.2)", 1, 20, stats.zipfian(1.2, 20)),
    }


def vector_entries(rng: np.random.Generator) -> dict[str, Entry]:
    covariance = [[1, 0.8], [0.8, 2]]
    return {
        "dirichlet": Entry(
            "{2, 3, 4}: x[0]",
            0,
            1,
            stats.beta(2, 3 + 4),
            lambda n: rng.dirichlet([2, 3, 4], n),
            (1, 0, 0),
        ),
        "multinomial": Entry(
            "(20, {5, 3, 2}): x[1]",
            0,
            14,
            stats.binom(20, 0.3),
            lambda n: rng.multinomial(20, [0.5, 0.3, 0.2], n),
            (0, 1, 0),
        ),
        "multivariate_normal": Entry(
            ": x[0] + x[1]",
            -7,
            9,
            stats.norm(1, np.sqrt(np.sum(covariance))),
            lambda n: rng.multivariate_normal([0, 1], covariance, n),
            (1, 1),
        ),
        "uniform_on_sphere": Entry("(3): x[0]", -2, 2, stats.uniform(-1, 2), None, (1, 0, 0)),
    }


def counts(entry: Entry) -> bool:
    return hasattr(entry.truth, "pmf")


def edges_of(entry: Entry) -> Values:
    if counts(entry):
        return np.arange(entry.low - 0.5, entry.high + 1, dtype=np.float64)
    return np.linspace(entry.low, entry.high, BINS + 1)


def shares(entry: Entry, samples: Values) -> Values:
    """The share of the samples that falls in each bin."""
    values = samples.reshape(-1, len(entry.weights)) @ np.array(entry.weights, dtype=np.float64)
    return np.asarray(np.histogram(values, edges_of(entry))[0] / len(values), dtype=np.float64)


def check(label: str, entry: Entry, seen: Values, count: int) -> None:
    """Fails if any bin is so far from its true share that chance would give it once in 10^6."""
    edges = edges_of(entry)
    expected = np.diff(entry.truth.cdf(np.floor(edges) if counts(entry) else edges)).clip(0, 1)
    hits = np.rint(seen * count)
    tails = np.minimum(
        stats.binom.cdf(hits, count, expected), stats.binom.sf(hits - 1, count, expected)
    )
    if not np.all(tails > 1e-6):
        sys.exit(f"{label} does not fit in the bin from {edges[np.argmin(tails)]:g}")


def draw(name: str, entry: Entry, seen: Values) -> None:
    figure = Figure(figsize=(3.6, 1.5))
    axes = figure.add_axes((0.12, 0.16, 0.85, 0.68))
    edges = edges_of(entry)
    axes.stairs(seen / np.diff(edges), edges, fill=True, color=SAMPLE_COLOUR)
    if counts(entry):
        points = edges[:-1] + 0.5
        axes.plot(points, entry.truth.pmf(points), "o", color=TRUE_COLOUR, markersize=3)
        axes.locator_params(axis="x", integer=True)
    else:
        points = np.linspace(entry.low, entry.high, 600)
        axes.plot(points, entry.truth.pdf(points), color=TRUE_COLOUR, linewidth=1.2)
    axes.set_title(name + entry.title, fontsize=9, pad=4)
    axes.locator_params(axis="x", nbins=6)
    axes.locator_params(axis="y", nbins=3)
    axes.tick_params(labelsize=8, length=2)
    axes.spines[["top", "right"]].set_visible(False)
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "p1068"}):
        figure.savefig(CHARTS / f"{name}.svg", metadata={"Date": None, "Creator": None})


def main() -> None:
    rng = np.random.default_rng(1068)
    entries = real_entries(rng) | integer_entries(rng) | vector_entries(rng)
    lines = dict(line.split(" ", 1) for line in sys.stdin)
    if lines.keys() != entries.keys():
        sys.exit(
            f"Only the gallery or only this script has {sorted(lines.keys() ^ entries.keys())}"
        )

    CHARTS.mkdir(exist_ok=True)
    for name, entry in entries.items():
        samples = np.array(lines[name].split(), dtype=np.float64)
        count = len(samples) // len(entry.weights)
        seen = shares(entry, samples)
        check(f"Our {name}", entry, seen, count)
        if entry.numpy:
            check(f"NumPy's {name}", entry, shares(entry, entry.numpy(count)), count)
        draw(name, entry, seen)


if __name__ == "__main__":
    main()
