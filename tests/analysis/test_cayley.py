import numpy as np
import pytest

from awkward_matrices import shifted, two_guilds
from ecostab import sample
from ecostab.analysis import cayley
from ecostab.analysis.stability import is_stable, stable_by_eigenvalues


def bipartite(species, **changes):
    cell = {"connectance": 0.6, "mutualism": 0.6, "topology": "bipartite"} | changes
    return sample("hybrid", 30, species=species, **cell)


@pytest.fixture
def inverted_sizes(monkeypatch):
    sizes, invert = [], cayley._invert

    def recording(matrices, inverse):
        sizes.append(matrices.shape[-1])
        return invert(matrices, inverse)

    monkeypatch.setattr(cayley, "_invert", recording)
    return sizes


def assert_is_transformed(matrices):
    transforms, _ = cayley.cayley_transform(matrices, "float64")
    for matrix, transform in zip(matrices, transforms, strict=True):
        size = np.linalg.norm(matrix) / len(matrix) ** 0.5
        p = max(0.8 * size - abs(matrix.diagonal().mean()), 0.2 * size) * np.eye(len(matrix))
        plain = (p + matrix) @ np.linalg.inv(p - matrix)
        # Balancing keeps the product of each pair of entries.
        assert transform * transform.T == pytest.approx(plain * plain.T, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    "matrices",
    [
        bipartite(20),
        bipartite(50, response=2, competition=1),
        two_guilds(np.random.default_rng(0), 30, 25),
    ],
)
def test_a_guild_without_links_is_eliminated(matrices, inverted_sizes):
    assert_is_transformed(matrices)
    assert inverted_sizes == [matrices.shape[-1] // 2]


@pytest.mark.parametrize(("entry", "value"), [((12, 15), 0.3), ((19, 10), -1), ((14, 14), 0.1)])
def test_one_link_or_a_growing_species_in_that_guild_rules_it_out(entry, value, inverted_sizes):
    matrices = bipartite(20)
    matrices[7][entry] = value
    assert_is_transformed(matrices)
    assert inverted_sizes == [20]


@pytest.mark.parametrize(("regulation", "share"), [(0, 0.8), (0.28, 0.52), (0.8, 0.2), (1, 0.2)])
def test_a_smaller_shift_is_charged_more_rounding(regulation, share):
    effect = (1 - regulation**2) ** 0.5  # so that each row's norm is 1
    matrix = np.array([[[-regulation, effect], [-effect, -regulation]]], dtype=float)
    _, growth = cayley.cayley_transform(matrix, "float32")
    assert growth == pytest.approx([1 / share])


@pytest.mark.parametrize("species", [20, 50])
@pytest.mark.parametrize("gap", [1e-3, 1e-5, 1e-7])
def test_bipartite_webs_just_inside_the_boundary_and_just_outside(species, gap):
    matrices = bipartite(species, s_mean=0.3)
    edges = np.linalg.eigvals(matrices).real.max(axis=1)
    leftwards = edges > 2 * gap  # so that the diagonal stays negative
    moved = shifted(matrices, np.resize([gap, -gap], 30))[leftwards]
    expected = stable_by_eigenvalues(moved)
    assert expected.any() and not expected.all()
    assert is_stable(moved).tolist() == expected.tolist()
