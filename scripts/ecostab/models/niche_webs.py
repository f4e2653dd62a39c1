"""Food webs between the generalised cascade (g = 0) and the niche model (g = 1)."""

import numpy as np

from ecostab.errors import EcostabError


def relaxed_niche(
    rng: np.random.Generator, count: int, species: int, connectance: float, g: float, shape: float
) -> np.ndarray:
    """Boolean (count, S, S), true where i eats j, with species in the order of their niche values.

    `connectance` is links / S² before cannibalism and one link of each mutual pair are dropped.
    `g` is the contiguity of diets. A smaller `shape` spreads diet breadths and keeps their mean.
    """
    if connectance >= 0.5:
        raise EcostabError(f"a niche web needs a connectance below 0.5; found {connectance}.")
    if connectance == 0:
        return np.zeros((count, species, species), dtype=bool)
    niche = np.sort(rng.random((count, species, 1)), axis=1)
    beta = 1 / (2 * connectance) - 1
    breadth = niche * rng.beta(shape, shape * beta, niche.shape)
    highest_centre = np.minimum(niche, 1 - breadth / 2)
    centre = breadth / 2 + rng.random(niche.shape) * (highest_centre - breadth / 2)

    # As g falls the range widens towards (0, niche), and is thinned to keep the diet's size.
    start = g * (centre - breadth / 2)
    width = g * breadth + (1 - g) * niche
    resource = niche.transpose(0, 2, 1)
    eats = (resource >= start) & (resource < start + width)
    chance = rng.random(eats.shape)
    chance *= width
    eats &= chance < breadth

    diagonal = np.arange(species)
    eats[:, diagonal, diagonal] = False
    web, consumer, prey = np.unravel_index(np.flatnonzero(eats), eats.shape)
    mutual = (consumer > prey) & eats[web, prey, consumer]
    web, higher, lower = web[mutual], consumer[mutual], prey[mutual]
    higher_eats = rng.random(len(web)) < 0.5
    eats[web, higher, lower] = higher_eats
    eats[web, lower, higher] = ~higher_eats
    return eats
