# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Draws docs/charts/asian_option.svg from the example's output:

example_asian_option 64 128 256 512 1024 2048 4096 8192 16384 32768 | python chart_asian_option.py
"""

import re
import sys
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

CHART = Path(__file__).parent.parent / "docs" / "charts" / "asian_option.svg"
COLOURS = ("#e69f00", "#009e73", "#0072b2")


def main() -> None:
    _, heading, *lines = sys.stdin.read().splitlines()
    methods = re.split(r" {2,}", heading.strip())[1:]
    rows = [line.split() for line in lines]
    paths = [int(row[0]) for row in rows]

    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    for column, (method, colour) in enumerate(zip(methods, COLOURS, strict=True), 1):
        errors = [float(row[3 * column]) for row in rows]
        axes.loglog(paths, errors, "o-", color=colour, label=method)
    axes.set_xticks(paths, [str(count) for count in paths])
    axes.set_xticks([], minor=True)
    axes.set(xlabel="paths in each of 32 runs", ylabel="standard error of the price")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.suptitle("A geometric Asian call with 48 steps", fontsize=11)
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "p1068"}):
        figure.savefig(CHART, metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
