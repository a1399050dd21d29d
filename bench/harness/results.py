# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The results of one run, and their JSON form."""

import json
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple


class Label(NamedTuple):
    """`setting` is empty, or the flags of a second build, or a narrower instruction set."""

    setting: str
    group: str
    row: str
    library: str
    variant: str


@dataclass
class Results:
    facts: dict[str, str] = field(default_factory=dict)
    times: dict[Label, float] = field(default_factory=dict)  # ns for one value
    read: set[Label] = field(default_factory=set)

    @cached_property
    def variants(self) -> dict[tuple[str, ...], list[Label]]:
        index: dict[tuple[str, ...], list[Label]] = {}
        for label in self.times:
            index.setdefault(label[:4], []).append(label)
        return index

    def ns(
        self, group: str, row: str, library: str, variant: str | None = None, setting: str = ""
    ) -> float | None:
        """The time of one variant, or of the fastest."""
        variants = self.variants.get((setting, group, row, library), [])
        found = [label for label in variants if variant in (None, label.variant)]
        self.read.update(found)
        return min((self.times[label] for label in found), default=None)

    def labels(self, group: str, setting: str = "") -> list[Label]:
        return [label for label in self.times if label[:2] == (setting, group)]

    def rows(self, group: str, library: str | None = None) -> list[str]:
        found = (label for label in self.labels(group) if library in (None, label.library))
        return list(dict.fromkeys(label.row for label in found))

    def libraries(self, group: str) -> list[str]:
        return list(dict.fromkeys(label.library for label in self.labels(group)))

    def rivals(self, group: str) -> list[str]:
        """The other libraries, but for those that make no random numbers or wrong ones."""
        no_rivals = ("p1068", "biased", "constant", "precomputed")
        return [name for name in self.libraries(group) if not name.startswith(no_rivals)]

    def narrower_sets(self) -> list[str]:
        return [isa for isa in ("avx2", "sse2") if self.labels("fill", isa)]

    def mkl_is_tuned(self) -> bool:
        """On a CPU that is not Intel's, MKL takes its generic code."""
        return "AVX" in self.facts.get("MKL", "")

    def save(self, path: Path) -> None:
        times = [{**label._asdict(), "ns": ns} for label, ns in self.times.items()]
        path.write_text(json.dumps({"facts": self.facts, "times": times}, indent=1) + "\n")

    @staticmethod
    def load(path: Path) -> "Results":
        data = json.loads(path.read_text())
        times = {Label(*(t[key] for key in Label._fields)): t["ns"] for t in data["times"]}
        return Results(data["facts"], times)


def speed_up(theirs: float | None, ours: float | None) -> float | None:
    return theirs / ours if theirs and ours else None


def fastest(*times: float | None) -> float | None:
    return min(filter(None, times), default=None)
