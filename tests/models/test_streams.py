import numpy as np

from ecostab.models.streams import draw_blocks, joined


def test_replicates_of_unlike_size_are_padded():
    small = {"eigenvalues": np.array([[1j]]), "stable": np.array([True])}
    large = {"eigenvalues": np.array([[2j, 3], [4, 5]]), "stable": np.array([False, True])}
    both = joined([small, large])
    np.testing.assert_array_equal(both["eigenvalues"], [[1j, np.nan], [2j, 3], [4, 5]])
    assert both["stable"].tolist() == [True, False, True]


def test_a_block_is_the_same_wherever_the_span_starts_and_ends():
    def drawn(span):
        blocks = draw_blocks(lambda rng, count: {"x": rng.random(count)}, 1, "cell", 3, span)
        return joined(list(blocks))["x"].tolist()

    whole = drawn(range(400))
    assert len(set(whole)) == 400
    assert [x for first in range(0, 400, 3) for x in drawn(range(first, first + 3))][:400] == whole
    assert drawn(range(147, 302)) == whole[147:302]
