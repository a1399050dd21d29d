# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Turns a run's JSON into tables, and with --docs into the pages of docs/."""

import argparse
from collections.abc import Callable, Iterable
from pathlib import Path

import floors
import mkl_tables
import summary
import workload_tables
from cells import floor_table, judged, ns, speed_up
from markdown import figure, replace_sections, table
from results import Results

DOCS = Path(__file__).resolve().parent.parent / "docs"
OURS = ("p1068", "p1068 scalar")


def every_peer_table(results: Results) -> str:
    libraries = sorted({t.library for t in results.select(group="fill")} - set(OURS), key=str.lower)
    rows = []
    for row in floors.ENGINES + floors.DISTRIBUTIONS:
        if ours := results.best(group="fill", row=row.name, library="p1068"):
            peers = [results.best(group="fill", row=row.name, library=name) for name in libraries]
            exact = (t.ns / ours.ns for t in peers if t and t.library != "MKL approximate")
            lead = judged(min(exact, default=None), 1).replace("short", "behind")
            rows.append([f"`{row.name}`", ns(ours), lead, *map(ns, peers)])
    return table(["Row", "p1068", "× best peer", *libraries], rows)


def destination_table(results: Results) -> str:
    rows = ([f"`{t.row}`", f"`{t.method}`", ns(t)] for t in results.select(group="into"))
    return table(["Row", "Into", "Our ns"], rows)


def scalar_table(results: Results) -> str:
    def against(name: str, group: str, method: str, ours: str, theirs: str) -> float | None:
        return speed_up(
            *(
                results.best(group=group, row=name, library=side, method=method)
                for side in (theirs, ours)
            )
        )

    def worst(name: str, group: str, sizes: Iterable[int], ours: str, theirs: str) -> float | None:
        return min(
            filter(None, (against(name, group, str(n), ours, theirs) for n in sizes)), default=None
        )

    rows = []
    for name in (row.name for row in floors.ENGINES + floors.DISTRIBUTIONS):
        scalar = [against(name, group, "", "p1068 scalar", "std") for group in ("fill", "seed")]
        cells = [
            judged(scalar[0], floors.SCALAR_FLOOR),
            judged(scalar[1], floors.SCALAR_FLOOR),
            judged(worst(name, "short", range(4, 65), "p1068", "std"), floors.SCALAR_FLOOR),
            judged(
                worst(name, "short", range(1, 4), "p1068", "p1068 scalar"), floors.TINY_BATCH_FLOOR
            ),
            judged(
                worst(name, "discard", (3, 30, 3000), "p1068 scalar", "std"), floors.SCALAR_FLOOR
            ),
        ]
        jump = results.best(group="jump", row=name)
        cells.append(f"{jump.ns / 1e6:.2g}" if jump and jump.ns > 1e4 else "< 0.01" if jump else "")
        if any(cells):
            rows.append([f"`{name}`", *cells])
    header = [
        "Scalar call",
        "Seeded",
        "Batch of 4 to 64",
        "Batch of 1 to 3",
        "Short discard",
    ]
    return table(["Row", *(f"{name} ×" for name in header), "discard(2^62) ms"], rows)


def size_table(results: Results) -> str:
    rows = [
        [f"`{row}`"]
        + [ns(results.best(group="size", row=row, library="p1068", size=10**k)) for k in range(9)]
        for row in results.rows("size")
    ]
    return table(["Our ns at size", *(f"10^{k}" for k in range(9))], rows)


def memory_table(results: Results) -> str:
    constant = results.best(group="memory", row="constant")
    rows = (
        [f"`{t.row}`", ns(t), ns(constant), judged(speed_up(constant, t), floors.MEMORY_FLOOR)]
        for t in results.select(group="memory", library="p1068")
    )
    return table(["256 MiB of", "Our ns", "Constant's ns", "×"], rows)


