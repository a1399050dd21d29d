# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Runs clang-tidy on every source in a build folder's compile_commands.json.

Most of clang-tidy's time goes on the same system headers in each file. So the files that one target
compiles are checked as one, except those that define main().
"""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

Flags = tuple[str, ...]


def groups(build: Path) -> list[tuple[Flags, list[Path]]]:
    found: dict[tuple[str, Flags], list[Path]] = defaultdict(list)
    programs: set[Path] = set()
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"])
        if build in source.parents or source in programs:
            continue
        words = shlex.split(entry["command"])
        target = re.sub(r"\.dir/.*", "", words[words.index("-o") + 1])
        # A namespace alias at file scope is another thing that only one file of a group may have.
        if re.search(r"^int main\(|^namespace lib\b", source.read_text(), re.MULTILINE):
            programs.add(source)
            target = str(source)
        found[target, tuple(words[1 : words.index("-o")])].append(source)
    return [(flags, sources) for (_, flags), sources in found.items()]


def check(build: Path, number: int, flags: Flags, sources: list[Path]) -> bool:
    unit = build / f"tidy_{number}.cpp"
    unit.write_text("".join(f'#include "{source}" // NOLINT\n' for source in sources))
    command = ["clang-tidy-19", "--quiet", str(unit), "--", *flags]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    work = sorted(groups(build), key=lambda group: -len(group[1]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda job: check(build, job[0], *job[1]), enumerate(work)))
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
