# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The tables with a line for each row. A group that has none of its own here gets `plain`."""

from collections.abc import Callable
from functools import partial

from harness.results import Results, fastest, speed_up
from reports.markdown import figures, table

SHORT_SIZES = ("1", "4", "8", "64")
DISCARDS = ("3", "30", "3000")


def heading(results: Results, library: str) -> str:
    if library == "MKL" and not results.mkl_is_tuned():
        return "MKL, untuned"
    return {"std": "`std::`", "p1068": "Ours", "p1068 fast": "`fast::`"}.get(library, library)


def scaled(ns: float | None, unit: float) -> float | None:
    return ns and ns / unit


def best_rival(results: Results, group: str, row: str) -> float | None:
    return fastest(*(results.ns(group, row, name) for name in results.rivals(group)))


def plain(results: Results, group: str, unit: float = 1) -> str:
    """Each library's time, and our speed against the fastest of the others."""
    libraries = sorted(results.libraries(group), key=lambda name: name.startswith("p1068"))
    rows = {
        row: [
            *(scaled(results.ns(group, row, name), unit) for name in libraries),
            speed_up(best_rival(results, group, row), results.ns(group, row, "p1068")),
        ]
        for row in results.rows(group)
    }
    names = [heading(results, name) or "Seconds" for name in libraries]
    return figures(["", *names, "Our speed ×"], rows)


def machine(results: Results) -> str:
    names = {
        "CPU": "CPU",
        "cores": "Cores",
        "isa": "Our instruction set",
        "compiler": "Compiler",
        **{peer: peer for peer in ("libc++", "NumPy", "SciPy", "randompack", "QuantLib")},
        "MKL": "MKL, and the code that it chose",
        "rounds": "Rounds",
        "disagreement": "For nine timings in ten, the run's two halves agree within",
    }
    facts = results.facts
    return table(["", ""], ([name, facts[key]] for key, name in names.items() if key in facts))


def distributions(results: Results) -> str:
    def line(row: str) -> list[float | None]:
        ns = partial(results.ns, "fill", row)
        std, scalar, batch = ns("std"), ns("p1068 scalar"), ns("p1068", "twister")
        return [std, scalar, batch, speed_up(std, batch), speed_up(scalar, batch)]

    header = ["", "`std::` loop", "Our loop", "Our batch", "× `std::` loop", "× our loop"]
    return figures(header, {row: line(row) for row in results.rows("fill", "std")})


def engines(results: Results) -> str:
    rivals = results.rivals("engine")

    def line(row: str) -> list[float | None]:
        ns = partial(results.ns, "engine", row)
        lead = speed_up(best_rival(results, "engine", row), ns("p1068"))
        return [*map(ns, rivals), ns("p1068 scalar"), ns("p1068"), lead]

    header = ["", *(heading(results, name) for name in rivals), "Our loop", "Our batch"]
    return figures([*header, "Batch's speed ×"], {row: line(row) for row in results.rows("engine")})


def worst_discard(results: Results, row: str) -> float | None:
    ns = partial(results.ns, "discard", row)
    return fastest(*(speed_up(ns("std", n), ns("p1068 scalar", n)) for n in DISCARDS))


def seeding(results: Results) -> str:
    def line(row: str) -> list[float | None]:
        return [
            results.ns("seed", row, "std"),
            results.ns("seed", row, "p1068 scalar"),
            results.ns("substream", row, "p1068"),
            worst_discard(results, row),
            scaled(results.ns("jump", row, "p1068"), 1e3),
        ]

    header = ["", "`std::` seed", "Our seed", "`substream`", "Short `discard` ×"]
    return figures([*header, "`discard(2^62)`, µs"], {r: line(r) for r in results.rows("engine")})


def scalar_gain(results: Results, group: str, row: str, flags: str = "") -> float | None:
    return speed_up(*(results.ns(group, row, x, setting=flags) for x in ("std", "p1068 scalar")))


def scalar(results: Results) -> str:
    def line(group: str, row: str) -> list[float | None]:
        gains = [scalar_gain(results, group, row, flags) for flags in ("", "-O2", "-O0")]
        return [*gains, scalar_gain(results, "anew", row)]

    rows = {row: line(g, row) for g in ("fill", "cheap calls") for row in results.rows(g, "std")}
    header = ["", "`-O3 -march=native` ×", "`-O2` ×", "`-O0` ×", "Made for each call ×"]
    return figures(header, rows)


def short_gain(results: Results, row: str, size: str, loop: str = "std") -> float | None:
    return speed_up(*(results.ns("short", row, name, size) for name in (loop, "p1068")))


def short(results: Results) -> str:
    loops = {"std": "`std::`", "p1068 scalar": "our loop"}
    columns = [(size, loop) for loop in loops for size in SHORT_SIZES]
    rows = {row: [short_gain(results, row, *x) for x in columns] for row in results.rows("short")}
    return figures(["Values", *(f"{size}, × {loops[loop]}" for size, loop in columns)], rows)


def size_points(results: Results, row: str) -> dict[int, float]:
    times = {int(size): results.ns("short", row, "p1068", size) for size in SHORT_SIZES}
    for label in results.labels("size"):
        times[int(label.variant)] = results.ns("size", row, "p1068", label.variant)
    return {size: ns for size, ns in times.items() if ns}


