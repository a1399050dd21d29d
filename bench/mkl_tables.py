# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The tables that compare us with Intel MKL."""

from statistics import geometric_mean

import floors
from cells import judged, ns
from markdown import figure, spread, table
from results import Results, Timing


def best_pairs(results: Results, names: list[str], isa: str) -> dict[str, tuple[Timing, Timing]]:
    """MKL's best and ours, each over its engines and methods."""
    pairs = {}
    for name in names:
        theirs, ours = (
            results.best(isa=isa, group="fill", row=name, library=library)
            for library in ("MKL", "p1068")
        )
        if theirs and ours:
            pairs[name] = theirs, ours
    return pairs


def best_table(results: Results, names: list[str]) -> str:
    top, *narrower = results.vector_isas()
    others = [best_pairs(results, names, isa) for isa in narrower]
    rows = []
    for name, pair in best_pairs(results, names, top).items():
        pairs = [pair, *(other[name] for other in others)]
        times = (f"{ns(t)} {t.engine}" for t in pair)
        rows.append([f"`{name}`", *times, *(judged(a.ns / b.ns, 1) for a, b in pairs)])
    return table(["Row", "MKL ns", "Our ns", *(f"{isa} ×" for isa in (top, *narrower))], rows)


def headline_table(results: Results) -> str:
    rows = []
    for isa in results.vector_isas():
        for laws, names in (("Everyday", floors.EVERYDAY), ("Counting", floors.COUNTING)):
            pairs = best_pairs(results, names, isa)
            if len(pairs) == len(names):
                leads = [theirs.ns / ours.ns for theirs, ours in pairs.values()]
                floor = floors.EVERYDAY_MEAN.get(isa) if names is floors.EVERYDAY else None
                rows.append([laws, isa, judged(geometric_mean(leads), floor), spread(leads)[1]])
    return table(["Laws", "Our kernels", "Times MKL's speed", "Range"], rows)


def same_engine_table(results: Results) -> str:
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
