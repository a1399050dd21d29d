# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Runs clang-tidy on every C++ source that git knows, and so on the headers that they include.

Most of clang-tidy's time goes on the same system headers in each file. So the files of one folder
are checked as one.
"""

import os
import re
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BUILD = Path("build/lint")
XSIMD = sys.argv[1]  # a folder with xsimd alone, for the cross target
CUDA = Path("/usr/local/cuda/include")
LARGE_PEERS = {"curand.cpp": CUDA / "curand.h", "quantlib.cpp": Path("/usr/include/ql/version.hpp")}
FLAGS = [
    *(
        "-std=c++20",
        "-Wall",
        "-Wextra",
        "-Wconversion",
        "-Iinclude",
        "-Isrc",
        "-Itest",
        "-Ibench",
        "-Iexamples",
    ),
    *(f"-isystem{folder}" for folder in Path("/usr/lib").glob("*/openmpi/include")),
    *(f"-isystem{CUDA}", "-isystembuild/python-lint/include", "-isystem/usr/include/eigen3"),
    *('-DP1068_COMPILER=""', '-DPART_NAME=""', "-DOMPI_SKIP_MPICXX"),
]
ISA_FLAGS = {
    "avx512": ["--target=x86_64-linux-gnu", "-march=skylake-avx512"],
    "avx2": ["--target=x86_64-linux-gnu", "-march=haswell"],
    "sse2": ["--target=x86_64-linux-gnu"],
    "neon": ["--target=aarch64-linux-gnu", f"-isystem{XSIMD}"],
    "scalar": [],
}
TOGETHER = {
    "test/consumer": "test/release",
    "test/support": "test/engines",
    "test/core": "test/engines",
    "test/kernels": "test/engines",
    "test/interface": "test/release",
    "test/draws": "test/engines",
    "test/adaptors": "test/engines",
    "test/host_engines": "test/host_distributions",
    "bench/peers": "bench/cases",
    "bench/demo": "bench/cases",
    "bench/compare": "bench/cases",
}


def isa_flags(isa: str) -> list[str]:
    return [f"-DP1068_TARGET={isa}", f"-DP1068_TARGET_{isa.upper()}", *ISA_FLAGS[isa]]


def group_of(source: Path) -> str:
    folder = str(source.parent)
    # The benchmark rows are compiled once for each meaning of the namespace `lib`.
    aliases = re.findall(r"^namespace lib (.*)", source.read_text(), re.MULTILINE)
    return (
        "src" if source.parts[0] == "src" else TOGETHER.get(folder, folder) + "".join(aliases[-1:])
    )


def units() -> list[tuple[list[Path], list[str]]]:
    listed = subprocess.check_output(
        ["git", "ls-files", "-co", "--exclude-standard", "*.cpp"], text=True
    )
    groups: dict[str, list[Path]] = defaultdict(list)
    for source in map(Path, listed.split()):
        if (header := LARGE_PEERS.get(source.name)) and not header.exists():
            print(f"{source} is not checked: there is no {header}")
        else:
            groups[group_of(source)].append(source)
    own_flags = {"src": isa_flags("avx512"), "test/math": isa_flags("scalar")}
    # One kernel is enough to reach each other instruction set's header.
    others = [([Path("src/engines/pcg.cpp")], isa_flags(isa)) for isa in ("avx2", "sse2", "neon")]
    return [(sources, own_flags.get(name, [])) for name, sources in groups.items()] + others


def check(label: str, sources: list[Path], flags: list[str]) -> bool:
    unit = BUILD / f"unit_{label}.cpp"
    with unit.open("w") as text:
        for i, source in enumerate(sources):
            for name in ("main", "added", "add_row", "failures"):  # which several files define
                text.write(f"#undef {name}\n#define {name} {name}_{i}\n")
            text.write(f'#include "{source.resolve()}" // NOLINT\n')
    command = ["clang-tidy-19", "--quiet", str(unit), "--", *FLAGS, *flags]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if "[clang-diagnostic-error]" in result.stdout and (half := len(sources) // 2):
        # Names that are private to their files may have clashed.
        first = check(f"{label}a", sources[:half], flags)
        return check(f"{label}b", sources[half:], flags) and first
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    BUILD.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda job: check(str(job[0]), *job[1]), enumerate(units())))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
