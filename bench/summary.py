# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The tables that sum up many rows."""

from collections.abc import Iterable
from dataclasses import replace

import floors
from cells import judged, speed_up
from markdown import figure, spread, table
from results import Results

LAWS = [row.name for row in floors.DISTRIBUTIONS]


def against_baseline(results: Results, rows: Iterable[floors.Row], isa: str = "") -> list[float]:
    times = (row.times(results, isa or results.context["isa"]) for row in rows)
    return [theirs / ours for theirs, ours in filter(None, times)]


def against_std(results: Results, library: str, **wanted: str) -> list[float]:
    pairs = (
        (results.best(row=name, library=side, **wanted) for side in ("std", library))
        for name in LAWS
    )
    return list(filter(None, (speed_up(*pair) for pair in pairs)))


def loops(results: Results, start: str) -> list[float]:
    return against_baseline(results, (row for row in floors.LOOPS if row.name.startswith(start)))


def summary_table(results: Results) -> str:
    standard_engines = (row for row in floors.ENGINES if row.baseline == "std")
    cases = {
        "Fill from a distribution": against_baseline(results, floors.DISTRIBUTIONS),
        "Fill from an engine": against_baseline(results, standard_engines),
        "Fill 64 values": against_std(results, "p1068", group="short", method="64"),
        "Fill 8 values": against_std(results, "p1068", group="short", method="8"),
        "`generate_varying`": loops(results, "varying"),
        "`variate_generator`, of normals": loops(results, "x +="),
        "`weighted_index`, of 1000 weights": loops(results, "weighted_index"),
        "Scalar call `d(g)`": against_std(results, "p1068 scalar", group="fill"),
        "Fill on x86 without FMA": against_baseline(results, floors.DISTRIBUTIONS, "sse2"),
    }
    rows = ([case, *spread(found)] for case, found in cases.items() if found)
    return table(["Your case", "Times the `std::` loop", "Range"], rows)


def batching_gains(results: Results) -> dict[str, dict[str, float]]:
    """For each instruction set and law, our batch against our own scalar loop."""
    gains: dict[str, dict[str, float]] = {}
    for isa in dict.fromkeys([*results.vector_isas(), "sse2"]):
        for row in floors.DISTRIBUTIONS:
            if times := replace(row, baseline="p1068 scalar").times(results, isa):
                gains.setdefault(isa, {})[row.name] = times[0] / times[1]
    return gains


def batching_table(results: Results) -> str:
    gains = batching_gains(results)
    rows = (
        [f"`{name}`", *(figure(found[name]) for found in gains.values())]
        for name in gains.get(results.context["isa"], [])
    )
    return table(["Row", *(f"{isa} ×" for isa in gains)], rows)


def batching_summary_table(results: Results) -> str:
    rows = ([isa, *spread(list(found.values()))] for isa, found in batching_gains(results).items())
    return table(["Our kernels", "Times our scalar loop", "Range"], rows)


def paper_table(results: Results) -> str:
    isa = results.context["isa"]
    rows = (
        [f"`{row.name}`", f"{floors.R1_REPORTS[row.name]:g}", judged(gain, row.floor_on(isa))]
        for row in floors.PAPER
        for gain in against_baseline(results, [row])
    )
    return table(["Benchmark", "R1 reports ×", f"Ours on {isa} ×"], rows)
