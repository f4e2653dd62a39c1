"""Apply a measure to every replicate of an ensemble, one block at a time."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from typing import Any

import numpy as np

from ecostab.definitions.named_code import load
from ecostab.errors import EcostabError
from ecostab.models.batch import Batch
from ecostab.models.streams import head, joined
from ecostab.stages.job import StageJob
from ecostab.stages.runs import Drawing, HopelessCell, Run, drawing_of, header
from ecostab.storage.hdf5 import Shard, StoredCell, write_shard

_RECHECK_TOLERANCE = 1e-6
# The first replicate of every cell is rechecked, until this many matrix entries have been.
_RECHECK_ENTRIES = 200_000


def measure_shard(job: StageJob, kind: str) -> None:
    ensemble = Shard(job.results / job["ensemble"])
    cells, rechecked, entries = [], 0, 0
    shard_of = cache(lambda file: Shard(job.results / file))
    with ensemble.opened(), drawing_of(job.spec) as drawing:
        for number, run in enumerate(job["runs"]):
            stored = ensemble.cell(run.get("place", number))
            same_start = stored.first_replicate == run["first_replicate"]
            recheck = bool(job["recheck"]) and same_start and entries < _RECHECK_ENTRIES
            known = _measured_elsewhere(job, number, shard_of)
            measure = partial(_measure, job, drawing, run, stored, known, recheck)
            cells.append(drawing.stored(run, measure))
            if recheck and not cells[-1].reason:
                rechecked += 1
                entries += sum(values[0].size for values in stored.arrays.values())
    details = {
        "measure": job["measure"],
        "ensemble": job["ensemble"],
        "fallbacks": sum(int(np.sum(cell.arrays.get("fallback", 0))) for cell in cells),
        "rechecked": rechecked,
    }
    write_shard(job.outputs[0], header(job, kind) | details, cells)


def measured(function: str, communities: Iterable[Batch], cell: dict[str, Any]) -> Batch:
    """What the function gives for each replicate, and the numbers that were drawn with it."""
    parts: list[Batch] = []
    for batch in communities:
        drawn = {name: values for name, values in batch.items() if values.ndim == 1}
        # Copies, so that a small view does not keep its whole block in memory.
        results = drawn | load(function)(batch, cell)
        parts.append({name: np.array(values) for name, values in results.items()})
    return joined(parts)


def _measured_elsewhere(job: StageJob, number: int, shard_of: Callable[[str], Shard]) -> Batch:
    """The cell's results from a finished shard of this run, if any (planning/shared_cells.py)."""
    places = job.spec.get("elsewhere", {}).get(str(number), [])
    for file, place in [] if job.is_trial else places:
        with suppress(EcostabError):  # not yet written, or damaged: its own table will say so
            return shard_of(file).cell(place).arrays
    return {}


def _measure(
    job: StageJob, drawing: Drawing, run: Run, stored: StoredCell, known: Batch, recheck: bool
) -> Batch:
    communities = _communities(job, drawing, run, stored)
    results = known or measured(job["function"], communities, run["parameters"])
    if recheck:
        _recheck(job, run, head(stored.arrays, 1), results)
    return results


def _communities(job: StageJob, drawing: Drawing, run: Run, stored: StoredCell) -> Iterator[Batch]:
    sample = stored.arrays if stored.first_replicate == run["first_replicate"] else {}
    if "draw_in_full" not in job.spec:
        if stored.reason:
            raise HopelessCell(stored.reason)
        if sample and run["stored"] == run["replicates"] <= min(map(len, sample.values())):
            yield head(sample, run["replicates"])
            return
    for number, batch in enumerate(drawing.blocks(run, run["replicates"])):
        # Not bit for bit: another node's processor may round a sum differently.
        if number == 0 and _differing(sample, batch, 1e-9):
            remedy = "Delete that file and run the same command again."
            if "own_model" in job.spec:
                remedy = f"{job['model']} must take all its random numbers from its first argument."
            raise EcostabError(
                f"drawing it again does not give the communities in {job.results / job['ensemble']}"
                f". {remedy}"
            )
        yield batch


def _recheck(job: StageJob, run: Run, sample: Batch, results: Batch) -> None:
    plain = load(job["recheck"])(sample, run["parameters"])
    plain.pop("fallback", None)
    if name := _differing(plain, results, _RECHECK_TOLERANCE):
        raise EcostabError(
            f"the fast method gives {name} = {results[name][0]} for replicate "
            f"{run['first_replicate']}, but LAPACK gives {plain[name][0]}. Nothing was stored. "
            "This is a fault in ecostab: please report it."
        )


def _differing(sample: Batch, batch: Batch, tolerance: float) -> str | None:
    """The name of an array whose first replicates are not the sample's."""
    for name in filter(batch.__contains__, sample):
        count = min(len(sample[name]), len(batch[name]))
        new, old = batch[name][:count], sample[name][:count]
        if new.shape != old.shape or not np.allclose(new, old, tolerance, tolerance, True):
            return name
    return None
