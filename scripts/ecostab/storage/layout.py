"""Where the shards lie in a results folder, and what is compressed in them."""

from typing import Any

# For each cell of a study: its "runs", each a file and a place in it, and the "labels" that its
# line of the table adds to the stored parameters.
Places = list[dict[str, Any]]

# Each folder of shards, with the stage that writes it.
SHARD_STAGES = {
    "ensembles": "generate_ensemble",
    "spectra": "compute_spectra",
    "dynamics": "integrate_dynamics",
}


def is_compressed(entries: int, filled: float) -> bool:
    """Only large matrices that are mostly zeros repay the time."""
    return entries >= 40_000 and filled < 0.5
