"""Pictures and tables as data addresses, small enough for the report to stay under 15 MB."""

import base64
import gzip
import io
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

# Bytes before Base64, which adds a third.
_PICTURE_BUDGET = 7_000_000
_TABLE_BUDGET = 3_500_000
_WIDEST = 1_600  # pixels

Picture = tuple[bytes, tuple[int, int]]  # a PNG file, with its width and height


@dataclass(frozen=True)
class Embedded:
    address: str
    name: str
    width: int = 0
    height: int = 0


def compact_pngs(paths: Mapping[str, Path], budget: int) -> dict[str, Picture]:
    """The pictures, narrowed until together they fit `budget` bytes."""
    widest = _WIDEST
    while True:
        pictures = {name: _compact_png(path, widest) for name, path in paths.items()}
        if sum(len(content) for content, _ in pictures.values()) <= budget or widest < 100:
            return pictures
        widest = int(widest * 0.7)


def embedded_images(paths: Mapping[str, Path]) -> dict[str, Embedded]:
    return {
        name: Embedded(_address("image/png", content), paths[name].name, *size)
        for name, (content, size) in compact_pngs(paths, _PICTURE_BUDGET).items()
    }


def embedded_tables(paths: Mapping[str, Path]) -> dict[str, Embedded]:
    """Smallest first. One that no longer fits is compressed, and failing that left out."""
    tables, room = {}, _TABLE_BUDGET
    for name, path in sorted(paths.items(), key=lambda item: item[1].stat().st_size):
        content, kind, file = path.read_bytes(), "text/csv", path.name
        if len(content) > room:
            content, kind, file = gzip.compress(content, mtime=0), "application/gzip", f"{file}.gz"
        if len(content) <= room:
            tables[name] = Embedded(_address(kind, content), file)
            room -= len(content)
    return tables


def _compact_png(path: Path, widest: int) -> Picture:
    """256 colours are plenty for a plot, at a third of the size."""
    Image.MAX_IMAGE_PIXELS = None  # our own figures, which a high dpi makes large
    with closing(Image.open(path)) as original:  # which also frees its pixels
        picture = original.convert("RGB")
    if picture.width > 1.2 * widest:
        picture.thumbnail((widest, picture.height), Image.Resampling.HAMMING)
    reduced = picture.quantize(256, Image.Quantize.FASTOCTREE)
    # The octree averages white with its neighbours, which would leave a grey page.
    colours = reduced.getpalette() or []
    for start in range(0, len(colours), 3):
        if min(colours[start : start + 3]) >= 250:
            colours[start : start + 3] = [255] * 3
    reduced.putpalette(colours)
    content = io.BytesIO()
    reduced.save(content, "png")
    return content.getvalue(), picture.size


def _address(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"
