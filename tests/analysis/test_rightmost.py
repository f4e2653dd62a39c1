import doctest
import subprocess
import sys

import numpy as np
import pytest
from scipy.linalg import expm
from scipy.sparse import csr_array

import ecostab
from ecostab.analysis import sparse_rightmost as method
from ecostab.analysis import spectra
from ecostab.analysis.propagator import Propagator
from ecostab.errors import EcostabError


def dense(matrix):
    return np.linalg.eigvals(matrix).real.max()


def test_the_examples():
    failed, attempted = doctest.testmod(spectra)
    assert attempted and not failed


def test_one_matrix_gives_a_float_and_a_batch_an_array():
    assert type(spectra.rightmost([[3]])) is float
    assert spectra.rightmost([np.diag([-9, -1]), np.diag([2, -7])]).tolist() == [-1, 2]
    assert spectra.rightmost(np.zeros((0, 3, 3))).shape == (0,)


@pytest.mark.parametrize("bad", [[[np.nan]], [[np.inf]], [[1, 2]], [1], "matrix"])
def test_bad_input_is_refused(bad):
    with pytest.raises(EcostabError):
        spectra.rightmost(bad)


def test_a_real_spectrum_is_stored_as_complex():
    result = spectra.measure_spectrum({"matrix": np.diag([-3.0, 2.0])[np.newaxis]}, {})
    assert result["eigenvalues"].dtype == complex
    assert result["eigenvalues"].tolist() == [[-3, 2]] and result["rightmost"].tolist() == [2]


def test_small_matrices_load_no_scipy():
    code = (
        "import sys, numpy; from ecostab.analysis.spectra import measure_rightmost;"
        "measure_rightmost({'matrix': numpy.eye(50)[None]}, {}); sys.exit('scipy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_the_series_is_the_matrix_exponential():
    matrix = ecostab.sample("signed_random", 1, species=80, connectance=0.2, mutualism=0)[0]
    probe, vector = np.random.default_rng(1).standard_normal((2, 80))
    propagator = Propagator(csr_array(matrix), probe)
    exact = expm(propagator.time * matrix) @ vector
    assert np.linalg.norm(propagator(vector) - exact) < 1e-4 * np.linalg.norm(exact)
    assert np.array_equal(propagator.first_image, propagator(propagator.start))


NETWORKS = [
    {"network": "er", "connectance": 0.003},  # trees, with no large strong component if directed
    {"network": "static", "alpha": 0.9},
    {"network": "q_modal", "q": 3, "ratio": 10},
    {"network": "cascade", "alpha": 0.5, "d": 1000},
    {"network": "relaxed_niche", "g": 0.7, "shape": 0.5, "sigma": 1e-3},
]
CELLS = [
    *(
        ("heterogeneous", network | {"interaction": interaction})
        for network in NETWORKS
        for interaction in ("random", "mixture", "predator_prey")
    ),
    *(
        (model, {"mutualism": mutualism})
        for model in ("hybrid", "signed_random", "feasible")
        for mutualism in (0.3, 1)
    ),
]


@pytest.mark.parametrize("model, cell", CELLS)
def test_the_sparse_method_settles_the_models_matrices(model, cell):
    matrix = ecostab.sample(model, 1, **{"species": 300, "connectance": 0.05} | cell)[0]
    assert method.sparse_rightmost(matrix) == pytest.approx(dense(matrix), abs=1e-8)


def awkward_matrices(size=220):
    rng = np.random.default_rng(1)
    plain = rng.standard_normal((size, size)) * (rng.random((size, size)) < 0.05)
    units = 10 ** rng.uniform(0, 6, size)
    star, hidden, stiff = np.zeros((size, size)), plain - plain.T + plain / 20, plain.copy()
    star[0, 1:], star[1:, 0] = 1, -1
    hidden[:2, :2] = [[1, 300], [-300, 1]]
    stiff[0, 0] = -1000
    return {
        "zero": 0 * plain,
        "triangular": np.triu(plain),
        "nearly nilpotent": np.triu(plain, 1) + 1e-14 * np.tril(plain, -1),
        "one-sided chain": np.eye(size, k=1) + 1e-4 * np.eye(size, k=-1),
        "cycle": np.roll(np.eye(size), 1, axis=0),
        "graded": plain * units[:, np.newaxis] / units,
        "all on the imaginary axis": plain - plain.T,
        "star": star,
        "far up the imaginary axis": hidden,
        "stiff": stiff,
        "large negative outlier": -np.abs(plain),
        "two components": np.kron([[1, 0], [5, 1.001]], plain),
        "tiny": 1e-200 * plain,
        "huge": 1e200 * plain,
    }


@pytest.mark.parametrize("name, matrix", awkward_matrices().items(), ids=awkward_matrices())
def test_an_awkward_matrix_gets_the_right_answer_or_none(name, matrix):
    edge = method.sparse_rightmost(matrix)
    rounding = 1e-12 * np.abs(matrix).max()
    assert edge is None or edge == pytest.approx(dense(matrix), rel=1e-8, abs=rounding)


@pytest.fixture(scope="module")
def large():
    cell = {"species": spectra.LARGE, "interaction": "predator_prey"}
    matrices = [ecostab.sample("heterogeneous", 1, connectance=c, **cell)[0] for c in (0.05, 0.5)]
    return {"matrix": np.stack(matrices)}, [dense(matrix) for matrix in matrices]


def test_the_measure_agrees_and_repeats_itself_exactly(large):
    batch, edges = large
    first, second = (spectra.measure_rightmost(batch, {}) for _ in range(2))
    assert first["rightmost"] == pytest.approx(edges, abs=1e-8)
    assert first["rightmost"].tolist() == second["rightmost"].tolist()
    assert not first["fallback"].any()


def test_what_is_not_settled_goes_to_the_dense_solver_and_is_counted(large, monkeypatch):
    batch, edges = large
    monkeypatch.setattr(method, "MOST_STEPS", method.FIRST_CHECK)
    result = spectra.measure_rightmost(batch, {})
    assert result["rightmost"].tolist() == edges
    assert result["fallback"].tolist() == [True, False]  # the second is too full to be tried
