# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Times the benchmarks, saves the results as JSON, and prints their tables."""

import argparse
import importlib.util
import re
import sys
from pathlib import Path

from harness.results import Results
from harness.rounds import BENCH, measure
from reports import floors, pages

BUILD = BENCH.parent / "build" / "bench"


def every_program() -> list[Path]:
    """Those that CMake built, and each Python peer that is installed."""
    built = map(Path, (BUILD / "bench" / "programs.txt").read_text().splitlines())
    peers = (
        path
        for path in sorted(BENCH.glob("peers/*_rows.py"))
        if importlib.util.find_spec(path.stem.removesuffix("_rows"))
    )
    return [*built, *peers, BENCH / "cases" / "compile_time.py"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    option = parser.add_argument
    option("filter", nargs="?", default="", help="a regex for group|row|library: 'fill.normal'")
    option("--seconds", type=float, default=180, help="when to start no further round")
    option("--every-isa", action="store_true", help="also time fills on narrower instruction sets")
    option("--floors", action="store_true", help="also check each row against its target")
    option("--docs", action="store_true", help="rewrite every figure of the README and the docs")
    option("--programs", nargs="+", type=Path, metavar="PATH", help="run only these")
    option("--json", type=Path, default=BUILD / "results.json", help="where the results go")
    option("--again", action="store_true", help="report the saved results, and time nothing")
    args = parser.parse_args()
    if args.docs and (args.filter or args.programs):
        parser.error("--docs needs every row, so it takes no filter and no --programs")
    if args.again and not args.json.is_file():
        parser.error(f"there are no saved results in {args.json}")
    try:
        pattern = re.compile(args.filter)
    except re.error as error:
        parser.error(f"the filter is not a regular expression: {error}")

    if args.again:
        results = Results.load(args.json)
    else:
        args.json.parent.mkdir(parents=True, exist_ok=True)
        programs = args.programs or every_program()
        results = measure(programs, pattern, args.seconds, args.every_isa or args.docs)
        results.save(args.json)
        print(f"Saved in {args.json}", file=sys.stderr)
    if args.docs:
        pages.write_docs(results)
    else:
        pages.show(results)
    if args.floors:
        print(f"\n## floors\n\n{floors.report(results)}")


if __name__ == "__main__":
    main()
