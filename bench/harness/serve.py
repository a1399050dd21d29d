# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""How a Python program joins the suite. It answers as harness.hpp does."""

import sys
import time
from collections.abc import Callable

Call = Callable[[], object]

# A Python call costs as much as a thousand values, so fills are also tried at a greater length.
SIZES = (4096, 32768)

calls: list[Call] = []


def add(group: str, row: str, library: str, size: int, call: Call) -> None:
    print("row", "", group, row, library, "", size, sep="\t")
    calls.append(call)


def note(key: str, value: str) -> None:
    print("fact", key, value, sep="\t")


def serve() -> None:
    print(flush=True)
    for request in sys.stdin:
        index, count = map(int, request.split())
        call = calls[index]
        if count > 1:
            call()
        start = time.perf_counter_ns()
        for _ in range(count):
            call()
        print((time.perf_counter_ns() - start) / count, flush=True)
