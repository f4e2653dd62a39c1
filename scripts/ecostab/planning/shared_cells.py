"""Cells that several shards of one run hold, so that only the first of them need measure it.

Each shard still stores all its cells under its own name, and depends on no other figure's grid.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from ecostab.planning.jobs import Job

# For a cell's number in its shard: the other files that will hold it, and its number in each.
Elsewhere = dict[int, list[tuple[str, int]]]


def shared_cells(jobs: Iterable[Job], results: Path) -> dict[str, Elsewhere]:
    """By job key. Shards that exist play no part, so that a forced rerun measures everything."""
    holders = defaultdict(list)
    for shard in {job.key: job for job in jobs if job.is_shard and job.after}.values():
        if not (results / shard.outputs[0]).exists():
            for number, identity in enumerate(_identities(shard)):
                holders[identity].append((shard, number))
    shared: dict[str, Elsewhere] = defaultdict(dict)
    for places in holders.values():
        for shard, number in places:
            if others := [(job.outputs[0], place) for job, place in places if job is not shard]:
                shared[shard.key][number] = others
    return shared


def _identities(shard: Job) -> Iterator[tuple[str, str]]:
    """All that decides each cell's results."""
    common = shard.without_runs().key
    for run in shard.notes["runs"]:
        yield common, json.dumps(run | {"place": None}, sort_keys=True)
