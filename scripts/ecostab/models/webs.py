"""Who is linked to whom in the hybrid model: cascade, random, bipartite and given webs.

A batch of webs is kept as lists of links, so that the work grows with the links and not with the
pairs. Species are numbered through the batch: species i of replicate r is r N + i.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ecostab.models import given_webs
from ecostab.models.pairs import allowed_pairs, first_in_order, random_keys


class Links:
    """Directed links, each from a species to a resource that it uses: a prey or a mutualist.

    `pairs` has two rows: where [consumer, resource] and [resource, consumer] lie in the flattened
    batch of matrices. `mutual` pairs are listed in that direction, and then in the other.
    With a `reach`, only that many of a web's first species are resources.
    """

    def __init__(self, pairs: np.ndarray, species: int, mutual: bool, reach: int = 0) -> None:
        self.pairs, self.species, self.mutual = pairs, species, mutual
        self.reach = reach or species
        self.entry = pairs.ravel() if mutual else pairs[0]  # of [user, resource]
        self.user = self._row(self.entry)

    @property
    def mirror_entry(self) -> np.ndarray:
        return self.pairs[::-1].ravel() if self.mutual else self.pairs[1]

    @cached_property
    def resource(self) -> np.ndarray:
        return self.user.reshape(2, -1)[::-1].ravel() if self.mutual else self._row(self.pairs[1])

    def of_user(self, values: np.ndarray) -> np.ndarray:
        """Given a value for each species, that of each link's user."""
        return values.take(self.user, mode="clip")  # skips the check of bounds

    def _row(self, entry: np.ndarray) -> np.ndarray:
        # Unsigned division is nearly twice as fast.
        return (entry.view(np.uintp) // self.species).view(np.intp)

    def __len__(self) -> int:
        return len(self.entry)


@dataclass(frozen=True)
class Webs:
    mutualistic: Links
    antagonistic: Links  # from consumer to prey


def draw_webs(
    rng: np.random.Generator,
    count: int,
    *,
    species: int,
    connectance: float,
    mutualism: float,
    topology: str,
    links: str,
) -> Webs:
    """Shuffle the allowed pairs; the first become mutualists, the next consumer and prey."""
    places = allowed_pairs(species, topology)
    pairs = places.shape[1]
    keys = random_keys(rng, count, pairs)
    matrix_start = species**2 * np.arange(count)
    if links == "exact":
        linked = round(connectance * pairs)
        mutual = round(mutualism * linked)
        order = first_in_order(keys, linked)
        mutualistic, antagonistic = order[:, :mutual], order[:, mutual:]
        mutual_start = prey_start = matrix_start[:, np.newaxis]
    else:
        # Binomial numbers of shuffled pairs are the same as a coin for each pair.
        totals = rng.binomial(pairs, connectance, (count, 1))
        mutuals = rng.binomial(totals, mutualism)
        order = first_in_order(keys, totals.max())
        rank = np.arange(order.shape[1])
        mutualistic = order[rank < mutuals]
        antagonistic = order[(mutuals <= rank) & (rank < totals)]
        mutual_start = np.repeat(matrix_start, mutuals.ravel())
        prey_start = np.repeat(matrix_start, (totals - mutuals).ravel())

    both_ways = _locate(places, mutualistic, mutual_start)
    if topology == "random":  # a fair coin swaps consumer and prey
        swapped = rng.integers(2, size=antagonistic.shape, dtype=bool)
        antagonistic = antagonistic + swapped * np.uint32(pairs)
        places = _either_way(species)
    feeding = _locate(places, antagonistic, prey_start)
    prey = species // 2 if topology == "bipartite" else species
    return Webs(
        Links(both_ways, species, mutual=True), Links(feeding, species, mutual=False, reach=prey)
    )


@lru_cache(maxsize=4)
def _either_way(species: int) -> np.ndarray:
    places = allowed_pairs(species, "random")
    return np.hstack([places, places[::-1]])


def draw_on_web(
    rng: np.random.Generator,
    count: int,
    *,
    web: np.ndarray,
    rewire: str,
    mutualism: float,
    links: str,
) -> Webs:
    """Turn some of a given web's feeding links into mutualisms."""
    species = len(web)
    resource, consumer = given_webs.draw_links(rng, count, web, rewire)
    linked = resource.shape[1]
    if links == "exact":
        mutuals = np.full((count, 1), round(mutualism * linked))
    else:
        mutuals = rng.binomial(linked, mutualism, (count, 1))
    mutual = np.arange(linked) < mutuals
    entries = np.stack([consumer * species + resource, resource * species + consumer])
    entries += species**2 * np.arange(count)[:, np.newaxis]
    both_ways, feeding = entries[:, mutual], entries[:, ~mutual]
    return Webs(Links(both_ways, species, mutual=True), Links(feeding, species, mutual=False))


def _locate(places: np.ndarray, chosen: np.ndarray, matrix_start: np.ndarray) -> np.ndarray:
    """The two entries of each chosen pair in the flattened batch, as two rows."""
    entries = places.take(chosen, axis=1, mode="clip")  # skips the check of bounds
    entries += matrix_start
    return entries.reshape(2, chosen.size)


def basal_species(webs: Webs, count: int, species: int, topology: str, rule: str) -> np.ndarray:
    """A (count, N) mask, by one of three readings of a word that Mougi & Kondoh do not define."""
    mutualistic, antagonistic = webs.mutualistic, webs.antagonistic
    if rule == "no_prey":
        higher = [antagonistic.user]
    elif rule == "no_resources":
        higher = [antagonistic.user, mutualistic.user]
    elif topology == "bipartite":
        return np.broadcast_to(np.arange(species) < species // 2, (count, species))
    elif topology == "random":  # it has no levels, so the index stands for them
        higher = [np.maximum(links.user, links.resource) for links in (mutualistic, antagonistic)]
    else:
        higher = [antagonistic.user, mutualistic.user[: len(mutualistic) // 2]]
    basal = np.ones(count * species, dtype=bool)
    basal[np.concatenate(higher)] = False
    return basal.reshape(count, species)
