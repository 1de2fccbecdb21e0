"""SVG to PNG. Typst, which brings its own fonts, makes a PDF, and PDFium draws that.

With a palette, this takes about half the time of Typst's own PNGs, and two thirds of the bytes.
"""

from __future__ import annotations

import math
from concurrent.futures import Future
from functools import cache
from itertools import combinations
from pathlib import Path

import numpy as np
from PIL import ImageColor

from probbank.figures.model import Figure
from probbank.figures.scene import ACCENT, INK, LOAD, METAL, PAPER, SHADE
from probbank.files.typesetter import Typesetter

_JOB = Path(__file__).with_name("raster_job.py")
_SCALE = 1.5  # pixels to the figure's own
_FIRST_BATCH, _LARGEST_BATCH = 60, 180
_LEVELS_APART = 14  # neighbours in the palette, out of 255
_FAILURE = "Cannot turn a figure into a PNG", "Save your SVG as plain SVG, or as a PNG."


class Rasters:
    """Figures are drawn in batches as they are added, each distinct one once."""

    def __init__(self, typesetter: Typesetter) -> None:
        self._typesetter = typesetter
        self._waiting: list[Figure] = []
        self._batches: list[Future[None]] = []
        self._files: dict[str, tuple[int | None, str]] = {}  # by key: its batch, and its PNG

    def add(self, key: str, figure: Figure) -> None:
        if key in self._files:
            return
        (self._typesetter.folder / figure.file_name).write_bytes(figure.data)
        if figure.media_type != "image/svg+xml":
            self._files[key] = None, figure.file_name
            return
        self._waiting.append(figure)
        self._files[key] = len(self._batches), _png_name(figure)
        if len(self._waiting) == min(_FIRST_BATCH * (len(self._batches) + 1), _LARGEST_BATCH):
            self._start()

    def image(self, key: str) -> bytes:
        """PNG and JPEG images come back unchanged."""
        if self._waiting:
            self._start()
        batch, name = self._files[key]
        if batch is not None:
            self._batches[batch].result()
        return (self._typesetter.folder / name).read_bytes()

    def _start(self) -> None:
        batch, figures, self._waiting = len(self._batches), self._waiting, []
        pages = (f'#image("{each.file_name}", width: {each.width}pt)\n' for each in figures)
        source = self._typesetter.folder / f"{batch}.typ"
        source.write_text(
            "#set page(width: auto, height: auto, margin: 0pt)\n" + "#pagebreak()\n".join(pages),
            encoding="utf-8",
        )
        files = [(_png_name(each), each.has_only_our_colours) for each in figures]
        job = {"source": str(source), "scale": _SCALE, "palette": _palette(), "pages": files}
        self._batches.append(self._typesetter.run(_JOB, job, _FAILURE))


def _png_name(figure: Figure) -> str:
    return figure.file_name + ".png"


@cache
def _palette() -> list[int]:
    """Our colours, and the blends at an edge between any two: red, green and blue of each."""
    colours = [ImageColor.getrgb(each) for each in (PAPER, METAL, SHADE, INK, LOAD, ACCENT)]
    blends = set[tuple[int, ...]]()
    for first, second in combinations(np.array(colours), 2):
        count = 1 + math.ceil(np.abs(first - second).max() / _LEVELS_APART)
        blends |= set(map(tuple, np.linspace(first, second, count).round().astype(int).tolist()))
    return [level for blend in sorted(blends) for level in blend]
