# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Builds one program against libstdc++, libc++ and this library, and compares what each gives."""

import argparse
import math
import signal
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(BENCH))

from reports.markdown import Cells, replace_sections, table  # noqa: E402

ROOT = BENCH.parent
BUILD = ROOT / "build" / "compare"
INCLUDE = f"-I{ROOT / 'include'}"
# Without contraction, so that the hosts' values are comparable.
VALUE_FLAGS = ("-O3", "-march=native", "-ffp-contract=off")
TIME_LIMIT = 5  # seconds, since the hosts hang on some inputs

# Expressions that a host may not even compile.
WORDING_CASES = {
    "subtract_with_carry_engine<uint16_t, 12, 5, 12>: first value": (
        "lib::subtract_with_carry_engine<std::uint16_t, 12, 5, 12>()()"
    ),
    "discard_block_engine<minstd_rand, 2^32 + 5, 2^32 + 1>: third value": (
        "[] { lib::discard_block_engine<lib::minstd_rand, (1ULL << 32) + 5, (1ULL << 32) + 1> g;"
        " g(); g(); return g(); }()"
    ),
    "philox4x32: 10000th value": "[] { lib::philox4x32 g; g.discard(9999); return g(); }()",
}


@dataclass
class Library:
    name: str
    compiler: list[str]
    link: list[str]

    @property
    def probe(self) -> Path:
        return BUILD / self.name

    def build(self, source: Path, program: Path, *flags: str) -> "subprocess.CompletedProcess[str]":
        command = [*self.compiler, "-std=c++20", f"-I{BENCH}", *flags, str(source), *self.link]
        return subprocess.run(
            [*command, "-o", program], capture_output=True, text=True, check=False
        )


@dataclass
class Row:
    draws: float
    digits: int  # 0 for integers
    values: list[float]


def read_rows(library: Library) -> dict[str, Row]:
    rows = {}
    for line in subprocess.check_output([library.probe, "values"], text=True).splitlines():
        name, draws, digits, text = line.split("\t")
        values = [int(word) if digits == "0" else float.fromhex(word) for word in text.split()]
        rows[name] = Row(float(draws), int(digits), values)
    return rows


def agreement(first: Row, second: Row) -> str:
    if first.values == second.values:
        return "identical"
    if first.digits == 0:
        return "different"
    ulps = max(
        abs(x - y) / math.ldexp(1, math.frexp(max(abs(x), abs(y)))[1] - first.digits)
        for x, y in zip(first.values, second.values, strict=True)
    )
    return f"within {math.ceil(ulps)} ULP" if ulps < 2 ** (first.digits / 2) else "different"


def value_rows(libraries: list[Library]) -> Iterator[Cells]:
    gnu, llvm, ours = map(read_rows, libraries)
    for name in ours:
        rows = gnu[name], llvm[name], ours[name]
        yield [
            f"`{name}`",
            *(agreement(rows[i], rows[j]) for i, j in ((2, 0), (2, 1), (0, 1))),
            " / ".join(f"{row.draws:.3g}" for row in rows),
        ]


def outcome(*command: str | Path) -> str:
    try:
        run = subprocess.run(
            command, capture_output=True, text=True, timeout=TIME_LIMIT, check=False
        )
    except subprocess.TimeoutExpired:
        return f"no answer in {TIME_LIMIT} s"
    return run.stdout.strip() if run.returncode >= 0 else signal.Signals(-run.returncode).name


def wording_outcome(library: Library, expression: str) -> str:
    header, namespace = (
        ("experimental/random", "std::experimental") if library.link else ("random", "std")
    )
    source, program = BUILD / "wording.cpp", BUILD / "wording"
    source.write_text(
        f"#include <{header}>\n#include <cstdio>\nnamespace lib = {namespace};\n"
        f'int main() {{ std::printf("%llu", static_cast<unsigned long long>({expression})); }}\n'
    )
    return "does not compile" if library.build(source, program).returncode else outcome(program)


def edge_rows(libraries: list[Library]) -> Iterator[Cells]:
    names = subprocess.check_output([libraries[0].probe, "cases"], text=True).splitlines()
    for number, name in enumerate(names):
        yield [f"`{name}`", *(outcome(each.probe, "case", str(number)) for each in libraries)]
    for name, expression in WORDING_CASES.items():
        yield [f"`{name}`", *(wording_outcome(each, expression) for each in libraries)]


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run compare", description=__doc__)
    parser.add_argument("--library", required=True, help=argparse.SUPPRESS)
    parser.add_argument("--docs", action="store_true", help="rewrite its tables in docs/")
    args = parser.parse_args()

    libraries = [
        Library("libstdc++", ["g++"], []),
        Library("libc++", ["clang++-19", "-stdlib=libc++"], []),
        Library("p1068", ["g++", "-DP1068_OURS", INCLUDE], [args.library]),
    ]
    BUILD.mkdir(parents=True, exist_ok=True)
    for library in libraries:
        print(f"Building against {library.name}", file=sys.stderr)
        built = library.build(BENCH / "compare" / "probe.cpp", library.probe, *VALUE_FLAGS)
        if built.returncode != 0:
            sys.exit(built.stderr)

    order = "libstdc++ / libc++ / ours"
    pairs = ["Ours and libstdc++", "Ours and libc++", "The two hosts"]
    sections = {
        "values": table(
            ["Row", *pairs, f"Draws a value: {order}"],
            value_rows(libraries),
        ),
        "edge cases": table(["Input", *(each.name for each in libraries)], edge_rows(libraries)),
    }
    print("\n\n".join(sections.values()))
    if args.docs:
        replace_sections(ROOT / "docs" / "switching.md", sections)


if __name__ == "__main__":
    main()
