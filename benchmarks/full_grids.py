"""The cells that a full replication computes, as the workflow plans them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from ecostab.definitions.named_code import load
from ecostab.definitions.parameters import Cell
from ecostab.models.batch import Batch
from ecostab.models.streams import draw_blocks
from ecostab.planning.plan import Plan
from ecostab.settings.loading import load_settings


@dataclass(frozen=True)
class PlannedCell:
    parameters: Cell
    replicates: int
    block: int
    draw: str
    seed: int
    stream: str
    file: Path | None  # of a real network

    def blocks(self, replicates: int) -> Iterator[Batch]:
        """The first replicates, exactly as the pipeline draws them."""
        file = {"file": self.file} if self.file else {}
        draw = partial(load(self.draw), **self.parameters, **file)
        return draw_blocks(draw, self.seed, self.stream, self.block, range(replicates))

    def first_block(self) -> Batch:
        return next(self.blocks(self.block))


@cache
def planned_cells(measure: str) -> list[PlannedCell]:
    """The cells of the papers' own figures, without the readings and the real webs.

    A cell that two figures hold in different shards is listed twice.
    """
    plan = Plan(load_settings({"fidelity": "full"}))
    targets = [
        target
        for target, figure in plan.figures.items()
        if not figure.of_verdicts and not target.endswith("_real_webs")
    ]
    cells = []
    for job in {job.key: job for target in targets for job in plan.shards(target)}.values():
        for run in job.notes["runs"] if job.spec["measure"] == measure else []:
            file = job.notes["files"].get(run["parameters"].get("checksum"))
            cells.append(
                PlannedCell(
                    parameters=run["parameters"],
                    replicates=run["replicates"],
                    block=run["block"],
                    draw=job.notes["draw"],
                    seed=job.notes["seed"],
                    stream=run["stream"],
                    file=Path(file) if file else None,
                )
            )
    return cells
