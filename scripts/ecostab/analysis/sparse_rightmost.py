"""The rightmost eigenvalue of a large sparse matrix, without the rest of its spectrum.

Arnoldi's iteration finds eigenvalues of large modulus first, and the rightmost eigenvalue of a
predator-prey matrix has a small one. So it runs on exp(tM), whose moduli exp(t Re lambda) are in
the order of the real parts. What it cannot vouch for, it leaves to the dense solver.
"""

import numpy as np
from scipy.sparse import csr_array, eye_array
from scipy.sparse.csgraph import connected_components

from ecostab.analysis.propagator import Propagator

SMALLEST_BLOCK = 200  # below this the dense solver is as fast
FIRST_CHECK, CHECK_EVERY, MOST_STEPS = 12, 4, 100
TOLERANCE = 1e-8  # on the estimated error: absolute, but relative where entries are small
RIVALRY = 0.02  # moduli this close to the largest are not trusted to be in order
FAR_OFF = 1e-5  # a relative residual above this is not worth an estimate of the error


def sparse_rightmost(matrix: np.ndarray) -> float | None:
    """The largest real part of the eigenvalues, or None if the iteration does not settle it."""
    size = len(matrix)
    filled = np.flatnonzero(matrix != 0)
    row_starts = np.searchsorted(filled, size * np.arange(size + 1))
    sparse = csr_array(
        (matrix.ravel()[filled], (filled % size).astype(np.int32), row_starts.astype(np.int32)),
        shape=matrix.shape,
    )
    # The spectrum is the union of the strong components' spectra. The one-way links between them
    # add only non-normality, which would pass for eigenvalues in a Krylov space.
    count, labels = connected_components(sparse, connection="strong")
    edges = []
    for label in range(count):
        members = np.flatnonzero(labels == label)
        if len(members) < SMALLEST_BLOCK:
            edges.append(np.linalg.eigvals(matrix[np.ix_(members, members)]).real.max())
            continue
        try:
            with np.errstate(all="raise", under="ignore"):
                edge = _block_edge(sparse if count == 1 else sparse[members][:, members])
        except (FloatingPointError, np.linalg.LinAlgError):
            return None
        if edge is None:
            return None
        edges.append(edge)
    return float(max(edges))


def _block_edge(block: csr_array) -> float | None:
    size = block.shape[0]
    centre = block.diagonal().mean()
    block = block - centre * eye_array(size, format="csr")
    scale = np.abs(block.data).max()
    block = block / scale
    # A fixed start keeps the result a function of the matrix alone.
    propagator = Propagator(block, np.random.default_rng(0).standard_normal(size))

    basis = np.empty((MOST_STEPS + 1, size))
    basis[0] = propagator.start
    projection = np.zeros((MOST_STEPS + 1, MOST_STEPS))
    for steps in range(1, MOST_STEPS + 1):
        known = basis[:steps]
        vector = propagator(known[-1]) if steps > 1 else propagator.first_image
        for _ in range(2):  # Gram-Schmidt twice keeps the basis orthogonal to rounding
            overlap = known @ vector
            vector -= overlap @ known
            projection[:steps, steps - 1] += overlap
        projection[steps, steps - 1] = np.linalg.norm(vector)
        basis[steps] = vector / projection[steps, steps - 1]
        if steps >= FIRST_CHECK and steps % CHECK_EVERY == 0:
            edge, error = _estimate(block, propagator.time, known, projection[: steps + 1, :steps])
            if error * max(scale, 1) < TOLERANCE:
                return centre + scale * edge
    return None


def _estimate(
    block: csr_array, time: float, basis: np.ndarray, projection: np.ndarray
) -> tuple[float, float]:
    """The rightmost real part that the basis holds, and an estimate of its error."""
    growths, coordinates = np.linalg.eig(projection[:-1])
    moduli = np.abs(growths)
    doubts = projection[-1, -1] * np.abs(coordinates[-1])
    # Every Ritz value that might yet turn out the largest must have converged, not only the leader.
    rivals = moduli + doubts >= (1 - RIVALRY) * moduli.max()
    if doubts[rivals].max() > FAR_OFF * moduli.max():
        return np.nan, np.inf

    # The eigenvalues and residuals are those of M itself, whatever the series' truncation.
    vectors = basis.T @ coordinates[:, rivals].real + 1j * (basis.T @ coordinates[:, rivals].imag)
    images = block @ vectors.real + 1j * (block @ vectors.imag)
    eigenvalues = (vectors.conj() * images).sum(axis=0)
    residuals = np.linalg.norm(images - eigenvalues * vectors, axis=0)
    conditions = np.linalg.norm(np.linalg.inv(coordinates)[rivals], axis=1)

    edge = eigenvalues.real.max()
    series_is_faithful = abs(np.log(moduli.max()) - time * edge) < RIVALRY / 2
    return edge, (conditions * residuals).max() if series_is_faithful else np.inf
