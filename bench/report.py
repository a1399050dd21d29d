# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Turns a run's JSON into tables, and with --docs into the pages of docs/."""

import argparse
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import geometric_mean

import floors
import workload_tables
from cells import floor_table, judged, ns, speed_up
from markdown import figure, replace_sections, table
from results import Results, Timing

DOCS = Path(__file__).resolve().parent.parent / "docs"
OURS = ("p1068", "p1068 scalar")


def describe(timing: Timing) -> str:
    return ", ".join(filter(None, (timing.library, timing.engine, timing.method)))


def mkl_table(results: Results) -> str:
    engines = ("mt19937", "philox4x32")
    ratios: dict[str, list[float]] = {engine: [] for engine in engines}
    rows = []
    for row in floors.ENGINES + floors.DISTRIBUTIONS:
        cells = []
        for engine in engines:
            theirs = results.best(group="fill", row=row.name, library="MKL", engine=engine)
            ours = results.best(
                group="fill", row=row.name, library="p1068", engine=row.engine and engine
            )
            if theirs and ours:
                ratios[engine].append(theirs.ns / ours.ns)
                cells += [f"{ns(theirs)} {theirs.method}", ns(ours), judged(theirs.ns / ours.ns, 1)]
            else:
                cells += ["", "", ""]
        if any(cells):
            rows.append([f"`{row.name}`", *cells])
    if rows:
        means = [figure(geometric_mean(found)) if found else "" for found in ratios.values()]
        rows.append(["Geometric mean", "", "", means[0], "", "", means[1]])
    header = [cell for engine in engines for cell in (f"MKL ns, {engine}", "Our ns", "×")]
    return table(["Row", *header], rows)


def best_peer_table(results: Results) -> str:
    rows = []
    for row in floors.ENGINES + floors.DISTRIBUTIONS:
        timings = sorted(results.select(group="fill", row=row.name), key=lambda t: t.ns)
        ours = next((t for t in timings if t.library == "p1068"), None)
        peer = next((t for t in timings if t.library not in (*OURS, "MKL approximate")), None)
        if ours and peer:
            ratio = judged(peer.ns / ours.ns, 1).replace("short", "behind")
            rows.append([f"`{row.name}`", ns(ours), ours.engine, ns(peer), describe(peer), ratio])
    return table(
        ["Row", "Our ns", "Our engine", "Best peer's ns", "Peer, engine, method", "×"], rows
    )


def every_peer_table(results: Results) -> str:
    libraries = sorted({t.library for t in results.select(group="fill")} - set(OURS), key=str.lower)
    rows = [
        [f"`{row.name}`"]
        + [
            ns(results.best(group="fill", row=row.name, library=name))
            for name in ["p1068", *libraries]
        ]
        for row in floors.ENGINES + floors.DISTRIBUTIONS
    ]
    return table(["Row", "p1068", *libraries], (cells for cells in rows if cells[1]))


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
    theirs, ours = (results.best(group="compile", library=name) for name in ("std", "p1068"))
    if not theirs or not ours:
        return ""
    cells = [figure(value) for value in (theirs.ns / 1e9, ours.ns / 1e9, ours.ns / theirs.ns)]
    return table(["`<random>` and `<ranges>`, s", "`<experimental/random>`, s", "×"], [cells])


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
    "mkl": mkl_table,
    "best peer": best_peer_table,
    "every peer": every_peer_table,
    "scalar": scalar_table,
    "sizes": size_table,
    "memory": memory_table,
    "bounded": bounded_table,
    "samples": workload_tables.sample_table,
    "substreams": workload_tables.substream_table,
    "threads": thread_table,
    "compile": compile_table,
}


def show(results: Results) -> None:
    for name, make in SECTIONS.items():
        if text := make(results):
            print(f"\n## {name}\n\n{text}")


# Each set of pages may come from a machine of its own: the benchmarks that it needs, and its files.
PAGES = {
    "performance": (r"^(?!(loop|anew|extras|sample|substream)\||host\|std::)", ["performance.md"]),
    "workloads": (
        r"^(loop|anew|extras|sample|substream)\||^fill\|[^|]*\|(p1068|std)\|mt19937",
        ["workloads.md", "sampling.md"],
    ),
}


def write_docs(results: Results, pages: str) -> None:
    for page in PAGES[pages][1]:
        replace_sections(DOCS / page, {name: make(results) for name, make in SECTIONS.items()})
    if pages == "performance":
        import charts

        charts.draw_all(results, DOCS / "charts")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("json", type=Path)
    parser.add_argument("--docs", choices=PAGES)
    args = parser.parse_args()
    if args.docs:
        write_docs(Results.load(args.json), args.docs)
    else:
        show(Results.load(args.json))


if __name__ == "__main__":
    main()
