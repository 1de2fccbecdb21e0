"""Reading an author's own image, and the fields in an SVG."""

from __future__ import annotations

import hashlib

from probbank import limits
from probbank.errors import Location, ProbbankError, shorten
from probbank.figures.image_file import load_image
from probbank.figures.svg_fields import cut_at_fields
from probbank.spec.beside import file_beside
from probbank.spec.problem.drawing import OwnImage
from probbank.spec.problem.scope import Scope
from probbank.text.proofread import plain_faults

_WHAT_IS_FILLED = (
    "Only {{ fields }} in an SVG's text are filled. Type other characters themselves, such as σ."
)


def read_image(file: str, alt: str | None, scope: Scope) -> OwnImage:
    path = file_beside(scope.document, file)
    if not alt:
        raise ProbbankError("An image needs alt:.", "Say what it shows, as in alt: A beam on two supports.")
    figure, svg = load_image(path, alt)
    scope.file_contents.append([file, hashlib.sha256(figure.data).hexdigest()])
    if svg is None:
        return OwnImage(figure)
    form = cut_at_fields(svg)
    if len(form.fields) > limits.TEXT_FIELDS:
        raise ProbbankError(f"This SVG has over {limits.TEXT_FIELDS} fields.", "Use fewer.", Location(path))
    scope.warnings += [
        ProbbankError(f"{shorten(fault.source)} is printed as typed.", _WHAT_IS_FILLED, Location(path, line))
        for line, text in form.rest
        for _, fault in plain_faults(text, "an SVG")
    ]
    fields = []
    for line, text in form.fields:
        with scope.errors.at(Location(path, line, text)):
            fields.append(scope.template(text))
    return OwnImage(figure, tuple(form.pieces), tuple(fields)) if fields else OwnImage(figure)
