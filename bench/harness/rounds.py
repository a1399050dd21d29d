# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Times the rows of many programs in turn, and keeps each one's best time."""

import os
import re
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from statistics import quantiles

from harness.results import Label, Results

BENCH = Path(__file__).resolve().parent.parent

TURN_NS = 500_000  # short, since on a shared machine a long turn is never undisturbed
SHARE_NS = 3_000_000  # a row that takes more than this in a round sits out the next ones
LEAST_ROUNDS = 3
MOST_ROUNDS = 300

ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}

# Fills are timed again on narrower instruction sets: by whom, and with what in the environment.
OURS_AND_STD = ("p1068", "p1068 scalar", "p1068 fast", "std")
NARROWER = {"avx512": ("avx2", "sse2"), "avx2": ("sse2",)}
RETIMED = {"avx2": (*OURS_AND_STD, "MKL"), "sse2": OURS_AND_STD}
ENVIRONMENTS = {
    "avx2": {"P1068_ISA": "avx2", "MKL_ENABLE_INSTRUCTIONS": "AVX2"},
    "sse2": {"P1068_ISA": "sse2", "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2"},
}


class Program:
    """A running program, which lists its rows and then times them on request."""

    def __init__(self, path: Path, isa: str = "") -> None:
        self.path = path
        module = f"{path.parent.name}.{path.stem}"
        self.process = subprocess.Popen(
            [sys.executable, "-m", module] if path.suffix == ".py" else [path.resolve()],
            cwd=BENCH,
            env={**os.environ, **ONE_THREAD, **ENVIRONMENTS.get(isa, {})},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.facts: dict[str, str] = {}
        self.entries: list[Entry] = []
        while line := self.answer():
            kind, *fields = line.split("\t")
            if kind == "fact":
                self.facts[fields[0]] = fields[1]
            else:
                label = Label(*fields[:-1])
                self.entries.append(Entry(self, len(self.entries), label, int(fields[-1])))

    def answer(self) -> str:
        assert self.process.stdout
        if not (line := self.process.stdout.readline()):
            sys.exit(f"{self.path} stopped, with status {self.process.wait()}")
        return str(line.removesuffix("\n"))

    def ns_per_call(self, index: int, calls: int) -> float:
        print(index, calls, file=self.process.stdin, flush=True)
        return float(self.answer())

    def close(self) -> None:
        self.process.communicate()


@dataclass
class Entry:
    program: Program
    index: int
    label: Label
    size: int
    calls: int = 1
    spent: float = 0
    samples: list[float] = field(default_factory=list)  # ns for one value

    def take_turn(self) -> None:
        """A turn that proves too short to trust only tells how many calls to make."""
        while (ns := self.program.ns_per_call(self.index, self.calls)) * self.calls < TURN_NS / 2:
            self.calls = int(TURN_NS / max(ns, 1))
        self.spent += ns * self.calls
        self.samples.append(ns / self.size)


def narrower_entries(programs: list[Program], wanted: list[Entry], isa: str) -> list[Entry]:
    """Starts again each program that has a fill to be timed on `isa`."""
    again = [e for e in wanted if e.label[:2] == ("", "fill") and e.label.library in RETIMED[isa]]
    twins = {first: Program(first.path, isa) for first in {e.program for e in again}}
    programs += twins.values()
    return [Entry(twins[e.program], e.index, e.label._replace(setting=isa), e.size) for e in again]


def run_rounds(entries: list[Entry], seconds: float) -> int:
    """Rivals take their turns next to each other, so that they meet the same noise."""
    entries = sorted(entries, key=lambda entry: (entry.label.group, entry.label.row))
    start = time.monotonic()
    done = 0
    while done < LEAST_ROUNDS or (done < MOST_ROUNDS and time.monotonic() < start + seconds):
        for entry in entries:
            if done < LEAST_ROUNDS or entry.spent <= done * SHARE_NS:
                entry.take_turn()
        done += 1
        if done.bit_count() == 1:
            print(f"Round {done} done after {time.monotonic() - start:.0f} s", file=sys.stderr)
    return done


def disagreement(entries: list[Entry]) -> float:
    """For nine entries in ten, the best times of the run's two halves differ by less than this."""
    gaps = []
    for entry in entries:
        middle = len(entry.samples) // 2
        halves = min(entry.samples[:middle]), min(entry.samples[middle:])
        gaps.append(max(halves) / min(halves) - 1)
    return quantiles(gaps * 2, n=10, method="inclusive")[-1]


def cpu_name() -> str:
    info = Path("/proc/cpuinfo")
    text = info.read_text() if info.exists() else ""
    found = dict(re.findall(r"^(model name|cpu family|model)\s*: (.*)$", text, re.MULTILINE))
    if len(found) < 3:
        return os.uname().machine
    return f"{found['model name']} (family {found['cpu family']}, model {found['model']})"


def measure(paths: list[Path], pattern: re.Pattern[str], seconds: float, narrower: bool) -> Results:
    programs = [Program(path) for path in paths]
    results = Results({"CPU": cpu_name(), "cores": str(os.cpu_count())})
    for program in programs:
        results.facts.update(program.facts)
    wanted = [
        entry
        for program in programs
        for entry in program.entries
        if pattern.search("|".join(entry.label[1:4]))
    ]
    if not wanted:
        sys.exit(f"No row matches {pattern.pattern!r}. Their names are group|row|library.")
    entries = list(wanted)
    for isa in NARROWER.get(results.facts.get("isa", ""), ()) if narrower else ():
        entries += narrower_entries(programs, wanted, isa)

    results.facts["rounds"] = str(run_rounds(entries, seconds))
    results.facts["disagreement"] = f"{disagreement(entries):.0%}"
    for program in programs:
        program.close()
    for entry in entries:
        results.times[entry.label] = min(*entry.samples, results.times.get(entry.label, 1e99))
    return results
