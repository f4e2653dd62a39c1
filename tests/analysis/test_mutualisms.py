import numpy as np
import pytest

from awkward_matrices import huge_or_tiny_mutualists, mutualists, shifted
from ecostab.analysis.mutualisms import only_mutualisms, settle_mutualisms
from ecostab.analysis.stability import is_stable, stable_by_eigenvalues
from plain_hybrid import plain_matrix

pytestmark = pytest.mark.filterwarnings("error")

PAIR = [[-1, 0.5], [0.5, -1]]


def settled(matrix):
    stable, unstable = settle_mutualisms(np.array([matrix], dtype=float))
    return bool(stable[0]), bool(unstable[0])


@pytest.mark.parametrize("topology", ["cascade", "bipartite"])
def test_model_communities_are_nearly_all_settled(topology):
    rng = np.random.default_rng(3)
    cell = {"species": 30, "connectance": 0.5, "mutualism": 1, "topology": topology}
    matrices = np.array([plain_matrix(rng, **cell, f_m=f) for f in np.geomspace(0.05, 2, 200)])
    assert only_mutualisms(matrices)
    stable, unstable = settle_mutualisms(matrices)
    lapack = stable_by_eigenvalues(matrices)
    assert lapack[stable].all()
    assert not lapack[unstable].any()
    assert min(stable.mean(), unstable.mean()) > 0.2
    assert (stable | unstable).mean() > 0.9


@pytest.mark.parametrize("kind", [mutualists, huge_or_tiny_mutualists])
def test_the_awkward_kinds_reach_both_verdicts(kind):
    matrices = kind(np.random.default_rng(4), 1000, 5)
    assert only_mutualisms(matrices)
    assert all(verdict.sum() > 10 for verdict in settle_mutualisms(matrices))


@pytest.mark.parametrize(
    ("matrix", "expected"),
    [
        (PAIR, (True, False)),
        ([[-1, 8], [0.2, -1]], (False, True)),  # the surplus would swing between the two
        ([[-1, 0.5, 0], [0.5, -1, 0], [0, 0, -1]], (True, False)),  # one has no partner
        ([[-1, 2, 0], [2, -1, 0], [0, 0, -1]], (False, True)),
        ([[-1, 1], [1, -1]], (False, False)),
    ],
)
def test_known_verdicts(matrix, expected):
    assert settled(matrix) == expected


@pytest.mark.parametrize("gap", [-1e-12, 1e-12])
def test_no_verdict_within_the_margin(gap):
    assert settled(shifted(np.array([PAIR]), gap)[0]) == (False, False)


@pytest.mark.parametrize(
    "other",
    [[[-1, -0.5], [0.5, -1]], [[-1, 0.5], [-0.5, -1]], [[-1, 0.5], [-0.5, 1]], [[0, 1], [1, -1]]],
)
def test_one_harm_or_one_species_without_a_limit_rules_a_batch_out(other):
    assert only_mutualisms(np.array([PAIR, PAIR]))
    assert not only_mutualisms(np.array([PAIR, other]))


def test_a_settled_batch_is_not_squared(monkeypatch):
    monkeypatch.delattr("ecostab.analysis.squaring.cayley_transform")
    assert is_stable([PAIR, [[-1, 2], [2, -1]]]).tolist() == [True, False]
