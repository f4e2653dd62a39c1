"""Pack a study's cells into shards, so that a new value leaves the other shards alone."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ecostab.definitions.cells import block_replicates, stream_name
from ecostab.definitions.entries import Measure
from ecostab.definitions.parameters import Cell
from ecostab.settings.grids import Study
from ecostab.storage.digests import digest
from ecostab.storage.layout import is_compressed

# Estimated seconds of work in a shard. The budget grows with the replicates, so that a hundred
# times the replicates does not make a hundred times the jobs.
SECONDS_PER_1000_REPLICATES = 40
MAX_SECONDS = 100
MAX_BYTES = 100_000_000
_SECONDS_PER_CELL = 0.003  # bookkeeping, whatever the replicates
_SMALL_ENSEMBLE = 50_000  # matrix entries of a cell that is stored whole
_WORTH_A_JOB = 0.25  # of the budget: from here on, each value of a parameter gets its own shards


@dataclass(frozen=True)
class Run:
    """Consecutive replicates of one cell: all of them, unless the cell is too large for a shard."""

    study: Study
    measure: Measure
    cell: Cell
    span: range

    @property
    def size(self) -> int:
        return self.study.model.size(self.cell)

    @property
    def stored(self) -> int:
        """How many of the replicates the ensemble keeps."""
        if self.study.model.own:  # its size is only a guess
            return 1
        if len(self.span) * self.size**2 <= _SMALL_ENSEMBLE:
            return len(self.span)
        return max(1, min(3, 5_000 // self.size**2))

    @property
    def seconds(self) -> float:
        each = self.study.model.seconds(self.cell) + self.measure.seconds(
            self.study.sized(self.cell)
        )
        return _SECONDS_PER_CELL + len(self.span) * each

    @property
    def bytes(self) -> float:
        results = len(self.span) * self.measure.stored_bytes(self.study.sized(self.cell))
        filled = self.study.model.filled(self.cell)
        per_entry = 12 * filled if is_compressed(self.size**2, filled) else 8
        return results + per_entry * self.stored * self.size**2

    def spec(self) -> dict[str, Any]:
        """All that a stage needs to draw it."""
        return {
            "parameters": self.cell,
            "stream": stream_name(self.study.model, self.cell),
            "block": block_replicates(self.study.model, self.cell),
            "first_replicate": self.span.start,
            "replicates": len(self.span),
            "stored": self.stored,
        }


def pack(study: Study, cells: list[Cell], apart: tuple[str, ...] = ()) -> list[list[Run]]:
    """Split the cells by one parameter after another until every part fits a job.

    Each value of the parameters `apart` has its own shards, however small. The study's further
    measures play no part, so that adding one moves no cell.
    """
    runs = [Run(study, study.measure, cell, range(study.replicates)) for cell in cells]
    groups = _grouped(runs, lambda run: tuple(map(run.cell.get, apart)))
    return [shard for group in groups for shard in _split(group, list(study.model.defaults))]


def repack(runs: list[Run], measure: Measure) -> list[list[Run]]:
    """One ensemble's runs in as many jobs as this measure needs."""
    runs = [replace(run, measure=measure) for run in runs]
    return list(_split(runs, list(runs[0].study.model.defaults)))


def _load(runs: list[Run]) -> float:
    """The share of one job that these runs would fill."""
    thousands = max(1, runs[0].study.replicates / 1000)
    budget = min(MAX_SECONDS, SECONDS_PER_1000_REPLICATES * thousands)
    return max(sum(r.seconds for r in runs) / budget, sum(r.bytes for r in runs) / MAX_BYTES)


def _split(runs: list[Run], names: list[str]) -> Iterator[list[Run]]:
    if _load(runs) <= 1:
        yield runs
    elif len(runs) == 1:
        yield from ([part] for part in _by_blocks(runs[0]))
    else:
        by_value = _grouped(runs, lambda run: run.cell.get(names[0]))
        if max(map(_load, by_value)) < _WORTH_A_JOB:
            yield from _halved(runs, names[0], 0)
        else:
            for group in by_value:
                yield from _split(group, names[1:])


def _halved(runs: list[Run], name: str, bit: int) -> Iterator[list[Run]]:
    """Cheap values share shards. A hash picks the shard, so that a new value moves no other."""
    if _load(runs) <= 1:
        yield runs
    else:
        for half in _grouped(runs, lambda run: int(digest(run.cell.get(name)), 16) >> bit & 1):
            yield from _halved(half, name, bit + 1)


def _by_blocks(whole: Run) -> list[Run]:
    block = block_replicates(whole.study.model, whole.cell)
    # One huge matrix may be over the limit on bytes by itself; fewer replicates would not help.
    least = _load([replace(whole, span=range(block))])
    blocks = 1
    while blocks * block < len(whole.span):
        if _load([replace(whole, span=range(2 * blocks * block))]) > max(1, 1.1 * least):
            break
        blocks *= 2
    step = blocks * block
    return [replace(whole, span=whole.span[n : n + step]) for n in range(0, len(whole.span), step)]


def _grouped(runs: list[Run], key: Callable[[Run], object]) -> list[list[Run]]:
    groups = defaultdict(list)
    for run in runs:
        groups[key(run)].append(run)
    return list(groups.values())
