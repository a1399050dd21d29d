# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Runs the benchmarks in rounds, saves each one's best time as JSON, and prints the tables."""

import argparse
import csv
import importlib.metadata
import importlib.util
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import report
from results import Results, Timing

NARROWER = {"avx512": ["avx2", "sse2", "scalar"], "avx2": ["sse2", "scalar"], "neon": ["scalar"]}

# What is measured again under each narrower instruction set: our rows and their baselines. AVX2
# also gets the other loops, our other engines, and MKL held to it.
NO_FMA_ROWS = re.compile(r"fill\|[^|]*\|(p1068|p1068 scalar|std)\|mt19937")
AVX2_ROWS = re.compile(
    r"(fill|paper|host|shuffle|loop)\|[^|]*\|(p1068|p1068 scalar|std|Random123|pcg-cpp|MKL)\|"
)

# `./run compare` times the host's own distributions for the docs.
DOCS_ROWS = r"^(?!host\|std::)"


def cpu_name() -> str:
    info = Path("/proc/cpuinfo")
    text = info.read_text() if info.exists() else ""
    found = dict(re.findall(r"^(model name|cpu family|model)\s*: (.*)$", text, re.MULTILINE))
    if len(found) < 3:
        return os.uname().machine
    return f"{found['model name']} (family {found['cpu family']}, model {found['model']})"


def run_round(
    program: Path, names: list[str], isa: str, context: dict[str, str]
) -> Iterator[tuple[str, float]]:
    """Yields each benchmark's name and its ns per call. An empty `isa` leaves P1068_ISA alone."""
    environment = {**os.environ, **({"P1068_ISA": isa} if isa else {})}
    if isa == "avx2":
        environment["MKL_ENABLE_INSTRUCTIONS"] = "AVX2"
    if isa in ("sse2", "scalar"):  # as on a CPU that needs them, for the baseline's C library too
        environment["GLIBC_TUNABLES"] = "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2"
    for first in range(0, len(names), 200):
        escaped = (re.sub(r"([|()+.^*])", r"\\\1", name) for name in names[first : first + 200])
        with tempfile.NamedTemporaryFile("r") as saved:
            command = [
                str(program),
                f"--benchmark_filter=^({'|'.join(escaped)})",
                "--benchmark_min_time=0.001",
                "--benchmark_format=csv",
                f"--benchmark_out={saved.name}",
            ]
            run = subprocess.run(
                command, env=environment, text=True, capture_output=True, check=False
            )
            if run.returncode != 0:
                sys.exit(f"{program} failed:\n{run.stderr}")
            for key, value in json.load(saved)["context"].items():
                if key in ("isa", "compiler", "mkl"):
                    context.setdefault(key, value)
        for line in csv.DictReader(run.stdout.splitlines()):
            yield line["name"].removesuffix("/real_time"), float(line["real_time"])


def include_times(isa: str, rounds: int) -> Iterator[Timing]:
    """The time to compile a file that only includes our header, or the host's."""
    sources = {
        "random": "#include <random>",
        "std": "#include <random>\n#include <ranges>",
        "p1068": "#include <experimental/random>",
    }
    compiler = os.environ.get("CXX", "c++")
    command = [
        compiler,
        "-std=c++20",
        f"-I{report.DOCS.parent}/include",
        "-xc++",
        "-c",
        "-o",
        os.devnull,
        "-",
    ]
    for _ in range(rounds):
        for library, source in sources.items():
            start = time.perf_counter_ns()
            subprocess.run(command, input=source, text=True, check=True)
            yield Timing(
                isa, "compile", "include", library, "", "", 1, time.perf_counter_ns() - start
            )


def measure(program: Path, pattern: re.Pattern[str], rounds: int, every_isa: bool) -> Results:
    listed = subprocess.check_output([program, "--benchmark_list_tests"], text=True).splitlines()
    names = [name.removesuffix("/real_time") for name in listed if pattern.search(name)]
    if not names:
        sys.exit(
            f"No benchmark matches {pattern.pattern!r}. Names are group|row|library|engine|..."
        )
    # Rivals run next to each other, so that they meet the same noise.
    order = list(dict.fromkeys(tuple(name.split("|")[:2]) for name in names))
    names.sort(key=lambda name: order.index(tuple(name.split("|")[:2])))

    context = {"cpu": cpu_name(), "rounds": str(rounds)}
    best: dict[tuple[str, str], float] = {}

    def note(turn: int, isa: str, timings: Iterator[tuple[str, float]]) -> None:
        for count, (name, ns) in enumerate(timings, 1):
            key = (isa or context["isa"], name)
            best[key] = min(ns, best.get(key, ns))
            if count % 200 == 1:
                print(f"round {turn} of {rounds}, {key[0]}: {name}", file=sys.stderr, flush=True)

    for turn in range(1, rounds + 1):
        note(turn, "", run_round(program, names, "", context))
        if importlib.util.find_spec("numpy"):
            import numpy_peer
            import numpy_sampling

            context["numpy"] = numpy_peer.version()
            note(turn, "", numpy_peer.measure(pattern.search))
            note(turn, "", numpy_sampling.measure(pattern.search))
        if importlib.util.find_spec("randompack"):
            import randompack_peer

            context["randompack"] = importlib.metadata.version("randompack")
            note(turn, "", randompack_peer.measure(pattern.search))
        for isa in NARROWER.get(context["isa"], []) if every_isa else []:
            again = list(filter((AVX2_ROWS if isa == "avx2" else NO_FMA_ROWS).match, names))
            note(turn, isa, run_round(program, again, isa, context))

    timings = []
    for (isa, name), ns in best.items():
        group, row, library, engine, method, size, _ = name.split("|")
        timings.append(Timing(isa, group, row, library, engine, method, int(size), ns / int(size)))
    if pattern.search("compile|include|"):
        timings += include_times(context["isa"], rounds)
    return Results(context, timings)


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("--program", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("filter", nargs="?", default="", help="a regex, such as 'fill.normal'")
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--json", type=Path, default=Path("build/bench/results.json"))
    parser.add_argument("--every-isa", action="store_true", help="also the narrower sets")
    parser.add_argument(
        "--docs", action="store_true", help="rewrite the tables and charts of docs/"
    )
    args = parser.parse_args()
    if args.rounds < 1:
        parser.error("--rounds must be at least 1")
    if args.docs and args.filter:
        parser.error("--docs chooses its own rows, so it takes no filter")
    try:
        pattern = re.compile(DOCS_ROWS if args.docs else args.filter)
    except re.error as error:
        parser.error(f"the filter is not a regular expression: {error}")

    results = measure(args.program, pattern, args.rounds, args.every_isa or args.docs)
    results.save(args.json)
    report.show(results)
    print(f"Saved in {args.json}")
    if args.docs:
        report.write_docs(results)


if __name__ == "__main__":
    main()
