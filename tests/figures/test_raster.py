import io

import numpy as np
import pytest
import typst
from PIL import Image

from probbank.compose.build import generate
from probbank.figures.raster import Rasters
from probbank.files.typesetter import typesetter
from tests.support import BANK


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB"), dtype=float)


def blurred(image):
    """Two renderers smooth an edge differently."""
    return np.asarray(Image.fromarray(image.astype(np.uint8)).reduce(6), dtype=float)


@pytest.mark.slow
def test_a_png_shows_what_another_renderer_makes_of_its_svg(tmp_path):
    questions = [generate(BANK.load(name), 1, 1)[0] for name in ("l-pipe", "plate-with-hole", "t-beam")]
    figures = [each.figure for each in questions]
    figures += [figure for each in questions for step in each.solution for figure in step.figures]
    with typesetter(tmp_path) as typesetting:
        rasters = Rasters(typesetting)
        for figure in figures:
            rasters.add(figure.file_name, figure)
        for figure in figures:
            source = tmp_path / "other.typ"
            page = "#set page(width: auto, height: auto, margin: 0pt)"
            source.write_text(f'{page}\n#image("{figure.file_name}", width: {figure.width}pt)')
            theirs = pixels(typst.compile(source, format="png", ppi=108, ignore_system_fonts=True))
            ours = pixels(rasters.image(figure.file_name))
            assert ours.shape == theirs.shape
            assert ours[0, 0].tolist() == [255, 255, 255]
            assert np.abs(blurred(ours) - blurred(theirs)).max() < 50
