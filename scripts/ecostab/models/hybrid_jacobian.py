"""The Jacobian of dX_i/dt = X_i (r_i - s_i X_i + sum_j a_ij X_j) at a given equilibrium."""

from dataclasses import dataclass

import numpy as np

from ecostab.models.batch import diagonals
from ecostab.models.webs import Links


@dataclass(frozen=True)
class Interactions:
    """One kind of interaction, with a value for each of its links.

    A user i of resource j has a_ij = gain / H_i and, if j is its prey, a_ji = -loss / H_i, where
    the saturation is H_i = 1 + sum_k handling_ik X_k over i's links of this kind.
    """

    links: Links
    gain: np.ndarray  # f e u, or f g w
    loss: np.ndarray | None  # f w; None for mutualists
    handling: np.ndarray | None  # h u, or h w; None for a type I response


@dataclass(frozen=True)
class Communities:
    abundance: np.ndarray  # X*, (count, N)
    self_regulation: np.ndarray  # s, (count, N)
    mutualism: Interactions
    antagonism: Interactions
    competition: np.ndarray | None  # -a_ij among the first K species, (count, K, K)

    def subtract_competition(self, slopes: np.ndarray) -> None:
        if self.competition is not None:
            reach = self.competition.shape[1]
            slopes[:, :reach, :reach] -= self.competition


def jacobian(communities: Communities) -> np.ndarray:
    """J_ik = X_i d(per-capita growth of i)/dX_k, as a (count, N, N) array."""
    abundance = communities.abundance
    count, species = abundance.shape
    slopes = np.zeros((count, species, species))
    for interactions in (communities.mutualism, communities.antagonism):
        if interactions.handling is None:
            _enter(slopes, interactions.links, interactions.gain, interactions.loss)
        else:
            _enter_saturating(slopes, interactions, interactions.handling, abundance.ravel())
    communities.subtract_competition(slopes)
    diagonal = diagonals(slopes)
    diagonal -= communities.self_regulation
    slopes *= abundance[:, :, np.newaxis]
    return slopes


def _enter(slopes: np.ndarray, links: Links, gain: np.ndarray, loss: np.ndarray | None) -> None:
    slopes.ravel()[links.entry] = gain
    if loss is not None:
        slopes.ravel()[links.mirror_entry] = -loss


def _enter_saturating(
    slopes: np.ndarray, interactions: Interactions, handling: np.ndarray, abundance: np.ndarray
) -> None:
    """Type II: a_ik, and the terms that arise because H_i depends on X_k."""
    links = interactions.links
    if not links:
        return
    supply = abundance.take(links.resource, mode="clip")
    saturation = 1 + np.bincount(links.user, handling * supply, abundance.size)
    unsaturated = links.of_user(1 / saturation)
    gain = interactions.gain * unsaturated
    satiation = handling * unsaturated  # d(log H_i)/dX_k
    supply *= gain
    forgone = links.of_user(np.bincount(links.user, supply, abundance.size))  # i's whole intake
    forgone *= satiation
    gain -= forgone
    if interactions.loss is None:
        _enter(slopes, links, gain, None)
        return
    loss = interactions.loss * unsaturated
    _enter(slopes, links, gain, loss)

    # More of prey k sates consumer c, which spares each of c's prey i, k included.
    mortality, sating = np.zeros((2, *slopes.shape))
    loss *= links.of_user(abundance)
    mortality.ravel()[links.mirror_entry] = loss
    sating.ravel()[links.entry] = satiation
    # Only prey are affected. BLAS works in tiles of 4, and a cut through one changes the last bit.
    prey = slice(links.reach + -links.reach % 4)
    slopes[:, prey, prey] += mortality[:, prey] @ sating[:, :, prey]
