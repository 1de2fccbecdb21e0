"""Turns each page of one Typst file into a PNG. It runs in a process of its own, and imports nothing of ours, to start quickly."""

import json
import sys
from pathlib import Path

import pypdfium2
import typst
from PIL import Image


def draw(source: str, scale: float, palette: list[int], pages: list[tuple[str, bool]]) -> None:
    """Each page has its file, and whether it keeps to the palette."""
    colours = Image.new("P", (1, 1))
    colours.putpalette(palette)
    pdf = pypdfium2.PdfDocument(typst.compile(source, ignore_system_fonts=True, pdf_tags=False))
    for page, (name, keeps_to_palette) in zip(pdf, pages, strict=True):
        image = page.render(scale=scale, rev_byteorder=True).to_pil()
        if keeps_to_palette:
            image = image.quantize(palette=colours, dither=Image.Dither.NONE)
        image.save(Path(source).with_name(name), compress_level=3)


if __name__ == "__main__":
    try:
        draw(**json.load(sys.stdin))
    except typst.TypstError as error:
        sys.exit(str(error))
