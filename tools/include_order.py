# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Fails on an include that runs against the order of the folders in docs/architecture.md."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

HEADERS = Path("include/experimental/p1068")
SOURCES = Path("src")

# A folder includes only itself and those before it. Some exist only under src/.
ORDER = [
    "core",
    "kernels",
    "kernels/fast",
    "simd",
    "math",
    "draws",
    "engines/parts",
    "engines",
    "host_engines",
    "adaptors/parts",
    "adaptors",
    "distributions/parts",
    "distributions/reals",
    "distributions/counts",
    "distributions/varying_counts",
    "distributions/tables",
    "distributions/rows",
    "distributions/fast",
    "distributions",
    "fast/parts",
    "fast",
    "host_distributions",
    "algorithms/parts",
    "algorithms",
    "quasi/parts",
    "quasi",
]

# Kernels know no public class, so these are the only headers that src/ may include.
OPEN_TO_SOURCES = ("core", "kernels", "kernels/fast")

INCLUDE = re.compile(r'\s*#\s*include\s*(?:<experimental/p1068/(.+)>|"(.+)"|<experimental/random)')


def fault(folder: str, in_sources: bool, header: str | None, source: str | None) -> str | None:
    """What is wrong when `folder` includes a public header, or one of src/, or else an entry."""
    if source and not in_sources:
        return "name a header as <experimental/p1068/...>"
    if not (included := header or source):
        return "only users include an entry header"
    target = Path(included).parent.as_posix()
    if target not in ORDER:
        return f"{target}/ has no place in the order"
    if header and in_sources and target not in OPEN_TO_SOURCES:
        return f"src/ may not include the headers of {target}/"
    if ORDER.index(target) > ORDER.index(folder):
        return f"{folder}/ may not include {target}/, which comes after it"
    return None


def faults(root: Path) -> Iterator[str]:
    for file in sorted(root.rglob("*.[hc]pp")):
        folder = file.parent.relative_to(root).as_posix()
        if folder not in ORDER:
            yield f"{file}: {folder}/ has no place in the order"
            continue
        for number, line in enumerate(file.read_text().splitlines(), 1):
            found = INCLUDE.match(line)
            if found and (reason := fault(folder, root == SOURCES, found[1], found[2])):
                yield f"{file}:{number}: {reason}"


def main() -> int:
    found = [*faults(HEADERS), *faults(SOURCES)]
    for line in found:
        print(line)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