def bounded_table(results: Results) -> str:
    methods = list(dict.fromkeys(t.library for t in results.select(group="bounded")))
    rows = []
    for row in results.rows("bounded"):
        times = {name: results.best(group="bounded", row=row, library=name) for name in methods}
        rivals = [t for name, t in times.items() if t and name != "p1068" and "biased" not in name]
        lead = speed_up(min(rivals, key=lambda t: t.ns, default=None), times.get("p1068"))
        rows.append([row, *map(ns, times.values()), judged(lead, 1)])
    return table(["Workload", *methods, "× best unbiased"], rows)


def compile_table(results: Results) -> str:
    ours = results.best(group="compile", library="p1068")
    names = {"random": "`<random>`", "std": "`<random>` and `<ranges>`"}
    rows = (
        [headers, *map(figure, (theirs.ns / 1e9, ours.ns / 1e9, ours.ns / theirs.ns))]
        for library, headers in names.items()
        if ours and (theirs := results.best(group="compile", library=library))
    )
    return table(["Against", "Its s", "`<experimental/random>`, s", "×"], rows)


def thread_table(results: Results) -> str:
    rows = []
    for row in results.rows("threads"):
        serial, ours, halves = (
            results.best(group="threads", row=row, library=name)
            for name in ("serial", "p1068", "independent halves")
        )
        floor = floors.THREAD_FLOORS[row]
        ratios = [judged(speed_up(serial, ours), floor), judged(speed_up(serial, halves), None)]
        rows.append([f"`{row}`", ns(serial), ns(ours), str(floor), *ratios])
    return table(
        ["10^7 of", "Serial ns", "Parallel ns", "Floor", "×", "Independent halves ×"], rows
    )


def machine_table(results: Results) -> str:
    names = {
        "cpu": "CPU",
        "isa": "Our kernels",
        "compiler": "Compiler",
        "mkl": "MKL, and the code it chose",
        "numpy": "NumPy",
        "randompack": "randompack",
        "rounds": "Rounds",
    }
    return table(
        ["", ""],
        ([name, results.context[key]] for key, name in names.items() if key in results.context),
    )


SECTIONS: dict[str, Callable[[Results], str]] = {
    "machine": machine_table,
    "floors": lambda results: floor_table(results, floors.ALL),
    "host": lambda results: floor_table(results, floors.HOST),
    "loops": lambda results: floor_table(results, floors.LOOPS),
    "varying peers": workload_tables.varying_peer_table,
    "anew": workload_tables.anew_table,
    "extras": workload_tables.extras_table,
    "no fma": workload_tables.no_fma_table,
    "batching": summary.batching_table,
    "batching summary": summary.batching_summary_table,
    "paper": summary.paper_table,
    "destinations": destination_table,
    "everyday": lambda results: mkl_tables.best_table(results, floors.EVERYDAY),
    "counting": lambda results: mkl_tables.best_table(results, floors.COUNTING),
    "mkl": mkl_tables.same_engine_table,
    "every peer": every_peer_table,
    "scalar": scalar_table,
    "sizes": size_table,
    "memory": memory_table,
    "bounded": bounded_table,
    "samples": workload_tables.sample_table,
    "substreams": workload_tables.substream_table,
    "threads": thread_table,
    "compile": compile_table,
    "against mkl": mkl_tables.headline_table,
    "summary": summary.summary_table,
}


def show(results: Results) -> None:
    for name, make in SECTIONS.items():
        if text := make(results):
            print(f"\n## {name}\n\n{text}")


def write_docs(results: Results) -> None:
    import charts

    sections = {name: make(results) for name, make in SECTIONS.items()}
    for page in ("performance.md", "tables.md", "../README.md", "../proposal/README.md"):
        replace_sections(DOCS / page, sections)
    charts.draw_all(results, DOCS / "charts")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("json", type=Path)
    parser.add_argument("--docs", action="store_true")
    args = parser.parse_args()
    if args.docs:
        write_docs(Results.load(args.json))
    else:
        show(Results.load(args.json))


if __name__ == "__main__":
    main()
