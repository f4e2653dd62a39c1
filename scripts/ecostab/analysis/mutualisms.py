"""Settles the stability of communities in which no species harms another, without a matrix product.

Off its diagonal such a matrix M has no negative entry. By the theorem of Perron and Frobenius, one
surplus of individuals x >= 0 can then speak for every disturbance:

- if every species has a surplus and every surplus shrinks (x > 0, Mx < 0), M is stable;
- if there is a surplus and every surplus grows (Mx > 0 wherever x > 0), M is unstable.
"""

import numpy as np

from ecostab.models.batch import diagonals

MARGIN = 1e-10  # of the largest row sum of |M|: a million times float64's rounding, and LAPACK's
# These two affect only how many matrices are settled.
MOST_ROUNDS = 12
LEAST_SURPLUS = 1e-5  # of the largest; given to every species, for the sake of those without help


def only_mutualisms(matrices: np.ndarray) -> bool:
    """Whether every species of the batch limits itself, and harms no other."""
    count, species, _ = matrices.shape
    # The first species is prey in nearly every other web.
    if species == 1 or matrices[:, 0, 1:].min() < 0:
        return False
    negative = np.ascontiguousarray(matrices < 0)
    return np.count_nonzero(negative) == count * species and bool(diagonals(negative).all())


def settle_mutualisms(matrices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Masks of those shown to be stable and to be unstable, in a batch of `only_mutualisms`."""
    stable, unstable = np.zeros((2, len(matrices)), dtype=bool)
    self_regulation = -matrices.diagonal(axis1=1, axis2=2)[:, :, np.newaxis]
    # An overflow gives infinity or NaN, which passes neither test.
    with np.errstate(all="ignore"):
        row_sums = matrices @ np.ones_like(self_regulation)
        size = (row_sums + 2 * self_regulation).max(axis=1, keepdims=True)
        margin = MARGIN * size + np.finfo(float).tiny
        shrinking = -margin - LEAST_SURPLUS * row_sums
        surplus = np.maximum(0, 1 + row_sums / self_regulation)
        for number in range(MOST_ROUNDS):
            surplus /= surplus.max(axis=1, keepdims=True)
            change = matrices @ surplus
            stable |= (change < shrinking).all(axis=(1, 2))
            unstable |= ((change > margin) | (surplus == 0)).all(axis=(1, 2))
            if (stable | unstable).all():
                break
            sustained = np.maximum(0, surplus + change / self_regulation)
            # Every other step goes half way, or the surplus would swing between two guilds.
            surplus = np.sqrt(surplus * sustained) if number % 2 else sustained
    return stable, unstable
