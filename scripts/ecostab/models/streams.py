"""Random streams. A replicate depends on the seed, its cell and its number, and on nothing else."""

import hashlib
from collections.abc import Callable, Iterator, Mapping

import numpy as np

from ecostab.models.batch import Batch
from ecostab.models.heap import keep_freed_memory

Draw = Callable[[np.random.Generator, int], Batch]
# Each block sweeps the processor's caches, which would slow the seeding of the next.
_SEEDED_AT_ONCE = 50


def draw_blocks(draw: Draw, seed: int, stream: str, block: int, span: range) -> Iterator[Batch]:
    """The replicates in `span`, which starts at a block's edge, one block at a time."""
    keep_freed_memory()
    firsts = range(span.start, span.stop, block)
    for start in range(0, len(firsts), _SEEDED_AT_ONCE):
        some = firsts[start : start + _SEEDED_AT_ONCE]
        generators = [_generator(f"{seed} {stream} {first // block}") for first in some]
        for first, rng in zip(some, generators, strict=True):
            # A block is drawn whole, so more replicates leave the earlier ones as they are.
            yield head(draw(rng, block), span.stop - first)


def _generator(name: str) -> np.random.Generator:
    entropy = hashlib.sha256(name.encode()).digest()
    return np.random.Generator(np.random.SFC64(int.from_bytes(entropy[:16], "big")))


def head(batch: Mapping[str, np.ndarray], count: int) -> Batch:
    return {name: values[:count] for name, values in batch.items()}


def joined(batches: list[Batch]) -> Batch:
    """Where the replicates differ in size, as a user's model may, NaN pads the smaller ones."""
    return {name: _stacked([batch[name] for batch in batches]) for name in batches[0]}


def _stacked(arrays: list[np.ndarray]) -> np.ndarray:
    shapes = {array.shape[1:] for array in arrays}
    if len(shapes) == 1:
        return np.concatenate(arrays)
    largest = np.max(list(shapes), axis=0)
    padded = []
    for array in arrays:
        widths = [(0, 0), *((0, missing) for missing in largest - array.shape[1:])]
        inexact = array.astype(np.result_type(array, np.float32))
        padded.append(np.pad(inexact, widths, constant_values=np.nan))
    return np.concatenate(padded)
