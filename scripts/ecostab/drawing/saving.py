"""Turn a figure into the bytes of its PDF and PNG files, the same on every run."""

import io
import math
import textwrap

from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from ecostab.drawing.panels import inches
from ecostab.drawing.pdf_fonts import glyphs_only
from ecostab.drawing.style import VERMILION, journal_style

_CLOUD_DPI = 300  # of the rasterised parts of a PDF
_NOTE_POINTS = 7
_NOTE_MARGIN = 0.05  # inches


def render(
    figure: Figure, dpi: float, note: str = "", watermark: str = "", draft: bool = False
) -> tuple[bytes, bytes]:
    """The PDF and the PNG. `note` gets a strip of its own below; `watermark` runs across.

    A `draft` has Type 3 fonts, which are quicker to embed than TrueType.
    """
    with journal_style(), glyphs_only(), rc_context({"pdf.fonttype": 3} if draft else {}):
        lay_out(figure)
        page = _add_note(figure, note) if note else None
        if watermark:
            _add_watermark(figure, watermark)
        pdf, png = io.BytesIO(), io.BytesIO()
        undated = {"CreationDate": None, "Creator": "ecostab"}
        figure.savefig(pdf, format="pdf", dpi=_CLOUD_DPI, bbox_inches=page, metadata=undated)
        figure.savefig(png, format="png", dpi=dpi, bbox_inches=page)
    return pdf.getvalue(), png.getvalue()


def lay_out(figure: Figure) -> None:
    """Place the panels once and fix them; each saved format would otherwise do it twice over."""
    if engine := figure.get_layout_engine():
        engine.execute(figure)
        figure.set_layout_engine(None)


def _add_note(figure: Figure, note: str) -> Bbox:
    """Write below the figure's lower edge, and return the page that takes in both, in inches."""
    width, height = figure.get_size_inches()
    for legend in figure.legends:  # or it would follow the page's edge down into the note
        anchor = legend.get_bbox_to_anchor().transformed(figure.transFigure.inverted())
        legend.set_bbox_to_anchor(anchor, figure.transFigure)
    text = figure.text(
        _NOTE_MARGIN / width,
        -_NOTE_MARGIN / 2 / height,
        note,
        verticalalignment="top",
        fontsize=_NOTE_POINTS,
        color=VERMILION,
        parse_math=False,
    )
    letters = len(note)
    while (size := inches(text, figure))[0] > width - 2 * _NOTE_MARGIN:
        letters = int(letters * 0.92)
        text.set_text("\n".join(textwrap.fill(line, letters) for line in note.splitlines()))
    return Bbox.from_extents(0, -size[1] - 1.5 * _NOTE_MARGIN, width, height)


def _add_watermark(figure: Figure, watermark: str) -> None:
    width, height = figure.get_size_inches()
    text = figure.text(
        0.5,
        0.5,
        watermark,
        horizontalalignment="center",
        verticalalignment="center",
        fontsize=20,
        fontweight="bold",
        color=VERMILION,
        alpha=0.3,
        parse_math=False,
        zorder=10,
    )
    length, thickness = inches(text, figure)
    slope = math.atan2(height, width)
    across = length * math.cos(slope) + thickness * math.sin(slope)
    up = length * math.sin(slope) + thickness * math.cos(slope)
    text.set(fontsize=20 * 0.9 * min(width / across, height / up), rotation=math.degrees(slope))
