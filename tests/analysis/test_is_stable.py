import doctest
import subprocess
import sys

import numpy as np
import pytest

from awkward_matrices import KINDS, shifted
from ecostab.analysis import stability
from ecostab.analysis.squaring import COARSE, TOGETHER_BELOW, settle_by_squaring
from ecostab.analysis.stability import is_stable, measure_stability, measure_stability_plainly
from ecostab.errors import EcostabError
from plain_hybrid import plain_is_stable, plain_matrix

pytestmark = pytest.mark.filterwarnings("error")


def lapack(matrices):
    return [plain_is_stable(matrix) for matrix in matrices]


@pytest.fixture(scope="module", params=[30, TOGETHER_BELOW], ids=["together", "alone"])
def communities(request):
    rng, species = np.random.default_rng(7), request.param
    return np.array(
        [
            plain_matrix(rng, species=species, connectance=0.5, mutualism=share, response=response)
            for share in np.linspace(0, 1, 100)
            for response in (1, 2)
        ]
    )


def test_examples_in_the_docstring():
    outcome = doctest.testmod(stability)
    assert outcome.attempted
    assert not outcome.failed


def test_model_communities_are_settled_without_eigenvalues(communities):
    measured = measure_stability({"matrix": communities}, {})
    assert measured["stability"].tolist() == lapack(communities)
    assert 0.2 < measured["stability"].mean() < 0.8
    assert measured["fallback"].mean() < 0.01
    assert np.logical_or(*settle_by_squaring(communities, COARSE)).mean() > 0.9


@pytest.mark.parametrize("gap", [1e-3, 1e-4, 1e-5, 1e-6, 1e-7])
def test_communities_close_to_the_boundary(communities, gap):
    sides = np.resize([-1, -1, 1, 1], len(communities))
    matrices = shifted(communities, gap * sides)
    assert is_stable(matrices).tolist() == lapack(matrices) == (sides < 0).tolist()


def test_communities_on_the_boundary_go_to_lapack(communities):
    batch = {"matrix": communities.copy()}
    batch["matrix"][::7] = shifted(communities[::7], 0.0)
    measured = measure_stability(batch, {})
    assert measured["fallback"][::7].all()
    assert (measured["stability"] == measure_stability_plainly(batch, {})["stability"]).all()


@pytest.mark.parametrize("kind", KINDS)
def test_awkward_matrices_get_lapacks_verdict(kind):
    rng = np.random.default_rng(8)
    for species, count in ((1, 50), (2, 1000), (3, 1500), (5, 1000), (12, 300), (24, 60), (40, 20)):
        matrices = kind(rng, count, species)
        assert is_stable(matrices).tolist() == lapack(matrices)


@pytest.mark.parametrize(
    ("matrix", "expected"),
    [
        (np.zeros((4, 4)), False),
        ([[0]], False),
        ([[-5e-324]], True),
        (-1.7e308 * np.eye(3), True),
        ([[0, 1], [-1, 0]], False),
        ([[-1, 1e300], [0, -1]], True),
        (np.diag([-1, -1e-300]), True),
        (np.diag([-1, 1e-300]), False),
        (np.diag([-16, -7, -3, -2, -1, 0, 0, 0, 0, 0]), False),
        (50 * np.eye(60, k=1) - np.eye(60), True),
    ],
)
def test_known_verdicts(matrix, expected):
    assert is_stable(matrix) is expected


def test_a_verdict_loads_no_scipy():
    code = "import sys, ecostab; ecostab.is_stable([[-1]]); sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_an_eigenvalue_at_the_shift_leaves_its_neighbours_alone(monkeypatch):
    # Every row has the same norm, so p is that norm and pI - M is exactly singular.
    monkeypatch.setattr("ecostab.analysis.cayley.SMALLEST_SHIFT", 1)
    at_shift = np.diag([1.0, -1, -1, -1])
    batch = np.array([-np.eye(4), at_shift, np.diag([2.0, 1, 1, 1])])
    stable, unstable = settle_by_squaring(batch, COARSE)
    assert stable.tolist() == [True, False, False]
    assert unstable.tolist() == [False, False, True]


def test_the_order_in_memory_does_not_matter(communities):
    transposed = measure_stability({"matrix": communities.mT}, {})
    assert transposed["stability"].tolist() == lapack(communities)


def test_a_batch_gives_an_array_whatever_its_length():
    for count in (0, 1, 3):
        verdicts = is_stable(np.broadcast_to(-np.eye(2), (count, 2, 2)))
        assert verdicts.dtype == bool
        assert verdicts.tolist() == [True] * count


def test_the_input_is_left_as_it_was(communities):
    before = communities.copy()
    is_stable(communities)
    assert np.array_equal(communities, before)


@pytest.mark.parametrize("matrix", [[[np.nan]], [[np.inf]], [[1, 2, 3], [4, 5, 6]]])
def test_bad_input_raises(matrix):
    with pytest.raises(EcostabError):
        is_stable(matrix)
