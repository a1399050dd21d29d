# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The tables of loops other than a fill, of the extra laws and of sampling."""

import floors
from cells import judged, ns, speed_up
from markdown import table
from results import Results, Timing


def varying_peer_table(results: Results) -> str:
    libraries = ["p1068", "NumPy", "MKL approximate"]
    rows = (
        [f"`{row}`", *(ns(results.best(group="loop", row=row, library=name)) for name in libraries)]
        for row in results.rows("loop")
        if row.startswith("varying")
    )
    return table(["Row", *(f"{name} ns" for name in libraries)], rows)


def anew_table(results: Results) -> str:
    rows = []
    for row in results.rows("anew"):
        theirs, ours = (
            results.best(group="anew", row=row, library=name) for name in ("std", "p1068 scalar")
        )
        rows.append(
            [f"`{row}`", ns(theirs), ns(ours), judged(speed_up(theirs, ours), floors.SCALAR_FLOOR)]
        )
    return table(["Row", "Baseline ns", "Our ns", "×"], rows)


def extras_table(results: Results) -> str:
    rows = []
    for row in results.rows("extras"):
        timings = results.select(group="extras", row=row)
        loop = min(
            (t for t in timings if t.library not in ("p1068", "MKL")),
            key=lambda t: t.ns,
            default=None,
        )
        ours = results.best(group="extras", row=row, library="p1068")
        mkl = results.best(group="extras", row=row, library="MKL")
        on_mkls = results.best(group="extras", row=row, library="p1068", engine="mt19937")
        rows.append(
            [
                f"`{row}`",
                ns(ours),
                f"{ns(loop)} {loop.library}" if loop else "",
                judged(speed_up(loop, ours), floors.EXTRAS_FLOOR),
                ns(mkl),
                judged(speed_up(mkl, on_mkls), 1),
            ]
        )
    return table(["Row", "Our ns", "Fastest loop's ns", "×", "MKL ns", "× on mt19937"], rows)


def no_fma_table(results: Results) -> str:
    isas = [isa for isa in ("sse2", "scalar") if results.select(isa=isa)]
    rows = []
    for row in floors.DISTRIBUTIONS:
        pairs = [row.times(results, isa) for isa in isas]
        if any(pairs):
            cells = (
                judged(pair[0] / pair[1], floors.NO_FMA_FLOOR) if pair else "" for pair in pairs
            )
            rows.append([f"`{row.name}`", *cells])
    return table(["Row", *(f"{isa} ×" for isa in isas)], rows)


def sample_table(results: Results) -> str:
    rows = []
    for row in results.rows("sample"):
        theirs, ours = (
            results.best(group="sample", row=row, library=name) for name in ("NumPy", "p1068")
        )
        rows.append(
            [row, ns(theirs), ns(ours), judged(speed_up(theirs, ours), floors.SAMPLE_FLOOR)]
        )
    return table(["Sample", "NumPy ns", "Our ns", "×"], rows)


def substream_table(results: Results) -> str:
    def cell(t: Timing) -> str:
        slow = t.row.startswith(("philox", "pcg")) and t.ns > floors.SUBSTREAM_CEILING
        return f"**{ns(t)} short**" if slow else ns(t)

    rows = ([f"`{t.row}`", cell(t)] for t in results.select(group="substream"))
    return table(["Substream of", "ns"], rows)
