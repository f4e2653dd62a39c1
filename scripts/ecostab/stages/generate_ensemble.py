"""Draw each cell's communities: all of a small ensemble, the first few of a large one."""

from collections.abc import Iterator
from functools import partial

from ecostab.models.batch import Batch
from ecostab.models.streams import joined
from ecostab.stages.job import StageJob
from ecostab.stages.runs import Drawing, Run, drawing_of, header
from ecostab.storage.hdf5 import StoredCell, write_shard


def run(job: StageJob) -> None:
    write_shard(job.outputs[0], header(job, "ensemble"), _cells(job))


def _cells(job: StageJob) -> Iterator[StoredCell]:
    """One at a time, so that large sparse matrices take up only their compressed size."""
    with drawing_of(job.spec) as drawing:
        for part in job["runs"]:
            yield drawing.stored(part, partial(_first, drawing, part))


def _first(drawing: Drawing, part: Run) -> Batch:
    return joined(list(drawing.blocks(part, part["stored"])))
