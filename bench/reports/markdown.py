# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Markdown tables, and the generated sections of a page."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from statistics import geometric_mean

Cells = list[str]


def table(header: Cells, rows: Iterable[Cells]) -> str:
    """Empty if there are no rows."""
    body = list(rows)
    if not body:
        return ""
    widths = [max(3, *(len(cells[i]) for cells in [header, *body])) for i in range(len(header))]
    lines = [header, ["-" * width for width in widths], *body]
    return "\n".join("| " + " | ".join(map(str.ljust, cells, widths)) + " |" for cells in lines)


def figure(value: float | None) -> str:
    if value is None:
        return ""
    return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"


def figures(header: Cells, rows: Mapping[str, Sequence[float | None]]) -> str:
    """A table of named rows of numbers, without its empty rows and columns."""
    kept = [i for i in range(len(header) - 1) if any(row[i] for row in rows.values())]
    return table(
        [header[0], *(header[i + 1] for i in kept)],
        ([f"`{name}`", *(figure(row[i]) for i in kept)] for name, row in rows.items() if any(row)),
    )


def spread(ratios: Iterable[float | None]) -> Cells:
    """The geometric mean, the range and the number of those that were measured."""
    if not (found := list(filter(None, ratios))):
        return ["", "", "0"]
    span = f"{figure(min(found))} to {figure(max(found))}" if len(found) > 1 else ""
    return [figure(geometric_mean(found)), span, str(len(found))]


def means(header: Cells, cases: Mapping[str, Iterable[float | None]]) -> str:
    rows = ([case, *spread(ratios)] for case, ratios in cases.items())
    return table([*header, "Range", "Rows"], (row for row in rows if row[1]))


def replace_sections(page: Path, sections: dict[str, str]) -> set[str]:
    """Replaces what stands between <!-- name --> and <!-- end -->, and returns the names found."""
    names = "|".join(map(re.escape, sections))
    pattern = re.compile(rf"<!-- ({names}) -->\n.*?<!-- end -->", re.DOTALL)
    old = page.read_text()
    new = pattern.sub(lambda m: f"<!-- {m[1]} -->\n{sections[m[1]]}\n<!-- end -->", old)
    if new != old:
        page.write_text(new)
    return set(pattern.findall(old))
