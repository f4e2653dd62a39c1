"""Erdős-Rényi and static scale-free networks.

Each is a boolean array (count, S, S). An undirected link is held once, below the diagonal, so
that reading [i, j] as "i eats j" turns the network into a cascade.
"""

import numpy as np


def possible_links(species: int, directed: bool) -> np.ndarray:
    """Where a link may stand: off the diagonal, or below it."""
    return ~np.eye(species, dtype=bool) if directed else np.tri(species, k=-1, dtype=bool)


def erdos_renyi(
    rng: np.random.Generator, count: int, species: int, connectance: float, directed: bool
) -> np.ndarray:
    """Each pair is linked with probability `connectance`."""
    return (rng.random((count, species, species)) < connectance) & possible_links(species, directed)


def static_scale_free(
    rng: np.random.Generator,
    count: int,
    species: int,
    connectance: float,
    alpha: float,
    directed: bool,
) -> np.ndarray:
    """A fixed number of links, whose ends are drawn with weights 1, 2^-alpha, 3^-alpha, ...

    Drawing pairs by weight and skipping repeats equals a race in which pair (i, j) arrives at time
    Exp(1) / (w_i w_j) and the earliest win. Logarithms keep a large alpha from overflowing.
    """
    links = np.zeros((count, species * species), dtype=bool)
    pairs = np.flatnonzero(possible_links(species, directed))
    wanted = round(connectance * len(pairs))
    if wanted:
        delay = alpha * np.log(np.arange(1, species + 1))
        arrival = rng.standard_exponential((count, len(pairs)))
        np.log(arrival, out=arrival)
        arrival += np.add.outer(delay, delay).ravel()[pairs]
        earliest = np.argpartition(arrival, wanted - 1, axis=1)[:, :wanted]
        np.put_along_axis(links, pairs[earliest], True, axis=1)
    return links.reshape(count, species, species)
