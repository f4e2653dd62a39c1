"""Matrices chosen to mislead a stability test, for the tests and for same_verdicts.py.

Each function takes (rng, count, n) and returns a (count, n, n) batch.
"""

from collections.abc import Callable

import numpy as np

Rng = np.random.Generator


def shifted(matrices: np.ndarray, rightmost: float | np.ndarray) -> np.ndarray:
    """Move each spectrum sideways until its largest real part is `rightmost`."""
    shift = rightmost - np.linalg.eigvals(matrices).real.max(axis=-1)
    return matrices + shift[:, None, None] * np.eye(matrices.shape[-1])


def _signed_gaps(rng: Rng, count: int, smallest: float) -> np.ndarray:
    return rng.choice([-1, 1], count) * 10 ** rng.uniform(np.log10(smallest), 0, count)


def _rotated(rng: Rng, matrices: np.ndarray) -> np.ndarray:
    basis = np.linalg.qr(rng.normal(size=matrices.shape)).Q
    return basis @ matrices @ basis.mT


def near_boundary(rng: Rng, count: int, n: int) -> np.ndarray:
    return shifted(rng.normal(size=(count, n, n)) / n**0.5, _signed_gaps(rng, count, 1e-16))


def triangular(rng: Rng, count: int, n: int) -> np.ndarray:
    coupling = 10 ** rng.uniform(-2, 3, (count, 1, 1))
    matrices = coupling * np.triu(rng.normal(size=(count, n, n)), 1)
    return shifted(matrices - rng.random((count, n, 1)) * np.eye(n), _signed_gaps(rng, count, 1e-9))


def non_normal(rng: Rng, count: int, n: int) -> np.ndarray:
    """Triangular in a hidden basis."""
    return _rotated(rng, triangular(rng, count, n))


def jordan_block(rng: Rng, count: int, n: int) -> np.ndarray:
    """A defective eigenvalue of any order near zero, among harmless ones."""
    matrices = np.zeros((count, n, n))
    for matrix, gap in zip(matrices, _signed_gaps(rng, count, 1e-7), strict=True):
        order = int(rng.integers(1, min(n, rng.choice([3, 6, n])) + 1))
        np.fill_diagonal(matrix, -(10 ** rng.uniform(-rng.integers(1, 6), 0, n)))
        matrix[:order, :order] = gap * np.eye(order) + 10 ** rng.uniform(-4, 2) * np.eye(order, k=1)
    return _rotated(rng, matrices)


def oblique(rng: Rng, count: int, n: int) -> np.ndarray:
    """A harmless spectrum with nearly parallel eigenvectors."""
    stretch = 10 ** (rng.uniform(0, 7, (count, 1)) * rng.random((count, n)) ** 4)
    matrices = shifted(rng.normal(size=(count, n, n)), _signed_gaps(rng, count, 1e-4))
    return _rotated(rng, matrices * stretch[:, :, None] / stretch[:, None, :])


def oscillating(rng: Rng, count: int, n: int) -> np.ndarray:
    """The whole spectrum on one vertical line, which may be the imaginary axis."""
    noise = rng.normal(size=(count, n, n))
    damping = _signed_gaps(rng, count, 1e-12) * (rng.random(count) < 0.8)
    return noise - noise.mT + damping[:, None, None] * np.eye(n)


def singular(rng: Rng, count: int, n: int) -> np.ndarray:
    """Rows that sum to zero, so that LAPACK's rounding decides the verdict."""
    flows = rng.random((count, n, n))
    return flows - flows.sum(axis=2, keepdims=True) * np.eye(n)


def small_integers(rng: Rng, count: int, n: int) -> np.ndarray:
    """Often exactly singular, defective or zero."""
    sparse = rng.integers(-1, 2, (count, n, n)) * (rng.random((count, n, n)) < 1 / n)
    return sparse - rng.integers(0, 3, (count, 1, 1)) * np.eye(n)


def unbalanced(rng: Rng, count: int, n: int) -> np.ndarray:
    """Species measured in very different units: D M D^-1."""
    matrices = shifted(rng.normal(size=(count, n, n)), _signed_gaps(rng, count, 1e-4))
    return _similar_by_units(rng, matrices, 12)


def graded(rng: Rng, count: int, n: int) -> np.ndarray:
    """Abundances that span many orders of magnitude: D M."""
    abundance = 10 ** (rng.uniform(-20, 0, (count, 1, 1)) * rng.random((count, n, 1)))
    return abundance * (rng.normal(size=(count, n, n)) / n**0.5 - 1.2 * np.eye(n))


def huge_or_tiny(rng: Rng, count: int, n: int) -> np.ndarray:
    matrices = shifted(rng.normal(size=(count, n, n)), _signed_gaps(rng, count, 1e-2))
    return matrices * 10 ** rng.uniform(-322, 305, (count, 1, 1))


def two_guilds(rng: Rng, count: int, n: int) -> np.ndarray:
    """Bipartite, with strong links to a guild that barely limits itself: the smallest pivots."""
    half = n // 2
    matrices = np.zeros((count, n, n))
    links = rng.normal(size=(count, half, n - half)) * (rng.random((count, 1, n - half)) ** 4)
    matrices[:, :half, half:] = -links
    matrices[:, half:, :half] = links.mT * 10 ** rng.uniform(-3, 3, (count, 1, 1))
    matrices -= 10 ** rng.uniform(-6, 0, (count, n, 1)) * np.eye(n)
    # Only the first guild is moved towards the boundary, so the other's diagonal stays below 0.
    matrices[:, :half, :half] += _signed_gaps(rng, count, 1e-4)[:, None, None] * np.eye(half)
    return _similar_by_units(rng, matrices, 2)


def mutualists(rng: Rng, count: int, n: int) -> np.ndarray:
    """No species harms another; the web may be in pieces, or held together by faint links."""
    linked = rng.random((count, n, n)) < n ** -rng.uniform(0, 1.2, (count, 1, 1))
    faint = 10 ** (rng.uniform(-4, 0, (count, 1, 1)) ** 3 * rng.random((count, n, n)) ** 4)
    benefits = linked * faint * (1 - np.eye(n))
    radius = np.abs(np.linalg.eigvals(benefits)).max(axis=-1)
    limit = np.where(radius > 0, radius, 1) * np.exp(_signed_gaps(rng, count, 1e-5) ** 3)
    abundance = 10 ** (rng.uniform(-3, 0, (count, 1, 1)) ** 3 * rng.random((count, n, 1)))
    return _similar_by_units(rng, abundance * (benefits - limit[:, None, None] * np.eye(n)), 4)


def huge_or_tiny_mutualists(rng: Rng, count: int, n: int) -> np.ndarray:
    benefits = rng.random((count, n, n)) * rng.uniform(0, 4 / n, (count, 1, 1)) * (1 - np.eye(n))
    return (benefits - np.eye(n)) * 10 ** rng.uniform(-323, 307.5, (count, 1, 1))


def _similar_by_units(rng: Rng, matrices: np.ndarray, decades: float) -> np.ndarray:
    count, n, _ = matrices.shape
    units = 10 ** (rng.uniform(0, decades, (count, 1)) * rng.random((count, n)))
    return matrices * units[:, :, None] / units[:, None, :]


KINDS: tuple[Callable[[Rng, int, int], np.ndarray], ...] = (
    near_boundary,
    triangular,
    non_normal,
    jordan_block,
    oblique,
    oscillating,
    singular,
    small_integers,
    unbalanced,
    graded,
    huge_or_tiny,
    two_guilds,
    mutualists,
    huge_or_tiny_mutualists,
)
