# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Builds one program against standard libraries and this one, and compares what each gives."""

import argparse
import math
import resource
import signal
import subprocess
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

BENCH = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(BENCH))

from reports.markdown import Cells, replace_sections, table  # noqa: E402

ROOT = BENCH.parent
BUILD = ROOT / "build" / "compare"
INCLUDE = f"-I{ROOT / 'include'}"
# Without contraction, so that the hosts' values are comparable.
VALUE_FLAGS = ("-O2", "-march=native", "-ffp-contract=off")
TIME_LIMIT = 2  # seconds of CPU time, since the hosts hang on some inputs

# Expressions that a host may not even compile.
WORDING_CASES = {
    "subtract_with_carry_engine<uint16_t, 12, 5, 12>: first value": (
        "lib::subtract_with_carry_engine<std::uint16_t, 12, 5, 12>()()"
    ),
    "discard_block_engine<minstd_rand, 2^32 + 5, 2^32 + 1>: third value": (
        "[] { lib::discard_block_engine<lib::minstd_rand, (1ULL << 32) + 5, (1ULL << 32) + 1> g;"
        " g(); g(); return g(); }()"
    ),
}


@dataclass
class Library:
    name: str
    compiler: list[str]
    link: list[str]

    @property
    def probe(self) -> Path:
        return BUILD / self.name.replace(" ", "-")

    def build(self, source: Path, program: Path, *flags: str) -> "subprocess.CompletedProcess[str]":
        command = [*self.compiler, "-std=c++20", f"-I{BENCH}", *flags, str(source), *self.link]
        return subprocess.run(
            [*command, "-o", program], capture_output=True, text=True, check=False
        )


def host_library(compiler: str) -> Library:
    """GCC's libstdc++ or Clang's libc++, named with its version."""
    command = [compiler]
    if "clang" in Path(compiler).name:
        command.append("-stdlib=libc++")
    if Path(compiler).is_absolute():  # whose run-time library is beside it
        command.append(f"-Wl,-rpath,{Path(compiler).parent.parent / 'lib'}")
    listing = subprocess.check_output(
        [*command, "-w", "-std=c++20", "-xc++", "-dM", "-E", "-"],
        input="#include <version>",
        text=True,
    )
    macros = {words[1]: words[-1] for words in map(str.split, listing.splitlines())}
    if "_LIBCPP_VERSION" in macros:
        return Library(f"libc++ {int(macros['_LIBCPP_VERSION']) // 10000}", command, [])
    return Library(f"libstdc++ {macros['_GLIBCXX_RELEASE']}", command, [])


def merged(columns: Mapping[str, Cells]) -> dict[str, Cells]:
    """Joins each column to the one before it, if they are equal and of one library's versions."""
    result: dict[str, Cells] = {}
    for name, cells in columns.items():
        last = next(reversed(result), "")
        library, _, version = name.partition(" ")
        if last.startswith(f"{library} ") and result[last] == cells:
            result[f"{last}, {version}"] = result.pop(last)
        else:
            result[name] = cells
    return result


def table_of(title: str, names: list[str], columns: Mapping[str, Cells]) -> str:
    rows = zip((f"`{name}`" for name in names), *columns.values(), strict=True)
    return table([title, *columns], map(list, rows))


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


def value_tables(hosts: list[Library], ours: Library) -> dict[str, str]:
    own = read_rows(ours)
    theirs = {host.name: read_rows(host) for host in hosts}
    against_ours = merged(
        {host: [agreement(own[name], rows[name]) for name in own] for host, rows in theirs.items()}
    )
    disputed = [n for n in own if len({tuple(rows[n].values) for rows in theirs.values()}) > 1]
    between = {
        f"{first} and {second}": [agreement(theirs[first][n], theirs[second][n]) for n in disputed]
        for first, second in pairwise(theirs)
    }
    differing = {pair: cells for pair, cells in between.items() if set(cells) - {"identical"}}
    agreeing = "; ".join(pair for pair in between if pair not in differing)
    varying = [name for name in own if any(r[name].draws != 1 for r in [own, *theirs.values()])]
    draws = {
        library: [f"{rows[name].draws:.3g}" for name in varying]
        for library, rows in {**theirs, ours.name: own}.items()
    }
    return {
        "values": table_of("Ours against", list(own), against_ours),
        "libraries": table_of("Row", disputed, differing)
        + (f"\n\nIdentical in every row: {agreeing}." if agreeing else ""),
        "draws": table_of("Row", varying, merged(draws)),
    }


def outcome(*command: str | Path) -> str:
    def limit_time() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (TIME_LIMIT, TIME_LIMIT + 1))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    run = subprocess.run(
        command, capture_output=True, text=True, check=False, preexec_fn=limit_time
    )
    if run.returncode == -signal.SIGXCPU:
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


def edge_table(libraries: list[Library]) -> str:
    names = subprocess.check_output([libraries[0].probe, "cases"], text=True).splitlines()
    columns = {
        each.name: [outcome(each.probe, "case", str(number)) for number in range(len(names))]
        + [wording_outcome(each, expression) for expression in WORDING_CASES.values()]
        for each in libraries
    }
    return table_of("Input", [*names, *WORDING_CASES], merged(columns))


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run compare", description=__doc__)
    parser.add_argument("--library", required=True, help=argparse.SUPPRESS)
    parser.add_argument("--compiler", action="append", required=True, help=argparse.SUPPRESS)
    parser.add_argument("--docs", action="store_true", help="rewrite its tables in docs/")
    args = parser.parse_args()

    hosts = list({host.name: host for host in map(host_library, args.compiler)}.values())
    ours = Library("p1068", ["g++", "-DP1068_OURS", INCLUDE], [args.library])
    libraries = [*hosts, ours]
    BUILD.mkdir(parents=True, exist_ok=True)
    for library in libraries:
        print(f"Building against {library.name}", file=sys.stderr)
        built = library.build(BENCH / "compare" / "probe.cpp", library.probe, *VALUE_FLAGS)
        if built.returncode != 0:
            sys.exit(built.stderr)

    sections = {**value_tables(hosts, ours), "edge cases": edge_table(libraries)}
    print("\n\n".join(sections.values()))
    if args.docs:
        replace_sections(ROOT / "docs" / "switching.md", sections)


if __name__ == "__main__":
    main()
