import io
import re
import zlib

import matplotlib
import numpy as np
import pytest
from fontTools import subset
from fontTools.ttLib import TTFont
from matplotlib.image import imread

from ecostab.drawing.clouds import draw_cloud, draw_ellipse
from ecostab.drawing.panels import letter_panels, one_legend, panel_grid, panel_letter
from ecostab.drawing.saving import render
from ecostab.drawing.style import journal_style
from figure_checks import assert_legible


def cloud(points=200):
    with journal_style():
        figure, panels = panel_grid()
        draw_cloud(panels[0, 0], np.random.default_rng(1).normal(size=(points, 2)) @ [1, 1j])
        draw_ellipse(panels[0, 0], 0, 2, 2, label="Theory")
        one_legend(figure)
    return figure


def pixels(png):
    return imread(io.BytesIO(png))[..., :3]


@pytest.fixture(scope="module")
def plain():
    return render(cloud(), 100)


def test_files_repeat_byte_for_byte_whatever_the_date_and_the_users_settings(plain, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    with matplotlib.rc_context({"savefig.bbox": "tight", "axes.facecolor": "red", "font.size": 30}):
        assert render(cloud(), 100) == plain
    assert plain[0].startswith(b"%PDF") and b"Date" not in plain[0]


def test_a_long_note_gets_a_strip_of_its_own_and_stays_on_the_page(plain):
    before = pixels(plain[1])
    after = pixels(render(cloud(), 100, note="Reduced run, for $5 or $\\x: " * 6)[1])
    strip = after[len(before) :]
    assert after.shape[1] == before.shape[1] == 350
    assert (strip < 0.9).any()
    assert (strip[-1] == 1).all() and (strip[:, -1] == 1).all()
    assert strip[..., 0].min() > 0.8, "only the note's red may be in the strip, not the legend"


def test_a_watermark_runs_across_the_figure(plain):
    changed = (pixels(render(cloud(), 100, watermark="STAND-IN DATA")[1]) != pixels(plain[1])).any(
        2
    )
    assert changed.any(axis=0).mean() > 0.7
    assert not changed[:, [0, -1]].any() and not changed[[0, -1]].any()


def test_a_large_cloud_keeps_the_pdf_small():
    assert len(render(cloud(100_000), 50)[0]) < 300_000


def test_panel_letters_go_on_past_z():
    assert [panel_letter(index) for index in (0, 25, 26, 29, 52)] == ["A", "Z", "AA", "AD", "BA"]


def test_the_legibility_check_sees_a_title_that_runs_into_the_next():
    with journal_style():
        figure, panels = panel_grid(1, 2)
        letter_panels(panels.flat, ["long " * 20, "short"])
    with pytest.raises(AssertionError, match="overlaps"):
        assert_legible(figure)


def test_a_pdf_embeds_truetype_glyphs_without_layout_tables(plain):
    streams = re.findall(rb"/Length1 [^>]*>>\s*stream\n(.*?)endstream", plain[0], re.DOTALL)
    fonts = [TTFont(io.BytesIO(zlib.decompress(stream))) for stream in streams]
    assert any("T" in font.getGlyphOrder() for font in fonts)  # of the legend's "Theory"
    assert not any(table in font for font in fonts for table in ("GPOS", "GSUB", "kern"))
    assert "GPOS" not in subset.Options().drop_tables, "other users of fontTools are left alone"
