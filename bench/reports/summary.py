# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The tables that sum up many rows."""

from collections.abc import Callable
from functools import partial

from harness.results import Results, speed_up
from reports.markdown import figure, means, spread, table
from reports.tables import (
    best_rival,
    heading,
    kept_gain,
    our_best,
    plain_groups,
    scalar_gain,
    short_gain,
)

Ratios = list[float | None]

# What P1068R1's section VIII reports, for each benchmark and interface.
R1_REPORTS = {
    ("128 floats", "iterators"): 6,
    ("pi", "iterators"): 6.3,
    ("pi", "simd"): 8.5,
    ("pi", "buffered_engine"): 3.3,
}

# Groups whose names would tell a reader nothing.
KINDS = {
    "fill": "batch",
    "anew": "made for each call",
    "cheap calls": "one value",
    "large rows": "large matrix",
}


def measured_on(results: Results) -> str:
    facts = results.facts
    compiler = facts.get("compiler", "").replace("GNU", "GCC")
    return f"Measured on {facts['CPU']}, with {facts.get('isa', '').upper()} and {compiler}."


def fill_gains(results: Results, library: str, variant: str | None = None, isa: str = "") -> Ratios:
    ns = partial(results.ns, "fill", setting=isa)
    return [speed_up(ns(r, "std"), ns(r, library, variant)) for r in results.rows("fill", "std")]


def gains(results: Results, group: str, start: str = "") -> Ratios:
    rows = (row for row in results.rows(group) if row.startswith(start))
    return [speed_up(results.ns(group, r, "std"), results.ns(group, r, "p1068")) for r in rows]


def common_cases(results: Results) -> dict[str, Ratios]:
    """Where `fast` has no type of its own, the usual one counts. So all cases share their rows."""
    rows = results.rows("fill", "std")
    loop, batch = fill_gains(results, "p1068 scalar"), fill_gains(results, "p1068", "twister")

    def in_fast(library: str, usual: Ratios) -> Ratios:
        return [new or old for new, old in zip(fill_gains(results, library), usual, strict=True)]

    return {
        "A loop of `d(g)`": loop,
        "A loop of `d(g)`, in namespace `fast`": in_fast("p1068 fast scalar", loop),
        "A batch": batch,
        "A batch, in namespace `fast`": in_fast("p1068 fast", batch),
        "A batch that keeps your `std::` types and numbers": [
            kept_gain(results, row, "std", "65536") for row in rows
        ],
    }


def headline(results: Results) -> str:
    return means(["Your case", "Times the `std::` loop"], common_cases(results))


def summary(results: Results) -> str:
    rows = results.rows("fill", "std")

    def short(size: str) -> Ratios:
        return [short_gain(results, row, size) for row in rows]

    cases = {
        **common_cases(results),
        "A batch of only 64 values": short("64"),
        "A batch of only 8 values": short("8"),
        "A batch on x86 without FMA": fill_gains(results, "p1068", "twister", "sse2"),
        "A batch from an engine alone": gains(results, "engine"),
        "`generate_varying`": gains(results, "varying"),
        "`variate_generator`, of normals": gains(results, "program", "x +="),
        "`weighted_index`, of 1000 weights": gains(results, "pick", "weighted_index"),
        "A loop of `d(g)` at `-O2`": [scalar_gain(results, "fill", row, "-O2") for row in rows],
        "A loop of `d(g)` at `-O0`": [scalar_gain(results, "fill", row, "-O0") for row in rows],
    }
    return means(["Your case", "Times the `std::` loop"], cases)


def against_peers(results: Results) -> str:
    """Without the baselines, and without code that is not meant for this processor."""
    left_out = ("std", "libc++", "ext", "cuRAND", *(() if results.mkl_is_tuned() else ("MKL",)))
    cases = {
        name: [
            speed_up(results.ns("fill", row, name), our_best(results, row))
            for row in results.rows("fill", name)
        ]
        for name in sorted(results.rivals("fill"), key=str.lower)
        if name not in left_out
    }
    return means(["Library", "Times its speed"], cases)


def slower(results: Results) -> str:
    """Each row in which another library beats our best by more than a twentieth."""
    lines = []
    for group in ("fill", "engine", "anew", "cheap calls", "large rows", *plain_groups(results)):
        ours = [name for name in results.libraries(group) if name.startswith("p1068")]
        for row in results.rows(group):
            best = min(filter(None, (results.ns(group, row, x) for x in ours)), default=None)
            theirs = best_rival(results, group, row)
            if (ratio := speed_up(theirs, best)) and ratio < 0.95:
                name = next(x for x in results.rivals(group) if results.ns(group, row, x) == theirs)
                lines.append(
                    [f"{KINDS.get(group, group)}: `{row}`", heading(results, name), figure(ratio)]
                )
    return table(["Case", "Behind", "Our speed ×"], lines)


def batching(results: Results) -> str:
    def on(isa: str) -> Ratios:
        ns = partial(results.ns, "fill", setting=isa)
        rows = results.rows("fill", "p1068 scalar")
        return [speed_up(ns(row, "p1068 scalar"), ns(row, "p1068", "twister")) for row in rows]

    cases = {
        (isa or results.facts.get("isa", "")).upper(): on(isa)
        for isa in ("", "avx2", "sse2")
        if isa != results.facts.get("isa")
    }
    return means(["Instruction set", "Times our scalar loop"], cases)


def paper(results: Results) -> str:
    ns = partial(results.ns, "paper")
    rows = (
        [f"{row}, by `{way}`", f"{reported:g}", figure(gain)]
        for (row, way), reported in R1_REPORTS.items()
        if (gain := speed_up(ns(row, "std"), ns(row, "p1068", way)))
    )
    return table(["Benchmark", "R1 reports ×", "Ours ×"], rows)


def kept(results: Results) -> str:
    """The rows are split by whether our vector code makes the standard library's values."""
    ns = partial(results.ns, "fill")
    lines = []
    for host, name in (("std", "libstdc++"), ("libc++", "libc++")):
        library = f"p1068 on {host}"
        for answer in ("yes", "no"):
            timed = results.rows("kept", library)
            if rows := [row for row in timed if results.facts[f"{library}: {row}"] == answer]:
                same = spread(kept_gain(results, row, host, "65536") for row in rows)
                ours = spread(speed_up(ns(row, host), ns(row, "p1068", "twister")) for row in rows)
                lines.append([name, answer, str(len(rows)), *same[:2], *ours[:2]])
    header = ["Library", "Vectorised", "Rows", "Values kept ×", "Range", "Our methods ×", "Range"]
    return table(header, lines)


SUMMARIES: dict[str, Callable[[Results], str]] = {
    "batching summary": batching,
    "kept summary": kept,
    "paper": paper,
    "against peers": against_peers,
    "slower": slower,
    "summary": summary,
}

# These repeat the others, for pages that stand alone.
EXCERPTS: dict[str, Callable[[Results], str]] = {"measured on": measured_on, "headline": headline}
