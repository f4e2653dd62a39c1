"""exp(tM) applied to a vector, as a Chebyshev series in M.

The series is one fixed polynomial, so it has exactly M's eigenvectors. Its truncation blurs only
the factors exp(t lambda) by which it stretches them.
"""

import numpy as np
from scipy.sparse import csr_array

# The kernel behind `@`, whose checks would add a fifth to the time of a whole eigenvalue.
from scipy.sparse._sparsetools import csr_matvec
from scipy.special import jv

# Limits on t, tuned for speed alone: t times the spectral radius sets the number of terms, and t
# times the spectrum's half-width sets how far the right edge stands out.
LONGEST_TURN = 36.0
LARGEST_GROWTH = 5.0
TRUNCATION = 1e-5
POWER_STEPS = 12


class Propagator:
    """exp(tM) = J_0(tr) + 2 sum J_k(tr) P_k, where P_(k+1) = (2M/r) P_k + P_(k-1).

    This is the Chebyshev series on the segment from -ir to ir, which converges everywhere and
    fastest on tall spectra. M should have zero trace and entries of order one.
    `start` is the probe at length 1, and `first_image` is exp(tM) applied to it.
    """

    def __init__(self, matrix: csr_array, probe: np.ndarray) -> None:
        radius = 1.05 * _spectral_radius(matrix, probe)
        # The elliptic law's real semi-axis, sigma sqrt(SC) (1 + tau), from the entries themselves.
        squares = matrix.data @ matrix.data
        half_width = (squares + matrix.multiply(matrix.T).sum()) / np.sqrt(squares * len(probe))
        self.time = 1 / max(radius / LONGEST_TURN, half_width / LARGEST_GROWTH)
        self._step = matrix * (2 / radius)
        weights = 2 * jv(np.arange(4 * LONGEST_TURN), self.time * radius)
        weights[0] /= 2
        self.start = probe / np.linalg.norm(probe)
        terms = self._needed_terms(weights, self.time * radius)
        self._weights = weights[: len(terms)]
        self.first_image = self._weights @ terms

    def __call__(self, vector: np.ndarray) -> np.ndarray:
        step = self._step
        terms = np.zeros((len(self._weights), len(vector)))
        terms[0], terms[1] = vector, step @ vector / 2
        arrays = (*step.shape, step.indptr, step.indices, step.data)
        for earlier, last, term in zip(terms, terms[1:], terms[2:], strict=False):
            csr_matvec(*arrays, last, term)
            term += earlier
        return self._weights @ terms

    def _needed_terms(self, weights: np.ndarray, turn: float) -> np.ndarray:
        """A random probe holds some of every eigenvector, so its terms show where to stop."""
        terms = [self.start, self._step @ self.start / 2]
        total, sizes = np.zeros(len(self.start)), []
        for weight in weights:
            term = terms[-2]
            total += weight * term
            sizes.append(abs(weight) * np.sqrt(term @ term))
            negligible = TRUNCATION * np.sqrt(total @ total)
            # Past the turn, the Bessel functions only fall, and ever faster.
            if len(sizes) > turn + 1 and sizes[-1] < negligible / 100:
                break
            terms.append(self._step @ terms[-1] + term)
        last = np.flatnonzero(np.array(sizes) > negligible).max(initial=1)
        return np.array(terms[: last + 1])


def _spectral_radius(matrix: csr_array, vector: np.ndarray) -> float:
    """A rough value, from the growth of a vector over the last two of a few products."""
    norms = []
    for _ in range(POWER_STEPS):
        vector = matrix @ vector
        norms.append(np.linalg.norm(vector))
    return float(np.sqrt(norms[-1] / norms[-3]))
