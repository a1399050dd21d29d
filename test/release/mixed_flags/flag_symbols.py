# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Fails on a function of ours that depends on a file's flags, but lacks them in its symbol.

Usage: flag_symbols.py OBJDUMP OBJECT..., for unoptimised ELF objects. See core/file_flags.hpp.
"""

import re
import subprocess
import sys
from collections import defaultdict

SECTION = re.compile(r"RELOCATION RECORDS FOR \[(?:\.text\.(?:unlikely\.)?(_Z.+)|.*)\]:")
SYMBOL = re.compile(r"\s(_Z\w+)")
FLAGS = re.compile(r"flags_\d{4}")
OURS = re.compile(r"_Z+N[KRO]*5p1068(?!4test|9catalogue)")
# These raise no error: a default constructor has no argument to refuse, and `read` checks first.
HARMLESS = re.compile(r"C[12]Ev$|4readI")


def callers_by_function(objdump: str, objects: list[str]) -> dict[str, set[str]]:
    callers = defaultdict(set)
    function = None
    for line in subprocess.check_output([objdump, "-r", *objects], text=True).splitlines():
        if section := SECTION.match(line):
            function = section[1] and one_name(section[1])
        elif function and (called := SYMBOL.search(line)):
            callers[one_name(called[1])].add(function)
    return callers


def one_name(symbol: str) -> str:
    """A constructor is defined under one name, and called under another."""
    return re.sub(r"C1(?=[BEI])", "C2", symbol)


def main() -> int:
    callers = callers_by_function(sys.argv[1], sys.argv[2:])
    dependent = [name for name in callers if FLAGS.search(name)]
    if not dependent:
        print("No function has the flags in its symbol, so nothing was checked.")
        return 1
    shared = set()
    while dependent:
        for name in callers.pop(dependent.pop(), ()):
            if OURS.match(name) and not FLAGS.search(name) and not HARMLESS.search(name):
                shared.add(name)
                dependent.append(name)
    for name in sorted(shared):
        print(f"needs P1068_PER_FLAGS: {name}")
    return 1 if shared else 0


if __name__ == "__main__":
    sys.exit(main())
