# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Puts a run's tables on the terminal, or into the pages that have a place for them."""

import sys
from pathlib import Path

from harness.results import Results
from reports import summary, tables
from reports.markdown import replace_sections

ROOT = Path(__file__).resolve().parents[2]


def sections_of(results: Results) -> dict[str, str]:
    plain = {group: tables.plain(results, group) for group in tables.plain_groups(results)}
    return plain | {
        name: make(results) for name, make in (tables.TABLES | summary.SUMMARIES).items()
    }


def show(results: Results) -> None:
    for name, text in sections_of(results).items():
        if text:
            print(f"\n## {name}\n\n{text}")


def write_docs(results: Results) -> None:
    """Fails, after it has written the rest, if a table or a timing has no place in any page."""
    from reports import charts  # which needs Matplotlib

    sections = sections_of(results)
    unread = sorted({label[1:4] for label in results.times.keys() - results.read})
    excerpts = {name: make(results) for name, make in summary.EXCERPTS.items()}
    placed: set[str] = set()
    for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("proposal/*.md")]:
        placed |= replace_sections(page, sections | excerpts)
    charts.draw_all(results, ROOT / "docs" / "charts")

    faults = [
        f"No page has <!-- {x} -->" for x, text in sections.items() if text and x not in placed
    ]
    faults += [f"No table shows {'|'.join(label)}" for label in unread]
    if faults:
        sys.exit("\n".join([*faults, "Mend that, and use --docs --again, which times nothing."]))
