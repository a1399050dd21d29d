# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The SVG charts of the docs. Importing this needs Matplotlib."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

import floors
from results import Results

BLUE, ORANGE, GREEN = "#0072b2", "#e69f00", "#009e73"
PLAIN = FuncFormatter(lambda value, _: f"{value:g}")


def mkl_caveat(results: Results) -> str:
    return "" if "AVX" in results.context.get("mkl", "") else "\n(its generic code, on this CPU)"


def speed_ups(results: Results) -> Figure:
    """Ours and MKL's best, each over the libstdc++ loop."""
    figure = Figure(figsize=(8, 7), layout="constrained")
    axes = figure.subplots()
    times = {
        row.name: t
        for row in floors.DISTRIBUTIONS
        if (t := row.times(results, results.context["isa"]))
    }
    ours = axes.barh(
        [y - 0.2 for y in range(len(times))],
        [a / b for a, b in times.values()],
        0.4,
        color=BLUE,
        label="p1068",
    )
    axes.bar_label(ours, fmt="%.0f×", padding=2, fontsize=8)
    mkl = {
        y: baseline / found.ns
        for y, (name, (baseline, _)) in enumerate(times.items())
        if (found := results.best(group="fill", row=name, library="MKL", engine="mt19937"))
    }
    if mkl:
        axes.barh(
            [y + 0.2 for y in mkl],
            list(mkl.values()),
            0.4,
            color=ORANGE,
            label="Intel MKL, on its MT19937" + mkl_caveat(results),
        )
    axes.set_yticks(range(len(times)), list(times))
    axes.set(ylim=(len(times) - 0.4, -0.6), xlabel="times as fast as the libstdc++ loop")
    axes.set_title(f"Filling 4096 values from a Mersenne twister ({results.context['isa']})")
    axes.legend(loc="upper right")
    return figure


def batch_sizes(results: Results) -> Figure:
    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    for row, colour in zip(results.rows("size"), (BLUE, ORANGE, GREEN), strict=False):
        for library, style, name in (("p1068", "o-", "p1068"), ("std", ":", "libstdc++")):
            points = sorted(
                (t.size, t.ns) for t in results.select(group="size", row=row, library=library)
            )
            axes.loglog(*zip(*points, strict=True), style, color=colour, label=f"{row}, {name}")
    axes.set(xlabel="values in a batch", ylabel="ns per value", title="Cost against batch size")
    axes.yaxis.set_major_formatter(PLAIN)
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=3, fontsize=9)
    return figure


def draw_all(results: Results, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "p1068"}):
        for draw in (speed_ups, batch_sizes):
            draw(results).savefig(
                folder / f"{draw.__name__}.svg", metadata={"Date": None, "Creator": None}
            )
