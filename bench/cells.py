# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""What the tables of a report share."""

import floors
from markdown import figure, table
from results import Results, Timing


def ns(timing: Timing | None) -> str:
    return figure(timing.ns) if timing else ""


def judged(value: float | None, floor: float | None) -> str:
    if value is None:
        return ""
    return f"**{figure(value)} short**" if floor and value < floor else figure(value)


def speed_up(theirs: Timing | None, ours: Timing | None) -> float | None:
    return theirs.ns / ours.ns if theirs and ours else None


def floor_table(results: Results, wanted: list[floors.Row]) -> str:
    top = results.context["isa"]
    isas = results.vector_isas()
    rows = []
    for row in wanted:
        if times := row.times(results, top):
            name = (
                f"`{row.name}`" if row.group in ("fill", "loop") else f"{row.group}: `{row.name}`"
            )
            cells = [name, *map(figure, times), f"{row.floor_on(top) or ''}"]
            for isa in isas:
                pair = row.times(results, isa)
                cells.append(judged(pair[0] / pair[1] if pair else None, row.floor_on(isa)))
            rows.append(cells)
    return table(["Row", "Baseline ns", "Our ns", "Floor", *(f"{isa} ×" for isa in isas)], rows)
