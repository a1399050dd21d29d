# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The results of one benchmark run, and their JSON form."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Timing:
    """The best time per value over the rounds. `isa` is what our kernels were capped at."""

    isa: str
    group: str
    row: str
    library: str
    engine: str
    method: str
    size: int
    ns: float


@dataclass
class Results:
    context: dict[str, str] = field(default_factory=dict)
    timings: list[Timing] = field(default_factory=list)

    def select(self, **wanted: object) -> list[Timing]:
        """Timings with these fields, on the best instruction set unless `isa` is among them."""
        wanted.setdefault("isa", self.context["isa"])
        return [t for t in self.timings if all(getattr(t, k) == v for k, v in wanted.items())]

    def best(self, **wanted: object) -> Timing | None:
        return min(self.select(**wanted), key=lambda t: t.ns, default=None)

    def vector_isas(self) -> list[str]:
        """The best instruction set, and AVX2 if that was timed beside AVX-512."""
        top = self.context["isa"]
        return [top, *(["avx2"] if top == "avx512" and self.select(isa="avx2") else [])]

    def rows(self, group: str) -> list[str]:
        return list(dict.fromkeys(t.row for t in self.select(group=group)))

    def save(self, path: Path) -> None:
        path.write_text(json.dumps(asdict(self), indent=1) + "\n")

    @staticmethod
    def load(path: Path) -> "Results":
        data = json.loads(path.read_text())
        return Results(data["context"], [Timing(**timing) for timing in data["timings"]])
