"""The Cayley transform B = (pI + M)(pI - M)^-1, which maps the left half-plane to the unit disc."""

import numpy as np

# The kernel behind numpy.linalg.inv, which would turn float32 into float64, and fail a whole batch
# for one singular matrix. SciPy would add a fifth of a second to the start of every job.
from numpy.linalg import _umath_linalg

from ecostab.models.batch import diagonals

SAFE_SIZE = 1e12  # row norms within this factor of 1 are far from float32's overflow and underflow
FAINTEST_ROW = 0.01  # of the root-mean-square row norm: balancing lifts no row from further down
# The range of p, in root-mean-square row norms; it affects only the speed. Where self-regulation
# is most of that norm, the eigenvalues near zero decide, and a smaller p brings them out sooner.
SMALLEST_SHIFT, LARGEST_SHIFT = 0.2, 0.8
HALVES_FROM = 16  # species; below that, one call to LAPACK is the quicker


def cayley_transform(matrices: np.ndarray, precision: str) -> tuple[np.ndarray, np.ndarray]:
    """D^-1 B D, and by how much the choice of p and of pivots may magnify its rounding error.

    It is -2p D^-1 (D^-1 (M - pI))^-1 - I, where D^2 holds the rows' norms. A row of M is in
    proportion to its species' abundance. D shares that factor with the column, which keeps the
    eigenvalues and brings B nearer to normal, so that its powers tell sooner.
    The result is NaN where M - pI is singular, or M is too large or too small.
    """
    shifted = matrices.astype(precision, order="C")
    in_halves = _has_a_guild_without_links(shifted)
    squares, diagonal = np.vecdot(shifted, shifted), diagonals(shifted)
    averaging = np.full((shifted.shape[-1], 1), 1 / shifted.shape[-1], precision)
    mean_square = squares.dot(averaging)
    mean_square[(mean_square < SAFE_SIZE**-2) | (mean_square > SAFE_SIZE**2)] = np.nan
    size = np.sqrt(mean_square)
    shift = np.maximum(LARGEST_SHIFT * size - abs(diagonal.dot(averaging)), SMALLEST_SHIFT * size)
    scales = 1 / np.sqrt(np.sqrt(squares / mean_square + FAINTEST_ROW**2))[:, :, np.newaxis]
    diagonal -= shift
    shifted *= scales
    transform = np.empty_like(shifted)
    growth = (_invert_in_halves if in_halves else _invert)(shifted, transform)
    transform *= -2 * shift[:, :, np.newaxis] * scales
    diagonal = diagonals(transform)
    diagonal -= 1
    return transform, growth * (size / shift)[:, 0]


def _invert(matrices: np.ndarray, inverse: np.ndarray) -> float:
    _umath_linalg.inv(matrices.mT, out=inverse.mT)  # LAPACK's order, so its copies need no strides
    return 1.0


def _has_a_guild_without_links(matrices: np.ndarray) -> bool:
    """Whether the later half of the species only limit themselves, as in a bipartite web."""
    count, species, _ = matrices.shape
    half = species // 2
    # One row rules out nearly every other web.
    if species < HALVES_FROM or np.count_nonzero(matrices[:, -1, half:-1]):
        return False
    links = np.count_nonzero(matrices[:, half:, half:] != 0) - count * (species - half)
    return not links and bool(diagonals(matrices)[:, half:].max() < 0)


def _invert_in_halves(matrices: np.ndarray, inverse: np.ndarray) -> np.ndarray:
    """Eliminate the later guild, whose pivots are at least p, and invert the Schur complement.

    Returns the size of the multipliers, since no pivoting keeps them below 1.
    """
    half = matrices.shape[-1] // 2
    first, later = slice(half), slice(half, None)
    reciprocals = -1 / diagonals(matrices)[:, later]
    responses = matrices[:, later, first] * reciprocals[:, :, np.newaxis]
    complement = matrices[:, first, later] @ responses
    complement += matrices[:, first, first]
    _invert(complement, inverse[:, first, first])
    effects = matrices[:, first, later] * reciprocals[:, np.newaxis, :]
    np.matmul(inverse[:, first, first], effects, out=inverse[:, first, later])
    np.matmul(responses, inverse[:, first], out=inverse[:, later])
    diagonals(inverse)[:, later] -= reciprocals
    return np.maximum(1, frobenius(responses) / half**0.5)


def frobenius(matrices: np.ndarray) -> np.ndarray:
    count, rows, columns = matrices.shape
    flat = matrices.reshape(count, rows * columns)
    return np.sqrt(np.vecdot(flat, flat), dtype=np.float64)
