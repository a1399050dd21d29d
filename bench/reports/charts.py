# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The SVG charts of the docs."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from harness.results import Results, speed_up
from reports.tables import size_points

BLUE, ORANGE, GREEN = "#0072b2", "#e69f00", "#009e73"
PLAIN = FuncFormatter(lambda value, _: f"{value:g}")


def machine(results: Results) -> str:
    return f"{results.facts['CPU']}, {results.facts['isa'].upper()}"


def speed_ups(results: Results) -> Figure:
    figure = Figure(figsize=(8, 7), layout="constrained")
    axes = figure.subplots()
    rows = results.rows("fill", "std")
    for library, variant, shift, colour, name in (
        ("p1068", "twister", -0.2, BLUE, "stdx::, on the same Mersenne twister"),
        ("p1068 fast", None, 0.2, ORANGE, "stdx::fast::, on its own engine"),
    ):
        gains = {
            y + shift: gain
            for y, row in enumerate(rows)
            if (
                gain := speed_up(
                    results.ns("fill", row, "std"), results.ns("fill", row, library, variant)
                )
            )
        }
        if gains:
            bars = axes.barh(list(gains), list(gains.values()), 0.4, color=colour, label=name)
            axes.bar_label(bars, fmt="%.0f×", padding=2, fontsize=8)
    axes.set_yticks(range(len(rows)), rows)
    axes.set(ylim=(len(rows) - 0.4, -0.6), xlabel="times as fast as the std:: loop")
    axes.margins(x=0.08)
    figure.suptitle(f"A batch of 4096 values\n{machine(results)}", fontsize=11)
    figure.legend(loc="outside lower center", ncols=2, fontsize=9)
    return figure


def batch_sizes(results: Results) -> Figure:
    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    for row, colour in zip(results.rows("size"), (BLUE, ORANGE, GREEN), strict=True):
        points = size_points(results, row)
        axes.loglog(list(points), list(points.values()), "o-", color=colour, label=row)
        if baseline := results.ns("fill", row, "std"):
            axes.axhline(baseline, linestyle=":", color=colour, label="its std:: loop")
    axes.set(xlabel="values in a batch", ylabel="ns for one value")
    axes.yaxis.set_major_formatter(PLAIN)
    axes.grid(alpha=0.3)
    figure.suptitle(f"Cost against batch size\n{machine(results)}", fontsize=11)
    figure.legend(loc="outside lower center", ncols=3, fontsize=9)
    return figure


def draw_all(results: Results, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "p1068"}):
        for draw in (speed_ups, batch_sizes):
            draw(results).savefig(
                folder / f"{draw.__name__}.svg", metadata={"Date": None, "Creator": None}
            )
