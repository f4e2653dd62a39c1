"""Whether a community returns to its equilibrium after a small disturbance."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ecostab.analysis.matrices import as_batch
from ecostab.analysis.mutualisms import only_mutualisms, settle_mutualisms
from ecostab.analysis.squaring import ATTEMPTS, settle_by_squaring
from ecostab.models.batch import Batch
from ecostab.models.heap import keep_freed_memory

PIECE_ENTRIES = 100_000  # larger pieces fall out of the processor's cache

# Gives masks of the matrices that it shows to be stable and to be unstable.
Method = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]
_SQUARINGS = tuple(partial(settle_by_squaring, attempt=attempt) for attempt in ATTEMPTS)


def is_stable(matrices: Any) -> bool | np.ndarray:
    """Whether every eigenvalue has a negative real part.

    Takes one real matrix (N, N) and returns a bool, or a batch (replicates, N, N) and returns an
    array of them. Arrays, nested lists and DataFrames all serve. The verdict is that of
    `numpy.linalg.eigvals` in float64, though clear cases are settled without eigenvalues.
    NaN, infinity and any other shape raise EcostabError, a ValueError.

    >>> is_stable([[-1, 2], [-2, -1]])
    True
    >>> is_stable([[[-1, 0.5], [0.5, -1]], [[-1, 2], [2, -1]]])
    array([ True, False])
    >>> is_stable([[0, 0], [0, -1]])  # an eigenvalue of zero is not negative
    False
    """
    batch, single = as_batch(matrices)
    stable, _ = judge_stability(batch)
    return bool(stable[0]) if single else stable


def judge_stability(matrices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For a float64 batch: which matrices are stable, and which needed their eigenvalues."""
    keep_freed_memory()
    count, species, _ = matrices.shape
    stable, fallback = np.zeros((2, count), dtype=bool)
    size = max(1, PIECE_ENTRIES // species**2)
    for start in range(0, count, size):
        piece = slice(start, start + size)
        first = (settle_mutualisms,) if only_mutualisms(matrices[piece]) else ()
        stable[piece], fallback[piece] = _judge(matrices[piece], (*first, *_SQUARINGS))
    return stable, fallback


def _judge(matrices: np.ndarray, methods: Sequence[Method]) -> tuple[np.ndarray, np.ndarray]:
    """Each method hands what it leaves to the next, and the last to LAPACK."""
    if not methods:
        return stable_by_eigenvalues(matrices), np.ones(len(matrices), dtype=bool)
    stable, unstable = methods[0](matrices)
    unsettled = stable == unstable  # never both
    if (left := unsettled.nonzero()[0]).size:
        stable[left], unsettled[left] = _judge(matrices[left], methods[1:])
    return stable, unsettled


def stable_by_eigenvalues(matrices: np.ndarray) -> np.ndarray:
    return np.linalg.eigvals(matrices).real.max(axis=-1) < 0


def measure_stability(batch: Batch, cell: dict[str, Any]) -> Batch:
    stable, fallback = judge_stability(batch["matrix"])
    return {"stability": stable, "fallback": fallback}


def measure_stability_plainly(batch: Batch, cell: dict[str, Any]) -> Batch:
    return {"stability": stable_by_eigenvalues(batch["matrix"])}
