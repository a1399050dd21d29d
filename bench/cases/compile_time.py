# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The time to compile a file that only includes our header, or the standard's."""

import os
import subprocess
from functools import partial

from harness.rounds import BENCH
from harness.serve import add, serve

SOURCES = {
    "<random>": "#include <random>",
    "<random> and <ranges>": "#include <random>\n#include <ranges>",
    "<experimental/random>": "#include <experimental/random>",
}

if __name__ == "__main__":
    command = [os.environ.get("CXX", "c++"), "-std=c++20", f"-I{BENCH.parent / 'include'}"]
    command += ["-xc++", "-c", "-o", os.devnull, "-"]
    for row, text in SOURCES.items():
        build = partial(subprocess.run, command, input=text, text=True, check=True)
        add("compile", row, "", 1, build)
    serve()
