# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Markdown tables, and the generated sections of a page."""

import re
from collections.abc import Iterable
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


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"


def spread(values: list[float]) -> Cells:
    """The geometric mean, and the range if there is one."""
    span = f"{figure(min(values))} to {figure(max(values))}" if len(values) > 1 else ""
    return [figure(geometric_mean(values)), span]


def replace_sections(page: Path, sections: dict[str, str]) -> None:
    """Replaces what stands between <!-- name --> and <!-- end --> for each section."""
    pattern = re.compile(rf"<!-- ({'|'.join(sections)}) -->\n.*?<!-- end -->", re.DOTALL)
    text = pattern.sub(
        lambda m: f"<!-- {m[1]} -->\n{sections[m[1]]}\n<!-- end -->", page.read_text()
    )
    page.write_text(text)