def sizes(results: Results) -> str:
    powers = range(2, 8)
    points = {row: size_points(results, row) for row in results.rows("size")}
    rows = {row: [found.get(10**k) for k in powers] for row, found in points.items()}
    return figures(["Values in a batch", *(f"10^{k}" for k in powers)], rows)


def our_best(results: Results, row: str, setting: str = "") -> float | None:
    return fastest(*(results.ns("fill", row, x, setting=setting) for x in ("p1068", "p1068 fast")))


def peers(results: Results) -> str:
    rivals = sorted(results.rivals("fill"), key=str.lower)

    def line(row: str) -> list[float | None]:
        ns = partial(results.ns, "fill", row)
        lead = speed_up(best_rival(results, "fill", row), our_best(results, row))
        return [lead, ns("p1068"), ns("p1068 fast"), *map(ns, rivals)]

    header = ["", "Our speed ×", "Ours", "`fast::`", *(heading(results, name) for name in rivals)]
    rows = dict.fromkeys(results.rows("fill", "std") + results.rows("fill"))
    return figures(header, {row: line(row) for row in rows})


def narrower(results: Results) -> str:
    def on(isa: str) -> str:
        def line(row: str) -> list[float | None]:
            ns = partial(results.ns, "fill", row, setting=isa)
            ours = [ns("p1068 scalar"), ns("p1068", "twister"), ns("p1068", "xoshiro")]
            gain = speed_up(ns("std"), ours[1])
            return [ns("std"), ns("MKL"), *ours, ns("p1068 fast"), gain]

        ours = ["Our loop", "Our batch", "On xoshiro", "`fast::` batch", "Our batch × `std::` loop"]
        rows = dict.fromkeys(results.rows("fill", "std") + results.rows("fill", "p1068"))
        return figures([isa.upper(), "`std::` loop", "MKL", *ours], {r: line(r) for r in rows})

    return "\n\n".join(map(on, results.narrower_sets()))


def kept_gain(results: Results, row: str, host: str, size: str) -> float | None:
    ours = results.ns("kept", row, f"p1068 on {host}", size)
    loop = results.ns("short", row, host, size) or results.ns("fill", row, host)
    return speed_up(loop, ours)


def kept(results: Results, host: str) -> str:
    counts = (*SHORT_SIZES, "4096", "65536")
    rows = {
        row: [kept_gain(results, row, host, size) for size in counts]
        for row in results.rows("kept", f"p1068 on {host}")
    }
    return figures(["Values in a batch", *(f"{size} ×" for size in counts)], rows)


def fast(results: Results) -> str:
    def line(row: str) -> list[float | None]:
        std, usual, ours = (results.ns("fill", row, x) for x in ("std", "p1068", "p1068 fast"))
        return [std, usual, ours, speed_up(std, ours), speed_up(usual, ours)]

    header = [
        "Batch, ns a value",
        "`std::` loop",
        "`stdx::`",
        "`fast::`",
        "× `std::`",
        "× `stdx::`",
    ]
    return figures(header, {row: line(row) for row in results.rows("fill", "p1068 fast")})


def fast_scalar(results: Results) -> str:
    def line(row: str) -> list[float | None]:
        std, usual = (results.ns("fill", row, x) for x in ("std", "p1068 scalar"))
        ours, anew = (results.ns(group, row, "p1068 fast scalar") for group in ("fill", "anew"))
        return [std, usual, ours, speed_up(std, ours), anew]

    header = ["`d(g)`, ns", "`std::`", "`stdx::`", "`fast::`", "× `std::`"]
    rows = {row: line(row) for row in results.rows("fill", "p1068 fast scalar")}
    return figures([*header, "`fast::`, made for each call"], rows)


def paths(results: Results) -> str:
    libraries = ("std", "p1068", "p1068 fast", "precomputed")
    rows = {row: [results.ns("paths", row, x) for x in libraries] for row in results.rows("paths")}
    header = ["ns a step", "`std::`", "`stdx::`", "`fast::`", "Reading precomputed numbers"]
    return figures(header, rows)


TABLES: dict[str, Callable[[Results], str]] = {
    "machine": machine,
    "distributions": distributions,
    "engines": engines,
    "seeding": seeding,
    "scalar": scalar,
    "short": short,
    "sizes": sizes,
    "peers": peers,
    "narrower": narrower,
    "kept on libstdc++": partial(kept, host="std"),
    "kept on libc++": partial(kept, host="libc++"),
    "fast": fast,
    "fast scalar": fast_scalar,
    "paths": paths,
    "large rows": partial(plain, group="large rows", unit=1e6),
    "compile": partial(plain, group="compile", unit=1e9),
}

# Those that the tables above, or the summaries, show.
OWN_GROUPS = {
    *("fill", "anew", "cheap calls", "short", "size", "kept", "paths", "paper"),
    *("engine", "seed", "discard", "jump", "substream", "large rows", "compile"),
}


def plain_groups(results: Results) -> list[str]:
    groups = dict.fromkeys(label.group for label in results.times)
    return [group for group in groups if group not in OWN_GROUPS]
