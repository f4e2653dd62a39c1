"""Leave out of a PDF's fonts what only a typesetter reads."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from fontTools import subset

# Kerning, ligatures and the like. A PDF names each glyph and its place, and needs none of them.
_LAYOUT_TABLES = ["GDEF", "GPOS", "GSUB", "MATH", "kern"]


class _WithoutLayout(subset.Options):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.drop_tables += _LAYOUT_TABLES


@contextmanager
def glyphs_only() -> Iterator[None]:
    """Those tables are most of the time that embedding takes, and matplotlib has no setting."""
    usual, subset.Options = subset.Options, _WithoutLayout
    try:
        yield
    finally:
        subset.Options = usual
