"""The pairs of species that a topology allows, and random orders in which to pick them."""

from functools import lru_cache

import numpy as np

from ecostab.errors import EcostabError


def may_link(species: int, topology: str) -> np.ndarray:
    """A mask of the entries [upper, lower]."""
    allowed = np.tri(species, k=-1, dtype=bool)
    if topology == "bipartite":
        if species % 2:
            raise EcostabError(f"a bipartite web needs an even number of species; found {species}.")
        allowed[: species // 2] = allowed[:, species // 2 :] = False
    return allowed


@lru_cache(maxsize=4)
def allowed_pairs(species: int, topology: str) -> np.ndarray:
    """Two rows: where [upper, lower] and [lower, upper] lie in a flattened matrix."""
    upper, lower = np.nonzero(may_link(species, topology))
    return np.stack([upper * species + lower, lower * species + upper])


def permutations(rng: np.random.Generator, count: int, size: int) -> np.ndarray:
    """`count` random orders of range(size)."""
    return first_in_order(random_keys(rng, count, size), size)


def random_keys(rng: np.random.Generator, count: int, size: int) -> np.ndarray:
    """Random numbers that carry their index in the low bits, as (count, size).

    Sorting them is several times faster than Generator.permuted. At least 16 bits are random, so
    ties move a pair's chance of a link by less than 2**-16. No two keys of a row are equal, so
    every sorting algorithm gives the same order.
    """
    index_bits = (size - 1).bit_length()
    kind = np.uint32 if index_bits <= 16 else np.uint64
    words = -(-count * size * np.dtype(kind).itemsize // 8)
    # Raw words cost half of Generator.integers; PCG64 fills all 64 bits, whatever `rng` is.
    bits = np.random.PCG64(rng.integers(2**63)).random_raw(words)
    keys: np.ndarray = bits.view(kind)[: count * size].reshape(count, size)
    keys <<= index_bits
    keys |= np.arange(size, dtype=kind)
    return keys


def first_in_order(keys: np.ndarray, wanted: int) -> np.ndarray:
    """The indices of each row's `wanted` lowest keys, in order. Overwrites the keys."""
    size = keys.shape[1]
    if size > 500 and wanted < 0.75 * size:  # then it pays to leave the rest unsorted
        keys.partition(wanted)
        keys[:, :wanted].sort()
    else:
        keys.sort()
    return keys[:, :wanted] & 2 ** (size - 1).bit_length() - 1
